import type { Switch } from "../models/formula/parts";
import type { Rows, Vector } from "../numeric/linear";
import type { Point } from "../types";
import type { Experiment } from "./experiment";

/**
 * The gradient in coordinates where every entry is of size 1 over the domain, and no entry is nearly a
 * combination of the others. Raw gradients make the information look singular at awkward scales; these do not.
 * Vectors are known only up to a constant factor, which changes no design and no efficiency.
 */
export interface Basis {
  readonly experiment: Experiment;
  /** The number of parameters. */
  readonly size: number;
  /**
   * For each setting, ascending values that resolve the gradient, with a seam at each join. With no upper limit,
   * the last stands in for infinity.
   */
  readonly grids: readonly Vector[];
  /** Lines across a box that resolve what the grids do not, such as an oblique ridge: grids with one value but one. */
  readonly lines?: readonly (readonly Vector[])[];
  /** What changes sign at each join that runs obliquely through a box. */
  readonly switches?: readonly Switch[];
  /** For each setting, the distance after which the vectors repeat, or Infinity. */
  readonly periods?: Vector;
  /** `size` points that together estimate every parameter well. */
  readonly nodes: readonly Point[];
  /** Writes the gradient over the noise's standard deviation and, if asked, its derivative in one setting. */
  at(u: Point, value: number[], slope?: number[], axis?: number): void;
  /** The combination of parameters that is the mean at u. */
  prediction(u: Point): number[];
  /** The derivative of `prediction` in the one setting. */
  predictionSlope(u: number): number[];
  /** A combination of the model's own parameters, in these coordinates. */
  express(coefficients: Vector): number[];
  /** Where they can be found exactly: ascending settings, among them every local maximum of Σ (row·f)². */
  turningPoints?(rows: Rows): number[];
}
