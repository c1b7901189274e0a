import { dependsOnSetting, type Graph, type Term } from "./graph";
import type { PrimitiveName } from "./primitives";

/** A function that a formula may call. */
export interface FormulaFunction {
  /** The fewest and the most arguments that it accepts. */
  readonly counts: readonly [number, number];
  build(g: Graph, ...args: Term[]): Term;
}

const unary = (build: (g: Graph, a: Term) => Term): FormulaFunction => ({ counts: [1, 1], build });
const primitive = (name: PrimitiveName): FormulaFunction => unary((g, a) => g.call(name, a));
const half = (g: Graph, a: Term): Term => g.multiply(g.number(0.5), a);
const log = (g: Graph, a: Term, base = g.number(10)): Term => g.divide(g.call("ln", a), g.call("ln", base));
const cosh = (g: Graph, a: Term): Term => half(g, g.add(g.call("exp", a), g.call("exp", g.negate(a))));
const complement = (g: Graph, angle: Term): Term => g.subtract(g.number(Math.PI / 2), angle);

/** MIN or MAX. At a tie the curve is the piece that moves with the setting, where only one does. */
function extreme(least: boolean): FormulaFunction {
  const pick = (g: Graph, a: Term, b: Term): Term => {
    const [first, second] = dependsOnSetting(b) && !dependsOnSetting(a) ? [b, a] : [a, b];
    return g.select(least ? g.subtract(second, first) : g.subtract(first, second), second, first);
  };
  return { counts: [2, Infinity], build: (g, ...args) => args.reduce((a, b) => pick(g, a, b)) };
}

/** By Excel's names, with Excel's meanings. */
export const FUNCTIONS: ReadonlyMap<string, FormulaFunction> = new Map(
  Object.entries<FormulaFunction>({
    EXP: primitive("exp"),
    LN: primitive("ln"),
    LOG: { counts: [1, 2], build: log },
    LOG10: unary(log),
    LOG2: unary((g, a) => log(g, a, g.number(2))),
    SQRT: primitive("sqrt"),
    POWER: { counts: [2, 2], build: (g, a, b) => g.power(a, b) },
    ABS: primitive("abs"),
    PI: { counts: [0, 0], build: (g) => g.number(Math.PI) },
    MIN: extreme(true),
    MAX: extreme(false),
    NORMSDIST: primitive("normal"),
    SIN: primitive("sin"),
    COS: primitive("cos"),
    TAN: unary((g, a) => g.divide(g.call("sin", a), g.call("cos", a))),
    COT: unary((g, a) => g.divide(g.call("cos", a), g.call("sin", a))),
    SEC: unary((g, a) => g.divide(g.one, g.call("cos", a))),
    CSC: unary((g, a) => g.divide(g.one, g.call("sin", a))),
    ASIN: primitive("asin"),
    ACOS: unary((g, a) => complement(g, g.call("asin", a))),
    ATAN: primitive("atan"),
    ACOT: unary((g, a) => complement(g, g.call("atan", a))),
    // The difference of two exponentials would lose digits near 0.
    SINH: unary((g, a) => g.multiply(g.call("tanh", a), cosh(g, a))),
    COSH: unary(cosh),
    TANH: primitive("tanh"),
    ASINH: primitive("asinh"),
    ACOSH: unary((g, a) => g.call("ln", g.add(a, g.call("sqrt", g.subtract(g.square(a), g.one))))),
    ATANH: unary((g, a) => half(g, g.call("ln", g.divide(g.add(g.one, a), g.subtract(g.one, a))))),
    RADIANS: unary((g, a) => g.multiply(a, g.number(Math.PI / 180))),
    DEGREES: unary((g, a) => g.multiply(a, g.number(180 / Math.PI))),
  }),
);
