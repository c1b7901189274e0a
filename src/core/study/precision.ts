import { caution } from "../context";
import type { Estimand } from "../criteria/criterion";
import type { Basis } from "../design/basis";
import { logLoss, spanOf, vectorsAt } from "../design/loss";
import { TRACE } from "../design/measures/trace";
import { quote } from "../errors";
import { t95 } from "../fit/distributions";
import type { Curve } from "../models/model";
import type { Noise } from "../noise";
import { norm, scaled, sum, zeros } from "../numeric/linear";
import { isUnused } from "../plan/expected";
import type { ExactDesign, Point } from "../types";
import type { Aim } from "./aims";
import { inShares, runsOf } from "./designs";
import { basisAt, type Study } from "./study";

export function parametersOf({ model, guess }: Study): Estimand[] {
  return model
    .parameterNames(guess.length)
    .map((name, j) => ({ name, value: guess[j], gradient: guess.map((_, k) => Number(k === j)) }));
}

export function estimandsOf(aim: Aim, study: Study, basis: Basis): Estimand[] {
  return aim.estimands?.(basis.experiment) ?? parametersOf(study);
}

export function sigmaOf({ sigma, noise }: Study): number | undefined {
  return sigma ?? (noise.sigmaIsKnown ? 1 : undefined);
}

/** The runs that a fit would use. */
export function usableRuns(curve: Curve, noise: Noise, { points, counts }: ExactDesign): ExactDesign {
  const isUsed = points.map((u) => !isUnused(curve, noise, u));
  return { points: points.filter((_, i) => isUsed[i]), counts: counts.filter((_, i) => isUsed[i]) };
}

/** What a fit to some runs is expected to give, if the guess is right. The counts need not be whole. */
export class Precision {
  /** How many independent combinations of the parameters the runs can estimate. */
  readonly rank: number;
  /** Left to estimate the noise. */
  readonly freedom: number;

  constructor(
    private readonly basis: Basis,
    private readonly runs: ExactDesign,
  ) {
    this.rank = spanOf(vectorsAt(basis, runs.points)).length;
    this.freedom = Number(
      (sum(usableRuns(basis.experiment.curve, basis.experiment.noise, runs).counts) - this.rank).toFixed(9),
    );
  }

  /** The standard error for σ = 1, by the delta method: Infinity if the runs cannot estimate it. */
  errorOf({ gradient }: Estimand): number {
    const { basis, runs } = this;
    const vector = basis.express(gradient);
    const length = Math.hypot(...vector);
    if (length === 0) return 0;
    const vectors = [scaled(vector, 1 / length)];
    const loss = logLoss({ basis, measure: TRACE, vectors, span: vectors }, inShares(runs));
    return (Math.exp(loss / 2) * length * unitOf(basis)) / Math.sqrt(runsOf(runs));
  }

  /** A 95% half-width over its standard error; undefined where no run is left to estimate the noise. */
  get multiple(): number | undefined {
    if (this.basis.experiment.noise.sigmaIsKnown) return t95(Infinity);
    return this.freedom >= 1 ? t95(this.freedom) : undefined;
  }
}

/** A design for one quantity or one rival often has fewer settings than the model has parameters. */
export function cautionIfUnfit(study: Study, runs: ExactDesign, basis: Basis = basisAt(study)): void {
  const precision = new Precision(basis, runs);
  if (precision.rank === basis.size) return;
  const lost = parametersOf(study).filter((parameter) => precision.errorOf(parameter) === Infinity);
  const what =
    lost.length === basis.size ? "the model's parameters" : quote(lost.map(({ name }) => name).join(", "));
  caution(
    `This design cannot estimate ${what}, so the model cannot be fitted to its data, and any precision shown holds only if the guess is exactly right.`,
    "Plan with D as a further aim.",
  );
}

/** A basis gives the gradient over the noise only up to a constant factor. This is that factor. */
function unitOf(basis: Basis): number {
  const { curve, noise } = basis.experiment;
  const u: Point = basis.nodes[0];
  const gradient = zeros(basis.size);
  curve.gradient(u, gradient);
  const deviation = Math.sqrt(noise.variance(curve.mean(u), curve.complement?.(u)));
  return (norm(vectorsAt(basis, [u])[0]) * deviation) / Math.hypot(...basis.express(gradient));
}
