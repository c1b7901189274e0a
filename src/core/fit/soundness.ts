import type { Descent } from "./descend";
import { columnLength, gradientFactor, hasFullRank, withoutColumns } from "./factor";
import type { Iterate, Surface } from "./surface";

/** A step below this share of a value is one that the curve follows as its gradient says. */
const LINEAR = 1e-3;

/** The change in the curve, as a share of the responses, by which a value shows that it matters. */
const NUDGE = 1e-9;
/** A change in the curve, as a share of the responses, that rounding alone can make. */
const ROUNDING = 1e-13;

/** Fitted curves that differ by less than this share of the responses are one curve. */
export const SAME_CURVE = 1e-6;

/** Which values have run off so far that they could as well be infinite. */
export function runOff(surface: Surface, { values, curve }: Iterate): boolean[] {
  const means = surface.sample.settings.map((u) => curve.mean(u));
  return values.map((_, j) => {
    if (!surface.free.includes(j)) return false;
    const limit = surface.search.trial(values.map((value, k) => (k === j ? value * Infinity : value)));
    return surface.distance(limit, means) < SAME_CURVE;
  });
}

/** Whether a descent ended on level ground, where the data fix every parameter that no bound does. */
export function isSound(surface: Surface, point: Descent): boolean {
  return point.end === "level" && isDetermined(surface, point);
}

/** A value that has run off, as a Hill slope does on a step, may still have a gradient that the curve does not follow. */
function isDetermined(surface: Surface, point: Iterate): boolean {
  const { values, curve } = point;
  const { settings, blocks } = surface.sample;
  const weights = surface.roots.map((root) => root * root);
  const factor = gradientFactor(curve, surface.size, settings, weights, blocks);
  const held = surface.held(point);
  if (!hasFullRank(withoutColumns(factor, held))) return false;
  const means = settings.map((u) => curve.mean(u));
  return surface.free.every((j) => {
    const step = NUDGE / columnLength(factor, j);
    if (held[j] || step < LINEAR * Math.abs(values[j])) return true;
    return [step, -step].some((change) => {
      const nudged = surface.search.trial(values.map((value, k) => (k === j ? value + change : value)));
      return Math.abs(surface.distance(nudged, means) / NUDGE - 1) < 0.1;
    });
  });
}

/** The values, with 0 for any that is only rounding. Exact data would otherwise show a peak at 10¹⁶. */
export function cleanValues(surface: Surface, { values, curve }: Iterate): readonly number[] {
  const { search, sample } = surface;
  const means = sample.settings.map((u) => curve.mean(u));
  return values.reduce<readonly number[]>((kept, _, j) => {
    if (search.bounds && (search.bounds[j].lower > 0 || search.bounds[j].upper < 0)) return kept;
    const without = kept.map((value, k) => (k === j ? 0 : value));
    const trial = search.trial(without);
    return surface.distance(trial, means) < ROUNDING && trial.isDefined(sample.range) ? without : kept;
  }, values);
}
