import { normalDistribution } from "../../numeric/normal";

/** A function of one argument that is computed directly. The other functions are written in terms of these. */
export interface Primitive {
  value(x: number): number;
  /** Where the function is defined, if not everywhere. */
  readonly domain?: readonly [number, number];
}

const TABLE = {
  exp: { value: Math.exp },
  expm1: { value: Math.expm1 },
  ln: { value: Math.log, domain: [0, Infinity] },
  sqrt: { value: Math.sqrt, domain: [0, Infinity] },
  sin: { value: Math.sin },
  cos: { value: Math.cos },
  asin: { value: Math.asin, domain: [-1, 1] },
  atan: { value: Math.atan },
  tanh: { value: Math.tanh },
  asinh: { value: Math.asinh },
  normal: { value: normalDistribution },
  abs: { value: Math.abs },
  sign: { value: Math.sign },
} satisfies Record<string, Primitive>;

export type PrimitiveName = keyof typeof TABLE;

export const PRIMITIVES: Readonly<Record<PrimitiveName, Primitive>> = TABLE;
