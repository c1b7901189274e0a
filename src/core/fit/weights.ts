import { NoAnswerError, say } from "../errors";
import type { Sample } from "../models/search/search";
import type { Noise } from "../noise";
import { sum, type Vector } from "../numeric/linear";
import { TINY } from "../numeric/rounding";

/** The least variance of a proportion that is observed and fitted as 0 or 1. Any less would weigh only rounding. */
export const LEAST_VARIANCE = 1e-10;

export const isWorkable = (weight: number): boolean => weight > TINY && weight < 1 / TINY;

/** The variance at a fitted mean, for σ = 1. Not above 0 where the noise does not allow that mean. */
export function varianceAt(noise: Noise, y: number, mean: number): number {
  const variance = noise.variance(mean);
  const atEdge = noise.sigmaIsKnown && noise.variance(y) === 0 && Math.abs(y - mean) < 0.5;
  return atEdge ? Math.max(variance, LEAST_VARIANCE) : variance;
}

/** What a weight is a power of: the mean, where the variance is a power of that, and otherwise the variance. */
export function levelAt(noise: Noise, y: number, mean: number): number {
  return noise.power === undefined ? varianceAt(noise, y, mean) : mean;
}

export function weightsAt(noise: Noise, levels: Vector): number[] {
  return levels.map((level) => level ** -(noise.power ?? 1));
}

/** The levels that weights stand for, with 1 for an entry that is left out. */
export function levelsOf(noise: Noise, weights: Vector): number[] {
  return weights.map((weight) => (weight || 1) ** (-1 / (noise.power || 1)));
}

/** Guesses at the levels: the data's own follow a steep curve, and equal ones resist a stray low response. */
export function openingLevels({ responses, weights }: Sample, noise: Noise): number[][] {
  const means = noise.sigmaIsKnown ? moderated(responses, weights) : responses;
  const levelOf = (mean: number): number => levelAt(noise, mean, mean);
  const allowed = means.filter((mean) => levelOf(mean) > 0);
  if (allowed.length === 0) return [];
  const lowest = allowed.reduce((a, b) => Math.min(a, b));
  const typical = levelOf(sum(allowed) / allowed.length);
  return [means.map((mean) => levelOf(levelOf(mean) > 0 ? mean : lowest)), means.map(() => typical)];
}

/** Proportions with half a success and half a failure added, which keeps them off 0 and 1. */
export function moderated(proportions: Vector, trials: Vector): number[] {
  return proportions.map((y, i) => (trials[i] * y + 0.5) / (trials[i] + 1));
}

/** The sample with each entry's runs given a weight. */
export function weighted<S extends Sample>(sample: S, perRun: Vector): S {
  return { ...sample, weights: perRun.map((weight, i) => weight * sample.weights[i]) };
}

export function requireWorkable(weights: number[], noiseName: string): number[] {
  if (weights.every(isWorkable)) return weights;
  throw new NoAnswerError(
    say`{variance} ${noiseName} gives weights too large or too small to work with.`,
    "Use units nearer to 1, or leave out settings where the response has died away.",
  );
}
