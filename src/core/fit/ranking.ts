import { sum } from "../numeric/linear";
import { descend, type Descent } from "./descend";
import type { Iterate, Surface } from "./surface";

/** Every chosen start takes this many steps downhill, before the best go all the way. */
const FIRST_STEPS = 6;
/** Misfits within this ratio are taken for those of the same curve. */
const SAME_HEIGHT = 1 + 1e-6;

/** Whether one misfit is that of a better curve than another, and not of the same one. */
export const isLower = (misfit: number, than: number): boolean => misfit * SAME_HEIGHT < than;

export function ranked<P extends Iterate>(points: readonly P[]): P[] {
  return points.slice().sort((a, b) => a.misfit - b.misfit);
}

/** Decides between values that fit equally well: of two phases a turn apart, the smaller is meant. */
export function isSimpler(surface: Surface, point: Iterate, than: Iterate): boolean {
  const magnitude = ({ values }: Iterate): number => sum(surface.free.map((j) => Math.abs(values[j])));
  return magnitude(point) < 0.99 * magnitude(than);
}

/** The lowest points without a pole, one for each curve. */
export function best<P extends Iterate>(surface: Surface, points: readonly P[], count: number): P[] {
  const chosen: P[] = [];
  for (const point of ranked(points)) {
    const last = chosen[chosen.length - 1];
    if (last && !isLower(last.misfit, point.misfit)) {
      if (isSimpler(surface, point, last) && surface.isDefined(point)) chosen[chosen.length - 1] = point;
    } else if (chosen.length === count) break;
    else if (surface.isDefined(point)) chosen.push(point);
  }
  return chosen;
}

/** Where the most promising `count` of the starts lead. */
export function race(surface: Surface, starts: Iterable<Iterate>, count: number): Descent[] {
  const begun = [...starts].map((point) => descend(surface, point, FIRST_STEPS));
  return best(surface, begun, count).map((point) => descend(surface, point));
}
