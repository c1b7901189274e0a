import { NoAnswerError, show } from "../errors";
import { sum } from "../numeric/linear";
import { descendFrom } from "./explore";
import { isHeldAtZero, nameOf, type Family } from "./family";
import type { Groups } from "./groups";
import { isSound, leastSquares, type Minimum } from "./minimum";
import { Surface } from "./surface";

const MOST_ROUNDS = 200;
/** The weights have settled when no mean that they rest on is further than this ratio from the fitted one. */
const SETTLED = 1e-9;

/**
 * The quasi-likelihood fit for Var(y) = σ²·mean^variance: least squares whose weights come from its own fitted
 * means. Weights taken from the responses would favour those that happen to be low, so they only start it.
 */
export function reweighted(
  family: Family,
  groups: Groups,
  variance: number,
  start?: readonly number[],
): Minimum | undefined {
  const positive = groups.means.filter((mean) => mean > 0);
  if (positive.length === 0) throw notPositive(family, variance);
  const lowest = positive.reduce((a, b) => Math.min(a, b));
  const typical = sum(positive) / positive.length;
  const openings = [groups.means.map((mean) => Math.max(mean, lowest)), groups.means.map(() => typical)];

  const firsts = openings.flatMap((levels) => {
    const first = leastSquares(family, groups, weightsAt(levels, variance), start);
    return first ? [{ first, levels }] : [];
  });
  const ends = firsts.flatMap(({ first, levels }) => settle(first, levels, groups, variance) ?? []);
  if (ends.length === 0) {
    if (firsts.some(({ first }) => first.sound)) throw notPositive(family, variance);
    return firsts[0]?.first;
  }
  const loss = ({ point, weights }: Minimum): number =>
    sum(
      groups.settings.map((u, i) =>
        weights[i] > 0 ? groups.counts[i] * quasiLoss(groups.means[i], point.curve.mean(u), variance) : 0,
      ),
    );
  return ends.sort((a, b) => Number(b.sound) - Number(a.sound) || loss(a) - loss(b))[0];

  function settle(
    first: Minimum,
    opening: readonly number[],
    groups: Groups,
    variance: number,
  ): Minimum | undefined {
    const { settings, means: observed } = groups;
    let { point } = first;
    let levels = opening;
    let [share, lastGap] = [1, Infinity];
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { curve } = point;
      // A tail that has only underflowed is not held at 0, unless the data agree.
      const leftOut = settings.map(
        (u, i) => (u === 0 || observed[i] === 0) && isHeldAtZero(curve, family.size, u),
      );
      const means = settings.map((u, i) => (leftOut[i] ? levels[i] : curve.mean(u)));
      // Where the curve is not above 0, more weight draws it towards the data.
      const gaps = means.map((mean, i) => Math.log(mean > 0 ? mean / levels[i] : 1 / 4));
      const gap = gaps.reduce((widest, entry) => Math.max(widest, Math.abs(entry)), 0);
      share = gap < lastGap || round < 3 ? Math.min(1, 1.25 * share) : Math.max(share / 2, 1 / 16);
      lastGap = gap;
      levels = levels.map((level, i) => level * Math.exp(share * Math.max(gaps[i], -5)));
      const weights = levels.map((level, i) => (leftOut[i] ? 0 : level ** -variance));
      if (!weights.every(Number.isFinite)) return undefined;
      const surface = new Surface(
        first.surface.search,
        { ...first.surface.sample, weights: weights.map((w, i) => w * groups.counts[i]) },
        family.size,
      );
      const next = descendFrom(surface, point.values);
      if (!next) return undefined;
      point = next;
      if (gap <= SETTLED) return { surface, point, weights, sound: isSound(surface, point) };
    }
    return undefined;
  }
}

export function weightsAt(levels: readonly number[], variance: number): number[] {
  const weights = levels.map((level) => level ** -variance);
  if (weights.every((weight) => weight > 1e-300 && weight < 1e300)) return weights;
  throw new NoAnswerError(
    `variance ${show(variance)} gives weights too large or too small to work with. Use units nearer to 1.`,
  );
}

/** Minus the quasi-likelihood, the integral of (mean − y)/mean^k in the mean. */
export function quasiLoss(y: number, mean: number, k: number): number {
  const integral = (power: number): number => (power === 0 ? Math.log(mean) : mean ** power / power);
  return integral(2 - k) - y * integral(1 - k);
}

function notPositive(family: Family, variance: number): NoAnswerError {
  return new NoAnswerError(
    `The fit of ${nameOf(family)} did not converge: variance ${show(variance)} needs a curve above 0 at every ` +
      'setting, and the data draw it to 0 or below. Leave out settings with no response, or use "constant".',
  );
}
