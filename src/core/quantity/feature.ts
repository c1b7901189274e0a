import type { Curve } from "../models/model";
import { zeros } from "../numeric/linear";
import type { Point } from "../types";

/** Something read off a curve, with its derivatives. */
export interface Feature {
  readonly value: number;
  /** In each parameter, with the arguments held still. */
  readonly gradient: readonly number[];
  /** In each argument. */
  readonly slopes: readonly number[];
  /** The setting at which it is read. */
  readonly setting?: Point;
}

/** Why there is none: a clause such as "the curve has no peak". */
export type Absence = string;

export function gradientAt(curve: Curve, u: Point): number[] {
  const gradient = zeros(curve.theta.length);
  curve.gradient(u, gradient);
  return gradient;
}
