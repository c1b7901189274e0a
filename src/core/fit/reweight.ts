import { NoAnswerError, say } from "../errors";
import type { Noise } from "../noise";
import type { Vector } from "../numeric/linear";
import { quasiLoss } from "./deviance";
import { nameOf, surfaceOf, type Family } from "./family";
import type { Groups } from "./groups";
import { EXACT_FIT, leastSquares, type Minimum } from "./minimum";
import { isLower } from "./ranking";
import { settle } from "./settle";
import { isSound } from "./soundness";
import type { Iterate } from "./surface";
import { picked, thinned } from "./thin";
import { levelAt, levelsOf, moderated, openingLevels, requireWorkable, weightsAt } from "./weights";

/** With more groups than this, the weights are first settled on a thinned sample. */
const MANY = 1000;

/**
 * The quasi-likelihood fit: least squares whose weights come from its own fitted means. For proportions that is
 * maximum likelihood. Weights taken from the responses would favour those that happen to be low, so they only start it.
 */
export function reweighted(
  family: Family,
  groups: Groups,
  noise: Noise,
  start?: Vector,
): Minimum | undefined {
  const best = (groups.settings.length > MANY ? fromThinned : fromOpenings)(family, groups, noise, start);
  if (!best?.sound) return best;

  // The searches so far used other weights, and may have missed a curve that is clearly better under these.
  const { surface, point, weights } = best;
  const rival = leastSquares(family, groups, weights, surface.search.toTheta(point.values));
  if (!rival || !isLower(rival.point.misfit + EXACT_FIT, point.misfit)) return best;
  const other = settled(family, groups, noise, rival.point, levelsOf(noise, weights));
  const loss = quasiLoss(groups, noise);
  return other && loss(other) < loss(best) ? other : best;
}

export function settled(
  family: Family,
  groups: Groups,
  noise: Noise,
  from: Iterate,
  opening: Vector,
): Minimum | undefined {
  const fit = settle(surfaceOf(family, groups), noise, from, opening);
  return fit && { ...fit, sound: isSound(fit.surface, fit.point) };
}

function fromOpenings(family: Family, groups: Groups, noise: Noise, start?: Vector): Minimum | undefined {
  const openings = openingLevels(groups, noise);
  if (openings.length === 0) throw notAllowed(family, noise);
  const searched = openings.flatMap((levels, k) => {
    // Least squares on bare 0s and 1s is drawn to a step, from which no slope leads back.
    const responses =
      noise.sigmaIsKnown && k === 0 ? moderated(groups.responses, groups.weights) : groups.responses;
    const first = leastSquares(
      family,
      { ...groups, responses },
      requireWorkable(weightsAt(noise, levels), noise.name),
      start,
    );
    return first ? [{ first, fit: settled(family, groups, noise, first.point, levels) }] : [];
  });
  const loss = quasiLoss(groups, noise);
  const [best] = searched
    .flatMap(({ fit }) => fit ?? [])
    .sort((a, b) => Number(b.sound) - Number(a.sound) || loss(a) - loss(b));
  if (!best && searched.some(({ first }) => first.sound)) throw notAllowed(family, noise);
  return best ?? searched[0]?.first;
}

function fromThinned(family: Family, groups: Groups, noise: Noise, start?: Vector): Minimum | undefined {
  const plain = surfaceOf(family, groups);
  const bins = plain.search.phases ? picked(groups, MANY) : thinned(groups, MANY / 4);
  const few = {
    ...groups,
    blocks: undefined,
    ...bins,
    counts: bins.weights,
    scatter: bins.weights.map(() => 0),
  };
  const rough = fromOpenings(family, few, noise, start);
  if (!rough?.sound) return rough;
  const [, equal] = openingLevels(groups, noise);
  const levels = plain.fitted(rough.point).map((mean, i) => levelAt(noise, groups.responses[i], mean));
  const fit = settled(
    family,
    groups,
    noise,
    rough.point,
    levels.map((level, i) => (level > 0 ? level : equal[i])),
  );
  if (fit) return fit;
  throw notAllowed(family, noise);
}

export function weightsOf(variances: Vector, noiseName: string): number[] {
  return requireWorkable(
    variances.map((variance) => 1 / variance),
    noiseName,
  );
}

function notAllowed(family: Family, noise: Noise): NoAnswerError {
  const failed = say`The fit of ${nameOf(family)} did not converge: {variance} ${noise.name} needs`;
  if (noise.sigmaIsKnown) {
    return new NoAnswerError(
      say`${failed} a curve between 0 and 1 at every setting, and {y} draws it outside.`,
      "Use a model that stays within them, such as LOGIT.",
    );
  }
  return new NoAnswerError(
    noise.power === undefined
      ? say`${failed} to be above 0 at every setting, and {y} draws the curve to where it is not.`
      : say`${failed} a curve above 0 at every setting, and {y} draws it to 0 or below.`,
    'Leave out settings with no response, or use "constant".',
  );
}
