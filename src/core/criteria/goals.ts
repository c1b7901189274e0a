import type { Basis } from "../design/basis";
import { outOfRange } from "../design/experiment";
import type { Goal } from "../design/goal";
import { informationFactor, spanOf } from "../design/loss";
import { DETERMINANT } from "../design/measures/determinant";
import { TRACE } from "../design/measures/trace";
import { identity, norm, orthonormalise, pivotRows, scaled, zeros, type Rows } from "../numeric/linear";
import { TINY } from "../numeric/rounding";
import type { Point } from "../types";

/** The vector that picks out one parameter, in the basis's coordinates. */
export function parameterVector(basis: Basis, position: number): number[] {
  const coefficients = zeros(basis.size);
  coefficients[position] = 1;
  return basis.express(coefficients);
}

/** One vector for each parameter, on a common scale. */
export function allParameters(basis: Basis): number[][] {
  return rescaled(basis.experiment.curve.theta.map((_, j) => parameterVector(basis, j)));
}

/** Divides by the largest entry, which changes no efficiency and keeps squares from overflowing. */
export function rescaled(vectors: Rows): number[][] {
  let largest = 0;
  for (const vector of vectors) for (const entry of vector) largest = Math.max(largest, Math.abs(entry));
  if (!(largest > TINY && largest < Infinity)) throw outOfRange();
  return vectors.map((vector) => scaled(vector, 1 / largest));
}

/** The goal of the least total variance of combinations that between them involve every parameter. */
export function totalVariance(basis: Basis, combinations: Rows): Goal {
  const vectors = rescaled(combinations);
  if (vectors.length <= basis.size) return { basis, measure: TRACE, vectors };
  // Only Σ cc′ matters, and a triangular factor of it has no more rows than there are parameters.
  return {
    basis,
    measure: TRACE,
    vectors: informationFactor(
      basis.size,
      vectors,
      vectors.map(() => 1),
    ),
  };
}

/** The same for combinations that a design with fewer points than parameters might estimate. */
export function partialVariance(basis: Basis, combinations: Rows, anchor?: Point): Goal {
  const { measure, vectors } = totalVariance(basis, combinations);
  return { basis, measure, vectors, span: spanOf(combinations), anchor };
}

/** A combination this near the span of the others follows from them, and adds nothing to be estimated. */
const IMPLIED = 1e-9;

/** The goal of the least determinant for some combinations of the model's own parameters. Only their span matters. */
export function jointVariance(basis: Basis, coefficients: Rows): Goal {
  const units = coefficients[0].map((_, j) => Math.max(...coefficients.map((row) => Math.abs(row[j]))) || 1);
  const unitless = coefficients.map((row) => row.map((entry, j) => entry / units[j]));
  const { picked } = pivotRows(
    unitless.map((row) => scaled(row, 1 / norm(row))),
    IMPLIED,
  );
  if (picked.length === basis.size) return { basis, measure: DETERMINANT, vectors: identity(basis.size) };
  const independent = coefficients.filter((_, i) => picked.includes(i));
  const vectors = orthonormalise(independent.map((row) => rescaled([basis.express(row)])[0]));
  return { basis, measure: DETERMINANT, vectors, span: vectors };
}
