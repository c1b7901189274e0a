import type { Vector } from "../numeric/linear";
import type { Interval } from "../types";
import { isSeam } from "./seams";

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

/** The width of that cell, or of the nearest that is no seam: the distance over which the gradient changes a little. */
export function spacingAt(grid: Vector, u: number): number {
  let cell = cellOf(grid, u);
  while (cell > 0 && isSeam(grid[cell], grid[cell + 1])) cell--;
  while (cell + 2 < grid.length && isSeam(grid[cell], grid[cell + 1])) cell++;
  return grid[cell + 1] - grid[cell];
}

/** How far a point can move, by up to so many whole cells each way, without passing a limit or crossing a join. */
export function reachFrom(grid: Vector, u: number, cells: number): Interval {
  const cell = cellOf(grid, u);
  let [low, high] = [cell, cell];
  if (u > grid[cell] && isSeam(grid[cell], grid[cell + 1])) return { lower: u, upper: u };
  while (low > 0 && low > cell - cells && !isSeam(grid[low - 1], grid[low])) low--;
  while (high + 1 < grid.length && high <= cell + cells && !isSeam(grid[high], grid[high + 1])) high++;
  return { lower: grid[low], upper: grid[high] };
}

/** The join that u is on or just beside, if any. */
export function joinAt(grid: Vector, u: number): number | undefined {
  const cell = cellOf(grid, u);
  return grid.slice(Math.max(cell - 1, 0), cell + 3).find((node, i) => {
    const place = Math.max(cell - 1, 0) + i;
    return isSeam(u, node) && isSeam(grid[place - 1], node) && isSeam(node, grid[place + 1]);
  });
}

/** One ascending grid with all these values. */
export function merged(grid: Vector, added: Vector): Vector {
  if (added.length === 0) return grid;
  const all = Float64Array.from([...grid, ...added]).sort();
  return Array.from(all).filter((u, i) => u !== all[i - 1]);
}

/** One grid that is everywhere about as fine as the finest of these, with all their seams. They start at one setting. */
export function commonGrid(grids: readonly Vector[]): Vector {
  if (grids.every((grid) => grid === grids[0])) return grids[0];
  const seams = grids.flatMap((grid) =>
    grid.filter((u, i) => isSeam(grid[i - 1], u) || isSeam(u, grid[i + 1])),
  );
  if (seams.length === 0) return finestOf(grids);
  return merged(finestOf(grids.map((grid) => grid.filter((u, i) => !isSeam(grid[i - 1], u)))), seams);
}

function finestOf(grids: readonly Vector[]): Vector {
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
