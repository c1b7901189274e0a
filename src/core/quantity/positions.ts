import { show } from "../errors";
import type { Curve } from "../models/model";
import { addScaled, scaled, zeros } from "../numeric/linear";
import type { Interval } from "../types";
import { crossingsOf, simpleRoot } from "./crossing";
import { gradientAt, type Absence, type Feature } from "./feature";
import { reaches, stretchesOf, widthOf } from "./scan";

/** Settings that are defined by an equation. Their derivatives come from the implicit function theorem. */

/** A step, as a share of the setting, that is sure to leave a join and changes nothing else. */
const BESIDE = 1e-13;

/** The lowest setting with this response. */
export function whereResponse(curve: Curve, interval: Interval, level: number): Feature | Absence {
  const excess = (u: number): number => curve.mean(u) - level;
  const slope = (u: number): number => curve.slope(u);
  for (const settings of stretchesOf(curve, interval)) {
    for (const crossing of crossingsOf(excess, slope, settings)) {
      const u = simpleRoot(excess, slope, crossing, widthOf(interval));
      if (u === undefined || !reaches(curve, interval, u)) continue;
      const run = 1 / slope(u);
      return { value: u, gradient: scaled(gradientAt(curve, u), -run), slopes: [run], setting: u };
    }
  }
  return `the curve never crosses ${show(level)}`;
}

/** The lowest setting at which the slope falls to this. A falling curve's slope may rise to it instead. */
export function whereSlope(curve: Curve, interval: Interval, rate: number): Feature | Absence {
  return (
    slopeCrossing(curve, interval, rate, true) ??
    (rate <= 0 ? slopeCrossing(curve, interval, rate, false) : undefined) ??
    `the curve's slope never falls to ${show(rate)}`
  );
}

export function slopeCrossing(
  curve: Curve,
  interval: Interval,
  rate: number,
  falls: boolean,
): Feature | undefined {
  const excess = (u: number): number => curve.slope(u) - rate;
  const curvature = (u: number): number => curve.curvature(u);
  // A curve that starts level at 0 has not turned there, so a root has to show on its own scale.
  const width = interval.lower < 0 ? widthOf(interval) : 0;
  for (const settings of stretchesOf(curve, interval)) {
    for (const crossing of crossingsOf(excess, curvature, settings)) {
      if (crossing.isFalling !== falls) continue;
      const u = simpleRoot(excess, curvature, crossing, width);
      const found = u === undefined ? cornerAt(curve, crossing.after) : slopeHeldAt(curve, u, curvature(u));
      if (found && reaches(curve, interval, found.value)) return found;
    }
  }
  return undefined;
}

function slopeHeldAt(curve: Curve, u: number, curvature: number): Feature {
  const gradient = zeros(curve.theta.length);
  curve.gradientSlope(u, gradient);
  return { value: u, gradient: scaled(gradient, -1 / curvature), slopes: [1 / curvature] };
}

/** Where two pieces meet at an angle, the setting moves so that they still meet. */
function cornerAt(curve: Curve, near: number): Feature | undefined {
  const step = BESIDE * Math.abs(near) || Number.MIN_VALUE;
  const [left, right] = [near - step, near + step];
  const join = curve.joins?.({ lower: left, upper: right })[0];
  const turn = join === undefined ? 0 : curve.slope(right) - curve.slope(left);
  if (join === undefined || !turn) return undefined;
  const gradient = gradientAt(curve, left);
  addScaled(gradient, -1, gradientAt(curve, right));
  return { value: join, gradient: scaled(gradient, 1 / turn), slopes: [0] };
}

/** The position of the highest peak, smooth or pointed. */
export function peakOf(curve: Curve, interval: Interval): Feature | Absence {
  const smooth = curve.peak(interval);
  let best = smooth && slopeHeldAt(curve, smooth.position, smooth.curvature);
  for (const join of curve.joins?.({ lower: Math.min(interval.lower, 0), upper: Infinity }) ?? []) {
    const step = BESIDE * Math.abs(join) || Number.MIN_VALUE;
    if (!(curve.slope(join - step) > 0 && curve.slope(join + step) < 0)) continue;
    const isBetter =
      !best || Math.abs(best.value - join) <= step || curve.mean(join) > curve.mean(best.value);
    if (isBetter && reaches(curve, interval, join)) best = cornerAt(curve, join) ?? best;
  }
  return best ?? "the curve has no peak";
}
