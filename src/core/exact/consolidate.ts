import { coordinatesOf, withCoordinate } from "../points";
import type { Point } from "../types";
import { balanced } from "./balance";
import { lowest, type Scored } from "./designs";
import { onPool, type Problem } from "./problem";

/** Settings that differ by no more than this share of their size, as 11 and 12 do, look like one condition. */
const TWINS = 0.1;
/** Twins are worth keeping apart only for this many times the gain of any other setting. */
const TWINS_PRICE = 6;

/**
 * Gathers runs that the search has split between neighbouring settings, such as 0.52 and 0.53, since each setting is
 * one more to prepare. Each merger may cost `price`.
 */
export function consolidated(problem: Problem, start: Scored, price: number): Scored {
  const { region } = problem.objective;
  let best = start;
  for (let j = 1; j < best.design.points.length && best.loss < Infinity; j++) {
    const { points, counts } = best.design;
    const i = region.nearestBefore(points, j);
    const [first, second] = [points[i], points[j]];
    const middle = region.between(first, second, counts[j] / (counts[i] + counts[j]));
    const merged = lowest([first, second, middle].map((to) => moved(problem, best, [i, j], to)));
    if (merged.loss > best.loss + price * (areTwins(first, second) ? TWINS_PRICE : 1)) continue;
    best = merged;
    j--;
  }
  const { points } = best.design;
  const hasTwins = points.some((point, j) => points.slice(0, j).some((other) => areTwins(other, point)));
  // Twins that are left hold two worst cases in balance, so other runs must move to make up for their merger.
  const mayMove = hasTwins && problem.objective.kind === "worst" && problem.pool.beside;
  return mayMove ? balanced(problem, best, price * TWINS_PRICE) : best;
}

/** Makes a blank of any setting that is no better than one by `price`: nobody would prepare 0.0013 in place of 0. */
export function withBlanks(problem: Problem, start: Scored, price: number): Scored {
  let best = start;
  problem.objective.region.grids.forEach(([lower], axis) => {
    for (let i = 0; lower === 0 && i < best.design.points.length; i++) {
      const blank = moved(problem, best, [i], withCoordinate(best.design.points[i], axis, 0));
      if (blank.loss <= best.loss + price) best = blank;
    }
  });
  return best;
}

function moved(problem: Problem, { design }: Scored, from: readonly number[], to: Point): Scored {
  return onPool(problem, {
    ...design,
    points: design.points.map((point, n) => (from.includes(n) ? to : point)),
  });
}

function areTwins(first: Point, second: Point): boolean {
  const others = coordinatesOf(second);
  return coordinatesOf(first).every((u, axis) => Math.abs(u - others[axis]) <= TWINS * Math.abs(u));
}
