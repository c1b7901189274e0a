import { caution } from "../context";
import { NoAnswerError, Refusal, say, show } from "../errors";
import type { Curve } from "../models/model";
import type { Noise } from "../noise";
import { norm, zeros, type Rows, type Vector } from "../numeric/linear";
import { showPoint } from "../points";
import { BlockMeans } from "./blocks";
import { negligible } from "./descend";
import { gradientFactor, hasFullRank, withoutColumns } from "./factor";
import { failure, requireFittable } from "./failure";
import { curveOf, nameOf, type Family } from "./family";
import type { Groups } from "./groups";
import { estimatedCount, leastSquares, residualSquares, runsUsed, type Minimum } from "./minimum";
import { reweighted } from "./reweight";
import { requireOverlap } from "./separation";
import { cleanValues } from "./soundness";
import { deltaMethod, type Estimate } from "./uncertainty";

/** How far the curve of theta may lie from the one that was found: the conversion costs digits, but seven remain. */
const DRIFT = { negligibles: 1e4, least: 1e-14 };

/** What is to be fitted to what. */
export interface FitProblem {
  readonly family: Family;
  readonly groups: Groups;
  readonly noise: Noise;
  /** A theta that chooses between curves that fit about equally well. */
  readonly start?: Vector;
}

export interface Fit extends FitProblem {
  readonly minimum: Minimum;
  readonly curve: Curve;
  /** A triangular factor of the information about theta, for σ = 1. */
  readonly factor: Rows;
  /** The parameters that rest on a bound. */
  readonly held: readonly boolean[];
  /** The measurements that count. */
  readonly used: number;
  readonly degreesOfFreedom: number;
  /** σ, known or estimated; undefined with no degrees of freedom to estimate it. */
  readonly sigma: number | undefined;
  /** The degrees of freedom of σ: Infinity where it is known. */
  readonly sigmaFreedom: number;
}

/** The sound minimum, in the values that the model searches. Throws where there is none. */
export function findMinimum({ family, groups, noise, start }: FitProblem): Minimum {
  requireFittable(family, groups);
  let minimum: Minimum | undefined;
  try {
    const equal = groups.counts.map(() => 1);
    minimum =
      noise.power === 0
        ? leastSquares(family, groups, equal, start)
        : reweighted(family, groups, noise, start);
  } catch (error) {
    if (error instanceof Refusal && noise.sigmaIsKnown) requireOverlap(family, groups, undefined);
    throw error;
  }
  if (noise.sigmaIsKnown) requireOverlap(family, groups, minimum);
  if (minimum?.sound) return minimum;
  throw failure(family, groups, minimum);
}

export function fitModel(problem: FitProblem): Fit {
  const { family, groups, noise } = problem;
  const minimum = findMinimum(problem);
  const { surface, point } = minimum;
  const { settings, weights, blocks } = surface.sample;
  const theta = surface.search.toTheta(cleanValues(surface, point)).map((value) => value + 0);
  const curve = curveOf(family.model, theta);
  if (!curve) throw notExpressible(family);
  const factor = gradientFactor(curve, family.size, settings, weights, blocks);
  const held = surface.held(point);
  const drift = norm(settings.map((u, i) => Math.sqrt(weights[i]) * (curve.mean(u) - point.curve.mean(u))));
  const faithful =
    drift ** 2 / surface.unit <= Math.max(DRIFT.negligibles * negligible(point.misfit), DRIFT.least);
  if (!faithful || !hasFullRank(withoutColumns(factor, held))) throw notExpressible(family);
  if (noise.sigmaIsKnown) cautionOfControls(problem, minimum);

  const used = runsUsed(groups, minimum.weights);
  const degreesOfFreedom = used - estimatedCount(minimum);
  const estimated =
    degreesOfFreedom > 0 ? Math.sqrt(residualSquares(groups, minimum) / degreesOfFreedom) : undefined;
  const [sigma, sigmaFreedom] = noise.sigmaIsKnown ? [1, Infinity] : [estimated, degreesOfFreedom];
  return { ...problem, minimum, curve, factor, held, used, degreesOfFreedom, sigma, sigmaFreedom };
}

/** The shift of each block, by its number; absent for one that has no response that counts. */
export function blockShifts({ minimum: { surface }, curve, factor, held }: Fit): (Estimate | undefined)[] {
  const { settings, responses, weights, blocks } = surface.sample;
  if (!blocks) return [];
  const means = new BlockMeans(blocks);
  const gradient = zeros(surface.size);
  settings.forEach((u, i) => {
    if (weights[i] === 0) return;
    curve.gradient(u, gradient);
    means.centre(i, Math.sqrt(weights[i]), [responses[i] - curve.mean(u), ...gradient]);
  });
  const errorOf = deltaMethod(factor, held);
  return means.shifts(surface.size + 1).map(({ row: [value, ...along], variance }) => ({
    value,
    error: Math.sqrt(variance + errorOf(along) ** 2),
  }));
}

/** A proportion that the model rules out is left out of the fit, but speaks against the model. */
function cautionOfControls({ family, groups }: FitProblem, { weights, point }: Minimum): void {
  const { settings, responses } = groups;
  const i = settings.findIndex((u, i) => weights[i] === 0 && responses[i] !== point.curve.mean(u));
  if (i < 0) return;
  caution(
    say`{y} is ${show(responses[i])} at ${showPoint(settings[i])}, where ${nameOf(family)} allows only ${show(point.curve.mean(settings[i]))}, so that setting was skipped.`,
    "Use a model with a natural rate, such as 4PL.",
  );
}

function notExpressible(family: Family): NoAnswerError {
  return new NoAnswerError(
    say`The best curve for {y} needs parameters of ${nameOf(family)} that are infinite or cancel one another.`,
    say`Use a simpler model or, if {u} lies far from 0, subtract a constant from it.`,
  );
}
