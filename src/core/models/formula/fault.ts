import { intervalsOf } from "../../points";
import type { Domain, Interval } from "../../types";
import type { Curve } from "../model";
import { faultInBox } from "./boxFault";
import { enclose } from "./enclosure";
import type { Term } from "./graph";
import { FAR, PIECES, splitPoint, zerosOf, type Budget } from "./hazards";
import { Inspector, type Fault } from "./inspector";
import { findJoins } from "./joins";
import type { Program } from "./program";

/** A place between two others. It is not a round number, at which a negative base would happen to have a power. */
const inside = (low: number, high: number): number => low + (splitPoint(low, high) - low) * Math.SQRT1_2;

/** A place in the domain where the mean or its gradient is not a number. */
export function findFault(program: Program, curve: Curve, domain: Domain): Fault | undefined {
  const intervals = intervalsOf(domain);
  const inspector = new Inspector(
    program,
    curve,
    intervals.every(({ upper }) => upper < Infinity),
  );
  const box = intervals.map(({ lower, upper }) => ({
    lower,
    upper: upper < Infinity ? upper : Math.max(FAR, 2 * lower),
  }));
  return box.length === 1 ? faultInInterval(inspector, box[0]) : faultInBox(inspector, box);
}

/**
 * Between its joins and the zeros of its hazards a formula is either defined throughout or nowhere, so it is enough
 * to look at each of them and once between them.
 */
function faultInInterval(inspector: Inspector, interval: Interval): Fault | undefined {
  const { program, curve } = inspector;
  const { theta } = curve;
  const { lower, upper } = interval;
  const joins = findJoins(program.choices, theta, interval, 0);

  function faultAtZero(position: number, vanishing: Term): Fault | undefined {
    const sides = position === lower ? [[1]] : position === upper ? [[-1]] : [[1], [-1]];
    return inspector.atZero(position, sides, vanishing, joins.includes(position));
  }

  const budget: Budget = { pieces: PIECES };
  const breaks = [lower, ...joins.filter((join) => join > lower && join < upper), upper];
  for (const hazard of program.hazards) {
    const whole = enclose(hazard.value, theta, lower, upper);
    if (whole.low > 0 || whole.high < 0) continue;
    const known = breaks.slice();
    for (let i = 1; i < known.length; i++) {
      for (const { position, certain } of zerosOf(hazard, theta, known[i - 1], known[i], budget)) {
        if (!certain) return inspector.bounded ? { kind: "undecided", position } : undefined;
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
    const fault =
      (i > 0 ? inspector.at(inside(breaks[i - 1], position)) : undefined) ?? inspector.at(position);
    if (fault) return fault;
  }
  return undefined;
}
