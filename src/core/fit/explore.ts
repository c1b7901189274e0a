import { descendFrom, type Descent } from "./descend";
import { withPeaks } from "./peaks";
import { best, race, ranked } from "./ranking";
import { isSound } from "./soundness";
import type { Iterate, Surface } from "./surface";
import { thinned } from "./thin";
import { withWaves } from "./waves";

/** The best starts, and a spread of the others, go a few steps downhill; the finalists among them go all the way. */
const [LEADERS, SPREAD, FINALISTS] = [24, 6, 6];
/** The bins of the sample on which a large one's minima are first followed up. */
const FINE_BINS = 1000;
/** How many of the minima of a thinned sample are followed up. */
const FOLLOWED = 3;
/** Thinning cannot turn a misfit this many times the lowest into the best. */
const CONTENDER = 4;

/** Multistart: the places where descents from the model's own starts end, best first. More `effort` follows more. */
export function explore(surface: Surface, effort = 1): Descent[] {
  const [rough, fine] = [undefined, FINE_BINS].map((bins) => surface.on(thinned(surface.sample, bins)));
  const breadth = Math.max(effort, Math.ceil(surface.free.length / 2));
  const starts = rough.search.starts().flatMap((start) => rough.at(start) ?? []);
  const chosen = new Set([...best(rough, starts, LEADERS * breadth), ...spread(rough, starts)]);
  let ends = race(rough, chosen, FINALISTS * breadth);
  if (rough !== fine) ends = contenders(rough, ends).flatMap(({ values }) => descendFrom(fine, values) ?? []);
  if (!surface.search.phases) ends = withPeaks(fine, ends, starts);
  if (fine !== surface) {
    ends = contenders(fine, ends).flatMap((end) => {
      if (isSound(fine, end)) return descendFrom(surface, end.values) ?? [];
      // Following a value that runs off through all the data would take minutes, and end no better.
      const point = surface.at(end.values);
      return point ? { ...point, end: end.end === "pole" ? "pole" : "moving" } : [];
    });
  }
  return ranked(surface.search.phases ? withWaves(surface, ends, starts) : ends);
}

/** Starts from all down the ranking, since the best may share one valley while a deeper one has high slopes. */
function spread(surface: Surface, starts: readonly Iterate[]): Iterate[] {
  const stride = Math.ceil(starts.length / (SPREAD + 1));
  return ranked(starts).filter((point, rank) => rank % stride === 0 && surface.isDefined(point));
}

function contenders(surface: Surface, ends: readonly Descent[]): Descent[] {
  return best(surface, ends, FOLLOWED).filter(
    ({ misfit }, _, [lowest]) => misfit <= CONTENDER * lowest.misfit,
  );
}
