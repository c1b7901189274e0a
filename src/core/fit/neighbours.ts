import { intervalsOf } from "../points";
import { descendFrom, type Descent } from "./descend";
import { columnLength } from "./factor";
import { isLower, ranked } from "./ranking";
import type { Iterate, Surface } from "./surface";

/** How far each value is moved, in its standard errors. */
const MOVES = [0.5, -0.5, 1.2, -1.2, 2.5, -2.5];

function hasJoins({ sample }: Surface, { curve }: Iterate): boolean {
  return intervalsOf(sample.range).some((interval, axis) => curve.joins?.(interval, axis).length);
}

/** A join can have a shallow minimum between each two settings, so the best fit's neighbours are tried as well. */
export function withNeighbours(surface: Surface, ends: readonly Descent[]): Descent[] {
  const [leader] = ranked(ends);
  const factor = leader && hasJoins(surface, leader) && surface.tangent(leader);
  if (!factor) return [...ends];
  const sigma = Math.sqrt(leader.misfit / surface.sample.settings.length);
  const neighbours = surface.free.flatMap((_, k) =>
    MOVES.flatMap((move) => {
      const step = surface.free.map((_, i) => (i === k ? (move * sigma) / columnLength(factor, k) : 0));
      return descendFrom(surface, surface.moved(leader, step)) ?? [];
    }),
  );
  return [...ends, ...neighbours.filter(({ misfit }) => isLower(misfit, leader.misfit))];
}
