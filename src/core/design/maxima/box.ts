import type { Vector } from "../../numeric/linear";
import type { Grids } from "../bases/lattice";
import { unsureOfSearch } from "../experiment";
import { isSeam } from "../seams";
import type { Maximum, Sensitivity } from "../sensitivity";
import { ROUNDING, type Summit } from "./ascent";
import { Climber, TIE } from "./climb";
import { tabulate, type Sheet } from "./tabulation";

/** A sample below this share of the highest cannot lead to a maximum that matters: the lattice is finer than that. */
const WORTH_CLIMBING = 0.5;
/** Summits this near, in spacings and as a share of their value, are one. */
const SAME = 1e-4;
/** The most maxima that are reported, for each parameter. A level ridge has any number. */
const MOST_MAXIMA = 6;

/**
 * The local maxima over a box, highest first. Each sample that no neighbour on its own face beats is a start for
 * Newton's method, and so is each point of `support`.
 */
export function boxMaxima(
  sensitivity: Sensitivity,
  grids: Grids,
  support: readonly Vector[],
): Maximum<Vector>[] {
  const sheets = tabulate(sensitivity, grids);
  let highest = 0;
  for (const { values } of sheets) for (const value of values) highest = Math.max(highest, value);
  // A value that could not be computed must never pass for a low one.
  if (!(highest > 0 && highest < Infinity)) {
    return [{ point: grids.map(([lower]) => lower), value: highest === 0 ? 0 : Infinity }];
  }

  const climber = new Climber(sensitivity, grids);
  const summits: Summit[] = support
    .filter((point) => grids.every((grid, k) => point[k] >= grid[0] && point[k] <= grid[grid.length - 1]))
    .map((point) => climber.climb(point));
  // A ridge has a start wherever a line crosses it. Each climbs only its own stretch, unless it is then the highest.
  const climbs = sheets
    .flatMap((sheet, n) => peaksOf(sheet, WORTH_CLIMBING * highest, n > 0))
    .map((start) => climber.climb(start, sheets.length > 1 ? 1 : Infinity))
    .sort(highestFirst);
  for (const summit of climbs) {
    if (!summit.wasHeld) summits.push(summit);
    else if (summits.every(({ value }) => value < summit.value)) summits.push(climber.climb(summit.point));
  }
  summits.sort(highestFirst);
  if (!summits.some(({ value, converged }) => converged && value >= (1 - ROUNDING) * summits[0].value))
    unsureOfSearch();

  const maxima: Maximum<Vector>[] = [];
  for (const { point, value } of summits) {
    // The two sides of a join are at one place, and differ in value.
    const isSame = (old: Maximum<Vector>): boolean =>
      value > (1 - SAME) * old.value &&
      point.every((u, k) => Math.abs(u - old.point[k]) <= SAME * climber.spacing(point, k));
    if (maxima.length === MOST_MAXIMA * sensitivity.size) break;
    if (!maxima.some(isSame)) maxima.push({ point, value });
  }
  return maxima;
}

const highestFirst = (a: Summit, b: Summit): number => b.value - a.value;

/**
 * The points above `floor` that beat their neighbours along every axis in which they are on no limit or join. Of a
 * level stretch, only the first does. The ends of a line are left to the lattice that it crosses.
 */
function peaksOf({ lattice, values }: Sheet, floor: number, isLine: boolean): Vector[] {
  const { grids, strides } = lattice;
  const isFree = grids.map((grid) =>
    grid.map((u, i) => i > 0 && i + 1 < grid.length && !isSeam(grid[i - 1], u) && !isSeam(u, grid[i + 1])),
  );
  const line = grids.find((grid) => grid.length > 1)!;
  const peaks: Vector[] = [];
  let last = -Infinity;
  for (let index = Number(isLine); index < values.length - Number(isLine); index++) {
    const value = values[index];
    let isPeak = value > floor;
    for (let k = 0; isPeak && k < grids.length; k++) {
      if (!isFree[k][lattice.placeOf(index, k)]) continue;
      isPeak =
        values[index - strides[k]] < (1 - TIE) * value && values[index + strides[k]] <= (1 + TIE) * value;
    }
    // A climb along a join tries both of its sides, so one start serves a line's seam.
    if (isPeak && isLine && last >= index - 2 && isSeam(line[last], line[index])) continue;
    if (isPeak) peaks.push(lattice.pointAt((last = index)) as Vector);
  }
  return peaks;
}
