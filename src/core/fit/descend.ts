import type { Sample } from "../models/search/search";
import type { Vector } from "../numeric/linear";
import { turnAlongJoins } from "./joins";
import { promiseOf, turn } from "./step";
import type { Iterate, Surface } from "./surface";

/** The rounding of a long sum as a share of it, and of one residual as a share of the responses. */
const [SUM_ROUNDING, RESIDUAL_ROUNDING] = [1e-10, 1e-14];
/** On a crease, a turn that gains this share of a negligible amount has not moved. */
const STUCK = 1e-4;

/** Where a descent stopped, and why. */
export interface Descent extends Iterate {
  /** "level": no step would gain. "pole": every step that gains puts a pole in the range. "moving": neither. */
  readonly end: "level" | "pole" | "moving";
}

/** A turn that gains less than this share of its promise may have met a join. */
const POOR = 0.01;
/** The share of a negligible gain at which a descent stops, so that the values keep about nine digits. */
const FINISHED = 1e-9;

/**
 * How often a pass over the settings may be repeated. Large samples get fewer turns, and need fewer: they start
 * from the fit of a thinned sample, and their noise averages out.
 */
export function mostTurns({ settings }: Sample): number {
  return Math.min(300, Math.max(20, Math.floor(1e6 / settings.length)));
}

/** A difference in misfit that is too small to tell two curves apart, given the rounding of both. */
export function negligible(misfit: number): number {
  return SUM_ROUNDING * misfit + RESIDUAL_ROUNDING * Math.sqrt(misfit) + RESIDUAL_ROUNDING ** 2;
}

/**
 * Levenberg–Marquardt steps downhill, within the bounds, through curves that have no pole in the data's range.
 * It also stops when a step promises no more than `enough`.
 */
export function descend(
  surface: Surface,
  from: Iterate,
  steps = mostTurns(surface.sample),
  enough = 0,
): Descent {
  let point = from;
  let damping = 0;
  for (let taken = 0; ; taken++) {
    const factor = surface.tangent(point);
    if (!factor) return { ...point, end: "moving" };
    const tangent = { factor, room: surface.room(point) };
    const [promise, slight] = [promiseOf(tangent), negligible(point.misfit)];
    const level = promise <= Math.max(slight, enough);
    if (taken === steps || promise <= Math.max(FINISHED * slight, enough)) {
      return { ...point, end: level ? "level" : "moving" };
    }

    const taking = turn(surface, point, tangent, damping, level ? 1 : undefined);
    let { next } = taking;
    const gain = point.misfit - (next ?? point).misfit;
    const joined = !level && gain < POOR * promise && turnAlongJoins(surface, point, tangent, taking.failed);
    if (joined) {
      if (joined.next && joined.next.misfit < (next ?? point).misfit) next = joined.next;
      // Only a turn that began undamped shows that nothing is to be gained by leaving the crease.
      const stuck = point.misfit - (next ?? point).misfit <= STUCK * slight;
      if (stuck && damping === 0)
        return { ...(next ?? point), end: joined.promise <= slight ? "level" : "moving" };
    } else if (!next) return { ...point, end: level ? "level" : taking.blocked ? "pole" : "moving" };
    point = next ?? point;
    damping = joined ? 0 : taking.damping / 10;
  }
}

/** Undefined if the start has a pole or an undefined value in the data's range. */
export function descendFrom(
  surface: Surface,
  start: Vector,
  enough?: number,
  steps?: number,
): Descent | undefined {
  const point = surface.at(start);
  return point && surface.isDefined(point) ? descend(surface, point, steps, enough) : undefined;
}
