import type { Cell } from "../../functions/cells/cell";
import { isBlank, parseNumber, tidy } from "../../functions/cells/number";
import { WorkbookError } from "../workbook/rules";
import type { SelectedArea } from "../workbook/workbook";

export type Grid = readonly (readonly Cell[])[];

/** The selected areas as one grid, without its empty rows. */
export function joinAreas(areas: readonly SelectedArea[]): Grid {
  const filled = areas.filter(({ values }) => values.some((row) => !row.every(isBlank)));
  if (filled.length === 0)
    throw new WorkbookError("The selected cells are empty. Select the data, then try again.");
  return join(filled).filter((row) => !row.every(isBlank));
}

function join(areas: readonly SelectedArea[]): Grid {
  const [first] = areas;
  const all = (measure: (area: SelectedArea) => number): boolean =>
    areas.every((area) => measure(area) === measure(first));
  if (all(({ row }) => row) && all(({ values }) => values.length)) {
    return first.values.map((_, r) => areas.flatMap(({ values }) => values[r]));
  }
  const singleCells = areas.every(({ values }) => values.length === 1 && values[0].length === 1);
  if (singleCells || (all(({ column }) => column) && all(({ values }) => values[0].length))) {
    return areas.flatMap(({ values }) => values);
  }
  throw new WorkbookError(
    `The ${areas.length} selected areas do not line up. Select areas in the same rows, or in the same columns.`,
  );
}

/** A grid as it would be pasted, so that a selection can be edited and saved like any typed text. */
export function asPasted(grid: Grid): string {
  return grid.map((row) => row.map(cellText).join("\t")).join("\n");
}

function cellText(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const value = parseNumber(cell);
  if (typeof value === "number") return String(value);
  // Quoted, so that its spaces and commas are not taken for separators.
  return /[ ,;|"]/.test(tidy(cell)) ? `"${tidy(cell).replaceAll('"', '""')}"` : tidy(cell);
}
