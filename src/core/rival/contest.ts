import type { Experiment } from "../design/experiment";
import { InputError, say } from "../errors";
import { closestFitFrom, closestFits, type ClosestFit } from "../fit/closest";
import { nameOf, type Family } from "../fit/family";
import type { Model } from "../models/model";
import type { Sample } from "../models/search/search";
import type { Vector } from "../numeric/linear";
import { intervalsOf } from "../points";
import { tidied } from "../solve/support";
import type { Design } from "../types";

/** A rival that stays within this share of the true responses, in squares, matches them but for its fit's rounding. */
const MATCHING = 1e-18;

/** A rival model against the true curve of an experiment. */
export class Contest {
  readonly family: Family;

  constructor(
    rival: Model,
    readonly experiment: Experiment,
  ) {
    if (rival.size === undefined) {
      throw new InputError(
        "rival",
        say`The rival ${rival.name} does not say its degree.`,
        `Add it to the name, as in "${rival.name}2".`,
      );
    }
    if (intervalsOf(experiment.domain).some(({ upper }) => upper === Infinity)) {
      throw new InputError(
        "upper",
        say`{upper} is missing, and a rival is compared with the model over every setting.`,
        "Give an upper limit.",
      );
    }
    this.family = { model: rival, size: rival.size };
  }

  /** The true responses at a design. */
  sampleAt(design: Design): Sample {
    const { curve, domain } = this.experiment;
    const { points, weights } = tidied(design);
    return { settings: points, responses: points.map((u) => curve.mean(u)), weights, range: domain };
  }

  /** The closest fit that a global search finds, from the model's own starts and any others. */
  closest(design: Design, starts: readonly Vector[] = []): ClosestFit {
    const [fit] = closestFits(this.family, this.sampleAt(design), this.experiment.noise, starts);
    if (fit && fit.distance < Infinity) return fit;
    throw new InputError(
      "rival",
      say`The rival ${nameOf(this.family)} has a pole, or a response that the noise does not allow, within the limits at every value tried.`,
      say`Check it and its bounds, or narrow {lower and upper}.`,
    );
  }

  /** The local minimum that an earlier fit leads to. */
  closestFrom(design: Design, { values }: ClosestFit): ClosestFit | undefined {
    return closestFitFrom(this.family, this.sampleAt(design), this.experiment.noise, values);
  }

  /** A fit's distance, or 0 where that is rounding. */
  meritOf({ distance }: ClosestFit, { points, weights }: Design, share = MATCHING): number {
    const { curve, noise } = this.experiment;
    let whole = 0;
    points.forEach((u, i) => {
      const mean = curve.mean(u);
      whole += (weights[i] * mean * mean) / (noise.variance(mean) || Infinity);
    });
    // A deviance is a difference of large terms, so it has half the digits of a square.
    return distance > (noise.power === 0 ? share : Math.max(share, 100 * Number.EPSILON)) * whole
      ? distance
      : 0;
  }
}
