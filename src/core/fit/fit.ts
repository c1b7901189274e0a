import { NoAnswerError } from "../errors";
import type { Curve } from "../models/model";
import { norm } from "../numeric/linear";
import { negligible } from "./descend";
import { diagnose, tooFewSettings } from "./diagnose";
import { gradientFactor, hasFullRank } from "./factor";
import { nameOf, type Family } from "./family";
import type { Groups } from "./groups";
import { leastSquares, residualSquares, runsUsed, type Minimum } from "./minimum";
import { reweighted } from "./reweight";
import { uncertainties, type Uncertainties } from "./uncertainty";

export interface Fit {
  readonly curve: Curve;
  /** The measurements that count. */
  readonly used: number;
  readonly degreesOfFreedom: number;
  /** The estimate of σ; undefined with no degrees of freedom. */
  readonly sigma: number | undefined;
  /** With standard errors for σ = 1. */
  uncertainties(): Uncertainties;
}

/** The sound minimum, in the values that the model searches. Throws where there is none. */
export function findMinimum(
  family: Family,
  groups: Groups,
  variance: number,
  start?: readonly number[],
): Minimum {
  if (groups.settings.length < family.size) throw tooFewSettings("u", family, groups.settings.length);
  const equal = groups.counts.map(() => 1);
  const minimum =
    variance === 0 ? leastSquares(family, groups, equal, start) : reweighted(family, groups, variance, start);
  if (minimum?.sound) return minimum;
  throw diagnose(family, groups, minimum);
}

/** Fits a model to data whose variance is σ²·mean^variance. */
export function fitModel(family: Family, groups: Groups, variance: number, start?: readonly number[]): Fit {
  const minimum = findMinimum(family, groups, variance, start);
  const { surface, point } = minimum;
  const { settings, weights } = surface.sample;
  const theta = surface.search.toTheta(surface.cleanValues(point)).map((value) => value + 0);
  if (!theta.every(Number.isFinite)) throw notExpressible(family);
  const curve = family.model.curve(theta);
  const factor = gradientFactor(curve, family.size, settings, weights);
  const drift = norm(settings.map((u, i) => Math.sqrt(weights[i]) * (curve.mean(u) - point.curve.mean(u))));
  const faithful = drift ** 2 / surface.unit <= Math.max(1e4 * negligible(point.misfit), 1e-14);
  if (!faithful || !hasFullRank(factor)) throw notExpressible(family);

  const used = runsUsed(groups, minimum.weights);
  const degreesOfFreedom = used - family.size;
  return {
    curve,
    used,
    degreesOfFreedom,
    sigma: degreesOfFreedom > 0 ? Math.sqrt(residualSquares(groups, minimum) / degreesOfFreedom) : undefined,
    uncertainties: () => uncertainties(curve, factor, groups.range),
  };
}

function notExpressible(family: Family): NoAnswerError {
  return new NoAnswerError(
    `The best curve for y needs parameters of ${nameOf(family)} that are infinite or cancel one another. ` +
      "Use a simpler model or, if u lies far from 0, subtract a constant from it.",
  );
}
