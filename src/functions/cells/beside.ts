import { quote } from "../../core/errors";
import type { Point } from "../../core/types";
import type { Cells } from "./cell";
import { isOmitted } from "./number";
import { refusal, type Column } from "./table/column";
import { marksIn, numbersOf, type Numbers, type Series } from "./table/notation";
import { placesBeside } from "./table/pairing";
import { kindOf, showToken, textIn, tokensOf, type Tokens } from "./table/token";

/** What goes with each response: its trials, and its block. */

/** The cell of a response, and of the first of its settings. A missing response has no value. */
export interface Entry {
  readonly point: Point;
  readonly value: number | undefined;
  readonly row: number;
  readonly column: Column;
  readonly setting: Column;
}

/** A series that has a cell for each entry: its trials, or its block. */
export type Beside = Series & Numbers;

export function readTrials(series: Beside, entries: readonly Entry[]): number[] {
  if (series.fault) throw series.fault;
  return entries.flatMap(({ value }, i) => {
    const [count, token] = [series.values[i], series.tokens[i]];
    if (value === undefined) return [];
    if (count !== undefined && Number.isInteger(count) && count >= 1) return count;
    const found = token === null ? "is blank" : `holds ${showToken(token)}`;
    throw refusal(
      series,
      `${found} in ${series.where(i)}`,
      "Give each proportion's trials, as a whole number from 1.",
      i,
    );
  });
}

export function readBlocks(series: Series, entries: readonly Entry[]): string[] {
  const labels = series.tokens.map((token) => (kindOf(token) === "missing" ? "" : textIn(token)));
  const isUsed = (_: unknown, i: number): boolean => entries[i].value !== undefined;
  const blank = labels.findIndex((label, i) => label === "" && isUsed(label, i));
  if (blank >= 0)
    throw refusal(series, `names no block in ${series.where(blank)}`, "Label every response.", blank);
  // "Day 1" and "day 1" are one block, spelt as it first was.
  const spellings = new Map<string, string>();
  for (const label of labels.filter(isUsed))
    if (!spellings.has(label.toLowerCase())) spellings.set(label.toLowerCase(), label);
  const empty = labels.findIndex((label) => label !== "" && !spellings.has(label.toLowerCase()));
  if (empty < 0) return labels.filter(isUsed).map((label) => spellings.get(label.toLowerCase())!);
  const found = `names the block ${quote(labels[empty])} in ${series.where(empty)}, which has no response`;
  throw refusal(series, found, "Fill in its responses, or leave its rows out.", empty);
}

export function besideResponses(
  argument: string,
  cells: Cells,
  y: Tokens,
  entries: readonly Entry[],
): Beside | undefined {
  if (isOmitted(cells)) return undefined;
  const grid = tokensOf(argument, cells);
  const beside = placesBeside(argument, grid, y);
  const places = entries.map(({ column, row }) => beside(column.place(row)));
  const series: Series = {
    argument,
    tokens: places.map(({ row, column }) => grid[row][column] ?? null),
    place: (i) => places[i],
    where: (i) => (grid.length > 1 ? `row ${places[i].row + 1}` : `column ${places[i].column + 1}`),
  };
  return { ...series, ...numbersOf(series, { shown: marksIn(y) }) };
}
