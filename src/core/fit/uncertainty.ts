import type { Curve } from "../models/model";
import { norm, scaled, solveTransposed, zeros, type Rows, type Vector } from "../numeric/linear";
import type { Interval } from "../types";
import { largestSize } from "./groups";

export interface Estimate {
  readonly value: number;
  /** The standard error for σ = 1. */
  readonly error: number;
}

export interface Uncertainties {
  readonly parameters: readonly Estimate[];
  readonly peak?: { readonly position: Estimate; readonly height: Estimate };
}

/** Standard errors by the delta method, from a triangular factor of the information in all the runs. */
export function uncertainties(curve: Curve, factor: Rows, range: Interval): Uncertainties {
  const { theta } = curve;
  function estimate(value: number, gradient: Vector): Estimate {
    const solved = solveTransposed(factor, gradient);
    const size = largestSize(solved) || 1;
    return { value, error: size * norm(scaled(solved, 1 / size)) };
  }
  const parameters = theta.map((value, j) =>
    estimate(
      value,
      theta.map((_, k) => Number(k === j)),
    ),
  );
  const peak = curve.peak(range);
  if (!peak) return { parameters };
  const [ofPosition, ofHeight] = [zeros(theta.length), zeros(theta.length)];
  curve.gradientSlope(peak.position, ofPosition);
  // The curve is level at its peak, so the peak's movement adds nothing to the height's gradient.
  curve.gradient(peak.position, ofHeight);
  return {
    parameters,
    peak: {
      position: estimate(peak.position, scaled(ofPosition, -1 / peak.curvature)),
      height: estimate(curve.mean(peak.position), ofHeight),
    },
  };
}
