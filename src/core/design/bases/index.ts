import { CONSTANT } from "../../noise";
import { intervalsOf } from "../../points";
import type { Basis } from "../basis";
import { needsUpperLimit, type Experiment } from "../experiment";
import { PolynomialBasis } from "./polynomial";
import { SampledBasis } from "./sampled";

/** Throws an InputError unless the curve is defined on the domain and its parameters can be told apart. */
export function basisOf(experiment: Experiment): Basis {
  const { curve, domain, noise } = experiment;
  const limits = intervalsOf(domain);
  const open = limits.length > 1 ? limits.findIndex(({ upper }) => upper === Infinity) : -1;
  if (open >= 0) throw needsUpperLimit(`setting ${open + 1} needs one, as each of several settings does`);
  curve.requireDefined(domain);
  const form = curve.polynomialForm;
  if (!form) return new SampledBasis(experiment);
  const keepsForm = noise.power === 0 || (noise.power !== undefined && form.baseline === undefined);
  if (keepsForm) return new PolynomialBasis(experiment, form);
  return new SampledBasis(experiment, new PolynomialBasis({ curve, domain, noise: CONSTANT }, form));
}
