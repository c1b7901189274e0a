import type { Curve } from "../../models/model";
import { double } from "../../numeric/double";
import { zeros, type Vector } from "../../numeric/linear";
import type { Point } from "../../types";
import type { Basis } from "../basis";
import type { Elimination } from "./elimination";

/** The mean's gradient, in coordinates in which it can be computed without losing digits. */
export interface Gradients {
  write(u: Point, out: number[]): void;
  writeSlope(u: Point, out: number[], axis: number): void;
  /** A combination of the model's own parameters, in these coordinates. */
  express(coefficients: Vector): number[];
}

/** In the model's own parameters. */
export function plainGradients(curve: Curve): Gradients {
  return {
    write: (u, out) => curve.gradient(u, out),
    writeSlope: (u, out, axis) => curve.gradientSlope(u, out, axis),
    express: (coefficients) => [...coefficients],
  };
}

/** After an elimination in double-length arithmetic, for entries that are nearly dependent. */
export function preciseGradients(curve: Curve, stage: Elimination): Gradients {
  return {
    write: (u, out) => void Object.assign(out, stage.applyPrecisely(curve.preciseGradient!(u, false))),
    writeSlope: (u, out, axis) =>
      void Object.assign(out, stage.applyPrecisely(curve.preciseGradient!(u, true, axis))),
    express: (coefficients) => stage.applyPrecisely(coefficients.map(double)),
  };
}

/** Those of a basis for constant noise. */
export function gradientsOf(basis: Basis): Gradients {
  const unused = zeros(basis.size);
  return {
    write: (u, out) => basis.at(u, out),
    writeSlope: (u, out) => basis.at(u, unused, out),
    express: (coefficients) => basis.express(coefficients),
  };
}
