import type { Rows, Vector } from "../numeric/linear";
import { PolynomialBasis } from "./bases/polynomial";
import { SampledBasis } from "./bases/sampled";
import type { Experiment } from "./experiment";

/**
 * The gradient in coordinates where every entry is of size 1 over the interval, and no entry is nearly a
 * combination of the others. Raw gradients make the information look singular at awkward scales; these do not.
 * Vectors are known only up to a constant factor, which changes no design and no efficiency.
 */
export interface Basis {
  readonly experiment: Experiment;
  /** The number of parameters. */
  readonly size: number;
  /** Ascending settings that resolve the gradient. With no upper limit, the last stands in for infinity. */
  readonly grid: readonly number[];
  /** `size` settings that together estimate every parameter well. */
  readonly nodes: readonly number[];
  /** Writes the gradient over the noise's standard deviation, and if asked its derivative in u. */
  at(u: number, value: number[], slope?: number[]): void;
  /** The combination of parameters that is the mean at u. */
  prediction(u: number): number[];
  /** The derivative of `prediction` in u. */
  predictionSlope(u: number): number[];
  /** A combination of the model's own parameters, in these coordinates. */
  express(coefficients: Vector): number[];
  /** Where they can be found exactly: ascending settings, among them every local maximum of Σ (row·f)². */
  turningPoints?(rows: Rows): number[];
}

/** Throws an InputError unless the curve is defined on the interval and its parameters can be told apart. */
export function basisOf(experiment: Experiment): Basis {
  const { curve, interval } = experiment;
  curve.requireDefined(interval);
  return curve.polynomialForm
    ? new PolynomialBasis(experiment, curve.polynomialForm)
    : new SampledBasis(experiment);
}
