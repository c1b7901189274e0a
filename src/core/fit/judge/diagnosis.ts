import { show } from "../../errors";
import { showPoint } from "../../points";
import type { Point } from "../../types";
import { isHeldAtZero, nameOf } from "../family";
import type { Fit } from "../fit";
import { regrouped } from "../groups";
import { refit } from "../settle";
import { evidenceOf, type Evidence } from "./evidence";
import { FEW_REPLICATES } from "./lackOfFit";
import { ALARM, findOutliers } from "./outliers";
import { boundParameters, looseParameters, negativeParameters, type Finding } from "./parameters";

export interface Diagnosis {
  /** Of the fit to all the responses. */
  readonly evidence: Evidence;
  readonly outliers: readonly number[];
  readonly parameters: readonly Finding[];
  /** The fault to be put right first, since it may cause the others. */
  readonly first?: Finding;
}

export function diagnose(fit: Fit): Diagnosis {
  const evidence = evidenceOf(fit.groups, fit.noise, fit.minimum);
  const outliers = findOutliers(fit);
  const parameters = [...negativeParameters(fit), ...boundParameters(fit), ...looseParameters(fit)];
  // An outlier can fail any test or mask it, so the shape and the noise are judged without them.
  const rest = (outliers.length > 0 && evidenceWithout(fit, outliers)) || evidence;
  const first = ruledOut(fit) ?? failedTest(fit, rest) ?? strays(fit, outliers) ?? parameters[0];
  return { evidence, outliers, parameters, first };
}

function evidenceWithout({ groups, noise, minimum }: Fit, outliers: readonly number[]): Evidence | undefined {
  const out = new Set(outliers);
  const fewer = regrouped(groups, (i) => !out.has(i));
  const weights = fewer.weights.map(() => 1);
  groups.groupOf
    .filter((_, i) => !out.has(i))
    .forEach((group, i) => (weights[fewer.groupOf[i]] = minimum.weights[group]));
  const rest = refit(minimum.surface.on(fewer), noise, minimum.point.values, weights);
  return rest && evidenceOf(fewer, noise, rest);
}

/** Of the tests that fail, the one that fails most clearly. */
function failedTest(
  fit: Fit,
  { lackOfFit, pattern, scatter, dispersion, replicates, worst }: Evidence,
): Finding | undefined {
  const name = nameOf(fit.family);
  const misses = (how: string): Finding =>
    missesZero(fit, worst) ?? {
      fault: `${name} does not follow the data: ${how}, most of all at ${showPoint(worst)}`,
      remedy: "Try another model: IQRANK compares them.",
    };
  const replicated = replicates.freedom > 0 && fit.groups.observations.trials !== undefined;
  const tests: [number | undefined, () => Finding][] = [];
  if (dispersion) {
    const byReplicates = replicated && lackOfFit !== undefined && lackOfFit < ALARM;
    tests.push([
      byReplicates ? undefined : dispersion.pValue,
      () => overDispersion(dispersion.dispersion, !replicated),
    ]);
  }
  tests.push([lackOfFit, () => misses("it misses them by more than their scatter allows")]);
  if (replicates.freedom < FEW_REPLICATES || lackOfFit === undefined)
    tests.push([pattern, () => misses("they lie above and below it in runs")]);
  if (scatter) tests.push([scatter.pValue, () => unevenScatter(fit, scatter.grows)]);
  const failed = tests.flatMap(([pValue = 1, finding]) => (pValue < ALARM ? { pValue, finding } : []));
  return failed.sort((a, b) => Math.log10(a.pValue / b.pValue) | 0)[0]?.finding();
}

export function overDispersion(dispersion: number, orShape: boolean): Finding {
  return {
    fault: `The proportions show over-dispersion: ${show(Number(dispersion.toPrecision(2)))} times the variance that their trials explain, so the limits are too narrow`,
    remedy: `${orShape ? "Try another model. If none does better, the" : "The"} trials are not independent: widen the limits ${show(Number(Math.sqrt(dispersion).toPrecision(2)))} times, or give blocks.`,
  };
}

function unevenScatter({ noise }: Fit, grows: boolean): Finding {
  const trend =
    noise.power === 0
      ? `${grows ? "grows" : "shrinks"} with the response`
      : `grows ${grows ? "more" : "less"} with the response than this variance says`;
  const powers = ['"constant"', '"poisson"', '"cv"'].filter((_, power) =>
    grows ? power > (noise.power ?? 0) : power < (noise.power ?? 1),
  );
  return {
    fault: `The scatter ${trend}, so the standard errors are not to be trusted`,
    remedy: `Set variance to ${powers.join(" or ") || `a ${grows ? "higher" : "lower"} power of the mean`}.`,
  };
}

function missesZero({ family, curve }: Fit, u: Point): Finding | undefined {
  if (!isHeldAtZero(curve, family.size, u)) return undefined;
  return {
    fault: `${nameOf(family)} does not follow the data: it must be 0 at ${showPoint(u)}, and they are not`,
    remedy: "Use a model with a baseline, such as HAINES, EMAX or MITSCHERLICH, or subtract the blank.",
  };
}

/** A control that is skipped, because the model holds it at 0 with no noise, may still be far from 0. */
function ruledOut(fit: Fit): Finding | undefined {
  const { groups, minimum, noise, sigma = 0 } = fit;
  const { settings, responses } = groups;
  const spreads = minimum.weights.filter((weight) => weight > 0).map((weight) => sigma / Math.sqrt(weight));
  // The noise allows no scatter at all there, so the widest that it allows anywhere is a generous yardstick.
  const allowed = noise.sigmaIsKnown ? 0 : 3 * spreads.reduce((a, b) => Math.max(a, b), 0);
  const i = settings.findIndex((_, i) => minimum.weights[i] === 0 && Math.abs(responses[i]) > allowed);
  return i < 0 ? undefined : missesZero(fit, settings[i]);
}

function strays(fit: Fit, outliers: readonly number[]): Finding | undefined {
  if (outliers.length === 0) return undefined;
  const { observations, groupOf, counts } = fit.groups;
  const [i] = outliers;
  const [u, y] = [observations.settings[i], observations.responses[i]];
  const which = `${show(y)} at ${showPoint(u)}`;
  return (
    (counts[groupOf[i]] === 1 ? missesZero(fit, u) : undefined) ?? {
      fault:
        outliers.length === 1
          ? `One response is an outlier, ${which}, and it moves the estimates`
          : `${outliers.length} responses are outliers, such as ${which}, and they move the estimates`,
      remedy:
        "IQRESIDUALS flags each one. Check it against your notes, and clear its cell only if the measurement failed.",
    }
  );
}
