import {
  addRow,
  dot,
  norm,
  pivotRows,
  remainder,
  scaled,
  solveTransposed,
  zeroMatrix,
  zeros,
  type Rows,
  type Vector,
} from "../numeric/linear";
import type { Design, Point } from "../types";
import type { Basis } from "./basis";
import type { Goal } from "./goal";

/** A direction that the points span less than this is not spanned: it is rounding. */
const DEPENDENT = 1e-13;
/** A combination this near the span is estimable. It lets a singular design survive being kept to 15 digits. */
const ESTIMABLE = 1e-10;

/** With every pivot of its factor above this, a design is of full rank beyond doubt, and needs no closer look. */
const CLEARLY_REGULAR = 1e-6;
/** Log losses that differ by less are the same to within the rounding of their sums. */
export const LOSS_ROUNDING = 1e-14;
/** A shorter vector has lost its direction to underflow. */
const SHORTEST = 1e-290;

export function vectorsAt(basis: Basis, points: readonly Point[]): number[][] {
  const vectors = zeroMatrix(points.length, basis.size);
  for (let i = 0; i < points.length; i++) basis.at(points[i], vectors[i]);
  return vectors;
}

/** The upper triangle R with R′R = Σ weight·vector·vector′ + ridge·I. */
export function informationFactor(size: number, vectors: Rows, weights: Vector, ridge = 0): number[][] {
  const factor = zeroMatrix(size, size);
  if (ridge > 0) for (let j = 0; j < size; j++) factor[j][j] = Math.sqrt(ridge);
  for (let i = 0; i < vectors.length; i++) addRow(factor, vectors[i], Math.sqrt(weights[i]));
  return factor;
}

/** The logarithm of the loss for a factor of full rank. */
export function logLossFrom({ measure }: Goal, vectors: Rows, factor: Rows): number {
  const loss = measure.logSize(vectors.map((vector) => solveTransposed(factor, vector)));
  return Number.isNaN(loss) ? Infinity : loss;
}

/** The logarithm of a design's loss: Infinity if it cannot estimate what the goal asks for. */
export function logLoss(goal: Goal, design: Design): number {
  if (goal.rival) return goal.rival.logLoss(design);
  if (goal.follow) return goal.follow(design)?.logLoss ?? Infinity;
  const { points, weights } = design;
  const { basis, vectors, span } = goal;
  const rows = vectorsAt(basis, points);
  const factor = informationFactor(basis.size, rows, weights);
  if (factor.every((row, j) => row[j] > CLEARLY_REGULAR)) return logLossFrom(goal, vectors, factor);
  const axes = spanOf(rows);
  if (axes.length === basis.size) return logLossFrom(goal, vectors, factor);
  if (!span?.every((axis) => norm(remainder(axis, axes)) <= ESTIMABLE)) return Infinity;
  const within = (vector: Vector): number[] => axes.map((axis) => dot(axis, vector));
  return logLossFrom(goal, vectors.map(within), informationFactor(axes.length, rows.map(within), weights));
}

/** Orthonormal axes for the span of some vectors, however much they differ in length. */
export function spanOf(vectors: Rows): number[][] {
  const directions = vectors.map((vector) => {
    let largest = 0;
    for (const entry of vector) largest = Math.max(largest, Math.abs(entry));
    return largest > SHORTEST ? scaled(vector, 1 / largest) : zeros(vector.length);
  });
  return pivotRows(directions, DEPENDENT).axes;
}
