import { coordinatesOf } from "../../points";
import type { Point } from "../../types";
import { PRIMITIVES } from "./primitives";
import { interpret, type Arithmetic, type Tape } from "./tape";

/** The product of two factors up to this size does not overflow. */
const SAFE = 1e150;

/** The number factor·e^exponent, which neither overflows nor underflows. */
interface Wide {
  readonly factor: number;
  readonly exponent: number;
}

/** Factors stay small enough to be multiplied. Ordinary numbers keep an exponent of 0, and all their digits. */
function wide(factor: number, exponent: number): Wide {
  // A true 0 or infinity stays in the factor, so that their product is NaN and its limit gets worked out.
  if (!Number.isFinite(exponent)) return { factor: factor * Math.exp(exponent), exponent: 0 };
  const size = Math.abs(factor);
  if (size > 1 / SAFE && size < SAFE) return { factor, exponent };
  if (size === 0 || !Number.isFinite(size)) return { factor, exponent: 0 };
  return { factor: Math.sign(factor), exponent: exponent + Math.log(size) };
}

const logarithm = ({ factor, exponent }: Wide): number => Math.log(factor) + exponent;

function narrow({ factor, exponent }: Wide): number {
  if (exponent === 0 || factor === 0) return factor;
  return Math.sign(factor) * Math.exp(Math.log(Math.abs(factor)) + exponent);
}

const exponential = (x: number): Wide => (Math.abs(x) < 300 ? wide(Math.exp(x), 0) : wide(1, x));

const WIDE: Arithmetic<Wide> = {
  constant: (value) => wide(value, 0),
  negate: (a) => wide(-a.factor, a.exponent),
  multiply: (a, b) => wide(a.factor * b.factor, a.exponent + b.exponent),
  divide: (a, b) => wide(a.factor / b.factor, a.exponent - b.exponent),
  add(a, b) {
    if (a.factor === 0) return b;
    if (b.factor === 0) return a;
    const top = Math.max(a.exponent, b.exponent);
    return wide(a.factor * Math.exp(a.exponent - top) + b.factor * Math.exp(b.exponent - top), top);
  },
  power: (a, b) => exponential(logarithm(a) * narrow(b)),
  select: (test, below, above) => (test.factor < 0 ? below : test.factor >= 0 ? above : test),
  call(name, a) {
    if (name === "exp") return exponential(narrow(a));
    if (name === "ln") return wide(logarithm(a), 0);
    if (name === "sqrt") return wide(Math.sqrt(a.factor), a.exponent / 2);
    if (name === "abs") return wide(Math.abs(a.factor), a.exponent);
    return wide(PRIMITIVES[name].value(narrow(a)), 0);
  },
};

/** The outputs where a step on the way overflows, as EXP does in the tail of a logistic curve. */
export function evaluateWide(tape: Tape, theta: readonly number[], u: Point): number[] {
  return interpret(tape, WIDE, theta, coordinatesOf(u).map(WIDE.constant)).map(narrow);
}
