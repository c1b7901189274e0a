import { InputError, show } from "../errors";
import { sum } from "../numeric/linear";
import { negligible, type Descent } from "./descend";
import { descendFrom, explore, isSimpler, isSound } from "./explore";
import { surfaceOf, type Family } from "./family";
import type { Groups } from "./groups";
import type { Surface } from "./surface";

/** The outcome of least squares with fixed weights. */
export interface Minimum {
  readonly surface: Surface;
  readonly point: Descent;
  /** The weight of one measurement at each setting; 0 where the setting is left out. */
  readonly weights: readonly number[];
  /** Only a sound minimum may be reported; see isSound. */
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
  const freedom = runsUsed(groups, weights) - family.size;
  function choose(ends: readonly Descent[]): Minimum | undefined {
    if (ends.length === 0) return undefined;
    const lowest = ends.reduce((best, end) => (end.misfit < best.misfit ? end : best));
    const noise = freedom > 0 ? residualSquares(groups, { surface, point: lowest, weights }) / freedom : 0;
    const highest = lowest.misfit + negligible(lowest.misfit) + (WITHIN_NOISE * noise) / surface.unit;
    const point = ends.find((end) => end.misfit <= highest && isSound(surface, end));
    if (!point) return { surface, point: lowest, weights, sound: false };
    const plain = point === started[0] ? point : withPositiveSigns(surface, simplest(surface, point, ends));
    return { surface, point: plain, weights, sound: true };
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

/** The same curve with a value made positive wherever its sign does not matter, as for the width of a bell. */
function withPositiveSigns(surface: Surface, point: Descent): Descent {
  for (const j of surface.free) {
    if (point.values[j] >= 0) continue;
    const mirrored = surface.at(point.values.map((value, k) => (k === j ? -value : value)));
    const same = mirrored && Math.abs(mirrored.misfit - point.misfit) <= 1e-3 * negligible(point.misfit);
    if (same && surface.isDefined(mirrored)) point = { ...mirrored, end: point.end };
  }
  return point;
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
