import type { Vector } from "../../numeric/linear";
import type { Point } from "../../types";
import { cellOf } from "../grid";
import type { Maximum, Sensitivity } from "../sensitivity";
import { boxMaxima } from "./box";
import { intervalMaxima } from "./interval";

/** The local maxima between the ends of `grids`, highest first. A search looks more closely about `support`. */
export function maximaOf(
  sensitivity: Sensitivity,
  grids: readonly Vector[],
  support: readonly Point[],
): Maximum[] {
  const searched = grids.map((grid, axis) => firstPeriodOf(sensitivity, grid, axis));
  return grids.length === 1
    ? intervalMaxima(sensitivity, searched[0], support as Vector)
    : boxMaxima(sensitivity, searched, support as readonly Vector[]);
}

/** Where every basis repeats with one period, later periods add only equal maxima. */
function firstPeriodOf({ parts }: Sensitivity, grid: Vector, axis: number): Vector {
  const period = parts[0].basis.periods?.[axis] ?? Infinity;
  if (period === Infinity || parts.some(({ basis }) => basis.periods?.[axis] !== period)) return grid;
  return grid.slice(0, cellOf(grid, grid[0] + period) + 2);
}
