import type { Vector } from "../../core/numeric/linear";
import type { Interval } from "../../core/types";

/** The limits of one setting, as far as they were given. */
export type Limits = Partial<Interval>;

/** What a list of allowed settings is checked against, before it supplies the rest. */
export function openLimits({ lower = -Infinity, upper = Infinity }: Limits): Interval {
  return { lower, upper };
}

/** A limit that was left out is the furthest of the `allowed` values. With none, it is 0 or no limit. */
export function suppliedLimits({ lower, upper }: Limits, allowed: Vector): Interval {
  const lowest = lower ?? allowed.reduce((a, b) => Math.min(a, b), Infinity);
  const highest = upper ?? allowed.reduce((a, b) => Math.max(a, b), -Infinity);
  if (lowest < highest) return { lower: lowest, upper: highest };
  // Too few values to span an interval.
  const from = lower ?? (lowest > 0 ? 0 : lowest - 1);
  return { lower: from, upper: upper ?? (highest > from ? highest : Infinity) };
}
