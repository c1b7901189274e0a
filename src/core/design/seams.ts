import type { Vector } from "../numeric/linear";

/**
 * The gradient may jump at a join, so it is sampled there and this share to each side: far enough to keep its
 * side when a cell holds it to 15 digits, and near enough to cost a certificate nothing.
 */
const SEAM = 1e-13;
/** The same distance for a join at 0. */
const SEAM_AT_ZERO = 1e-200;

/** Each join, and a setting just to either side of it, within the grid's ends. */
export function seamsOf(joins: Vector, grid: Vector): number[] {
  return joins
    .flatMap((join) => {
      const width = SEAM * Math.abs(join) || SEAM_AT_ZERO;
      return [join - width, join, join + width];
    })
    .filter((u) => u >= grid[0] && u <= grid[grid.length - 1]);
}

/** Whether two settings are no further apart than a join and its sides. */
export function isSeam(from: number, to: number): boolean {
  return Math.abs(to - from) <= 2.5 * Math.max(SEAM * Math.abs(to), SEAM_AT_ZERO);
}
