import type { Curve } from "../../models/model";
import type { Vector } from "../../numeric/linear";
import type { Interval } from "../../types";
import { tooQuick } from "../experiment";
import { isSeam } from "../seams";

/** The longest grid that is made by repeating one period's. */
const MOST_REPEATED = 1_000_000;

/** For each setting, the period of the curve and its gradient if the limits hold more than one, or else Infinity. */
export function periodsWithin(curve: Curve, box: readonly Interval[]): number[] {
  return box.map(({ lower, upper }, axis) => {
    const period = curve.period?.(axis) ?? Infinity;
    return upper < Infinity && 1.01 * period < upper - lower ? period : Infinity;
  });
}

/** The grid of the first period, repeated up to the limit. */
export function repeated(grid: Vector, period: number, upper: number): Vector {
  if (period === Infinity) return grid;
  if (((upper - grid[0]) / period) * grid.length > MOST_REPEATED) throw tooQuick();
  const all = [...grid];
  for (let shift = period; all[all.length - 1] < upper; shift += period) {
    for (let i = 1; i < grid.length; i++) all.push(Math.max(grid[i] + shift, all[all.length - 1]));
  }
  return [...all.filter((u, i) => u < upper && !isSeam(u, upper) && u !== all[i - 1]), upper];
}
