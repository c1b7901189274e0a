import type { Basis } from "../design/basis";
import { outOfRange } from "../design/experiment";
import type { Goal } from "../design/goal";
import { informationFactor, spanOf } from "../design/loss";
import { TRACE } from "../design/measures/trace";
import { scaled, zeros, type Rows } from "../numeric/linear";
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
  if (!(largest > 1e-300 && largest < Infinity)) throw outOfRange();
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
