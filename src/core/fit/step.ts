import { addRow, dot, scaled, type Rows, type Vector } from "../numeric/linear";
import type { Interval } from "../types";
import { solveWithin } from "./bounded";
import { columnLength, penalise } from "./factor";
import type { Iterate, Surface } from "./surface";

/** The linear problem for one step: a surface's tangent, the room that bounds leave, and equations to be met. */
export interface Tangent {
  readonly factor: Rows;
  readonly room?: readonly Interval[];
  /** Heavy rows, each a normal followed by its target. */
  readonly equations?: Rows;
}

/** The outcome of one Levenberg–Marquardt turn. */
export interface Turn {
  /** Absent if no step gains. */
  readonly next?: Iterate;
  readonly damping: number;
  /** Whether a step that gained had a pole in the range. */
  readonly blocked: boolean;
  /** The shortest step that failed by more than rounding. */
  readonly failed?: Vector;
}

/** As shares of the misfit: a gain that its last digit would hide, and one that rounding cannot. */
const [LAST_DIGIT, CLEAR] = [1e-16, 1e-10];
/** The first damping that is tried after none, and one at which the equations have long since stopped yielding. */
const [LEAST_DAMPING, MOST_DAMPING] = [1e-6, 1e40];

export function dampedStep({ factor, room, equations = [] }: Tangent, damping: number): number[] {
  const damped = factor.map((line) => line.slice());
  for (const equation of equations) addRow(damped, equation);
  for (let j = 0; damping > 0 && j < factor.length - 1; j++) {
    penalise(damped, j, Math.sqrt(damping) * columnLength(factor, j));
  }
  return solveWithin(damped, room);
}

const residualOf = (factor: Rows): number[] => factor.slice(0, -1).map((line) => line[line.length - 1]);

/** The fall in misfit that a whole Gauss–Newton step would bring if the surface were its tangent. */
export function promiseOf(tangent: Tangent): number {
  const residual = residualOf(tangent.factor);
  if (!tangent.room && !tangent.equations) return dot(residual, residual);
  const step = dampedStep(tangent, 0);
  const change = residual.map((_, k) => dot(step, tangent.factor[k]));
  return 2 * dot(change, residual) - dot(change, change);
}

/** Damps the step more and more, up to `most`, until it leads to a lower curve with no pole in the data's range. */
export function turn(
  surface: Surface,
  from: Iterate,
  tangent: Tangent,
  damping: number,
  most = MOST_DAMPING,
): Turn {
  const residual = residualOf(tangent.factor);
  let blocked = false;
  let failed: Vector | undefined;
  for (
    let growth = 4;
    ;
    damping = Math.max(damping * growth, LEAST_DAMPING), growth = Math.min(2 * growth, 16)
  ) {
    const step = dampedStep(tangent, damping);
    const change = residual.map((_, k) => dot(step, tangent.factor[k]));
    const slope = dot(change, residual);
    if (!(slope > LAST_DIGIT * from.misfit)) break;
    const next = along(surface, from, step, slope);
    if (next && next.misfit < from.misfit) {
      if (surface.isDefined(next)) return { next, damping, blocked: false, failed };
      blocked = true;
    } else if (next && (!failed || slope > CLEAR * from.misfit)) failed = step;
    if (damping > most) break;
  }
  return { damping, blocked, failed };
}

/**
 * The point a step away or, if it is better, the bottom of the parabola through both. With large residuals
 * Gauss–Newton steps are too long or too short by a steady factor, and would otherwise take hundreds of turns.
 */
function along(surface: Surface, from: Iterate, step: Vector, slope: number): Iterate | undefined {
  const moved = (length: number): Iterate | undefined =>
    surface.at(surface.moved(from, scaled(step, length)));
  const whole = moved(1);
  if (!whole || whole.misfit >= from.misfit) return whole;
  const length = slope / Math.max(whole.misfit - from.misfit + 2 * slope, slope / 8);
  if (Math.abs(length - 1) < 0.25) return whole;
  const other = moved(length);
  return other && other.misfit < whole.misfit && surface.isDefined(other) ? other : whole;
}
