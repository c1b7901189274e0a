import { intervalsOf } from "../../points";
import type { Domain } from "../../types";
import { PRIMITIVES } from "./primitives";
import { interpret, type Arithmetic, type Tape } from "./tape";

/** Bounds on a quantity. */
export interface Enclosure {
  readonly low: number;
  readonly high: number;
}

const ANYTHING: Enclosure = { low: -Infinity, high: Infinity };

/** Sums are widened by this share of their terms, so that one that is 0 to within rounding encloses 0. */
const ROUNDING = 1e-14;

function between(low: number, high: number): Enclosure {
  return { low: Number.isNaN(low) ? -Infinity : low, high: Number.isNaN(high) ? Infinity : high };
}

const spanning = (a: number, b: number, c: number, d: number): Enclosure =>
  between(Math.min(a, b, c, d), Math.max(a, b, c, d));

/** An infinite bound stands for finite values, so its product with 0 is 0. */
const times = (x: number, y: number): number => (x === 0 || y === 0 ? 0 : x * y);

function multiply(a: Enclosure, b: Enclosure): Enclosure {
  return spanning(times(a.low, b.low), times(a.low, b.high), times(a.high, b.low), times(a.high, b.high));
}

function magnitude({ low, high }: Enclosure): Enclosure {
  return { low: Math.max(low, -high, 0), high: Math.max(-low, high) };
}

/** SIN or COS, given the place of one of its crests. */
function wave(value: (x: number) => number, crest: number, { low, high }: Enclosure): Enclosure {
  const holds = (x: number): boolean => Math.ceil((low - x) / (2 * Math.PI)) <= (high - x) / (2 * Math.PI);
  return between(
    holds(crest + Math.PI) ? -1 : Math.min(value(low), value(high)),
    holds(crest) ? 1 : Math.max(value(low), value(high)),
  );
}

const ENCLOSURES: Arithmetic<Enclosure> = {
  constant: (value) => between(value, value),
  negate: ({ low, high }) => ({ low: -high, high: -low }),
  add: (a, b) =>
    between(
      Math.min(a.low + b.low, Number.MAX_VALUE) - slack(a.low, b.low),
      Math.max(a.high + b.high, -Number.MAX_VALUE) + slack(a.high, b.high),
    ),
  multiply,
  square: (a) => multiply(magnitude(a), magnitude(a)),
  divide(a, { low, high }) {
    if (low < 0 && high > 0) return ANYTHING;
    return multiply(a, { low: high === 0 ? -Infinity : 1 / high, high: low === 0 ? Infinity : 1 / low });
  },
  power(a, b) {
    // A negative base has a power only where the exponent is whole, and then the sign may be either.
    const { low, high } = magnitude(a);
    const size = spanning(low ** b.low, low ** b.high, high ** b.low, high ** b.high);
    return a.low < 0 && Number.isInteger(b.low) ? { low: -size.high, high: size.high } : size;
  },
  select(test, below, above) {
    if (test.high < 0) return below;
    return test.low >= 0 ? above : between(Math.min(below.low, above.low), Math.max(below.high, above.high));
  },
  call(name, a) {
    if (name === "abs") return magnitude(a);
    if (name === "sin") return wave(Math.sin, Math.PI / 2, a);
    if (name === "cos") return wave(Math.cos, 0, a);
    // The others never fall.
    const { value, domain: [least, most] = [-Infinity, Infinity] } = PRIMITIVES[name];
    return between(value(Math.max(a.low, least)), value(Math.min(a.high, most)));
  },
};

function slack(x: number, y: number): number {
  const size = Math.abs(x) + Math.abs(y);
  return size < Infinity ? ROUNDING * size : 0;
}

/** Bounds on each output of a tape, wherever it is defined in the domain. */
export function encloseAll(tape: Tape, theta: readonly number[], domain: Domain): Enclosure[] {
  const settings = intervalsOf(domain).map(({ lower, upper }) => ({ low: lower, high: upper }));
  return interpret(tape, ENCLOSURES, theta, settings);
}

/** Bounds on the first output of a tape that holds one setting, whichever that is, from `low` to `high`. */
export function enclose(tape: Tape, theta: readonly number[], low: number, high: number): Enclosure {
  const setting = { low, high };
  return interpret(tape, ENCLOSURES, theta, [setting, setting, setting, setting])[0];
}

/** 0 where the bounds leave the sign open. */
export const signOf = ({ low, high }: Enclosure): number => (low > 0 ? 1 : high < 0 ? -1 : 0);
