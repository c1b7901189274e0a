import { comparePoints, pointOf } from "../../points";
import type { ExactDesign, Point } from "../../types";

/** The settings that can be run: a list, the numbers of so many digits, or any at all. */
export interface Pool {
  /** Every one of them, where they can be listed. */
  readonly all?: readonly Point[];
  /** Whether a point can move by as little as it likes. */
  readonly isContinuous?: boolean;
  /**
   * Candidates for improving a design, distinct and ascending: the nearest to its own points, their neighbours, and
   * a spread over the region. Where that is every setting, it is `all` itself.
   */
  around(design: ExactDesign): readonly Point[];
  /** For numbers of so many digits: those a step or two from a point, along each setting. */
  beside?(point: Point): Point[];
}

export function distinct(points: readonly Point[]): Point[] {
  return [...points]
    .sort(comparePoints)
    .filter((point, i, all) => i === 0 || comparePoints(all[i - 1], point) !== 0);
}

/** Every combination of a value for each setting, in ascending order if the values are. */
export function combinations(values: readonly (readonly number[])[]): Point[] {
  return values
    .reduce<number[][]>((starts, next) => starts.flatMap((start) => next.map((u) => [...start, u])), [[]])
    .map(pointOf);
}

/** At most `count` of the values, evenly by position, with the first and the last. */
export function thinned<T>(values: readonly T[], count: number): readonly T[] {
  if (values.length <= count) return values;
  return Array.from({ length: count }, (_, n) => values[Math.round((n * (values.length - 1)) / (count - 1))]);
}

/** The position of the first of the ascending points that is not below this one. */
export function positionOf(points: readonly Point[], point: Point): number {
  let [low, high] = [0, points.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (comparePoints(points[middle], point) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The runs that a design has at a point. */
export function runsAt({ points, counts }: ExactDesign, point: Point): number {
  const i = positionOf(points, point);
  return i < points.length && comparePoints(points[i], point) === 0 ? counts[i] : 0;
}
