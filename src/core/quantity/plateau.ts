import type { Curve } from "../models/model";

/** Multiples of a step at which a curve is tried for its limit. Even the power u^−0.1 has faded by the last two. */
const DISTANCES = [1e4, 1e8, 1e16, 1e32, 1e48, 1e64, 1e128, 1e192, 1e256];
/** A change this small, beside the curve's whole change, is rounding. */
const SETTLED = 1e-14;

/**
 * A setting so far from 0, in the direction of `step`, that the curve has levelled off. A curve that comes back to
 * where it came `from` (0, or as far the other way) has no plateau.
 */
export function plateauOf(curve: Curve, step: number, from: "zero" | "beyond" = "zero"): number | undefined {
  let before = NaN;
  for (const distance of DISTANCES) {
    const u = step * distance;
    const mean = curve.mean(u);
    if (!Number.isFinite(mean)) return undefined;
    if (Math.abs(mean - before) < SETTLED * Math.abs(mean - curve.mean(from === "zero" ? 0 : -u))) return u;
    before = mean;
  }
  return undefined;
}
