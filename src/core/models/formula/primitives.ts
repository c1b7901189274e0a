import type { Graph, Term } from "./graph";

export type PrimitiveName =
  "exp" | "ln" | "sqrt" | "sin" | "cos" | "asin" | "atan" | "tanh" | "asinh" | "abs" | "sign";

/** A function of one argument that is computed directly. The other functions are written in terms of these. */
export interface Primitive {
  value(x: number): number;
  /** The derivative of `result`, the function of `a`, given the derivative `da` of its argument. */
  derivative(g: Graph, da: Term, a: Term, result: Term): Term;
  /** Where the function is defined, if not everywhere. */
  readonly domain?: readonly [number, number];
}

export const PRIMITIVES: Readonly<Record<PrimitiveName, Primitive>> = {
  exp: { value: Math.exp, derivative: (g, da, _, result) => g.multiply(da, result) },
  ln: { value: Math.log, derivative: (g, da, a) => g.divide(da, a), domain: [0, Infinity] },
  sqrt: {
    value: Math.sqrt,
    derivative: (g, da, _, result) => g.divide(da, g.multiply(g.number(2), result)),
    domain: [0, Infinity],
  },
  sin: { value: Math.sin, derivative: (g, da, a) => g.multiply(da, g.call("cos", a)) },
  cos: { value: Math.cos, derivative: (g, da, a) => g.negate(g.multiply(da, g.call("sin", a))) },
  asin: {
    value: Math.asin,
    derivative: (g, da, a) => g.divide(da, g.call("sqrt", g.subtract(g.one, g.square(a)))),
    domain: [-1, 1],
  },
  atan: { value: Math.atan, derivative: (g, da, a) => g.divide(da, g.add(g.one, g.square(a))) },
  tanh: {
    value: Math.tanh,
    derivative: (g, da, _, result) => g.multiply(da, g.subtract(g.one, g.square(result))),
  },
  asinh: {
    value: Math.asinh,
    derivative: (g, da, a) => g.divide(da, g.call("sqrt", g.add(g.one, g.square(a)))),
  },
  abs: { value: Math.abs, derivative: (g, da, a) => g.multiply(da, g.call("sign", a)) },
  sign: { value: Math.sign, derivative: (g) => g.zero },
};
