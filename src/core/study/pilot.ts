import type { Rows, Vector } from "../numeric/linear";
import { Z95, type Prior } from "../robust/prior";

/** The prior "as sure as the pilot fit is": normal about the estimates, with their covariance. */
export function rangesOfFit(theta: Vector, covariance: Rows): Required<Prior> {
  const errors = theta.map((_, j) => Math.sqrt(covariance[j][j]));
  return {
    ranges: theta.map((value, position) => ({
      position,
      low: value - Z95 * errors[position],
      high: value + Z95 * errors[position],
      shape: "normal",
    })),
    correlation: covariance.map((row, j) =>
      row.map((entry, k) => (j === k ? 1 : entry / errors[j] / errors[k])),
    ),
  };
}
