import type { Region } from "../design/region";
import { scaled, sum } from "../numeric/linear";
import { comparePoints } from "../points";
import type { Design, Point } from "../types";

/** The same design in ascending order, without weights of 0 or a point given twice. */
export function tidied<P extends Point>(design: Design<P>): Design<P> {
  const { points, weights } = design;
  if (points.every((u, i) => weights[i] > 0 && (i === 0 || comparePoints(u, points[i - 1]) > 0)))
    return design;
  const result = { points: [] as P[], weights: [] as number[] };
  for (const i of points.map((_, i) => i).sort((a, b) => comparePoints(points[a], points[b]))) {
    if (!(weights[i] > 0)) continue;
    const last = result.points.length - 1;
    if (last >= 0 && comparePoints(points[i], result.points[last]) === 0) result.weights[last] += weights[i];
    else {
      result.points.push(points[i]);
      result.weights.push(weights[i]);
    }
  }
  return result;
}

export function normalised({ points, weights }: Design): Design {
  return { points, weights: scaled(weights, 1 / sum(weights)) };
}

export function evenOn(points: readonly Point[]): Design {
  return tidied({ points, weights: points.map(() => 1 / points.length) });
}

export function withPoints({ points, weights }: Design, added: readonly Point[], weight: number): Design {
  return tidied({ points: [...points, ...added], weights: [...weights, ...added.map(() => weight)] });
}

export function withPointMoved({ points, weights }: Design, i: number, to: Point): Design {
  return tidied({ points: points.map((u, k) => (k === i ? to : u)), weights });
}

export function withoutPoint({ points, weights }: Design, i: number): Design {
  return normalised(tidied({ points, weights: weights.map((weight, k) => (k === i ? 0 : weight)) }));
}

/**
 * Offers `accept` each design in which a point and its nearest neighbour, at most `cells` away, have become one:
 * on any limit that either is on, and otherwise at their weighted mean. Gives the last one accepted.
 */
export function withPairsMerged(
  region: Region,
  start: Design,
  cells: number,
  accept: (merged: Design) => boolean,
): Design {
  let design = start;
  for (
    let j = design.points.length - 1;
    j > 0 && region.freedom > 0;
    j = Math.min(j, design.points.length) - 1
  ) {
    const { points, weights } = design;
    const i = region.nearestBefore(points, j);
    if (region.cellsBetween(points[i], points[j]) > cells) continue;
    const point = region.between(points[i], points[j], weights[j] / (weights[i] + weights[j]));
    const merged = tidied({ points: points.map((u, k) => (k === i || k === j ? point : u)), weights });
    if (accept(merged)) design = merged;
  }
  return design;
}

/** The largest change in a weight or, in cells, a point. */
export function distanceBetween(region: Region, first: Design, second: Design): number {
  if (first.points.length !== second.points.length) return Infinity;
  // With several settings, rounding in the first can reorder the points.
  const apart = (i: number, j: number): number =>
    Math.max(
      region.cellsBetween(first.points[i], second.points[j]),
      Math.abs(first.weights[i] - second.weights[j]),
    );
  return Math.max(...first.points.map((_, i) => Math.min(...second.points.map((_, j) => apart(i, j)))));
}
