import type { Sample } from "../models/search/search";
import type { Noise } from "../noise";
import { dot, type Vector } from "../numeric/linear";
import { coordinatesOf } from "../points";
import { descendFrom, mostTurns, type Descent } from "./descend";
import { isHeld } from "./family";
import { largestSize } from "./groups";
import type { Iterate, Surface } from "./surface";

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
}

/** The weights have settled when the variances that they rest on are within this ratio of the fitted ones. */
const SETTLED = 1e-9;
/** The least variance of a proportion that is observed and fitted as 0 or 1. Any less would weigh only rounding. */
export const LEAST_VARIANCE = 1e-10;
/** The most that the logarithm of a variance moves in one round. */
const LONGEST_MOVE = 10;

export const isWorkable = (weight: number): boolean => weight > 1e-300 && weight < 1e300;

/** The variance at a fitted mean, for σ = 1. Not above 0 where the noise does not allow that mean. */
export function varianceAt(noise: Noise, y: number, mean: number): number {
  const variance = noise.variance(mean);
  const atEdge = noise.sigmaIsKnown && noise.variance(y) === 0 && Math.abs(y - mean) < 0.5;
  return atEdge ? Math.max(variance, LEAST_VARIANCE) : variance;
}

/**
 * Iteratively reweighted least squares, which ends at a minimum of the deviance. The sample's weights count runs,
 * and `from` has about the `opening` variances. Undefined if the weights never settle.
 */
export function settle(
  plain: Surface,
  noise: Noise,
  from: Iterate,
  opening: Vector,
  { tolerance = SETTLED, enough = 0 }: Precision = {},
): Settled | undefined {
  const { sample } = plain;
  const { settings, responses } = sample;
  let [point, variances, surface] = [
    from,
    opening,
    reweighed(
      plain,
      opening.map((variance) => 1 / variance),
    ),
  ];
  let [share, lastGaps] = [1, settings.map(() => 0)];
  for (let round = 0; round < mostTurns(sample); round++) {
    const leftOut = leftOutBy(sample, noise, point);
    const gaps = surface.fitted(point).map((mean, i) => {
      if (leftOut[i]) return 0;
      const variance = varianceAt(noise, responses[i], mean);
      // Near a proportion of 1, the last digit of the mean is a large part of the variance.
      if (noise.sigmaIsKnown && Math.abs(variance - variances[i]) < 8 * Number.EPSILON * mean) return 0;
      // Where the noise does not allow the curve, more weight draws it towards the data.
      const gap = Math.log(variance > 0 ? variance / variances[i] : 1 / 4);
      return Math.max(gap, -LONGEST_MOVE);
    });
    // Variances that swing back and forth move only part of the way.
    const swing = dot(gaps, lastGaps) / (dot(lastGaps, lastGaps) || 1);
    share = Math.min(1, share / (1 - Math.min(Math.max(swing, -3), 0.3)));
    lastGaps = gaps;
    variances = variances.map((variance, i) => variance * Math.exp(share * gaps[i]));

    const weights = variances.map((variance, i) => (leftOut[i] ? 0 : 1 / variance));
    if (!weights.every((weight, i) => leftOut[i] || isWorkable(weight))) return undefined;
    surface = reweighed(plain, weights);
    const next = descendFrom(surface, point.values, enough / surface.unit);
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

/**
 * Minus twice the quasi-likelihood, as a function of the fitted means: the deviance, where that is finite. It is
 * linear in each response, apart from a constant, which extends it to those that have no deviance, such as 0 with a CV.
 */
export function quasiDeviance({ responses, weights }: Sample, noise: Noise): (fit: Settled) => number {
  const allowed = responses.filter((y) => noise.variance(y) > 0);
  const low = allowed.reduce((a, b) => Math.min(a, b), allowed[0] ?? 0.5);
  const high = allowed.reduce((a, b) => Math.max(a, b), low);
  const other = high > low ? high : low / 2;
  const direct = responses.map((y) => noise.variance(y) > 0 || Number.isFinite(noise.deviance(y, low)));
  function term(i: number, mean: number): number {
    if (direct[i]) return noise.deviance(responses[i], mean);
    const near = noise.deviance(low, mean);
    return near + ((responses[i] - low) / (other - low)) * (noise.deviance(other, mean) - near);
  }
  return (fit) =>
    fit.surface
      .fitted(fit.point)
      .reduce((total, mean, i) => total + (fit.weights[i] > 0 ? weights[i] * term(i, mean) : 0), 0);
}

/** Guesses at the variances: the data's own follow a steep curve, and equal ones resist a stray low response. */
export function openingVariances({ responses, weights }: Sample, noise: Noise): number[][] {
  const levels = noise.sigmaIsKnown ? moderated(responses, weights) : responses;
  const allowed = levels.filter((y) => noise.variance(y) > 0);
  if (allowed.length === 0) return [];
  const lowest = allowed.reduce((a, b) => Math.min(a, b));
  const typical = noise.variance(allowed.reduce((a, b) => a + b) / allowed.length);
  return [levels.map((y) => noise.variance(noise.variance(y) > 0 ? y : lowest)), levels.map(() => typical)];
}

/** Proportions with half a success and half a failure added, which keeps them off 0 and 1. */
export function moderated(proportions: Vector, trials: Vector): number[] {
  return proportions.map((y, i) => (trials[i] * y + 0.5) / (trials[i] + 1));
}

/** The fit nearest to some values, under any noise. `variances` are those of a fit near by. */
export function refit(
  plain: Surface,
  noise: Noise,
  values: Vector,
  variances: Vector,
  precision: Precision = {},
): Settled | undefined {
  if (noise.power !== 0) {
    const from = reweighed(
      plain,
      variances.map((variance) => 1 / variance),
    ).at(values);
    return from && settle(plain, noise, from, variances, precision);
  }
  const point = descendFrom(plain, values, (precision.enough ?? 0) / plain.unit);
  return point && { surface: plain, point, weights: variances.map(() => 1) };
}

/** The variances that a fit's weights stand for, with 1 for an entry that is left out. */
export const variancesOf = ({ weights }: Settled): number[] => weights.map((weight) => 1 / (weight || 1));

function reweighed(plain: Surface, weights: Vector): Surface {
  return plain.on({ ...plain.sample, weights: weights.map((weight, i) => weight * plain.sample.weights[i]) });
}
