import type { Estimate, Uncertainties } from "../../core/fit/uncertainty";
import type { Table } from "../cells/cell";

export const NO_FREEDOM = "No degrees of freedom";
export const AT_BOUND = "At its bound";
export const ESTIMATE_HEADER = ["Quantity", "Estimate", "Standard error", "Lower 95%", "Upper 95%"];
const NO_PEAK = "The curve has no peak";

/** A row for each parameter and two for the peak, which are there even without one so that no row moves. */
export function estimateRows(
  names: readonly string[],
  { parameters, peak }: Uncertainties,
  cellsOf: (estimate: Estimate, parameter?: number) => (number | string)[],
): Table {
  return [
    ...parameters.map((estimate, j) => [names[j], ...cellsOf(estimate, j)]),
    ["Peak position", ...(peak ? cellsOf(peak.position) : [NO_PEAK])],
    ["Peak height", ...(peak ? cellsOf(peak.height) : [NO_PEAK])],
  ];
}

/** Fills every row out to the header's width. */
export function padded(rows: Table): Table {
  return rows.map((row) => rows[0].map((_, c) => row[c] ?? ""));
}
