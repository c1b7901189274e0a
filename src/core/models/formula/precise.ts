import * as d from "../../numeric/double";
import type { PrimitiveName } from "./primitives";
import { interpret, type Arithmetic, type Tape } from "./tape";

const ONE = d.double(1);
const magnitude = (a: d.Double): d.Double => (a.high < 0 ? d.negated(a) : a);
const odd = (compute: (size: d.Double) => d.Double) => (a: d.Double) =>
  a.high < 0 ? d.negated(compute(d.negated(a))) : compute(a);

const CALLS: Readonly<Record<PrimitiveName, (a: d.Double) => d.Double>> = {
  exp: d.exponential,
  ln: d.logarithm,
  sqrt: d.squareRoot,
  sin: d.sine,
  cos: d.cosine,
  asin: (a) => d.angle(a, d.squareRoot(d.minus(ONE, d.times(a, a)))),
  atan: (a) => d.angle(a, ONE),
  tanh: odd((a) => {
    const decay = d.exponential(d.times(a, d.double(-2)));
    return d.over(d.minus(ONE, decay), d.plus(ONE, decay));
  }),
  asinh: odd((a) => d.logarithm(d.plus(a, d.squareRoot(d.plus(ONE, d.times(a, a)))))),
  abs: magnitude,
  sign: (a) => d.double(Math.sign(a.high)),
};

const PRECISE: Arithmetic<d.Double> = {
  constant: d.double,
  add: d.plus,
  negate: d.negated,
  multiply: d.times,
  divide: d.over,
  power: (a, b) => d.exponential(d.times(b, d.logarithm(a))),
  call: (name, a) => CALLS[name](a),
};

/** The outputs of a tape to about 30 digits. Any that needs a limit, or overflows on the way, is not finite. */
export function evaluatePrecisely(tape: Tape, theta: readonly number[], u: number): d.Double[] {
  return interpret(tape, PRECISE, theta, d.double(u));
}
