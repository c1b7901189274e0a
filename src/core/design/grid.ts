import type { Vector } from "../numeric/linear";

/** The position of the cell that holds u: the last setting not above it, short of the grid's end. */
export function cellOf(grid: Vector, u: number): number {
  let [low, high] = [0, grid.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (grid[middle] <= u) low = middle;
    else high = middle;
  }
  return low;
}

/** The width of that cell: the distance over which the gradient changes a little. */
export function spacingAt(grid: Vector, u: number): number {
  const cell = cellOf(grid, u);
  return grid[cell + 1] - grid[cell];
}

/** One grid that is everywhere about as fine as the finest of these. They all start at one setting. */
export function commonGrid(grids: readonly Vector[]): Vector {
  if (grids.every((grid) => grid === grids[0])) return grids[0];
  const end = grids.reduce((furthest, grid) => Math.max(furthest, grid[grid.length - 1]), -Infinity);
  const common = [grids[0][0]];
  for (let u = common[0]; u < end; common.push(u)) {
    let next = end;
    for (const grid of grids) {
      // As far into the following cell as u is into its own.
      const cell = cellOf(grid, u);
      if (cell + 2 >= grid.length) continue;
      const share = (u - grid[cell]) / (grid[cell + 1] - grid[cell]);
      next = Math.min(next, grid[cell + 1] + share * (grid[cell + 2] - grid[cell + 1]));
    }
    u = end - next < (next - u) / 10 ? end : next;
  }
  return common;
}
