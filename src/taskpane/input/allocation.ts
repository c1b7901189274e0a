import { comparePoints } from "../../core/points";
import type { Cells } from "../../functions/cells/cell";
import type { Result } from "../../functions/define";
import { asTable } from "../calls/calls";
import { filledRows, type Facts, type Keyword } from "../state/facts";

/** A design as IQPLAN lists it: on each row the settings, and then a share or a number of runs. */
export type Allocation = readonly (readonly number[])[];

export const placeOf = (row: readonly number[]): number[] => row.slice(0, -1);
export const amountOf = (row: readonly number[]): number => row[row.length - 1];

export function asAllocation(result: Result): Allocation {
  return asTable(result).map((row) => row.map(Number));
}

export function totalOf(allocation: Allocation): number {
  return allocation.reduce((total, row) => total + amountOf(row), 0);
}

export function inWholeRuns(allocation: Allocation): boolean {
  return allocation.every((row) => Number.isInteger(amountOf(row)));
}

/** The allocations as one, ascending, with the amounts at a shared setting added. */
export function merged(...allocations: Allocation[]): Allocation {
  const rows = new Map<string, number[]>();
  for (const row of allocations.flat()) {
    const key = placeOf(row).join(" ");
    rows.set(key, [...placeOf(row), amountOf(row) + (rows.get(key)?.at(-1) ?? 0)]);
  }
  return [...rows.values()].sort(comparePoints);
}

/** The runs that a study lists under a keyword. A row that lacks its number of runs has one. */
export function runsUnder(study: Facts, keyword: Keyword, settings: number): Allocation {
  return filledRows(study, keyword)
    .filter((row) => row.every((value) => typeof value !== "string"))
    .map((row) => Array.from({ length: settings + 1 }, (_, c) => Number(row[c] ?? (c < settings ? 0 : 1))));
}

/** As a `design` argument. The header keeps a single row from being read as several settings. */
export function designCells(allocation: Allocation): Cells {
  const settings = placeOf(allocation[0]).map((_, k, all) =>
    all.length > 1 ? `Setting ${k + 1}` : "Setting",
  );
  return [[...settings, inWholeRuns(allocation) ? "Runs" : "Weight"], ...allocation];
}
