import { addRow, norm, solveUpper, zeroMatrix, zeros, type Rows } from "../numeric/linear";
import { singularValues } from "../numeric/singular";
import type { Point } from "../types";
import { BlockMeans } from "./blocks";

/** A triangular factor R of the weighted gradients, with R′R = Σ weight·gradient·gradient′, less what blocks absorb. */
export function gradientFactor(
  curve: { gradient(u: Point, out: number[]): void },
  size: number,
  settings: readonly Point[],
  weights: readonly number[],
  blocks?: readonly number[],
): number[][] {
  const factor = zeroMatrix(size, size);
  const gradient = zeros(size);
  const means = blocks && new BlockMeans(blocks);
  settings.forEach((u, i) => {
    if (weights[i] === 0) return;
    curve.gradient(u, gradient);
    const root = Math.sqrt(weights[i]);
    addRow(factor, gradient, means ? means.centre(i, root, gradient) : root);
  });
  if (means) addRow(factor, means.remainder(size));
  return factor;
}

export function columnLength(factor: Rows, column: number): number {
  return norm(factor.map((line) => line[column]));
}

/** Adds (size·coefficient)² of one column to the sum of squares that a factor stands for. */
export function penalise(factor: number[][], column: number, size: number): void {
  const row = zeros(factor.length);
  row[column] = size;
  addRow(factor, row);
}

/** The coefficients with which the other columns of a triangular factor best fit its last. */
export function solveFactor(factor: Rows): number[] {
  const count = factor.length - 1;
  return solveUpper(
    factor,
    factor.slice(0, count).map((line) => line[count]),
  );
}

/** The triangular factor of the columns that are not `held`. */
export function withoutColumns(factor: Rows, held: readonly boolean[]): Rows {
  if (!held.includes(true)) return factor;
  const rows = factor.map((line) => line.filter((_, j) => !held[j]));
  const smaller = zeroMatrix(rows[0].length, rows[0].length);
  for (const row of rows) addRow(smaller, row);
  return smaller;
}

/** Below this ratio of singular values, rounding would reach the fifth digit of a standard error. */
const INDEPENDENT = 1e-11;
/** The square of a shorter column loses digits to underflow. */
const SHORTEST = 1e-150;

/** Whether no column is a combination of the others, whatever the parameters' units. */
export function hasFullRank(factor: Rows): boolean {
  if (factor.length === 0) return true;
  const lengths = factor.map((_, j) => columnLength(factor, j));
  if (!lengths.every((length) => length > SHORTEST && length < Infinity)) return false;
  const values = singularValues(factor.map((row) => row.map((value, j) => value / lengths[j])));
  return values.at(-1)! > INDEPENDENT * values[0];
}
