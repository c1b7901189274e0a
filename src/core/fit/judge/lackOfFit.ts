import { checkpoint } from "../../context";
import { addScaled, dot, sum, zeros, type Vector } from "../../numeric/linear";
import { chiSquaredTail } from "../distributions";
import { settingNumbers, type Groups } from "../groups";
import { runsUsed } from "../minimum";
import type { Residuals } from "./residuals";

/** A weighted sum of squares, and its degrees of freedom. */
export interface Squares {
  readonly squares: number;
  readonly freedom: number;
}

/** Replicates with fewer degrees of freedom than this say little about the noise. */
export const FEW_REPLICATES = 4;

/** The scatter that no curve could explain. Blocks with few replicates of their own serve as each other's. */
export function pureError(groups: Groups, weights: Vector): Squares {
  const counted = weights.filter((weight) => weight > 0).length;
  const within = { squares: dot(groups.scatter, weights), freedom: runsUsed(groups, weights) - counted };
  if (!groups.blocks || within.freedom >= FEW_REPLICATES) return within;
  const between = interaction(groups, groups.blocks, weights);
  return { squares: within.squares + between.squares, freedom: within.freedom + between.freedom };
}

/** Sweeps end when they take no more than this share off the squares. Complete blocks need one. */
const [SWEPT, MOST_SWEEPS] = [1e-12, 500];

/** What a level for each setting and a shift for each block leave of the groups' means, by backfitting. */
function interaction(groups: Groups, blocks: readonly number[], perRun: Vector): Squares {
  const numbers = settingNumbers(groups.settings);
  const weights = perRun.map((weight, i) => weight * groups.weights[i]);
  const rest = groups.responses.slice();
  let squares = Infinity;
  for (let sweep = 0, last = Infinity; sweep < MOST_SWEEPS && !(squares > last * (1 - SWEPT)); sweep++) {
    checkpoint();
    for (const classes of [numbers, blocks]) {
      const [totals, masses] = [zeros(rest.length), zeros(rest.length)];
      classes.forEach((k, i) => ((totals[k] += weights[i] * rest[i]), (masses[k] += weights[i])));
      classes.forEach((k, i) => (rest[i] -= totals[k] / (masses[k] || 1)));
    }
    [last, squares] = [squares, sum(rest.map((value, i) => weights[i] * value * value))];
  }
  // Each group links a setting to a block, and one that closes a loop of such links is a degree of freedom.
  const parents = Array.from({ length: 2 * rest.length }, (_, k) => k);
  function root(k: number): number {
    while (parents[k] !== k) k = parents[k] = parents[parents[k]];
    return k;
  }
  let freedom = 0;
  weights.forEach((weight, i) => {
    const [setting, block] = [root(numbers[i]), root(rest.length + blocks[i])];
    if (weight > 0 && setting === block) freedom++;
    else if (weight > 0) parents[setting] = block;
  });
  return { squares: freedom > 0 ? squares : 0, freedom };
}

/** Pearson's χ² holds once a count has about this variance. */
const ENOUGH_VARIANCE = 1;

/**
 * Pearson's χ² for proportions, over its degrees of freedom, and its p-value. Entries with too few trials are
 * pooled with those of the next fitted values, into no more than `most` pools, as in Hosmer and Lemeshow's test.
 */
export function pearsonTest(
  { fitted, residuals, axes, leverages }: Residuals,
  trials: Vector,
  most = Infinity,
): { dispersion: number; pValue: number } | undefined {
  const variances = fitted.map((p, i) => Math.max(trials[i] * p * (1 - p), 0));
  let left = sum(variances);
  const wanted = Math.max(ENOUGH_VARIANCE, left / most);
  let [squares, freedom, miss, variance, shifted, axis] = [0, 0, 0, 0, 0, zeros(axes[0].length)];
  const order = fitted
    .map((_, i) => i)
    .filter((i) => variances[i] > 0)
    .sort((a, b) => fitted[a] - fitted[b]);
  order.forEach((i, rank) => {
    miss += Math.sqrt(variances[i]) * residuals[i];
    addScaled(axis, Math.sqrt(variances[i]), axes[i]);
    shifted += variances[i] * (leverages[i] - dot(axes[i], axes[i]));
    variance += variances[i];
    left -= variances[i];
    if (rank < order.length - 1 && (variance < wanted || left < wanted)) return;
    squares += miss ** 2 / variance;
    freedom += 1 - (dot(axis, axis) + shifted) / variance;
    [miss, variance, shifted, axis] = [0, 0, 0, zeros(axis.length)];
  });
  return freedom > 0.5
    ? { dispersion: squares / freedom, pValue: chiSquaredTail(squares, freedom) }
    : undefined;
}
