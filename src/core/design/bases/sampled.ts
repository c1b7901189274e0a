import { NoAnswerError } from "../../errors";
import { double } from "../../numeric/double";
import { zeros, type Vector } from "../../numeric/linear";
import { intervalOf } from "../../points";
import type { Basis } from "../basis";
import {
  meanNotPositive,
  needsUpperLimit,
  notIdentifiable,
  outOfRange,
  type Experiment,
} from "../experiment";
import { Elimination } from "./elimination";
import { refine, seedSamples, type Samples } from "./sampledGrid";

/** The error allowed in entries of size 1: well below what a certificate has to tell apart. */
const ACCURACY = 2e-12;
/** Smaller pivots are not refined on, in ordinary arithmetic and after the precise stage. */
const [PLAIN_FLOOR, PRECISE_FLOOR] = [1e-8, 1e-7];

/**
 * For any other gradient: elimination on a grid of samples. Where the entries are so nearly dependent that
 * this would magnify rounding, as on a narrow interval, a first stage is done in double-length arithmetic.
 */
export class SampledBasis implements Basis {
  readonly size: number;
  readonly grids: readonly Vector[];
  readonly nodes: readonly number[];
  private readonly preciseStage?: Elimination;
  private readonly plainStage: Elimination;

  constructor(readonly experiment: Experiment) {
    this.size = experiment.curve.theta.length;
    if (experiment.noise.power! > 0) this.requireFadingAtZeros();
    const sample = (u: number): number[] => this.sample(u);
    const seeds = seedSamples(experiment, sample);
    let found = refine(seeds, sample, PLAIN_FLOOR, true);
    if (!found || !this.isAccurate(found.samples, found.elimination)) {
      const samples = found?.samples ?? seeds;
      this.preciseStage = new Elimination(
        samples.map(({ vector }) => vector),
        0,
        true,
      );
      found = refine(
        samples.map(({ u }) => ({ u, vector: sample(u) })),
        sample,
        PRECISE_FLOOR,
        false,
      );
    }
    if (!found) throw unresolved(experiment);
    if (!found.elimination.isComplete) throw notIdentifiable();
    this.plainStage = found.elimination;
    this.grids = [found.samples.map(({ u }) => u)];
    this.nodes = found.elimination.pivotRows.map((i) => this.grids[0][i]);
  }

  at(u: number, value: number[], slope?: number[]): void {
    const [curve, variance] = [this.experiment.curve, this.experiment.noise.power!];
    this.plainStage.apply(this.gradient(u, false, value));
    if (slope) this.plainStage.apply(this.gradient(u, true, slope));
    if (variance === 0) return;
    const mean = curve.mean(u);
    const weight = this.weight(u, mean);
    const fading = slope && weight > 0 ? ((variance / 2) * curve.slope(u)) / mean : 0;
    for (let j = 0; j < this.size; j++) {
      if (slope) slope[j] = weight * (slope[j] - fading * value[j]);
      value[j] *= weight;
    }
  }

  prediction(u: number): number[] {
    return this.plainStage.apply(this.gradient(u, false));
  }

  predictionSlope(u: number): number[] {
    return this.plainStage.apply(this.gradient(u, true));
  }

  express(coefficients: Vector): number[] {
    return this.plainStage.apply(
      this.preciseStage?.applyPrecisely(coefficients.map(double)) ?? [...coefficients],
    );
  }

  /** The gradient or its derivative, ready for the plain stage. */
  private gradient(u: number, derivative: boolean, out: number[] = zeros(this.size)): number[] {
    const { curve } = this.experiment;
    if (this.preciseStage) {
      return Object.assign(out, this.preciseStage.applyPrecisely(curve.preciseGradient!(u, derivative)));
    }
    if (derivative) curve.gradientSlope(u, out);
    else curve.gradient(u, out);
    return out;
  }

  private sample(u: number): number[] {
    const { curve, domain, noise } = this.experiment;
    const [interval, variance] = [intervalOf(domain), noise.power!];
    const vector = this.gradient(u, false);
    const weight = variance === 0 ? 1 : this.weight(u, curve.mean(u));
    for (let j = 0; j < this.size; j++) {
      if (Number.isFinite((vector[j] *= weight))) continue;
      throw interval.upper === Infinity ? needsUpperLimit("the curve grows without limit") : outOfRange();
    }
    return vector;
  }

  /** One over the noise. A mean that has faded to 0 takes the gradient with it, if the power is below 2. */
  private weight(u: number, mean: number): number {
    const [interval, variance] = [intervalOf(this.experiment.domain), this.experiment.noise.power!];
    if (mean > 1e-290) return mean ** (-variance / 2);
    if (mean >= 0 && variance < 2) return 0;
    if (mean >= 0 && u > interval.lower && interval.upper === Infinity) {
      throw needsUpperLimit("the noise fades as fast as the response");
    }
    throw meanNotPositive(variance, u, mean);
  }

  /** A run with no noise, at a mean of 0 that the parameters could move, would tell infinitely much. */
  private requireFadingAtZeros(): void {
    const { curve, domain, noise } = this.experiment;
    const [interval, variance] = [intervalOf(domain), noise.power!];
    for (const u of [interval.lower, interval.upper]) {
      if (u === Infinity || curve.mean(u) !== 0) continue;
      if (this.gradient(u, false).some((entry) => Math.abs(entry) > 1e-250))
        throw meanNotPositive(variance, u, 0);
    }
  }

  /** Whether ordinary arithmetic agrees with the precise kind at the pivots. */
  private isAccurate(samples: Samples, elimination: Elimination): boolean {
    const [curve, variance] = [this.experiment.curve, this.experiment.noise.power!];
    return (
      elimination.isComplete &&
      elimination.pivotRows.every((i) => {
        const { u } = samples[i];
        const weight = variance === 0 ? 1 : this.weight(u, curve.mean(u));
        const precise = elimination.applyPrecisely(curve.preciseGradient!(u, false));
        return precise.every((entry, j) => Math.abs(weight * entry - elimination.table[i][j]) < ACCURACY);
      })
    );
  }
}

function unresolved({ domain }: Experiment): Error {
  if (intervalOf(domain).upper === Infinity) return needsUpperLimit("the curve never settles");
  return new NoAnswerError(
    "The model changes too quickly to be followed across the interval. Narrow lower and upper.",
  );
}
