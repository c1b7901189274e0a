import { sum } from "../numeric/linear";
import { descend, type Descent } from "./descend";
import { Surface, type Point } from "./surface";
import { thinned } from "./thin";

/** Each round takes the best `keep` points so far a further `steps` downhill, or all the way. */
const ROUNDS: readonly { keep: number; steps?: number }[] = [{ keep: 24, steps: 6 }, { keep: 6 }];
/** The bins of the sample on which a large one's minima are first followed up. */
const FINE_BINS = 1000;
/** How many of the minima of a thinned sample are followed up. */
const FOLLOWED = 3;
/** Thinning cannot turn a misfit this many times the lowest into the best. */
const CONTENDER = 4;

/** The places where descents from the model's own starts end, best first. More `effort` follows more starts. */
export function explore(surface: Surface, effort = 1): Descent[] {
  const [rough, fine] = [thinnedSurface(surface), thinnedSurface(surface, FINE_BINS)];
  let points = rough.search.starts().flatMap((start) => rough.at(start) ?? []);
  let ends: Descent[] = [];
  for (const { keep, steps } of ROUNDS) {
    const count = keep * Math.max(effort, Math.ceil(surface.free.length / 2));
    points = ends = best(rough, points, count).map((point) => descend(rough, point, steps));
  }
  if (rough !== fine) ends = contenders(rough, ends).flatMap(({ values }) => descendFrom(fine, values) ?? []);
  if (fine !== surface) {
    ends = contenders(fine, ends).flatMap((end) => {
      if (isSound(fine, end)) return descendFrom(surface, end.values) ?? [];
      // Following a value that runs off through all the data would take minutes, and end no better.
      const point = surface.at(end.values);
      return point ? { ...point, end: end.end === "pole" ? "pole" : "moving" } : [];
    });
  }
  return ends.sort((a, b) => a.misfit - b.misfit);
}

/** Undefined if the start has a pole or an undefined value in the data's range. */
export function descendFrom(surface: Surface, start: readonly number[]): Descent | undefined {
  const point = surface.at(start);
  return point && surface.isDefined(point) ? descend(surface, point) : undefined;
}

/** Whether a descent ended on level ground, where the data fix every parameter. */
export function isSound(surface: Surface, point: Descent): boolean {
  return point.end === "level" && surface.isDetermined(point);
}

function thinnedSurface(surface: Surface, bins?: number): Surface {
  const sample = thinned(surface.sample, bins);
  return sample === surface.sample ? surface : new Surface(surface.search, sample, surface.size);
}

function contenders(surface: Surface, ends: readonly Descent[]): Descent[] {
  return best(surface, ends, FOLLOWED).filter(
    ({ misfit }, _, [lowest]) => misfit <= CONTENDER * lowest.misfit,
  );
}

/** Decides between values that fit equally well: of a wave and its aliases, the slowest is meant. */
export function magnitude(surface: Surface, { values }: Point): number {
  return sum(surface.free.map((j) => Math.abs(values[j])));
}

/** The lowest points without a pole. Those of nearly the same height are taken for the same curve. */
function best<P extends Point>(surface: Surface, points: readonly P[], count: number): P[] {
  const chosen: P[] = [];
  for (const point of points.slice().sort((a, b) => a.misfit - b.misfit)) {
    const last = chosen[chosen.length - 1];
    if (last && point.misfit <= last.misfit * (1 + 1e-6)) {
      const simpler = magnitude(surface, point) < 0.99 * magnitude(surface, last);
      if (simpler && surface.isDefined(point)) chosen[chosen.length - 1] = point;
    } else if (chosen.length === count) break;
    else if (surface.isDefined(point)) chosen.push(point);
  }
  return chosen;
}
