import { sum, type Vector } from "../numeric/linear";
import type { Design, ExactDesign } from "../types";

/** Finer than the twelve digits at which weights are told apart. */
const RESOLUTION = 1e-13;

/**
 * Efficient rounding (Pukelsheim and Rieder, 1992): round each weight times a common multiplier up, with the
 * multiplier chosen so that the total is right. `runs` must be at least the number of weights.
 */
export function roundEfficiently(exactWeights: Vector, runs: number): number[] {
  // Weights that differ only by rounding tie, and a tie goes to the earlier point.
  const weights = exactWeights.map((weight) => Number(weight.toPrecision(12)));
  const countsAt = (multiplier: number): number[] =>
    weights.map((weight) => Math.max(Math.ceil(multiplier * weight), 1));
  let [low, high] = [Math.max(runs - weights.length - 1, 0), runs + 1];
  while (high - low > RESOLUTION * runs) {
    const middle = (low + high) / 2;
    if (sum(countsAt(middle)) <= runs) low = middle;
    else high = middle;
  }
  const [counts, above] = [countsAt(low), countsAt(high)];
  for (let i = 0, left = runs - sum(counts); left > 0; i++) {
    left -= above[i] - counts[i];
    counts[i] = above[i];
  }
  return counts;
}

/** A design in shares as whole runs. With fewer runs than points, one run at each of the weightiest. */
export function rounded({ points, weights }: Design, runs: number): ExactDesign {
  if (runs >= points.length) return { points, counts: roundEfficiently(weights, runs) };
  const kept = points
    .map((_, i) => i)
    .sort((a, b) => weights[b] - weights[a])
    .slice(0, runs);
  return { points: points.filter((_, i) => kept.includes(i)), counts: kept.map(() => 1) };
}
