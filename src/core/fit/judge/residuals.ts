import type { Sample } from "../../models/search/search";
import type { Noise } from "../../noise";
import { dot, solveTransposed, zeros, type Rows, type Vector } from "../../numeric/linear";
import { BlockMeans } from "../blocks";
import { gradientFactor, withoutColumns } from "../factor";
import type { Groups } from "../groups";
import type { Settled } from "../settle";
import { varianceAt } from "../weights";

/** A fit at each entry of its sample. All but `fitted` are in standard deviations of that entry, for σ = 1. */
export interface Residuals {
  readonly fitted: Vector;
  /** Pearson's residuals. */
  readonly residuals: Vector;
  /** The gradients, in axes in which the information is the identity. */
  readonly axes: Rows;
  /** The variance of the fitted value: the leverage, for an entry that was fitted. */
  readonly leverages: Vector;
}

/** A sample with an entry for each measurement, in the order given. */
export function ungrouped({ observations, groupOf, blocks, range }: Groups): Sample {
  const { settings, responses, trials } = observations;
  return {
    settings,
    responses,
    weights: trials ?? responses.map(() => 1),
    range,
    blocks: blocks && groupOf.map((group) => blocks[group]),
  };
}

/** A fit of the groups, as one of the single measurements. */
export function ungroupedFit(groups: Groups, { surface, point, weights }: Settled): Settled {
  const rows = ungrouped(groups);
  const perRun = groups.groupOf.map((group) => weights[group]);
  const finer = surface.on({ ...rows, weights: perRun.map((weight, i) => weight * rows.weights[i]) });
  return {
    surface: finer,
    point: { ...point, misfit: finer.distance(point.curve, rows.responses) ** 2 },
    weights: perRun,
  };
}

/** `runs` are behind each entry, whether or not the fit gave it any weight. One with no variance has residual 0. */
export function residualsOf({ surface, point }: Settled, noise: Noise, runs: Vector): Residuals {
  const { settings, responses, weights, blocks } = surface.sample;
  const { size } = surface;
  const held = surface.held(point);
  const factor = withoutColumns(gradientFactor(point.curve, size, settings, weights, blocks), held);
  const gradients = settings.map((u) => {
    const gradient = zeros(size);
    point.curve.gradient(u, gradient);
    return gradient;
  });
  const means = blocks && new BlockMeans(blocks);
  weights.forEach((weight, i) => weight > 0 && means?.centre(i, Math.sqrt(weight), gradients[i].slice()));
  const shifts = means?.shifts(size);
  const fitted = surface.fitted(point);
  const roots = fitted.map((mean, i) => {
    const variance = varianceAt(noise, responses[i], mean);
    return variance > 0 ? Math.sqrt(runs[i] / variance) : 0;
  });
  const axes = gradients.map((gradient, i) => {
    const shift = blocks && shifts?.[blocks[i]];
    const own = gradient.map((entry, j) => roots[i] * (entry - (shift?.row[j] ?? 0)));
    return solveTransposed(
      factor,
      own.filter((_, j) => !held[j]),
    );
  });
  return {
    fitted,
    residuals: fitted.map((mean, i) => roots[i] * (responses[i] - mean)),
    axes,
    leverages: axes.map(
      (axis, i) =>
        dot(axis, axis) + (blocks ? roots[i] ** 2 * (shifts?.[blocks[i]]?.variance ?? Infinity) : 0),
    ),
  };
}

/** A leverage this near to 1 forces the curve through its measurement, which then has no residual to judge. */
const FORCED = 1e-9;

/** Each residual over its own standard error, for σ = 1; undefined where the curve is forced through it. */
export function standardised({ residuals, leverages }: Residuals): (number | undefined)[] {
  return residuals.map((residual, i) =>
    leverages[i] < 1 - FORCED ? residual / Math.sqrt(1 - leverages[i]) : undefined,
  );
}
