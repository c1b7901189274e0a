import { coordinatesOf } from "../../points";
import type { Point } from "../../types";
import { differentiate } from "./derivative";
import { Graph, type Term } from "./graph";
import { PRIMITIVES, type PrimitiveName } from "./primitives";
import {
  coefficientOf,
  compose,
  isSamePower,
  leadingPower,
  limitOf,
  LOGARITHMIC,
  PARTS,
  product,
  scaled,
  single,
  sum,
  UNKNOWN,
  vanishingPart,
  type Series,
} from "./series";
import { interpret, Tape, type Arithmetic } from "./tape";

/** The way from a point to where a limit is taken from: a step in each setting. For one, 1 is from above. */
export type Direction = readonly number[];

/** A direction that no ordinary formula singles out, as x1 − x2 does the diagonal. */
export const SLANT: Direction = [1, Math.SQRT1_2, Math.LOG10E, Math.LN2];

/** Stands for a quantity such as EXP(−1/t), which vanishes faster than any power. */
const NEGLIGIBLE: Series = { parts: [], order: 1e3 };

/**
 * The limit of each output as the setting nears u: the way to x^h·LN(x) and other forms 0·∞ or 0/0.
 * `vanishing` is a term known to be 0 at u, where rounding would leave it only nearly so.
 */
export function evaluateLimit(
  tape: Tape,
  theta: readonly number[],
  u: Point,
  direction: Direction,
  vanishing?: Term,
): number[] {
  const known = vanishing ? tape.placeOf(vanishing) : -1;
  const amend = (value: Series, place: number): Series => (place === known ? vanishingPart(value) : value);
  const settings = coordinatesOf(u).map((value, axis) => sum(single(value), single(direction[axis], 1)));
  return interpret(tape, SERIES, theta, settings, amend).map(limitOf);
}

const SERIES: Arithmetic<Series> = {
  constant: single,
  add: sum,
  negate: (a) => scaled(a, -1),
  multiply: product,
  divide: (a, b) => product(a, raise(b, -1)),
  power(a, b) {
    const constant = b.order === Infinity && b.parts.every(({ power }) => power === 0);
    return constant ? raise(a, limitOf(b)) : exponential(product(b, logarithm(a)));
  },
  select({ parts, order }, below, above) {
    if (parts.length === 0) return order === Infinity ? above : UNKNOWN;
    return parts[0].coefficient < 0 ? below : above;
  },
  call(name, a) {
    if (name === "expm1") return sum(exponential(a), single(-1));
    if (name === "normal" && Math.abs(limitOf(a)) === Infinity)
      return sum(single(limitOf(a) > 0 ? 1 : 0), NEGLIGIBLE);
    if (name === "exp") return exponential(a);
    if (name === "ln") return logarithm(a);
    if (name === "sqrt") return raise(a, 0.5);
    if (name !== "abs" && name !== "sign") return smooth(name, a);
    if (a.parts.length === 0) return name === "abs" ? a : UNKNOWN;
    const sign = Math.sign(a.parts[0].coefficient);
    return name === "abs" ? scaled(a, sign) : single(sign);
  },
};

/** Taylor coefficients, each from the one before. */
function taylor(first: number, next: (previous: number, k: number) => number): number[] {
  const coefficients = [first];
  for (let k = 1; k < PARTS; k++) coefficients.push(next(coefficients[k - 1], k));
  return coefficients;
}

/** The r for which the series is its leading part times 1 + r. */
function relativeRest({ parts: [lead, ...parts], order }: Series): Series {
  return scaled({ parts, order }, 1 / lead.coefficient, -lead.power);
}

function raise(a: Series, exponent: number): Series {
  if (a.parts.length === 0) return exponent > 0 ? { parts: [], order: a.order * exponent } : UNKNOWN;
  const { coefficient, power } = a.parts[0];
  const binomial = taylor(1, (previous, k) => (previous * (exponent - k + 1)) / k);
  return scaled(compose(binomial, relativeRest(a)), coefficient ** exponent, power * exponent);
}

function logarithm(a: Series): Series {
  if (a.parts.length === 0) return UNKNOWN;
  const { coefficient, power } = a.parts[0];
  const coefficients = taylor(Math.log(coefficient), (_, k) => (k % 2 === 1 ? 1 : -1) / k);
  return sum(single(isSamePower(power, 0) ? 0 : -power, LOGARITHMIC), compose(coefficients, relativeRest(a)));
}

function exponential(a: Series): Series {
  const growing = a.parts.some(
    ({ power }) => power < 0 && !isSamePower(power, 0) && !isSamePower(power, LOGARITHMIC),
  );
  if (growing) return a.parts[0].coefficient < 0 ? NEGLIGIBLE : UNKNOWN;
  if (a.order <= 0) return UNKNOWN;
  const rest = compose(
    taylor(1, (previous, k) => previous / k),
    vanishingPart(a),
  );
  return scaled(rest, Math.exp(coefficientOf(a, 0)), -coefficientOf(a, LOGARITHMIC));
}

function smooth(name: PrimitiveName, a: Series): Series {
  const at = limitOf(a);
  const coefficients = Number.isFinite(at) ? derivativesAt(name, at) : [NaN];
  if (coefficients.every(Number.isFinite)) return compose(coefficients, vanishingPart(a));
  // ATAN and TANH at infinity, and ASIN at ±1, near their values at least as fast as a square root.
  const order = Math.abs(leadingPower(Number.isFinite(at) ? vanishingPart(a) : a)) / 2;
  return sum(single(PRIMITIVES[name].value(at)), { parts: [], order });
}

const taylorTapes = new Map<PrimitiveName, Tape>();

/** The Taylor coefficients of a function at x. */
function derivativesAt(name: PrimitiveName, x: number): number[] {
  let tape = taylorTapes.get(name);
  if (!tape) {
    const g = new Graph();
    const terms = [g.call(name, g.setting)];
    for (let k = 1; k < PARTS; k++)
      terms.push(g.divide(differentiate(g, terms, g.setting)[k - 1], g.number(k)));
    taylorTapes.set(name, (tape = new Tape(terms)));
  }
  const values = tape.prepare([]);
  tape.run(values, x);
  return tape.outputs.map((place) => values[place]);
}
