import { InputError, NoAnswerError, show } from "../errors";
import { tooFewSettings } from "../fit/diagnose";
import { gradientFactor, hasFullRank } from "../fit/factor";
import { isHeldAtZero, nameOf, type Family } from "../fit/family";
import { rangeOf } from "../fit/groups";
import { weightsAt } from "../fit/reweight";
import type { Curve, Model } from "../models/model";
import type { Sample } from "../models/search/search";
import { sum } from "../numeric/linear";
import type { Design, Interval } from "../types";

/** A planned experiment, of any number of runs. */
export interface Study {
  readonly family: Family;
  readonly curve: Curve;
  /** The expected responses. Each weight is a share of the runs, over the variance there for σ = 1. */
  readonly sample: Sample;
  /** A triangular factor of the information in one run, for σ = 1. */
  readonly factor: readonly (readonly number[])[];
  /** The share of the runs that a fit will use. */
  readonly usedShare: number;
}

/** Refuses a design whose data could not be fitted. */
export function planStudy(
  model: Model,
  theta: readonly number[],
  design: Design<number>,
  variance: number,
): Study {
  const family = { model, size: theta.length };
  const { points: settings } = design;
  const range = rangeOf(settings);
  if (settings.length < family.size) throw tooFewSettings("design", family, settings.length);
  const curve = model.curve(theta);
  requireDefined(curve, range);
  const responses = settings.map((u) => curve.mean(u));
  const held = settings.map((u) => u === 0 && isHeldAtZero(curve, family.size, u));
  if (settings.length === family.size && held.includes(true)) {
    throw tooFewSettings("design", family, settings.length - 1, true);
  }

  const shares = design.weights.map((share, i) => (variance !== 0 && held[i] ? 0 : share));
  const levels = responses.map((mean, i) => {
    if (variance === 0 || held[i]) return 1;
    if (mean > 0) return mean;
    throw new InputError(
      "variance",
      `variance ${show(variance)} needs a response above 0, but the curve gives ${show(mean)} at ` +
        `${show(settings[i])}. Leave that setting out of the design, or use "constant".`,
    );
  });
  const weights = weightsAt(levels, variance).map((weight, i) => weight * shares[i]);
  const factor = gradientFactor(curve, family.size, settings, weights);
  if (!hasFullRank(factor)) {
    throw new NoAnswerError(
      `The parameters of ${nameOf(family)} are not identifiable from this design: its settings cannot tell them ` +
        "apart. Spread the settings to where the curve bends, check theta for zeros, or drop a parameter.",
    );
  }
  const usedShare = shares.includes(0) ? sum(shares) : 1;
  return { family, curve, sample: { settings, responses, weights, range }, factor, usedShare };
}

/** The curve's own check, with a remedy for functions that take a design and no limits. */
function requireDefined(curve: Curve, range: Interval): void {
  try {
    curve.requireDefined(range);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const remedy = "keep the design to one side of that setting";
    throw new InputError(error.argument, error.message.replace(/set lower and upper[^.]*/, remedy));
  }
}

/** The residual degrees of freedom, which may be fractional where runs are left out. */
export function freedomOf({ family, usedShare }: Study, runs: number): number {
  const freedom = runs * usedShare - family.size;
  return Math.abs(freedom - Math.round(freedom)) < 1e-9 ? Math.round(freedom) + 0 : freedom;
}

/** The fewest runs that leave this many degrees of freedom. */
export function runsFor({ family, usedShare }: Study, freedom: number): number {
  return Math.ceil((family.size + freedom - 1e-10) / usedShare);
}

export function requireFreedom(study: Study, runs: number, freedom: 0 | 1): void {
  if (freedomOf(study, runs) >= freedom) return;
  throw new InputError(
    "runs",
    `runs is ${runs}: too few to estimate the ${study.family.size} parameters of ${nameOf(study.family)}` +
      `${freedom > 0 ? " and the noise" : ""}. Use ${runsFor(study, freedom)} or more.`,
  );
}
