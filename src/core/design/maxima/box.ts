import { checkpoint } from "../../context";
import type { Part } from "../../models/formula/parts";
import type { Vector } from "../../numeric/linear";
import type { Grids } from "../bases/lattice";
import { reachFrom, spacingAt } from "../grid";
import { isSeam } from "../seams";
import type { Maximum, Sensitivity } from "../sensitivity";
import { alongJoin } from "./alongJoin";
import { ascend, type Summit, type Surface } from "./ascent";
import { tabulate, type Sheet } from "./tabulation";
import { unsureOfSearch } from "../experiment";

/** A sample below this share of the highest cannot lead to a maximum that matters: the lattice is finer than that. */
const WORTH_CLIMBING = 0.5;
/** Values that differ by less than this share are equal, so that a plateau gives one start. */
const TIE = 1e-13;
/** Summits this near, in spacings, are one. */
const SAME = 1e-4;
/** The most maxima that are reported, for each parameter. A level ridge has any number. */
const MOST_MAXIMA = 6;
/** Probes step down to a singular limit by this ratio, so many times at most. */
const [RUNG, MOST_RUNGS] = [3, 100];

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
  if (!(highest < Infinity)) return [{ point: grids.map(([lower]) => lower), value: Infinity }];

  const surface: Surface = {
    at: (point) => sensitivity.at(point),
    slope: (point, axis) => sensitivity.probe(point, axis).slope,
    spacing: (point, axis) => spacingAt(grids[axis], point[axis]),
  };
  const switches = sensitivity.parts.flatMap(({ basis }) => basis.switches ?? []);
  const isInside = (point: Vector): boolean =>
    grids.every((grid, k) => point[k] >= grid[0] && point[k] <= grid.at(-1)!);
  const starts = [
    ...support.filter(isInside),
    ...sheets.flatMap((sheet) => peaksOf(sheet, WORTH_CLIMBING * highest)),
  ];
  const summits = starts
    .map((start) => climb(surface, grids, switches, start))
    .sort((a, b) => b.value - a.value);
  if (summits.length === 0) return [{ point: grids.map(([lower]) => lower), value: highest }];
  if (!summits[0].converged) unsureOfSearch();

  const maxima: Maximum<Vector>[] = [];
  for (const { point, value } of summits) {
    const isSame = (old: Maximum<Vector>): boolean =>
      point.every((u, k) => Math.abs(u - old.point[k]) <= SAME * surface.spacing(point, k)) &&
      (value > (1 - SAME) * old.value ||
        !point.some((u, k) => u !== old.point[k] && isSeam(u, old.point[k])));
    if (maxima.length < MOST_MAXIMA * sensitivity.size && !maxima.some(isSame)) maxima.push({ point, value });
  }
  return maxima;
}

/** The points above `floor` that beat their neighbours along every axis in which they are on no limit or join. */
function peaksOf({ lattice, values }: Sheet, floor: number): Vector[] {
  const { grids, strides } = lattice;
  const isFree = grids.map((grid) =>
    grid.map((u, i) => i > 0 && i + 1 < grid.length && !isSeam(grid[i - 1], u) && !isSeam(u, grid[i + 1])),
  );
  const peaks: Vector[] = [];
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    let isPeak = value > floor;
    for (let k = 0; isPeak && k < grids.length; k++) {
      if (!isFree[k][lattice.placeOf(index, k)]) continue;
      isPeak =
        values[index - strides[k]] < (1 - TIE) * value && values[index + strides[k]] <= (1 + TIE) * value;
    }
    if (isPeak) peaks.push(lattice.pointAt(index) as Vector);
  }
  return peaks;
}

/** Climbs within the piece between joins that holds the start. */
function climb(surface: Surface, grids: Grids, switches: readonly Part[], start: Vector): Summit {
  checkpoint();
  const limits = grids.map((grid, k) => reachFrom(grid, start[k], Infinity));
  const besideJoins = (from: Vector): Summit[] =>
    switches.flatMap((part) => alongJoin(surface, part, from, limits));
  const better = (best: Summit, other: Summit): Summit =>
    other.value > (1 - TIE) * best.value ? other : best;
  let summit: Summit = { point: start, value: surface.at(start), converged: false };
  for (let before = 0; summit.value > (1 + TIE) * before;) {
    summit = ascend(surface, besideJoins(summit.point).reduce(better, summit).point, limits);
    before = summit.value;
    summit = besideJoins(summit.point).reduce(better, summit);
    for (let axis = 0; axis < grids.length; axis++)
      summit = offSingularLimit(surface, summit, axis, grids[axis][0]);
  }
  return summit;
}

/** Where a lower limit is a singularity, as of xʰ·ln x at 0, the slope there does not tell which way is up. */
function offSingularLimit(surface: Surface, summit: Summit, axis: number, lower: number): Summit {
  const { point, value } = summit;
  if (point[axis] !== lower) return summit;
  const slope = surface.slope(point, axis);
  if (slope !== 0 && Number.isFinite(slope)) return summit;
  let best = summit;
  for (let n = 0, offset = surface.spacing(point, axis); n < MOST_RUNGS; n++) {
    const rung = point.map((u, k) => (k === axis ? lower + (offset /= RUNG) : u));
    const reached = surface.at(rung);
    if (reached > (1 + TIE) * best.value) best = { point: rung, value: reached, converged: false };
    if (n > 2 && Math.abs(reached - value) <= TIE * value) break;
  }
  return best;
}
