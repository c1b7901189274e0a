import type { Noise } from "../../noise";
import type { Point } from "../../types";
import { fTail } from "../distributions";
import type { Groups } from "../groups";
import { estimatedCount, EXACT_FIT, isExact, residualSquares, runsUsed } from "../minimum";
import type { Settled } from "../settle";
import { pearsonTest, pureError, type Squares } from "./lackOfFit";
import { patternPValue, scatterTest } from "./patterns";
import { residualsOf, ungrouped, ungroupedFit, type Residuals } from "./residuals";

/** The tests of a fit. One that the data do not allow is absent. */
export interface Evidence {
  /** True where the residuals are only rounding. */
  readonly exact: boolean;
  readonly replicates: Squares;
  /** The p-value against the replicates' scatter or, for proportions with none, against their trials. */
  readonly lackOfFit?: number;
  readonly pattern?: number;
  readonly scatter?: { readonly pValue: number; readonly grows: boolean };
  readonly dispersion?: { readonly dispersion: number; readonly pValue: number };
  /** The setting that the curve misses by most. */
  readonly worst: Point;
}

/** The most pools in which proportions are held against the curve. More would only dilute the test. */
const POOLS = 50;

export function evidenceOf(groups: Groups, noise: Noise, fit: Settled): Evidence {
  const { surface, point, weights } = fit;
  const estimated = estimatedCount(fit);
  const freedom = runsUsed(groups, weights) - estimated;
  const squares = residualSquares(groups, fit);
  const replicates = pureError(groups, weights);
  const ofGroups = countedOnly(residualsOf(fit, noise, groups.weights), weights);
  const sizes = ofGroups.residuals.map(Math.abs);
  const worst = groups.settings[sizes.reduce((most, size, i) => (size > sizes[most] ? i : most), 0)];
  if (!noise.sigmaIsKnown && isExact(groups, fit)) return { exact: true, replicates, worst };

  const misfit = { squares: squares - replicates.squares, freedom: freedom - replicates.freedom };
  const testable =
    misfit.freedom > 0 && replicates.freedom > 0 && replicates.squares > EXACT_FIT * surface.unit;
  const f = misfit.squares / misfit.freedom / (replicates.squares / replicates.freedom);
  const lackOfFit = testable ? fTail(f, replicates.freedom, misfit.freedom) : undefined;
  if (noise.sigmaIsKnown) {
    const pooled = pearsonTest(ofGroups, groups.weights, POOLS)?.pValue;
    const dispersion = dispersionOf(groups, noise, fit);
    return {
      exact: false,
      replicates,
      worst,
      dispersion,
      lackOfFit: hasTrials(groups) ? (lackOfFit ?? pooled) : pooled,
    };
  }
  const counted = weights.filter((weight) => weight > 0).length;
  const rows = ungroupedFit(groups, fit);
  const ofRows = countedOnly(residualsOf(rows, noise, ungrouped(groups).weights), rows.weights);
  const heights = groups.observations.settings.map((u) => point.curve.mean(u));
  return {
    exact: false,
    replicates,
    worst,
    lackOfFit,
    pattern:
      point.misfit > EXACT_FIT ? patternPValue(surface.sample, ofGroups, counted - estimated) : undefined,
    scatter: scatterTest(
      heights,
      rows.weights.map((weight) => weight > 0),
      ofRows,
      freedom,
    ),
  };
}

/** How many times their binomial variance proportions scatter about the curve. Single trials count by setting. */
export function dispersionOf(groups: Groups, noise: Noise, fit: Settled): Evidence["dispersion"] {
  const [entries, trials] = hasTrials(groups)
    ? [ungroupedFit(groups, fit), ungrouped(groups).weights]
    : [fit, groups.weights];
  return pearsonTest(residualsOf(entries, noise, trials), trials);
}

const hasTrials = ({ observations }: Groups): boolean =>
  observations.trials?.some((count) => count > 1) ?? false;

function countedOnly(fit: Residuals, weights: readonly number[]): Residuals {
  if (!weights.includes(0)) return fit;
  return {
    ...fit,
    residuals: fit.residuals.map((residual, i) => (weights[i] > 0 ? residual : 0)),
    axes: fit.axes.map((axis, i) => (weights[i] > 0 ? axis : axis.map(() => 0))),
  };
}
