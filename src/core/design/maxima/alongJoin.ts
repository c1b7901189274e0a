import type { Switch } from "../../models/formula/parts";
import type { Vector } from "../../numeric/linear";
import type { Interval } from "../../types";
import { ascend, type Summit, type Surface } from "./ascent";

/** A point this many spacings from a join is on it. */
const ON_JOIN = 1e-3;
/** The switch's slope comes from a central difference over this share of the spacing. */
const NUDGE = 1e-5;
/** A point keeps this share of its place, or of the spacing, away from the join: enough to keep its side in a cell. */
const CLEARANCE = 1e-13;
const MOST_ROOT_STEPS = 20;

function slopeOf(part: Switch, point: Vector, axis: number, spacing: number): number {
  const at = (shift: number): number => part.at(point.map((u, k) => (k === axis ? u + shift : u)));
  return (at(NUDGE * spacing) - at(-NUDGE * spacing)) / (2 * NUDGE * spacing);
}

/** For a point on the join, the axis that crosses it most steeply. Otherwise −1. */
export function axisAcross(surface: Surface, part: Switch, point: Vector): number {
  const changes = point.map((_, k) => {
    const spacing = surface.spacing(point, k);
    return Math.abs(slopeOf(part, point, k, spacing)) * spacing || 0;
  });
  const steepest = Math.max(...changes);
  return Math.abs(part.at(point)) < ON_JOIN * steepest ? changes.indexOf(steepest) : -1;
}

/**
 * The sensitivity may jump across an oblique join, where Newton's method stalls. If the point is on one, these are the
 * summits along each side of it: one setting is solved for from the others, which then climb as usual.
 */
export function alongJoin(
  surface: Surface,
  part: Switch,
  start: Vector,
  limits: readonly Interval[],
): Summit[] {
  const across = axisAcross(surface, part, start);
  if (across < 0) return [];
  const { lower, upper } = limits[across];
  const spacing = surface.spacing(start, across);
  const axisOf = (k: number): number => (k < across ? k : k + 1);
  const others = <T>(all: readonly T[]): T[] => all.filter((_, k) => k !== across);

  return [-1, 1].map((side) => {
    /** Where the join leaves the box, the point stays on that face. */
    function placed(rest: Vector): number[] {
      const point = [...rest.slice(0, across), start[across], ...rest.slice(across)];
      const clearance = (): number => CLEARANCE * Math.max(Math.abs(point[across]), spacing);
      for (let n = 0, step = Infinity; n < MOST_ROOT_STEPS && Math.abs(step) > clearance(); n++) {
        const next = point[across] - (part.at(point) / slopeOf(part, point, across, spacing) || 0);
        step = Math.min(Math.max(next, lower), upper) - point[across];
        point[across] = next < lower ? lower : next > upper ? upper : next;
      }
      const isInside = point[across] > lower && point[across] < upper;
      if (isInside) point[across] = Math.min(Math.max(point[across] + side * clearance(), lower), upper);
      return point;
    }
    const reduced: Surface = {
      at: (rest) => surface.at(placed(rest)),
      spacing: (rest, k) => surface.spacing(placed(rest), axisOf(k)),
      slope(rest, k) {
        const [point, axis] = [placed(rest), axisOf(k)];
        const own = surface.slope(point, axis);
        if (point[across] === lower || point[across] === upper) return own;
        const tilt =
          slopeOf(part, point, axis, surface.spacing(point, axis)) / slopeOf(part, point, across, spacing);
        return own - tilt * surface.slope(point, across);
      },
    };
    const { point, value, converged } = ascend(reduced, others(start), others(limits));
    // With one direction left, a climb that stalls has reached the place where two joins meet.
    return { point: placed(point), value, converged: converged || point.length === 1 };
  });
}
