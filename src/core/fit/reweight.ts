import { NoAnswerError, show } from "../errors";
import { sum } from "../numeric/linear";
import { mostTurns } from "./descend";
import { descendFrom, isSound } from "./explore";
import { isHeldAtZero, nameOf, type Family } from "./family";
import { largestSize, type Groups } from "./groups";
import { leastSquares, weightedSurface, type Minimum } from "./minimum";
import type { Point } from "./surface";
import { thinned } from "./thin";

/** With more distinct settings than this, the weights are first settled on a thinned sample. */
const MANY = 1000;
/** The weights have settled when the means that they rest on are within this ratio of the fitted ones. */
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
  const best = (groups.settings.length > MANY ? fromThinned : fromOpenings)(family, groups, variance, start);
  if (!best?.sound) return best;

  // The searches so far used other weights, and may have missed a curve that is clearly better under these.
  const { surface, point, weights } = best;
  const rival = leastSquares(family, groups, weights, surface.search.toTheta(point.values));
  if (!rival || rival.point.misfit > point.misfit * (1 - 1e-6) - 1e-24) return best;
  const levels = weights.map((weight) => (weight || 1) ** (-1 / variance));
  const other = settle(family, groups, variance, rival.point, levels);
  return other && quasiLoss(groups, variance, other) < quasiLoss(groups, variance, best) ? other : best;
}

function fromOpenings(
  family: Family,
  groups: Groups,
  variance: number,
  start?: readonly number[],
): Minimum | undefined {
  const searched = openingLevels(family, groups, variance).flatMap((levels) => {
    const first = leastSquares(family, groups, weightsAt(levels, variance), start);
    return first ? [{ first, settled: settle(family, groups, variance, first.point, levels) }] : [];
  });
  const loss = (minimum: Minimum): number => quasiLoss(groups, variance, minimum);
  const [best] = searched
    .flatMap(({ settled }) => settled ?? [])
    .sort((a, b) => Number(b.sound) - Number(a.sound) || loss(a) - loss(b));
  if (!best && searched.some(({ first }) => first.sound)) throw notPositive(family, variance);
  return best ?? searched[0]?.first;
}

function fromThinned(
  family: Family,
  groups: Groups,
  variance: number,
  start?: readonly number[],
): Minimum | undefined {
  const { settings, means, counts, range } = groups;
  const bins = thinned({ settings, responses: means, weights: counts, range }, MANY / 4);
  const few = { ...bins, means: bins.responses, counts: bins.weights, scatter: bins.weights.map(() => 0) };
  const rough = fromOpenings(family, few, variance, start);
  if (!rough?.sound) return rough;
  const levels = settings.map((u) => Math.abs(rough.point.curve.mean(u)) || 1);
  const settled = settle(family, groups, variance, rough.point, levels);
  if (settled) return settled;
  throw notPositive(family, variance);
}

/** Two guesses at the means: the data's own follow a steep curve, and equal ones resist a stray low response. */
function openingLevels(family: Family, { means }: Groups, variance: number): number[][] {
  const positive = means.filter((mean) => mean > 0);
  if (positive.length === 0) throw notPositive(family, variance);
  const lowest = positive.reduce((a, b) => Math.min(a, b));
  const typical = sum(positive) / positive.length;
  return [means.map((mean) => Math.max(mean, lowest)), means.map(() => typical)];
}

/** Refits and reweights in turn, from a point fitted with the weights of `opening`. Undefined if that never ends. */
export function settle(
  family: Family,
  groups: Groups,
  variance: number,
  from: Point,
  opening: readonly number[],
): Minimum | undefined {
  const { settings, means: observed } = groups;
  let [{ curve, values }, levels] = [from, opening];
  let [share, lastGaps] = [1, settings.map(() => 0)];
  for (let round = 0; round < mostTurns(settings); round++) {
    // A tail that has only underflowed is not held at 0, unless the data agree.
    const leftOut = settings.map(
      (u, i) => (u === 0 || observed[i] === 0) && isHeldAtZero(curve, family.size, u),
    );
    const gaps = settings.map((u, i) => {
      const mean = leftOut[i] ? levels[i] : curve.mean(u);
      // Where the curve is not above 0, a lower level gives more weight, which draws it towards the data.
      return Math.max(Math.log(mean > 0 ? mean / levels[i] : 1 / 4), -5);
    });
    // Levels that swing back and forth move only part of the way.
    const swing = sum(gaps.map((gap, i) => gap * lastGaps[i])) / (sum(lastGaps.map((gap) => gap * gap)) || 1);
    share = Math.min(1, share / (1 - Math.min(Math.max(swing, -3), 0.3)));
    lastGaps = gaps;
    levels = levels.map((level, i) => level * Math.exp(share * gaps[i]));

    const weights = levels.map((level, i) => (leftOut[i] ? 0 : level ** -variance));
    if (!weights.every((weight, i) => leftOut[i] || isWorkable(weight))) return undefined;
    const surface = weightedSurface(family, groups, weights);
    const point = descendFrom(surface, values);
    if (!point) return undefined;
    if (largestSize(gaps) <= SETTLED) return { surface, point, weights, sound: isSound(surface, point) };
    ({ curve, values } = point);
  }
  return undefined;
}

const isWorkable = (weight: number): boolean => weight > 1e-300 && weight < 1e300;

/** The weight of one measurement whose mean is at each level. */
export function weightsAt(levels: readonly number[], variance: number): number[] {
  const weights = levels.map((level) => level ** -variance);
  if (weights.every(isWorkable)) return weights;
  throw new NoAnswerError(
    `variance ${show(variance)} gives weights too large or too small to work with. Use units nearer to 1, ` +
      "or leave out settings where the response has died away.",
  );
}

/** Minus the quasi-likelihood: the sum over the measurements of ∫ (mean − y)/mean^variance d(mean). */
export function quasiLoss({ settings, counts, means }: Groups, variance: number, fit: Minimum): number {
  const terms = settings.map((u, i) => {
    if (fit.weights[i] === 0) return 0;
    const mean = fit.point.curve.mean(u);
    const integral = (power: number): number => (power === 0 ? Math.log(mean) : mean ** power / power);
    return counts[i] * (integral(2 - variance) - means[i] * integral(1 - variance));
  });
  return sum(terms);
}

function notPositive(family: Family, variance: number): NoAnswerError {
  return new NoAnswerError(
    `The fit of ${nameOf(family)} did not converge: variance ${show(variance)} needs a curve above 0 at every ` +
      'setting, and y draws it to 0 or below. Leave out settings with no response, or use "constant".',
  );
}
