import type { Sample } from "../models/search/search";
import type { Noise } from "../noise";
import { dot, largestSize, type Vector } from "../numeric/linear";
import { coordinatesOf } from "../points";
import { descendFrom, mostTurns, type Descent } from "./descend";
import { isHeld } from "./family";
import type { Iterate, Surface } from "./surface";
import { isWorkable, levelAt, levelsOf, weighted, weightsAt } from "./weights";

/** A minimum whose weights are those of its own fitted means. */
export interface Settled {
  readonly surface: Surface;
  readonly point: Descent;
  /** The weight of one run at each entry; 0 where the entry is left out. */
  readonly weights: readonly number[];
}

/** How far a fit is taken, where less than full accuracy will do. */
export interface Precision {
  /** In place of SETTLED. */
  readonly tolerance?: number;
  /** A fall in the weighted sum of squares that is not worth another step. */
  readonly enough?: number;
  /** The most in each round. */
  readonly steps?: number;
}

/** The weights have settled when the levels that they rest on are within this ratio of the fitted ones. */
const SETTLED = 1e-9;
/** The most that the logarithm of a level moves in one round. */
const LONGEST_MOVE = 5;

/**
 * Iteratively reweighted least squares, which ends at a minimum of the deviance. The sample's weights count runs,
 * and `from` has about the `opening` levels. Undefined if the weights never settle.
 */
export function settle(
  plain: Surface,
  noise: Noise,
  from: Iterate,
  opening: Vector,
  { tolerance = SETTLED, enough = 0, steps }: Precision = {},
): Settled | undefined {
  const { sample } = plain;
  const { settings, responses } = sample;
  let [point, levels] = [from, opening];
  let surface = plain.on(weighted(sample, weightsAt(noise, levels)));
  let [share, lastGaps] = [1, settings.map(() => 0)];
  for (let round = 0; round < mostTurns(sample); round++) {
    const leftOut = leftOutBy(sample, noise, point);
    const gaps = surface.fitted(point).map((mean, i) => {
      if (leftOut[i]) return 0;
      const level = levelAt(noise, responses[i], mean);
      // Near a proportion of 1, the last digit of the mean is a large part of the variance.
      if (noise.sigmaIsKnown && Math.abs(level - levels[i]) < 8 * Number.EPSILON * mean) return 0;
      // Where the noise does not allow the curve, a lower level gives more weight, which draws it towards the data.
      const gap = Math.log(level > 0 ? level / levels[i] : 1 / 4);
      return Math.max(gap, -LONGEST_MOVE);
    });
    // Levels that swing back and forth move only part of the way.
    const swing = dot(gaps, lastGaps) / (dot(lastGaps, lastGaps) || 1);
    share = Math.min(1, share / (1 - Math.min(Math.max(swing, -3), 0.3)));
    lastGaps = gaps;
    levels = levels.map((level, i) => level * Math.exp(share * gaps[i]));

    const weights = weightsAt(noise, levels).map((weight, i) => (leftOut[i] ? 0 : weight));
    if (!weights.every((weight, i) => leftOut[i] || isWorkable(weight))) return undefined;
    surface = plain.on(weighted(sample, weights));
    const next = descendFrom(surface, point.values, enough / surface.unit, steps);
    if (!next) return undefined;
    // The first gaps may be those of a start that was fitted to other data.
    if (round > 0 && largestSize(gaps) <= tolerance) return { surface, point: next, weights };
    point = next;
  }
  return undefined;
}

/** The entries that count for nothing: those with no runs, and controls that the model holds where there is no noise. */
function leftOutBy(
  { settings, responses, weights }: Sample,
  noise: Noise,
  { curve, values }: Iterate,
): boolean[] {
  return settings.map((u, i) => {
    if (weights[i] === 0) return true;
    // A tail that has only underflowed is not held, unless the data agree.
    if (noise.variance(responses[i]) !== 0 && !coordinatesOf(u).includes(0)) return false;
    const mean = curve.mean(u);
    const held = mean === 0 || (mean === 1 && noise.sigmaIsKnown);
    return (
      held &&
      !(noise.variance(mean) > 0) &&
      (mean === responses[i] || coordinatesOf(u).includes(0)) &&
      isHeld(curve, values.length, u)
    );
  });
}

/** The fit nearest to some values, under any noise. `weights` are those of one run, in a fit near by. */
export function refit(
  plain: Surface,
  noise: Noise,
  values: Vector,
  weights: Vector,
  precision: Precision = {},
): Settled | undefined {
  if (noise.power !== 0) {
    const from = plain.on(weighted(plain.sample, weights)).at(values);
    return from && settle(plain, noise, from, levelsOf(noise, weights), precision);
  }
  const point = descendFrom(plain, values, (precision.enough ?? 0) / plain.unit);
  return point && { surface: plain, point, weights };
}
