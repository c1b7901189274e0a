import type { Vector } from "../numeric/linear";
import { negligible, type Descent } from "./descend";
import type { Iterate, Surface } from "./surface";
import { halfTurns } from "./wave";

/** Equivalent values give one curve, so their misfits differ by far less than a negligible amount. */
const SAME_FIT = 1e-3;

/**
 * Of the values that give the same curve, those with the signs of the user's start. With no start, a searched
 * value is made positive wherever its sign does not matter, as for the width of a bell.
 */
export function withSigns(
  surface: Surface,
  point: Descent,
  start: Vector | undefined,
  ends: readonly Iterate[],
): Descent {
  const { free, search } = surface;
  if (search.reparameterised) return point;
  const wanted = start ?? point.values.map((_, j) => Number(free.includes(j)));
  const wrong = ({ values }: Iterate): number => values.filter((value, j) => value * wanted[j] < 0).length;
  const isSame = (other: Iterate | undefined): other is Iterate =>
    other !== undefined &&
    Math.abs(other.misfit - point.misfit) <= SAME_FIT * negligible(point.misfit) &&
    surface.isDefined(other);

  for (let count = wrong(point); count > 0; count = wrong(point)) {
    const { values } = point;
    const flipped = (places: readonly number[]): number[] =>
      values.map((value, j) => (places.includes(j) ? -value : value));
    const faulty = free.filter((j) => values[j] * wanted[j] < 0);
    const forms = faulty.map((j) => flipped([j]));
    if (start) {
      const pairs = faulty.flatMap((j) => free.map((k) => flipped([j, k])));
      forms.push(...pairs, flipped(faulty), ...halfTurns(surface, values));
    }
    const others = [...forms.map((form) => surface.at(form)), ...(start ? ends : [])];
    const better = others.find((other) => isSame(other) && wrong(other) < count);
    if (!better) break;
    point = { ...better, end: point.end };
  }
  return point;
}
