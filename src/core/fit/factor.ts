import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { addRow, norm, zeroMatrix, zeros, type Rows } from "../numeric/linear";

/** A triangular factor R of the weighted gradients, with R′R = Σ weight·gradient·gradient′. */
export function gradientFactor(
  curve: { gradient(u: number, out: number[]): void },
  size: number,
  settings: readonly number[],
  weights: readonly number[],
): number[][] {
  const factor = zeroMatrix(size, size);
  const gradient = zeros(size);
  settings.forEach((u, i) => {
    if (weights[i] === 0) return;
    curve.gradient(u, gradient);
    addRow(factor, gradient, Math.sqrt(weights[i]));
  });
  return factor;
}

export function columnLength(factor: Rows, column: number): number {
  return norm(factor.map((line) => line[column]));
}

/** Below this ratio of singular values, rounding would reach the fifth digit of a standard error. */
const INDEPENDENT = 1e-11;
/** The square of a shorter column loses digits to underflow. */
const SHORTEST = 1e-150;

/** Whether no column is a combination of the others, whatever the parameters' units. */
export function hasFullRank(factor: Rows): boolean {
  const lengths = factor.map((_, j) => columnLength(factor, j));
  if (!lengths.every((length) => length > SHORTEST && length < Infinity)) return false;
  const { diagonal } = new SingularValueDecomposition(
    new Matrix(factor as number[][]).divRowVector(lengths),
    {
      computeLeftSingularVectors: false,
      computeRightSingularVectors: false,
    },
  );
  return diagonal[diagonal.length - 1] > INDEPENDENT * diagonal[0];
}
