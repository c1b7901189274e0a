import { InputError, quote, say, term } from "../../core/errors";
import { LIMITS, requireWithin } from "../../core/limits";
import type { Model } from "../../core/models/model";
import { isText, noNumbers, readBlock, type Block } from "./block";
import type { Cell, Cells } from "./cell";
import { labelText, orderByLabels, requireOwnLabels } from "./labels";
import { isUnit } from "./table/token";
import { labelKey } from "./table/vocabulary";

export { labelKey, orderByLabels };

export interface Theta {
  /** In the model's order. */
  readonly values: readonly number[];
  /** For each cell in the order that the user laid them out, its position in `values`. */
  readonly order: readonly number[];
  readonly labelled: boolean;
}

type Labels = (Cell | undefined)[];

/** Reads a row or column of parameters, with or without labels. */
export function readTheta(cells: Cells, model: Model, argument = "theta"): Theta {
  const { numbers, labels, block } = readLabelled(
    argument,
    cells,
    () => `the parameters of ${describe(model)}`,
  );
  if (numbers.length !== model.size) requireOwnLabels(argument, model, labels);
  requireSize(argument, model, numbers.length);
  if (model.size === undefined) requireNoGap(argument, block);
  const order = orderByLabels(argument, model, labels);
  return { values: inModelOrder(numbers, order), order, labelled: labels.every(isText) };
}

/** One row or column of at most as many numbers as there may be parameters, and what stands beside each. */
export function readLabelled(
  argument: string,
  cells: Cells,
  wanted: () => string,
): { numbers: number[]; labels: Labels; block: Block } {
  const block = readBlock(argument, cells, LIMITS.parameters, "parameters");
  const { values, rows, columns } = block;
  if (rows.length === 0) throw noNumbers(argument, block, wanted());
  if (rows.length > 1 && columns.length > 1) {
    const cause = say`${term(argument)} has ${rows.length} rows and ${columns.length} columns of numbers.`;
    throw new InputError(argument, cause, "Give one row or one column.");
  }
  const numbers = (rows.length === 1 ? values[0] : values.map((row) => row[0])) as number[];
  return { numbers, labels: labelsOf(block), block };
}

/** What a guess shows of its model: how many parameters, and their labels. A faulty guess shows nothing. */
export function evidenceIn(cells: Cells): { size?: number; labels?: string[] } {
  try {
    const { numbers, labels } = readLabelled("theta", cells, () => "");
    return { size: numbers.length, labels: labels.map(labelText).filter(Boolean) };
  } catch (error) {
    if (error instanceof InputError) return {};
    throw error;
  }
}

export function inModelOrder(numbers: readonly number[], order: readonly number[]): number[] {
  const values = numbers.slice();
  order.forEach((position, i) => (values[position] = numbers[i]));
  return values;
}

function describe({ name, size, parameterNames }: Model): string {
  const label = /^\w+$/.test(name) ? name : quote(name);
  return size === undefined ? label : `${label} (${parameterNames(size).join(", ")})`;
}

export function requireSize(argument: string, model: Model, count: number): void {
  requireWithin(argument, count, LIMITS.parameters, "parameters");
  if (model.size === undefined ? count >= 1 : count === model.size) return;
  throw new InputError(
    argument,
    say`${term(argument)} has ${count} number${count === 1 ? "" : "s"}, but ${describe(model)} takes ${model.size ?? "1 or more"}.`,
    model.fixed?.size ? "Leave out the parameters that the model fixes." : "Check the range and the model.",
  );
}

/** Where the length gives the degree, skipping a blank would silently move later terms down a power. */
function requireNoGap(argument: string, { grid, rows, columns }: Block): void {
  const places = rows.length === 1 ? columns : rows;
  const labelledAcross = rows.length === 1 && columns.every((c) => isText(grid[rows[0]][c - 1]));
  if (places.every((place, i) => i === 0 || place - places[i - 1] === (labelledAcross ? 2 : 1))) return;
  throw new InputError(
    argument,
    say`${term(argument)} has a blank among its numbers.`,
    "Type 0 for a term that is absent.",
  );
}

/** The label of each number: before it, past any line of units or of "=", or else after it. */
function labelsOf({ grid, rows, columns }: Block): Labels {
  const beside = (offset: number): Labels =>
    rows.length > 1
      ? rows.map((r) => grid[r][columns[0] + offset])
      : columns.map((c) => grid[rows[0]][c + offset]);
  if (grid.length === rows.length && grid.every((row) => row.length === columns.length))
    return beside(0).map(() => null);
  const inLine = rows.length > 1 || beside(-1).every(isText);
  const line = (offset: number): Labels =>
    inLine ? beside(offset) : columns.map((c) => grid[rows[0] + offset]?.[c]);
  const [near, far, after] = [line(-1), line(-2), line(1)];
  const areUnits = (labels: Labels): boolean =>
    labels.map(labelText).some((text) => text === "=" || (text.length > 1 && isUnit(text)));
  if (far.every(isText) && (areUnits(near) || !near.some(isText))) return far;
  return !near.some(isText) && after.every(isText) && !areUnits(after) ? after : near;
}
