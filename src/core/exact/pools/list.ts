import { spacingAt } from "../../design/grid";
import type { Objective } from "../../design/objective";
import { sum, type Vector } from "../../numeric/linear";
import { comparePoints, coordinate } from "../../points";
import type { ExactDesign, Point } from "../../types";
import { Candidates } from "../candidates";
import { Tangent } from "../tangent";
import { positionOf, thinned, type Pool } from "./pool";

/** A list is shortened where its length times the number of goals is above this, but never below the second. */
const [MOST_VECTORS, SHORTEST] = [10_000, 100];

/**
 * The settings of a list. With many goals, a long one is searched through a shortlist, which is drawn afresh around
 * each better design, so that time and memory follow the list's length only once for each.
 */
export function list(
  objective: Objective,
  all: readonly Point[],
  fixed: ExactDesign,
  fewestPoints: number,
): Pool {
  const length = Math.max(Math.ceil(MOST_VECTORS / objective.goals.length), SHORTEST, 4 * fewestPoints);
  if (all.length <= length) return { all, around: () => all };
  const { grids } = objective.region;

  function around({ points, counts }: ExactDesign): Point[] {
    const none = new Candidates(objective, [], [], fixed);
    const worth = Tangent.atDesign(none, { points, weights: counts }, 1 / sum(counts)).sensitivities(all);
    const byWorth = worth.map((_, i) => i).sort((a, b) => worth[b] - worth[a]);
    const chosen = new Set([...thinned([...all.keys()], length >> 2), ...byWorth.slice(0, length >> 2)]);
    const each = Math.max(Math.floor(length / 2 / points.length), 3);
    for (const point of points) for (const i of neighboursIn(all, grids, point, each)) chosen.add(i);
    return [...chosen].sort((a, b) => a - b).map((i) => all[i]);
  }
  return { all, around };
}

/** The positions of about `count` points: the nearest few, and then ever more thinly the further ones. */
function neighboursIn(
  all: readonly Point[],
  grids: readonly Vector[],
  point: Point,
  count: number,
): number[] {
  const ranks = (most: number, wanted: number): number[] =>
    Array.from({ length: wanted }, (_, n) => Math.max(n, Math.round((most / 4) ** (n / wanted)) - 1));
  if (grids.length === 1) {
    const at = nearestIn(all, grids, point);
    const steps = ranks(all.length, Math.max(count >> 1, 2));
    return steps.flatMap((step) => [at - step, at + step]).filter((i) => i >= 0 && i < all.length);
  }
  const distances = all.map(distanceFrom(grids, point));
  const order = distances.map((_, i) => i).sort((a, b) => distances[a] - distances[b]);
  return ranks(all.length / 8, count).map((rank) => order[rank]);
}

/** The position of the nearest of the ascending points. */
export function nearestIn(points: readonly Point[], grids: readonly Vector[], point: Point): number {
  const next = Math.min(positionOf(points, point), points.length - 1);
  if (comparePoints(points[next], point) === 0) return next;
  const distance = distanceFrom(grids, point);
  const [first, last] = grids.length === 1 ? [Math.max(next - 1, 0), next] : [0, points.length - 1];
  let [nearest, least] = [first, Infinity];
  for (let i = first; i <= last; i++) {
    const apart = distance(points[i]);
    if (apart < least) [nearest, least] = [i, apart];
  }
  return nearest;
}

/** Each setting is measured in its grid's spacing at the point, so that the units do not matter. */
function distanceFrom(grids: readonly Vector[], point: Point): (other: Point) => number {
  const spacings = grids.map((grid, axis) => spacingAt(grid, coordinate(point, axis)));
  return (other) => {
    let total = 0;
    for (let axis = 0; axis < grids.length; axis++)
      total += Math.abs(coordinate(other, axis) - coordinate(point, axis)) / spacings[axis];
    return total;
  };
}
