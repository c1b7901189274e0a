import { symmetricEigen } from "../../numeric/eigen";
import {
  addScaled,
  cholesky,
  dot,
  solveTransposed,
  solveUpper,
  zeroMatrix,
  zeros,
  type Rows,
  type Vector,
} from "../../numeric/linear";
import { LAST_PLACES } from "../../numeric/rounding";
import type { Interval } from "../../types";

/** A positive function of several settings. */
export interface Surface {
  at(point: Vector): number;
  /** The derivative along one axis, which may be no number at a limit. */
  slope(point: Vector, axis: number): number;
  /** The distance along an axis over which the function changes a little. */
  spacing(point: Vector, axis: number): number;
  /** True where a climb should stop, since it could only creep on. */
  isOnJoin?(point: Vector): boolean;
}

export interface Summit {
  readonly point: Vector;
  readonly value: number;
  /** False if the climb stopped while the function was still rising. */
  readonly converged: boolean;
}

/** A climb ends when it could gain no more than this share of the value. */
const ACCURACY = 1e-14;
/** Values that differ by less than this share may do so through rounding alone. */
export const ROUNDING = 1e-11;
/** A climb that stalls, as on a level ridge, with less than this share still promised has reached its summit. */
const NEGLIGIBLE = 1e-9;
/** Curvature comes from a difference of slopes over this share of the spacing. It only sets the pace. */
const NUDGE = 1e-6;
/** Curvature below this share of the value is lost in the error of that difference. */
const FLAT = 1e-8;
/** Enough to follow a narrow ridge round a bend. A smooth hill takes five. */
const MOST_STEPS = 400;

/** Newton's method within limits, with a line search. A coordinate that reaches a limit equals it. */
export function ascend(surface: Surface, start: Vector, limits: readonly Interval[]): Summit {
  let [point, value, reach] = [start, surface.at(start), 1];
  for (let step = 1; ; step++) {
    const { move, gain, cells } = newtonMove(surface, point, value, limits);
    if (cells === 0) return { point, value, converged: true };
    let share = Math.min(1, reach / cells);
    let next = moved(point, move, share, limits);
    let reached = surface.at(next);
    reach = reached > value ? Math.max(1, 2 * share * cells) : 1;
    // At a saddle no gain is promised, and a few shorter steps are tried all the same.
    while (
      !(reached > value) &&
      (share * gain > ACCURACY * value || share * cells > 0.01) &&
      share > Number.EPSILON / 2
    ) {
      next = moved(point, move, (share /= 3), limits);
      reached = surface.at(next);
    }
    if (!(reached > value)) return { point, value, converged: !(gain > NEGLIGIBLE * value) };
    [point, value] = [next, reached];
    if (surface.isOnJoin?.(point)) return { point, value, converged: false };
    if (step === MOST_STEPS) return { point, value, converged: !(gain > NEGLIGIBLE * value) };
  }
}

/** Goes a share of the move, or as far as the first limit in its way. */
function moved(point: Vector, move: Vector, share: number, limits: readonly Interval[]): number[] {
  const ends = limits.map(({ lower, upper }, k) => (move[k] > 0 ? upper : lower));
  const rooms = ends.map((end, k) => (move[k] === 0 ? Infinity : (end - point[k]) / move[k]));
  const taken = Math.min(share, ...rooms);
  return point.map((u, k) => (rooms[k] <= taken * (1 + ROUNDING) ? ends[k] : u + taken * move[k]));
}

interface Move {
  readonly move: Vector;
  /** What the slope promises for the whole move. */
  readonly gain: number;
  /** Its length in spacings, or 0 at a summit. */
  readonly cells: number;
}

function newtonMove(surface: Surface, point: Vector, value: number, limits: readonly Interval[]): Move {
  const spacings = point.map((_, k) => surface.spacing(point, k));
  const slopes = point.map((_, k) => surface.slope(point, k) * spacings[k]);
  const isBlocked = (k: number, towards: number): boolean =>
    point[k] === (towards > 0 ? limits[k].upper : limits[k].lower);
  const axes = [...point.keys()].filter((k) => Number.isFinite(slopes[k]) && !isBlocked(k, slopes[k]));
  const bending = zeroMatrix(point.length, point.length);
  for (const k of axes) {
    const { lower, upper } = limits[k];
    const length = Math.max(NUDGE * spacings[k], 10 * LAST_PLACES * Math.abs(point[k]));
    const beside = point.slice();
    beside[k] += upper - point[k] > point[k] - lower ? length : -length;
    for (const j of axes) {
      if (j > k) break;
      const change = slopes[j] - surface.slope(beside, j) * spacings[j];
      bending[j][k] = bending[k][j] = (change * spacings[k]) / (beside[k] - point[k]) || 0;
    }
  }

  for (let free = axes; ;) {
    const gradient = free.map((k) => slopes[k]);
    const matrix = free.map((j) => free.map((k) => bending[j][k]));
    const { direction, isConcave } = uphill(gradient, matrix, value);
    const open = free.filter((k, n) => direction[n] === 0 || !isBlocked(k, direction[n]));
    if (open.length < free.length) {
      free = open;
      continue;
    }
    const gain = dot(gradient, direction);
    const move = zeros(point.length);
    free.forEach((k, n) => (move[k] = direction[n] * spacings[k]));
    const isSummit = isConcave && !(gain > ACCURACY * value);
    return { move, gain, cells: isSummit ? 0 : Math.max(...direction.map(Math.abs)) };
  }
}

/** Newton's direction for the negated Hessian `bending`. Where that curves upwards, a spacing's step that way. */
function uphill(gradient: Vector, bending: Rows, value: number): { direction: number[]; isConcave: boolean } {
  const factor = cholesky(bending, FLAT * value);
  if (factor) return { direction: solveUpper(factor, solveTransposed(factor, gradient)), isConcave: true };
  const { values, vectors } = symmetricEigen(bending);
  const direction = zeros(gradient.length);
  vectors.forEach((axis, n) => {
    const slope = dot(axis, gradient);
    const length = Math.abs(slope) / Math.max(Math.abs(values[n]), FLAT * value);
    addScaled(direction, (slope < 0 ? -1 : 1) * (values[n] < 0 ? Math.max(length, 1) : length), axis);
  });
  return { direction, isConcave: false };
}
