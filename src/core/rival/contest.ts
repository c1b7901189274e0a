import type { Experiment } from "../design/experiment";
import { InputError, say } from "../errors";
import { closestFits, type ClosestFit } from "../fit/closest";
import { descend } from "../fit/descend";
import { nameOf, surfaceOf, type Family } from "../fit/family";
import { Surface } from "../fit/surface";
import type { Model } from "../models/model";
import type { Sample, Search } from "../models/search/search";
import type { Vector } from "../numeric/linear";
import { intervalsOf } from "../points";
import { tidied } from "../solve/support";
import type { Design } from "../types";
import { residualAt } from "./residual";

/** A rival that stays within this share of the true responses, in squares, matches them but for its fit's rounding. */
const MATCHING = 1e-18;
/** A deviance is a difference of large terms, so it has half the digits of a square. */
const MATCHING_DEVIANCE = 100 * Number.EPSILON;
/** A minimum that has only moved a little is found again in far fewer steps than these. */
const MOST_FOLLOWING_STEPS = 30;

export type Fit = Omit<ClosestFit, "theta">;

/** A rival model against the true curve of an experiment. */
export class Contest {
  readonly family: Family;
  private searches?: { readonly plain: Search; readonly ofDeviance: Search };

  constructor(
    rival: Model,
    readonly experiment: Experiment,
  ) {
    if (rival.size === undefined) {
      throw new InputError(
        "rival",
        `The rival ${rival.name} does not say its degree.`,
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

  /** The closest fit that a global search finds, from the model's own starts and any others. */
  closest(design: Design, starts: readonly Vector[] = []): ClosestFit {
    const [fit] = closestFits(this.family, this.sampleAt(design), this.experiment.noise, starts);
    if (fit && fit.distance < Infinity) return fit;
    throw new InputError(
      "rival",
      `The rival ${nameOf(this.family)} has a pole, an undefined value or a response that the noise does not allow, at every value tried.`,
      say`Check it and its bounds, or narrow {lower and upper}.`,
    );
  }

  /** The local minimum near an earlier fit. Undefined where there is none: the fit runs off, or meets a pole. */
  follow(design: Design, { values }: Fit): Fit | undefined {
    const { plain, ofDeviance } = this.searchesFor(design);
    const surface = new Surface(ofDeviance, this.sampleAt(design), this.family.size);
    const start = surface.at(values);
    const end = start && descend(surface, start, MOST_FOLLOWING_STEPS);
    if (end?.end !== "level") return undefined;
    const curve = plain.trial(end.values);
    if (!curve.isDefined(this.experiment.domain)) return undefined;
    return { values: end.values, curve, held: surface.held(end), distance: end.misfit * surface.unit };
  }

  /**
   * A cutting plane holds every curve that differs from a fit only in values that need no search. This gives those
   * values, and the plane's curve that is closest at `spread`, since the fit itself may be wild away from its design.
   */
  planeThrough(fit: ClosestFit, spread: Design): { fit: ClosestFit; free: readonly number[] } {
    const { plain, ofDeviance } = this.searchesFor(spread);
    const { linear, bounds } = ofDeviance;
    const free = linear.filter(
      (j) => !bounds || (bounds[j].lower === -Infinity && bounds[j].upper === Infinity),
    );
    const tame = new Surface({ ...plain, linear: free }, this.sampleAt(spread), this.family.size);
    const values = (free.length === linear.length && tame.at(fit.values)?.values) || fit.values;
    return { fit: { ...fit, values, curve: plain.trial(values) }, free };
  }

  /** The rival's own search, and one whose squared residuals are the deviances. Neither depends on the design. */
  searchesFor(design: Design): NonNullable<Contest["searches"]> {
    if (this.searches) return this.searches;
    const { experiment } = this;
    const plain = surfaceOf(this.family, this.sampleAt(design)).search;
    const isConstant = experiment.noise.power === 0;
    const ofDeviance: Search = {
      ...plain,
      linear: isConstant ? plain.linear : [],
      trial(values) {
        const rival = plain.trial(values);
        return {
          mean: (u) =>
            isConstant ? rival.mean(u) : experiment.curve.mean(u) - residualAt(experiment, rival, u),
          gradient(u, out) {
            residualAt(experiment, rival, u, out);
            for (let j = 0; j < values.length; j++) out[j] = -out[j];
          },
          linearGradient: (u, out) => rival.linearGradient(u, out),
          // Looking for poles costs more than a step, so it is done once, at the end.
          isDefined: () => true,
        };
      },
    };
    return (this.searches = { plain, ofDeviance });
  }

  /** A fit's distance, or 0 where that is rounding. */
  meritOf({ distance }: Fit, { points, weights }: Design, share = MATCHING): number {
    const { curve, noise } = this.experiment;
    let whole = 0;
    points.forEach((u, i) => {
      const mean = curve.mean(u);
      whole += (weights[i] * mean * mean) / (noise.variance(mean) || Infinity);
    });
    return distance > (noise.power === 0 ? share : Math.max(share, MATCHING_DEVIANCE)) * whole ? distance : 0;
  }

  /** The true responses at a design. */
  private sampleAt(design: Design): Sample {
    const { curve, domain } = this.experiment;
    const { points, weights } = tidied(design);
    return { settings: points, responses: points.map((u) => curve.mean(u)), weights, range: domain };
  }
}
