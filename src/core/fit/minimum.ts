import { InputError, say, show } from "../errors";
import { sum, type Vector } from "../numeric/linear";
import { freeShifts } from "./blocks";
import { descendFrom, negligible, type Descent } from "./descend";
import { explore } from "./explore";
import { between, surfaceOf, type Family } from "./family";
import type { Groups } from "./groups";
import { isSimpler } from "./ranking";
import type { Settled } from "./settle";
import { withSigns } from "./signs";
import { isSound } from "./soundness";
import type { Surface } from "./surface";
import { weighted } from "./weights";

/** The outcome of least squares with fixed weights. */
export interface Minimum extends Settled {
  /** Only a sound minimum may be reported; see isSound. */
  readonly sound: boolean;
}

/** The 95% point of χ² on 1 degree of freedom: curves nearer than this many σ² fit about equally well. */
const WITHIN_NOISE = 3.84;

/** Residuals below this share of the responses' sum of squares are rounding. */
export const EXACT_FIT = 1e-24;

export function weightedSurface(family: Family, groups: Groups, weights: Vector): Surface {
  return surfaceOf(family, weighted(groups, weights));
}

/** The measurements that count. */
export function runsUsed({ counts }: Groups, weights: Vector): number {
  return sum(counts.filter((_, i) => weights[i] > 0));
}

/** The number of parameters and shifts that the data fix. A parameter that rests on a bound counts as known. */
export function estimatedCount({ surface, point, weights }: Settled): number {
  return surface.held(point).filter((held) => !held).length + freeShifts(surface.sample.blocks, weights);
}

/** The weighted sum of squared residuals of the single measurements. */
export function residualSquares({ scatter }: Groups, { surface, point, weights }: Settled): number {
  return point.misfit * surface.unit + sum(scatter.map((squares, i) => squares * weights[i]));
}

export function isExact(groups: Groups, fit: Settled): boolean {
  return residualSquares(groups, fit) < EXACT_FIT * fit.surface.unit;
}

/**
 * The best sound minimum, or the one that `start` leads to, unless some curve fits clearly better. That curve
 * is then the outcome even if it is unsound, since a worse one would pass for the fit of data that it misses.
 * Undefined if no start gives a curve that is defined over the data.
 */
export function leastSquares(
  family: Family,
  groups: Groups,
  weights: Vector,
  start?: Vector,
): Minimum | undefined {
  const surface = weightedSurface(family, groups, weights);
  const started = start ? [fromStart(surface, start)] : [];
  function choose(ends: readonly Descent[]): Minimum | undefined {
    if (ends.length === 0) return undefined;
    const lowest = {
      surface,
      point: ends.reduce((best, end) => (end.misfit < best.misfit ? end : best)),
      weights,
    };
    const { misfit } = lowest.point;
    const freedom = runsUsed(groups, weights) - estimatedCount(lowest);
    const noise = freedom > 0 ? residualSquares(groups, lowest) / freedom : 0;
    const highest = misfit + negligible(misfit) + (WITHIN_NOISE * noise) / surface.unit;
    const point = ends.find((end) => end.misfit <= highest && isSound(surface, end));
    if (!point) return { ...lowest, sound: false };
    const plain = point === started[0] ? point : simplest(surface, point, ends);
    return { surface, point: withSigns(surface, plain, start, ends), weights, sound: true };
  }
  const ends = explore(surface);
  const first = choose([...started, ...ends]);
  // A valley that runs off to infinity can draw in all the best starts, so look further before giving up.
  return first?.sound ? first : choose([...started, ...explore(surface, 4), ...ends]);
}

/** Of the sound ends that fit as well as `point`, the one with the smallest values. */
function simplest(surface: Surface, point: Descent, ends: readonly Descent[]): Descent {
  const highest = point.misfit + negligible(point.misfit);
  return ends.reduce((best, end) => {
    const simpler = end.misfit <= highest && isSimpler(surface, end, best);
    return simpler && isSound(surface, end) ? end : best;
  }, point);
}

function fromStart(surface: Surface, start: Vector): Descent {
  const end = descendFrom(surface, surface.search.fromTheta(start));
  if (end) return end;
  throw new InputError(
    "start",
    say`{start} (${start.map(show).join(", ")}) gives a pole or an undefined value ${between(surface.sample.range)}, where the data lie.`,
    "Change it, or leave it out.",
  );
}
