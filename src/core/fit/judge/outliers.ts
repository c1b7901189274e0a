import { sum, type Vector } from "../../numeric/linear";
import { descend } from "../descend";
import { quasiDeviance } from "../deviance";
import { fCritical } from "../distributions";
import type { Fit } from "../fit";
import { settingNumbers } from "../groups";
import { EXACT_FIT } from "../minimum";
import { refit, type Settled } from "../settle";
import { varianceAt } from "../weights";
import { residualsOf, standardised, ungrouped, ungroupedFit } from "./residuals";

/** A test at the 1% level does not feel a smaller error in the weights. */
const ROUGH_WEIGHTS = 1e-4;

/** The chance that clean data fail any one of a diagnosis's tests. */
export const ALARM = 0.01;
/** A response this many robust standard deviations from the robust curve is tested. */
const SUSPECT = 3;
/** The most of the responses that can be outliers. Beyond that, it is the model that is wrong. */
const MOST = 0.25;
/** The fewest degrees of freedom by which an outlier can be judged. */
const FEWEST = 2;
/** The robust fit ends after so many rounds, or when no weight moves by more than this. */
const [ROUNDS, STEADY] = [25, 0.01];
/** The median size of a standard normal number. */
const MEDIAN_SIZE = 0.6745;

/**
 * The measurements that lie too far from the curve of the others. A robust fit names the suspects, so that none
 * can hide by drawing the curve or by swelling σ. Each is then predicted from the fit without any of them, in a
 * t test with Bonferroni's correction, and those that pass are put back until none does.
 */
export function findOutliers(fit: Fit): number[] {
  const { groups, noise, degreesOfFreedom, used } = fit;
  const most = Math.min(Math.ceil(MOST * used), degreesOfFreedom - (noise.sigmaIsKnown ? 1 : FEWEST));
  if (most < 1) return [];
  const whole = ungroupedFit(groups, fit.minimum);
  const own = residualsOf(whole, noise, ungrouped(groups).weights);
  const sizes = standardised(own).map((residual, i) => (whole.weights[i] > 0 ? Math.abs(residual ?? 0) : 0));
  const robust = robustFit(fit, whole, own.leverages);
  const suspects = largestFirst(robust.distances)
    .slice(0, most)
    .filter((i) => robust.distances[i] > SUSPECT);
  let found = confirmed(fit, whole, suspects, robust.values);
  // Suspects that are innocent can leave too few responses to convict the one that is not.
  if (found.length === 0 && suspects.length > 1)
    found = confirmed(fit, whole, suspects.slice(0, 1), robust.values);
  if (found.length === 0) found = confirmed(fit, whole, largestFirst(sizes).slice(0, 1), whole.point.values);
  return withoutAgreeing(fit, found, own.residuals).sort((a, b) => a - b);
}

const largestFirst = (sizes: Vector): number[] => sizes.map((_, i) => i).sort((a, b) => sizes[b] - sizes[a]);

/** An M-estimate with Cauchy's weights, on residuals that are enlarged for their leverage. */
function robustFit(fit: Fit, whole: Settled, leverages: Vector): { values: Vector; distances: Vector } {
  const { noise, used, degreesOfFreedom } = fit;
  const rows = ungrouped(fit.groups);
  const least = noise.sigmaIsKnown ? 1 : leastSigma(fit);
  let { surface, point, weights } = whole;
  let [trust, distances] = [weights.map(() => 1), weights.map(() => 0)];
  for (let round = 0; round < ROUNDS; round++) {
    const fitted = surface.fitted(point);
    weights = weights.map((weight, i) => {
      const variance = varianceAt(noise, rows.responses[i], fitted[i]);
      return weight > 0 && variance > 0 ? 1 / variance : weight;
    });
    const sizes = fitted.map(
      (mean, i) =>
        Math.abs(rows.responses[i] - mean) *
        Math.sqrt((weights[i] * rows.weights[i]) / Math.max(1 - leverages[i], 0.01)),
    );
    // The curve can pass through as many responses as it has parameters, so the median leaves those out.
    const scale = Math.max(
      Float64Array.from(sizes).sort()[sizes.length - 1 - (Math.min(degreesOfFreedom + 1, used) >> 1)] /
        MEDIAN_SIZE,
      least,
    );
    distances = sizes.map((size) => size / scale);
    const next = distances.map((distance) => 1 / (1 + distance ** 2));
    if (next.every((weight, i) => Math.abs(weight - trust[i]) < STEADY)) break;
    trust = next;
    surface = surface.on({
      ...rows,
      weights: weights.map((weight, i) => weight * rows.weights[i] * next[i]),
    });
    const from = surface.at(point.values);
    if (!from) break;
    point = descend(surface, from, 3);
  }
  return { values: point.values, distances };
}

/** Scatter below this is rounding, and no yardstick. */
const leastSigma = ({ minimum }: Fit): number => 1e2 * Math.sqrt(EXACT_FIT * minimum.surface.unit);

function confirmed(fit: Fit, whole: Settled, suspects: readonly number[], values: Vector): readonly number[] {
  if (suspects.length === 0) return suspects;
  const { noise } = fit;
  const rows = ungrouped(fit.groups);
  const out = new Set(suspects);
  const plain = whole.surface.on({
    ...rows,
    weights: rows.weights.map((runs, i) => (out.has(i) ? 0 : runs)),
  });
  const rest = refit(plain, noise, values, whole.weights, { tolerance: ROUGH_WEIGHTS });
  if (!rest) return [];
  const { fitted, residuals, leverages } = residualsOf(rest, noise, rows.weights);
  const freedom = fit.degreesOfFreedom - suspects.length;
  const variance = sum(residuals.map((residual, i) => (out.has(i) ? 0 : residual ** 2))) / freedom;
  const yardstick = Math.max(variance, noise.sigmaIsKnown ? 1 : leastSigma(fit) ** 2);
  const critical = fCritical(ALARM / fit.used, noise.sigmaIsKnown ? Infinity : freedom);
  const guilty = suspects.filter((i) => {
    // Counts are skewed, and their deviance is nearer to χ² than their squared residual is.
    const deviance = rows.weights[i] * noise.deviance(rows.responses[i], fitted[i]);
    const square = noise.sigmaIsKnown ? deviance : residuals[i] ** 2;
    return square / (1 + leverages[i]) > critical * yardstick;
  });
  if (guilty.length < suspects.length) return confirmed(fit, whole, guilty, values);
  if (!noise.sigmaIsKnown) return guilty;
  // Without its few overlapping trials a curve becomes a step, which rules them out. The likelihood is not fooled.
  const deviance = quasiDeviance(rows, noise);
  const gain = deviance(whole) - deviance(rest);
  return gain > guilty.length * critical * yardstick
    ? guilty
    : confirmed(fit, whole, guilty.slice(0, guilty.length >> 1), values);
}

/** Replicates that all miss the curve on the same side are no outliers: they show that the curve is wrong. */
function withoutAgreeing({ groups }: Fit, found: readonly number[], residuals: Vector): number[] {
  const numbers = settingNumbers(groups.settings);
  const [counts, sides] = [numbers.map(() => 0), numbers.map(() => 0)];
  groups.counts.forEach((count, group) => (counts[numbers[group]] += count));
  const settingOf = (i: number): number => numbers[groups.groupOf[i]];
  for (const i of found) sides[settingOf(i)] += Math.sign(residuals[i]);
  return found.filter(
    (i) => counts[settingOf(i)] < 2 || Math.abs(sides[settingOf(i)]) < counts[settingOf(i)],
  );
}
