import { InputError, quote } from "../../core/errors";
import { LIMITS, requireWithin } from "../../core/limits";
import type { Model } from "../../core/models/model";
import { isText, noNumbers, readBlock, type Block } from "./block";
import type { Cell, Cells } from "./cell";
import { labelKey } from "./table/vocabulary";

export { labelKey };

export interface Theta {
  /** In the model's order. */
  readonly values: readonly number[];
  /** For each cell in the order that the user laid them out, its position in `values`. */
  readonly order: readonly number[];
  readonly labelled: boolean;
}

/** Reads a row or column of parameters, with or without labels. */
export function readTheta(cells: Cells, model: Model, argument = "theta"): Theta {
  const { numbers, labels, block } = readLabelled(
    argument,
    cells,
    () => `the parameters of ${describe(model)}`,
  );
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
): { numbers: number[]; labels: (Cell | undefined)[]; block: Block } {
  const block = readBlock(argument, cells, LIMITS.parameters, "parameters");
  const { values, rows, columns } = block;
  if (rows.length === 0) throw noNumbers(argument, block, wanted());
  if (rows.length > 1 && columns.length > 1) {
    throw new InputError(
      argument,
      `${argument} has ${rows.length} rows and ${columns.length} columns of numbers. Give one row or one column.`,
    );
  }
  const numbers = (rows.length === 1 ? values[0] : values.map((row) => row[0])) as number[];
  return { numbers, labels: labelsOf(block), block };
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
    `${argument} has ${count} number${count === 1 ? "" : "s"}, but ${describe(model)} takes ${model.size ?? "1 or more"}. ` +
      "Check the range and the model.",
  );
}

/** Where the length gives the degree, skipping a blank would silently move later terms down a power. */
function requireNoGap(argument: string, { grid, rows, columns }: Block): void {
  const places = rows.length === 1 ? columns : rows;
  const labelledAcross = rows.length === 1 && columns.every((c) => isText(grid[rows[0]][c - 1]));
  if (places.every((place, i) => i === 0 || place - places[i - 1] === (labelledAcross ? 2 : 1))) return;
  throw new InputError(
    argument,
    `${argument} has a blank among its numbers. Type 0 for a term that is absent.`,
  );
}

/** The label of each number: to its left or above it, whichever side has them all. */
function labelsOf({ grid, rows, columns }: Block): (Cell | undefined)[] {
  if (rows.length > 1) return rows.map((r) => grid[r][columns[0] - 1]);
  const toLeft = columns.map((c) => grid[rows[0]][c - 1]);
  return toLeft.every(isText) ? toLeft : columns.map((c) => grid[rows[0] - 1]?.[c]);
}

/**
 * The position in the model of each labelled parameter. Labels that name no parameter leave the order as it
 * is; a mix that contradicts the order is an error, since either reading could be the wrong one.
 */
export function orderByLabels(
  argument: string,
  model: Model,
  labels: readonly (Cell | undefined)[],
): number[] {
  const unchanged = labels.map((_, i) => i);
  if (!labels.some(isText)) return unchanged;
  const names = model.parameterNames(labels.length);
  const keys = names.map(labelKey);
  const order = labels.map((label) => (typeof label === "string" ? keys.indexOf(labelKey(label)) : -1));
  if (!order.includes(-1) && new Set(order).size === order.length) return order;
  const misplaced = order.findIndex((position, i) => position >= 0 && position !== i);
  // θ1, θ2, θ3 for θ0, θ1, θ2 is only another way of counting.
  const countsFromOne = labels.every((label, i) => labelKey(String(label)) === `θ${i + 1}`);
  if (misplaced < 0 || countsFromOne) return unchanged;
  throw new InputError(
    argument,
    `${argument} has the label ${quote(String(labels[misplaced]))} out of order, and its other labels do not all ` +
      `match. Label the numbers ${names.join(", ")}, or put them in that order.`,
  );
}
