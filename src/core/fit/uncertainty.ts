import type { Curve } from "../models/model";
import {
  crossProducts,
  identity,
  largestSize,
  norm,
  scaled,
  solveTransposed,
  zeros,
  type Rows,
  type Vector,
} from "../numeric/linear";
import { isInterval } from "../points";
import type { Domain } from "../types";
import { withoutColumns } from "./factor";

export interface Estimate {
  readonly value: number;
  /** The standard error for σ = 1. */
  readonly error: number;
}

export interface Uncertainties {
  readonly parameters: readonly Estimate[];
  readonly peak?: { readonly position: Estimate; readonly height: Estimate };
}

/**
 * The delta method: the standard error, for σ = 1, of whatever has a given gradient. It takes a triangular factor
 * of the information in all the runs. Parameters that are `held` count as known.
 */
export function deltaMethod(factor: Rows, held: readonly boolean[] = []): (gradient: Vector) => number {
  const free = withoutColumns(factor, held);
  return (gradient) => {
    const solved = solveTransposed(
      free,
      gradient.filter((_, j) => !held[j]),
    );
    const size = largestSize(solved) || 1;
    return size * norm(scaled(solved, 1 / size));
  };
}

/** The covariance of the parameters for σ = 1, with 0 for those that are `held`. */
export function covariance(factor: Rows, held: readonly boolean[]): number[][] {
  const free = withoutColumns(factor, held);
  const solved = identity(held.length).map((unit) =>
    solveTransposed(
      free,
      unit.filter((_, j) => !held[j]),
    ),
  );
  return crossProducts(solved, solved);
}

/** The parameters and, with one setting, the peak. */
export function uncertainties(
  curve: Curve,
  factor: Rows,
  range: Domain,
  held?: readonly boolean[],
): Uncertainties {
  const { theta } = curve;
  const errorOf = deltaMethod(factor, held);
  const parameters = theta.map((value, j) => ({
    value,
    error: errorOf(theta.map((_, k) => Number(k === j))),
  }));
  const peak = isInterval(range) && curve.peak(range);
  if (!peak) return { parameters };
  const [ofPosition, ofHeight] = [zeros(theta.length), zeros(theta.length)];
  curve.gradientSlope(peak.position, ofPosition);
  // The curve is level at its peak, so the peak's movement adds nothing to the height's gradient.
  curve.gradient(peak.position, ofHeight);
  return {
    parameters,
    peak: {
      position: { value: peak.position, error: errorOf(scaled(ofPosition, -1 / peak.curvature)) },
      height: { value: curve.mean(peak.position), error: errorOf(ofHeight) },
    },
  };
}
