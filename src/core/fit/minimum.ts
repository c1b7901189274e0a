import { InputError, show } from "../errors";
import { sum } from "../numeric/linear";
import { negligible, type Descent } from "./descend";
import { descendFrom, explore } from "./explore";
import { surfaceOf, type Family } from "./family";
import type { Groups } from "./groups";
import type { Surface } from "./surface";

/** The outcome of least squares with fixed weights. */
export interface Minimum {
  readonly surface: Surface;
  readonly point: Descent;
  /** The weight of one measurement at each setting; 0 where the setting is left out. */
  readonly weights: readonly number[];
  /** Whether the descent ended on level ground, where the data fix every parameter. */
  readonly sound: boolean;
}

/** The 95% point of χ² on 1 degree of freedom: curves nearer than this many σ² fit about equally well. */
const WITHIN_NOISE = 3.84;

export function weightedSurface(family: Family, groups: Groups, weights: readonly number[]): Surface {
  const { settings, means, counts, range } = groups;
  return surfaceOf(family, {
    settings,
    responses: means,
    weights: weights.map((weight, i) => weight * counts[i]),
    range,
  });
}

export function runsUsed({ counts }: Groups, weights: readonly number[]): number {
  return sum(counts.filter((_, i) => weights[i] > 0));
}

/** The weighted sum of squared residuals of the single measurements. */
export function residualSquares(
  { scatter }: Groups,
  { surface, point, weights }: Omit<Minimum, "sound">,
): number {
  return point.misfit * surface.unit + sum(scatter.map((squares, i) => squares * weights[i]));
}

/**
 * The best sound minimum, or the one that `start` leads to, unless some curve fits clearly better. That curve
 * is then the outcome even if it is unsound, since a worse one would pass for the fit of data that it misses.
 * Undefined if no start gives a curve that is defined over the data.
 */
export function leastSquares(
  family: Family,
  groups: Groups,
  weights: readonly number[],
  start?: readonly number[],
): Minimum | undefined {
  const surface = weightedSurface(family, groups, weights);
  const started = start ? [fromStart(surface, start)] : [];
  const ends = [...started, ...explore(surface)];
  if (ends.length === 0) return undefined;
  const lowest = ends.reduce((best, end) => (end.misfit < best.misfit ? end : best));
  const freedom = runsUsed(groups, weights) - family.size;
  const noise = freedom > 0 ? residualSquares(groups, { surface, point: lowest, weights }) / freedom : 0;
  const highest = lowest.misfit + negligible(lowest.misfit) + (WITHIN_NOISE * noise) / surface.unit;
  const sound = ends.find((end) => end.misfit <= highest && isSound(surface, end));
  return { surface, point: sound ?? lowest, weights, sound: sound !== undefined };
}

export function isSound(surface: Surface, point: Descent): boolean {
  return point.end === "level" && surface.isDetermined(point);
}

function fromStart(surface: Surface, start: readonly number[]): Descent {
  const end = descendFrom(surface, surface.search.fromTheta(start));
  if (end) return end;
  const { lower, upper } = surface.sample.range;
  throw new InputError(
    "start",
    `start (${start.map(show).join(", ")}) gives a pole or an undefined value between ${show(lower)} and ` +
      `${show(upper)}, where the data lie. Change it, or leave it out.`,
  );
}
