import { show } from "../../errors";
import { t95 } from "../distributions";
import { nameOf } from "../family";
import type { Fit } from "../fit";
import { profileLimits } from "../profile";
import { deltaMethod } from "../uncertainty";

/** What is wrong, as a clause with no full stop, and what to do about it, as a sentence. */
export interface Finding {
  readonly fault: string;
  readonly remedy: string;
}

/** A parameter whose rough 95% limits lie within this share of it is well determined, and needs no profile. */
const PRECISE = 0.3;

/** The parameters that are negative where that makes no sense. */
export function negativeParameters({ family, curve }: Fit): Finding[] {
  const { model, size } = family;
  const smaller = model.withoutLastTerm?.(size)?.name;
  return (model.positive ?? [])
    .filter((j) => curve.theta[j] < 0)
    .map((j) => {
      const name = model.parameterNames(size)[j];
      return {
        fault: `${name} is negative (${show(Number(curve.theta[j].toPrecision(3)))}), which makes no sense in ${nameOf(family)}`,
        remedy:
          j === size - 1 && smaller && /^\w+$/.test(smaller)
            ? `The data do not bend as ${name} would make them: use ${smaller}, or measure at higher settings.`
            : `Use another model, or measure over a wider range.`,
      };
    });
}

export function boundParameters({ family: { model, size }, curve, held }: Fit): Finding[] {
  return model.parameterNames(size).flatMap((name, j) =>
    held[j]
      ? {
          fault: `${name} is at its bound of ${show(curve.theta[j])}`,
          remedy: `Check that the bound is right. If it is, fix ${name} there.`,
        }
      : [],
  );
}

/** The parameters that lack a 95% limit, or that must be positive and are smaller than their standard error. */
export function looseParameters(fit: Fit): Finding[] {
  const { family, curve, held, sigma } = fit;
  if (!sigma) return [];
  const errorOf = deltaMethod(fit.factor, held);
  const t = t95(fit.sigmaFreedom);
  return family.model.parameterNames(family.size).flatMap((name, j) => {
    const gradient = curve.theta.map((_, k) => Number(k === j));
    const share = (sigma * errorOf(gradient)) / Math.abs(curve.theta[j]);
    if (held[j] || t * share < PRECISE || (curve.theta[j] < 0 && family.model.positive?.includes(j)))
      return [];
    const [lower, upper] = profileLimits(fit, sigma, ({ theta }) => ({ value: theta[j], gradient })).map(
      (limit) => "reaches" in limit,
    );
    const lacking = lower && upper ? "95% limits" : `${lower ? "lower" : "upper"} 95% limit`;
    if (!lower && !upper && !(share > 1 && family.model.positive?.includes(j))) return [];
    return {
      fault: `${name} is barely determined (${lower || upper ? `it has no ${lacking}` : "its standard error exceeds it"})`,
      remedy: `Measure where ${name} shapes the curve, which IQDESIGN finds, or fix a parameter that you know.`,
    };
  });
}
