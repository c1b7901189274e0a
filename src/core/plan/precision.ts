import { uncertainties, type Uncertainties } from "../fit/uncertainty";
import { scaled } from "../numeric/linear";
import { requireFreedom, type Study } from "./study";

/** The standard errors, for σ = 1, that a fit of this many runs is expected to give. */
export function expectedPrecision(study: Study, runs: number): Uncertainties {
  requireFreedom(study, runs, 0);
  const factor = study.factor.map((line) => scaled(line, Math.sqrt(runs)));
  return uncertainties(study.curve, factor, study.sample.range);
}
