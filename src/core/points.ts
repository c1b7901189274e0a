import { show } from "./errors";
import type { Domain, Interval, Point } from "./types";

/** One setting is a bare number and a bare interval, which keeps the commonest case free of allocation. */

export function coordinate(point: Point, axis: number): number {
  return typeof point === "number" ? point : point[axis];
}

export function coordinatesOf(point: Point): readonly number[] {
  return typeof point === "number" ? [point] : point;
}

export function pointOf(coordinates: readonly number[]): Point {
  return coordinates.length === 1 ? coordinates[0] : coordinates;
}

export function withCoordinate(point: Point, axis: number, value: number): Point {
  return typeof point === "number" ? value : point.map((old, k) => (k === axis ? value : old));
}

/** Ascending in the first setting, then in the second, and so on. 0 for equal points. */
export function comparePoints(a: Point, b: Point): number {
  if (typeof a === "number") return a - (b as number);
  for (let k = 0; k < a.length; k++) if (a[k] !== coordinate(b, k)) return a[k] - coordinate(b, k);
  return 0;
}

/** A point as a message shows it. */
export function showPoint(point: Point): string {
  return typeof point === "number" ? show(point) : `(${point.map(show).join(", ")})`;
}

export function isInterval(domain: Domain): domain is Interval {
  return "lower" in domain;
}

export function intervalsOf(domain: Domain): readonly Interval[] {
  return isInterval(domain) ? [domain] : domain;
}

/** The limits of one of the settings. */
export function intervalOf(domain: Domain, axis = 0): Interval {
  return isInterval(domain) ? domain : domain[axis];
}

export function domainOf(intervals: readonly Interval[]): Domain {
  return intervals.length === 1 ? intervals[0] : intervals;
}

export function contains(domain: Domain, point: Point): boolean {
  return intervalsOf(domain).every(
    ({ lower, upper }, k) => coordinate(point, k) >= lower && coordinate(point, k) <= upper,
  );
}

/** The smallest domain that holds these points, of which there is at least one. */
export function domainAround(points: readonly Point[]): Domain {
  return domainOf(
    coordinatesOf(points[0]).map((first, k) => {
      let [lower, upper] = [first, first];
      for (const point of points) {
        lower = Math.min(lower, coordinate(point, k));
        upper = Math.max(upper, coordinate(point, k));
      }
      return { lower, upper };
    }),
  );
}
