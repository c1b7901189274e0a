import type { Interval } from "../../types";
import type { Curve } from "../model";
import { enclose } from "./enclosure";
import type { Term } from "./graph";
import { FAR, splitPoint, zerosOf, type Budget } from "./hazards";
import { evaluateLimit, type Side } from "./limit";
import type { Program } from "./program";

/** Why a curve cannot be used at a setting. */
export interface Fault {
  readonly kind: "pole" | "undefined" | "overflow" | "derivative" | "undecided";
  readonly position: number;
}

const PIECES = 4000;

/** Not a round number, at which a negative base would happen to have a power. */
const inside = (low: number, high: number): number => low + (splitPoint(low, high) - low) * Math.SQRT1_2;

/**
 * A place in the interval where the mean or its gradient is not a number. Between the zeros of its hazards a
 * formula is either defined throughout or nowhere, so it is enough to look at each zero and once between them.
 */
export function findFault(program: Program, curve: Curve, interval: Interval): Fault | undefined {
  const { theta } = curve;
  const { lower } = interval;
  const bounded = interval.upper < Infinity;
  const upper = bounded ? interval.upper : Math.max(FAR, 2 * lower);
  const gradient: number[] = [];

  function faultAt(position: number): Fault | undefined {
    const mean = curve.mean(position);
    if (Number.isNaN(mean)) return { kind: "undefined", position };
    if (!Number.isFinite(mean)) return bounded ? { kind: "overflow", position } : undefined;
    curve.gradient(position, gradient);
    if (gradient.every(Number.isFinite) || !(bounded || gradient.some(Number.isNaN))) return undefined;
    return { kind: "derivative", position };
  }

  /** A zero of a hazard does no harm where the limits from inside the interval are finite and agree. */
  function faultAtZero(position: number, vanishing: Term): Fault | undefined {
    const sides: Side[] = position === lower ? [1] : position === upper ? [-1] : [1, -1];
    const [first, second = first] = sides.map(
      (side) => evaluateLimit(program.mean, theta, position, side, vanishing)[0],
    );
    if (Math.abs(first) === Infinity || Math.abs(second) === Infinity) return { kind: "pole", position };
    if (!(Math.abs(first - second) <= 1e-9 * Math.abs(first))) return { kind: "undefined", position };
    const smooth = sides.every((side) =>
      evaluateLimit(program.gradient, theta, position, side, vanishing).every(Number.isFinite),
    );
    return smooth ? undefined : { kind: "derivative", position };
  }

  const budget: Budget = { pieces: PIECES };
  const breaks = [lower, upper];
  for (const hazard of program.hazards) {
    const whole = enclose(hazard.value, theta, lower, upper);
    if (whole.low > 0 || whole.high < 0) continue;
    const known = breaks.slice();
    for (let i = 1; i < known.length; i++) {
      for (const { position, certain } of zerosOf(hazard, theta, known[i - 1], known[i], budget)) {
        if (!certain) return bounded ? { kind: "undecided", position } : undefined;
        const fault = faultAtZero(position, hazard.term);
        if (fault) return fault;
        breaks.push(position);
      }
    }
    for (const position of known) {
      // Infinite bounds come from the zero of an inner hazard, which has been judged already.
      const { low, high } = enclose(hazard.value, theta, position, position);
      const vanishes = low <= 0 && high >= 0 && high - low < Infinity;
      const fault = vanishes ? faultAtZero(position, hazard.term) : undefined;
      if (fault) return fault;
    }
    breaks.sort((a, b) => a - b);
  }

  for (const [i, position] of breaks.entries()) {
    const fault = (i > 0 ? faultAt(inside(breaks[i - 1], position)) : undefined) ?? faultAt(position);
    if (fault) return fault;
  }
  return undefined;
}
