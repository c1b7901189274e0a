import * as d from "../../numeric/double";
import { coordinatesOf } from "../../points";
import type { Point } from "../../types";
import { PRIMITIVES, type PrimitiveName } from "./primitives";
import { interpret, type Arithmetic, type Tape } from "./tape";

const ONE = d.double(1);
const magnitude = (a: d.Double): d.Double => (a.high < 0 ? d.negated(a) : a);
const odd = (compute: (size: d.Double) => d.Double) => (a: d.Double) =>
  a.high < 0 ? d.negated(compute(d.negated(a))) : compute(a);

/** Beyond this many standard deviations the series cancels more digits than the ordinary tail lacks. */
const NORMAL_SERIES_REACH = 8;
const NORMAL_SERIES_TERMS = 130;
const ROOT_TWO_PI = d.squareRoot({ high: 2 * Math.PI, low: 2.4492935982947064e-16 });

/** 1/2 + φ(z)·(z + z³/3 + z⁵/(3·5) + …). */
function normal(z: d.Double): d.Double {
  if (!(Math.abs(z.high) < NORMAL_SERIES_REACH)) {
    const tail = d.double(PRIMITIVES.normal.value(-Math.abs(z.high)));
    return z.high < 0 ? tail : d.minus(ONE, tail);
  }
  const square = d.times(z, z);
  let total = ONE;
  for (let k = NORMAL_SERIES_TERMS; k > 0; k--)
    total = d.plus(ONE, d.over(d.times(total, square), d.double(2 * k + 1)));
  const density = d.over(d.exponential(d.times(square, d.double(-0.5))), ROOT_TWO_PI);
  return d.plus(d.double(0.5), d.times(d.times(z, total), density));
}

const CALLS: Readonly<Record<PrimitiveName, (a: d.Double) => d.Double>> = {
  exp: d.exponential,
  expm1: (a) => d.minus(d.exponential(a), ONE),
  normal,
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
  select: (test, below, above) => (test.high < 0 ? below : test.high >= 0 ? above : test),
};

/** The outputs of a tape to about 30 digits. Any that needs a limit, or overflows on the way, is not finite. */
export function evaluatePrecisely(tape: Tape, theta: readonly number[], u: Point): d.Double[] {
  return interpret(tape, PRECISE, theta, coordinatesOf(u).map(d.double));
}
