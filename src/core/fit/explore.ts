import { descend, MOST_STEPS, type Descent } from "./descend";
import { Surface, type Point } from "./surface";
import { thinned } from "./thin";

/** Each round takes the best `keep` points so far a further `steps` downhill. */
const ROUNDS = [
  { keep: 24, steps: 6 },
  { keep: 6, steps: MOST_STEPS },
];
/** How many of the minima of a thinned sample are followed up on all the data. */
const POLISHED = 3;

/** The places where descents from the model's own starts end, best first. */
export function explore(surface: Surface): Descent[] {
  const sample = thinned(surface.sample);
  const rough = sample === surface.sample ? surface : new Surface(surface.search, sample, surface.size);
  let points = rough.search.starts().flatMap((start) => rough.at(start) ?? []);
  let ends: Descent[] = [];
  for (const { keep, steps } of ROUNDS) {
    const count = keep * Math.max(1, Math.ceil(surface.free.length / 2));
    points = ends = best(rough, points, count).map((point) => descend(rough, point, steps));
  }
  if (rough !== surface) {
    ends = best(rough, ends, POLISHED).flatMap(({ values }) => descendFrom(surface, values) ?? []);
  }
  return ends.sort((a, b) => a.misfit - b.misfit);
}

/** Undefined if the start has a pole or an undefined value in the data's range. */
export function descendFrom(surface: Surface, start: readonly number[]): Descent | undefined {
  const point = surface.at(start);
  return point && surface.isDefined(point) ? descend(surface, point) : undefined;
}

/** The lowest points without a pole. Those of nearly the same height are taken for the same point. */
function best(surface: Surface, points: readonly Point[], count: number): Point[] {
  const chosen: Point[] = [];
  for (const point of points.slice().sort((a, b) => a.misfit - b.misfit)) {
    if (chosen.length === count) break;
    const repeats = chosen.length > 0 && point.misfit <= chosen[chosen.length - 1].misfit * (1 + 1e-6);
    if (!repeats && surface.isDefined(point)) chosen.push(point);
  }
  return chosen;
}
