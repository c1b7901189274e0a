import { isInterval } from "../points";
import { descend, descendFrom, type Descent } from "./descend";
import { withNeighbours } from "./neighbours";
import { withPeaks } from "./peaks";
import { best, race, ranked } from "./ranking";
import { isSound } from "./soundness";
import type { Iterate, Surface } from "./surface";
import { thinned } from "./thin";
import { withWaves } from "./waves";

/** The best starts, and a spread of the others, go a few steps downhill; the finalists among them go all the way. */
const [LEADERS, SPREAD, FINALISTS] = [24, 6, 6];
/** A curve with so few searched values has no detail that so many bins would hide from its starts. */
const [FEW_VALUES, COARSE_BINS] = [2, 20];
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
  // Which of a formula's equivalent solutions is found depends on this path, and saved workbooks rely on it.
  const plain =
    effort === 1 &&
    surface.free.length <= FEW_VALUES &&
    surface.search.unambiguous &&
    !surface.sample.blocks &&
    isInterval(surface.sample.range);
  const heats = plain ? surface.on(thinned(rough.sample, COARSE_BINS)) : rough;
  const starts = heats.search.starts().flatMap((start) => heats.at(start) ?? []);
  const chosen = new Set([...best(heats, starts, LEADERS * breadth), ...spread(heats, starts)]);
  let ends = race(heats, chosen, FINALISTS * breadth);
  if (heats !== rough) {
    const points = ends.flatMap(({ values }) => rough.at(values) ?? []);
    ends = contenders(rough, points).map((point) => descend(rough, point));
  }
  if (rough !== fine) ends = contenders(rough, ends).flatMap(({ values }) => descendFrom(fine, values) ?? []);
  if (!surface.search.phases) ends = withNeighbours(fine, withPeaks(fine, ends, starts));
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

function contenders<P extends Iterate>(surface: Surface, ends: readonly P[]): P[] {
  return best(surface, ends, FOLLOWED).filter(
    ({ misfit }, _, [lowest]) => misfit <= CONTENDER * lowest.misfit,
  );
}
