import { intervalOf } from "../../points";
import type { Basis } from "../basis";
import type { Experiment } from "../experiment";
import { PolynomialBasis } from "./polynomial";
import { SampledBasis } from "./sampled";

/** Throws an InputError unless the curve is defined on the domain and its parameters can be told apart. */
export function basisOf(experiment: Experiment): Basis {
  const { curve, domain } = experiment;
  curve.requireDefined(intervalOf(domain));
  return curve.polynomialForm
    ? new PolynomialBasis(experiment, curve.polynomialForm)
    : new SampledBasis(experiment);
}
