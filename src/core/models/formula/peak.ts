import type { Interval } from "../../types";
import { landmarksOf } from "../features/landmarks";
import type { Curve } from "../model";
import { FAR, splitPoint } from "./hazards";

const EVEN_STEPS = 256;
/** Steps away from a limit grow by this ratio, over 12 decades either side of the interval's width. */
const RATIO = 2 ** (1 / 3);
const RATIO_STEPS = 120;
/** With no upper limit nothing gives the scale, so the steps cover every one that the solver's grid does. */
const UNBOUNDED_STEPS = Math.ceil(Math.log(FAR) / Math.log(RATIO));
/** A rise and fall smaller than this share of the curve's height is rounding. */
const PROMINENCE = 1e-11;

/**
 * The local maxima that a scan finds in and around the interval: those inside it by height, then the others by
 * nearness. Settings that are never negative are not followed below 0.
 */
export function scanForMaxima(curve: Curve, { lower, upper }: Interval): number[] {
  const settings = scanSettings([...curve.theta, ...landmarksOf(curve, { lower, upper })], lower, upper);
  const means = settings.map((u) => curve.mean(u));
  const distance = (u: number): number => Math.max(lower - u, u - upper, 0);
  let height = 0;
  if (upper < Infinity) {
    for (const [i, u] of settings.entries())
      if (distance(u) === 0) height = Math.max(height, Math.abs(means[i]));
  }

  const maxima: number[] = [];
  let rising = false;
  let extreme = 0;
  for (let i = 1; i < settings.length; i++) {
    const change = (means[i] - means[extreme]) * (rising ? 1 : -1);
    if (!Number.isFinite(change)) [rising, extreme] = [false, i];
    else if (change > 0) extreme = i;
    else if (-change > PROMINENCE * Math.max(height, Math.abs(means[extreme]))) {
      if (rising) maxima.push(...climb(curve, settings, extreme));
      [rising, extreme] = [!rising, i];
    }
  }
  return maxima.sort((a, b) => distance(a) - distance(b) || curve.mean(b) - curve.mean(a));
}

function scanSettings(places: readonly number[], lower: number, upper: number): number[] {
  const width = upper < Infinity && upper > lower ? upper - lower : Math.abs(lower) || 1;
  // A narrow peak that the steps would miss has landmarks or, outside the interval, is usually placed by a parameter.
  const settings = [0, ...places];
  for (let i = 0; i <= EVEN_STEPS; i++) settings.push(lower + (width * i) / EVEN_STEPS);
  const steps = upper < Infinity ? RATIO_STEPS : UNBOUNDED_STEPS;
  for (let i = -steps, step = width * RATIO ** i; i <= steps; i++, step *= RATIO) {
    settings.push(lower + step, lower - step);
    if (i < 0) settings.push(lower + width + step, step);
  }
  const sorted = Array.from(Float64Array.from(settings).sort());
  return sorted.filter((u, i) => (lower < 0 || u >= 0) && u !== sorted[i - 1]);
}

/** Where the slope changes sign near the highest setting. The mean is too flat there to place it closely. */
function climb(curve: Curve, settings: readonly number[], highest: number): number[] {
  let i = highest;
  while (i > 0 && curve.slope(settings[i]) < 0) i--;
  while (i < settings.length - 2 && curve.slope(settings[i + 1]) >= 0 && curve.slope(settings[i]) > 0) i++;
  let [low, high] = [settings[i], settings[i + 1]];
  // The fall was across a pole, and the curve rises for ever after it.
  if (curve.slope(low) > 0 && curve.slope(high) > 0) return [];
  for (
    let u = splitPoint(low, high);
    u > low && u < high && curve.slope(low) > 0;
    u = splitPoint(low, high)
  ) {
    if (curve.slope(u) >= 0) low = u;
    else high = u;
  }
  return [low];
}
