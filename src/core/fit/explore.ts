import { sum } from "../numeric/linear";
import { descend, type Descent } from "./descend";
import { Surface, type Point } from "./surface";
import { thinned } from "./thin";

/** The best starts, and scouts, go a few steps downhill; the finalists among them go all the way. */
const [LEADERS, SCOUTS, FIRST_STEPS, FINALISTS] = [24, 6, 6, 6];
/** The bins of the sample on which a large one's minima are first followed up. */
const FINE_BINS = 1000;
/** How many of the minima of a thinned sample are followed up. */
const FOLLOWED = 3;
/** Thinning cannot turn a misfit this many times the lowest into the best. */
const CONTENDER = 4;

/** The places where descents from the model's own starts end, best first. More `effort` follows more starts. */
export function explore(surface: Surface, effort = 1): Descent[] {
  const [rough, fine] = [thinnedSurface(surface), thinnedSurface(surface, FINE_BINS)];
  const breadth = Math.max(effort, Math.ceil(surface.free.length / 2));
  const starts = rough.search.starts().flatMap((start) => rough.at(start) ?? []);
  const chosen = new Set([...best(rough, starts, LEADERS * breadth), ...scouts(rough, starts)]);
  const begun = [...chosen].map((point) => descend(rough, point, FIRST_STEPS));
  let ends = best(rough, begun, FINALISTS * breadth).map((point) => descend(rough, point));
  if (rough !== fine) ends = contenders(rough, ends).flatMap(({ values }) => descendFrom(fine, values) ?? []);
  if (fine !== surface) {
    ends = contenders(fine, ends).flatMap((end) => {
      if (isSound(fine, end)) return descendFrom(surface, end.values) ?? [];
      // Following a value that runs off through all the data would take minutes, and end no better.
      const point = surface.at(end.values);
      return point ? { ...point, end: end.end === "pole" ? "pole" : "moving" } : [];
    });
  }
  return ranked(ends);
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

/** Starts from all down the ranking, since the best may share one valley while a deeper one has high slopes. */
function scouts(surface: Surface, starts: readonly Point[]): Point[] {
  const stride = Math.ceil(starts.length / (SCOUTS + 1));
  return ranked(starts).filter((point, rank) => rank % stride === 0 && surface.isDefined(point));
}

function ranked<P extends Point>(points: readonly P[]): P[] {
  return points.slice().sort((a, b) => a.misfit - b.misfit);
}

function contenders(surface: Surface, ends: readonly Descent[]): Descent[] {
  return best(surface, ends, FOLLOWED).filter(
    ({ misfit }, _, [lowest]) => misfit <= CONTENDER * lowest.misfit,
  );
}

/** Decides between values that fit equally well: of a wave and its aliases, the slowest is meant. */
export function isSimpler(surface: Surface, point: Point, than: Point): boolean {
  const magnitude = ({ values }: Point): number => sum(surface.free.map((j) => Math.abs(values[j])));
  return magnitude(point) < 0.99 * magnitude(than);
}

/** The lowest points without a pole. Those of nearly the same height are taken for the same curve. */
function best<P extends Point>(surface: Surface, points: readonly P[], count: number): P[] {
  const chosen: P[] = [];
  for (const point of ranked(points)) {
    const last = chosen[chosen.length - 1];
    if (last && point.misfit <= last.misfit * (1 + 1e-6)) {
      if (isSimpler(surface, point, last) && surface.isDefined(point)) chosen[chosen.length - 1] = point;
    } else if (chosen.length === count) break;
    else if (surface.isDefined(point)) chosen.push(point);
  }
  return chosen;
}
