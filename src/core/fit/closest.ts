import type { Sample, TrialCurve } from "../models/search/search";
import type { Noise } from "../noise";
import type { Vector } from "../numeric/linear";
import { descend, descendFrom, negligible, type Descent } from "./descend";
import { explore } from "./explore";
import { surfaceOf, type Family } from "./family";
import { isLower } from "./ranking";
import { settle } from "./settle";
import { slide } from "./slide";
import { runOff } from "./soundness";
import type { Surface } from "./surface";
import { isWorkable, levelAt, openingLevels, weighted, weightsAt } from "./weights";

/**
 * A curve of a family that is locally the closest to a sample, with no pole in its range. Unlike a fit of data it
 * need not be unique, nor reached at finite parameters: the closest rising curve to falling responses is flat.
 */
export interface ClosestFit {
  /** The weighted sum of deviances, which for constant noise are squared differences. */
  readonly distance: number;
  /** As the model's search has them, which depends on the sample's range and on nothing else. */
  readonly values: readonly number[];
  /** Not finite where the model can only approach the curve. */
  readonly theta: readonly number[];
  /** Its gradient is in the values. */
  readonly curve: TrialCurve;
  /** The values that cannot move on: they rest on a bound, or have run off to where the curve no longer follows. */
  readonly held: readonly boolean[];
}

/** Sliding is slow and gains little, so it is kept for the few ends that it could bring to the front. */
const [SLID, WITHIN_REACH] = [3, 1.1];
/** Reweighting a poor end can take thousands of steps, and cannot make up for a misfit this many times the lowest. */
const REWEIGHTED = 10;
/** A distance's error is the square of its weights'. A fit that runs off would use every step allowed, in every round. */
const ROUGHLY = { tolerance: 1e-5, steps: 15 };
/** Curves that differ by less than this share of their distance from the sample are the same. */
const ALIKE = 1e-3;

/** The distinct local minima that the model's starts and any others lead to, best first. None if no curve is defined. */
export function closestFits(
  family: Family,
  sample: Sample,
  noise: Noise,
  starts: readonly Vector[] = [],
): ClosestFit[] {
  const plain = surfaceOf(family, sample);
  const fits = openingsOf(sample, noise).flatMap((levels) => {
    const surface = noise.power === 0 ? plain : surfaceOf(family, weighted(sample, weightsAt(noise, levels)));
    return explore(surface).flatMap((end, rank, ends) => {
      const [lowest] = ends;
      const isNew = rank === 0 || isLower(ends[rank - 1].misfit, end.misfit);
      if (noise.power !== 0 && !(isNew && end.misfit <= REWEIGHTED * lowest.misfit)) return [];
      const near = rank < SLID && end.misfit <= WITHIN_REACH * lowest.misfit;
      const point = near ? slide(surface, descend(surface, end)) : end;
      return finished(plain, noise, point, levels) ?? [];
    });
  });
  const started = starts.flatMap((start) => closestFitFrom(family, sample, noise, start) ?? []);
  const distinct: ClosestFit[] = [];
  for (const fit of [...started, ...fits].sort((a, b) => a.distance - b.distance)) {
    if (!distinct.some((other) => isSame(plain, fit, other))) distinct.push(fit);
  }
  return distinct;
}

/** The local minimum below the values of an earlier fit. Undefined if they give no curve that the noise allows. */
export function closestFitFrom(
  family: Family,
  sample: Sample,
  noise: Noise,
  values: Vector,
): ClosestFit | undefined {
  const plain = surfaceOf(family, sample);
  const [opening] = openingsOf(sample, noise);
  if (!opening) return undefined;
  const curve = plain.search.trial(values);
  const levels = opening.map((guess, i) => {
    const own = noise.power === 0 ? 1 : levelAt(noise, sample.responses[i], curve.mean(sample.settings[i]));
    return own > 0 && isWorkable(weightsAt(noise, [own])[0]) ? own : guess;
  });
  const surface = noise.power === 0 ? plain : plain.on(weighted(sample, weightsAt(noise, levels)));
  const end = descendFrom(surface, values);
  return end && finished(plain, noise, end.end === "pole" ? slide(surface, end) : end, levels);
}

function openingsOf(sample: Sample, noise: Noise): number[][] {
  if (noise.power === 0) return [sample.weights.map(() => 1)];
  // Shares of a design are no numbers of trials, so proportions are moderated only slightly.
  const openings = openingLevels({ ...sample, weights: sample.weights.map(() => 1e3) }, noise);
  return openings.filter((levels) => weightsAt(noise, levels).every(isWorkable));
}

function finished(plain: Surface, noise: Noise, end: Descent, levels: Vector): ClosestFit | undefined {
  const { responses, weights } = plain.sample;
  const { surface, point } =
    noise.power === 0
      ? { surface: plain, point: end }
      : (settle(plain, noise, end, levels, ROUGHLY) ?? {
          surface: plain.on(weighted(plain.sample, weightsAt(noise, levels))),
          point: end,
        });
  const distance = surface.fitted(point).reduce((total, mean, i) => {
    if (weights[i] === 0 || mean === responses[i]) return total;
    const allowed = noise.variance(mean) > 0 || !(noise.variance(responses[i]) > 0);
    return total + (allowed ? weights[i] * Math.max(noise.deviance(responses[i], mean), 0) : Infinity);
  }, 0);
  if (Number.isNaN(distance)) return undefined;
  const { values, curve } = point;
  const gone = point.end === "level" && !plain.search.bounds ? [] : runOff(surface, point);
  const held = surface.held(point).map((onBound, j) => onBound || gone[j] === true);
  return { distance, values, curve, theta: plain.search.toTheta(values), held };
}

function isSame(plain: Surface, fit: ClosestFit, other: ClosestFit): boolean {
  const { settings, responses } = plain.sample;
  const apart = plain.distance(
    fit.curve,
    settings.map((u) => other.curve.mean(u)),
  );
  return apart ** 2 <= (ALIKE * plain.distance(other.curve, responses)) ** 2 + 1e4 * negligible(0);
}
