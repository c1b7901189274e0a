import { cellOf } from "../design/grid";
import { scaled, sum, type Vector } from "../numeric/linear";
import type { Design } from "../types";

/** The same design in ascending order, without weights of 0 or a point given twice. */
export function tidied(design: Design): Design {
  const { points, weights } = design;
  if (points.every((u, i) => weights[i] > 0 && (i === 0 || u > points[i - 1]))) return design;
  const result = { points: [] as number[], weights: [] as number[] };
  for (const i of points.map((_, i) => i).sort((a, b) => points[a] - points[b])) {
    if (!(weights[i] > 0)) continue;
    if (points[i] === result.points.at(-1)) result.weights[result.weights.length - 1] += weights[i];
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

export function evenOn(points: Vector): Design {
  return tidied({ points, weights: points.map(() => 1 / points.length) });
}

export function withPoints({ points, weights }: Design, added: Vector, weight: number): Design {
  return tidied({ points: [...points, ...added], weights: [...weights, ...added.map(() => weight)] });
}

export function withPointMoved({ points, weights }: Design, i: number, to: number): Design {
  return tidied({ points: points.map((u, k) => (k === i ? to : u)), weights });
}

export function withoutPoint({ points, weights }: Design, i: number): Design {
  return normalised(tidied({ points, weights: weights.map((weight, k) => (k === i ? 0 : weight)) }));
}

/** Points i and i + 1 as one: at a limit if either is there, and otherwise at their weighted mean. */
export function withPairMerged({ points, weights }: Design, i: number, grid: Vector): Design {
  const [first, second] = [points[i], points[i + 1]];
  const mean = first + ((second - first) * weights[i + 1]) / (weights[i] + weights[i + 1]);
  const merged = first === grid[0] ? first : second === grid[grid.length - 1] ? second : mean;
  return tidied({ points: points.map((u, k) => (k === i || k === i + 1 ? merged : u)), weights });
}

/** How many cells of the grid, with fractions, lie between two settings. */
export function cellsBetween(grid: Vector, first: number, second: number): number {
  const place = (u: number): number => {
    const cell = cellOf(grid, u);
    return cell + (u - grid[cell]) / (grid[cell + 1] - grid[cell]);
  };
  return Math.abs(place(second) - place(first));
}

/** The largest change in a weight or, in cells, a point. */
export function distanceBetween(grid: Vector, first: Design, second: Design): number {
  if (first.points.length !== second.points.length) return Infinity;
  return first.points.reduce(
    (largest, u, i) =>
      Math.max(
        largest,
        cellsBetween(grid, u, second.points[i]),
        Math.abs(first.weights[i] - second.weights[i]),
      ),
    0,
  );
}
