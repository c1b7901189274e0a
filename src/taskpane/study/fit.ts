import type { Cells, Table } from "../../functions/cells/cell";
import { asTable, Call, rowOf, type Run } from "./calls";
import type { Family } from "./curve";
import type { Pilot } from "./pilot";

export interface FitRequest {
  readonly pilot: Pilot;
  readonly family: Family;
  readonly variance: number;
}

export interface Fit {
  readonly pilot: Pilot;
  readonly theta: readonly number[];
  /** The residual SD, unless the curve passes through every point. */
  readonly sigma?: number;
  /** As IQFIT gives it, with its statistics. */
  readonly table: Table;
}

export const RESIDUAL_SD = /^Residual SD/;

/** `stats` is TRUE. */
export function fitCall<T>(settings: T, responses: T, model: T, variance: T, stats: T): Call<T> {
  return new Call("IQFIT", [settings, responses, model, variance, stats]);
}

export function asColumn(values: readonly number[]): number[][] {
  return values.map((value) => [value]);
}

export async function fitPilot({ pilot, family, variance }: FitRequest, run: Run): Promise<Fit> {
  const [settings, responses] = [pilot.settings, pilot.responses].map(asColumn);
  const table = asTable(await run(fitCall<Cells>(settings, responses, family.model.name, variance, true)));
  // By position, since a typed formula may give a parameter any name.
  const [estimates, statistics] = [
    table.slice(1, 1 + family.names.length),
    table.slice(1 + family.names.length),
  ];
  const theta = estimates.map(([, estimate]) => Number(estimate));
  return { pilot, theta, sigma: rowOf(statistics, RESIDUAL_SD)[0] || undefined, table };
}
