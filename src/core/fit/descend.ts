import { addRow, dot, scaled, type Rows, type Vector } from "../numeric/linear";
import { columnLength } from "./factor";
import { penalise, solveFactor, type Point, type Surface } from "./surface";

/** Where a descent stopped, and why. */
export interface Descent extends Point {
  /** "level": no step would gain. "pole": every step that gains puts a pole in the range. "moving": neither. */
  readonly end: "level" | "pole" | "moving";
}

/**
 * How often a pass over the settings may be repeated. Large samples get fewer turns, and need fewer: they start
 * from the fit of a thinned sample, and their noise averages out.
 */
export function mostTurns(settings: readonly number[]): number {
  return Math.min(300, Math.max(20, Math.floor(1e6 / settings.length)));
}

/** A difference in misfit that is too small to tell two curves apart, given the rounding of both. */
export function negligible(misfit: number): number {
  return 1e-10 * misfit + 1e-14 * Math.sqrt(misfit) + 1e-28;
}

/** Levenberg–Marquardt steps downhill, through curves that have no pole in the data's range. */
export function descend(surface: Surface, from: Point, steps = mostTurns(surface.sample.settings)): Descent {
  let point = from;
  let damping = 0;
  let blocked = false;
  for (let taken = 0; ; taken++) {
    const tangent = surface.tangent(point);
    if (!tangent) return { ...point, end: "moving" };
    const residual = tangent.slice(0, -1).map((line) => line[line.length - 1]);
    const promise = dot(residual, residual);
    const level = promise <= negligible(point.misfit);
    const stop = (): Descent => ({ ...point, end: level ? "level" : blocked ? "pole" : "moving" });
    if (taken === steps || promise <= 1e-9 * negligible(point.misfit)) return stop();

    blocked = false;
    for (let growth = 4; ; damping = Math.max(damping * growth, 1e-6), growth = Math.min(2 * growth, 16)) {
      const step = dampedStep(tangent, damping);
      const change = residual.map((_, k) => dot(step, tangent[k]));
      const slope = dot(change, residual);
      if (!(slope > 1e-16 * point.misfit)) return stop();
      const next = along(surface, point, step, slope);
      if (next && next.misfit < point.misfit) {
        if (surface.isDefined(next)) {
          point = next;
          break;
        }
        blocked = true;
      }
      if (level && damping > 1) return stop();
    }
    damping /= 10;
  }
}

/** The step that the tangent problem gives, with an `equation` as one more row of it. */
export function dampedStep(tangent: Rows, damping: number, equation?: Vector): number[] {
  const factor = tangent.map((line) => line.slice());
  if (equation) addRow(factor, equation);
  for (let j = 0; damping > 0 && j < tangent.length - 1; j++) {
    penalise(factor, j, Math.sqrt(damping) * columnLength(tangent, j));
  }
  return solveFactor(factor);
}

/**
 * The point a step away or, if it is better, the bottom of the parabola through both. With large residuals
 * Gauss–Newton steps are too long or too short by a steady factor, and would otherwise take hundreds of turns.
 */
function along(surface: Surface, from: Point, step: readonly number[], slope: number): Point | undefined {
  const moved = (length: number): Point | undefined => surface.at(surface.moved(from, scaled(step, length)));
  const whole = moved(1);
  if (!whole || whole.misfit >= from.misfit) return whole;
  const length = slope / Math.max(whole.misfit - from.misfit + 2 * slope, slope / 8);
  if (Math.abs(length - 1) < 0.25) return whole;
  const other = moved(length);
  return other && other.misfit < whole.misfit && surface.isDefined(other) ? other : whole;
}
