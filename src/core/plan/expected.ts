import { InputError, NoAnswerError, restated, say, show } from "../errors";
import { gradientFactor, hasFullRank } from "../fit/factor";
import { tooFewSettings } from "../fit/failure";
import { isHeldAtZero, nameOf, type Family } from "../fit/family";
import { weightsOf } from "../fit/reweight";
import { uncertainties, type Uncertainties } from "../fit/uncertainty";
import type { Curve, Model } from "../models/model";
import type { Sample } from "../models/search/search";
import type { Noise } from "../noise";
import { scaled, sum, type Rows, type Vector } from "../numeric/linear";
import { NEARLY_WHOLE } from "../numeric/rounding";
import { domainAround, showPoint } from "../points";
import type { Design, Point } from "../types";

/** The data that a design is expected to give, for any number of runs. */
export interface Expected {
  readonly family: Family;
  readonly curve: Curve;
  readonly noise: Noise;
  /** The true responses. Each weight is a share of the runs, over the variance there for σ = 1. */
  readonly sample: Sample;
  /** The share of the runs at each setting that a fit will use. */
  readonly shares: Vector;
  /** A triangular factor of the information in one run, for σ = 1. */
  readonly factor: Rows;
}

/** True where the model holds both the response and its noise at 0. A fit leaves such runs out. */
export function isUnused(curve: Curve, noise: Noise, u: Point): boolean {
  return !(noise.variance(0) > 0) && isHeldAtZero(curve, curve.theta.length, u);
}

/** Refuses a design whose data could not be fitted. */
export function expectedOf(
  model: Model,
  theta: Vector,
  { points: settings, weights: given }: Design,
  noise: Noise,
): Expected {
  const family = { model, size: theta.length };
  const range = domainAround(settings);
  if (settings.length < family.size) throw tooFewSettings("design", family, settings.length);
  const curve = model.curve(theta);
  try {
    curve.requireDefined(range);
  } catch (error) {
    throw restated(error, {}, () => ({
      remedy: say`Check {theta}, or keep the design to one side of that setting.`,
    }));
  }
  if (
    settings.length === family.size &&
    settings.some((u) => u === 0 && isHeldAtZero(curve, family.size, u))
  ) {
    throw tooFewSettings("design", family, settings.length - 1, true);
  }

  const responses = settings.map((u) => curve.mean(u));
  const shares = given.map((share, i) => (isUnused(curve, noise, settings[i]) ? 0 : share));
  const variances = settings.map((u, i) => {
    const variance = shares[i] === 0 ? 1 : noise.variance(responses[i], curve.complement?.(u));
    if (variance > 0 || (noise.power !== undefined && responses[i] > 0)) return variance;
    throw new InputError(
      "variance",
      say`{variance} ${noise.name} needs ${noise.power === undefined ? "a variance" : "a response"} above 0, but the curve gives ${show(responses[i])} at ${showPoint(u)}.`,
      say`Leave that setting out of the design, or use {"constant"}.`,
    );
  });
  const weights = weightsOf(variances, noise.name).map((weight, i) => weight * shares[i]);
  const factor = gradientFactor(curve, family.size, settings, weights);
  if (hasFullRank(factor))
    return { family, curve, noise, sample: { settings, responses, weights, range }, shares, factor };
  throw new NoAnswerError(
    `The parameters of ${nameOf(family)} are not identifiable from this design: its settings cannot tell them apart.`,
    say`Spread the settings to where the curve bends, check {theta} for zeros, or drop a parameter.`,
  );
}

const usedShare = ({ shares }: Expected): number => (shares.includes(0) ? sum(shares) : 1);

/** The residual degrees of freedom, which may be fractional where runs are left out. */
export function freedomOf(expected: Expected, runs: number): number {
  const freedom = runs * usedShare(expected) - expected.family.size;
  return Math.abs(freedom - Math.round(freedom)) < NEARLY_WHOLE ? Math.round(freedom) + 0 : freedom;
}

/** The fewest runs that leave this many degrees of freedom. */
export function runsFor(expected: Expected, freedom: number): number {
  return Math.ceil((expected.family.size + freedom - NEARLY_WHOLE / 10) / usedShare(expected));
}

export function requireFreedom(expected: Expected, runs: number, freedom: number): void {
  if (freedomOf(expected, runs) >= freedom) return;
  const { family } = expected;
  throw new InputError(
    "runs",
    say`{runs} is ${runs}: too few to estimate the ${family.size} parameters of ${nameOf(family)}${freedom > 0 ? " and the noise" : ""}.`,
    `Use ${runsFor(expected, freedom)} or more.`,
  );
}

/** The standard errors, for σ = 1, that a fit of this many runs is expected to give. */
export function expectedPrecision(expected: Expected, runs: number): Uncertainties {
  requireFreedom(expected, runs, 0);
  const factor = expected.factor.map((line) => scaled(line, Math.sqrt(runs)));
  return uncertainties(expected.curve, factor, expected.sample.range);
}
