import { caution } from "../context";
import { InputError, NoAnswerError, say, show } from "../errors";
import type { Curve } from "../models/model";
import { BINOMIAL, type Noise } from "../noise";
import { showPoint } from "../points";
import type { Domain, Point } from "../types";
import type { Words } from "../wording";

/** What can be measured: a curve, the limits of its settings, and the noise. */
export interface Experiment {
  readonly curve: Curve;
  readonly domain: Domain;
  readonly noise: Noise;
}

/** For a mean that the noise does not allow. */
export function meanNotAllowed(noise: Noise, u: Point, mean: number): InputError {
  const found = `the curve gives ${show(mean)} at ${showPoint(u)}`;
  const cause =
    noise === BINOMIAL
      ? say`{variance} ${noise.name} needs a proportion between 0 and 1, but ${found}.`
      : noise.power === undefined
        ? say`{variance} ${noise.name} must be above 0, but is not where ${found}.`
        : say`{variance} ${noise.name} needs a response above 0, but ${found}.`;
  const remedy =
    noise === BINOMIAL
      ? say`Check {theta} (80% is 0.8), or set {lower and upper} to leave that setting out.`
      : say`Set {lower and upper} to leave that setting out, or use {"constant"}.`;
  return new InputError("variance", cause, remedy);
}

export function needsUpperLimit(reason: Words): InputError {
  return new InputError("upper", say`{upper} is missing, and ${reason}.`, "Give an upper limit.");
}

export function notIdentifiable(): InputError {
  return new InputError(
    "theta",
    "The parameters are not identifiable: no design in this interval can tell them apart.",
    say`Check {theta} for zeros, widen the interval, or drop a parameter from the model.`,
  );
}

export function outOfRange(): NoAnswerError {
  return new NoAnswerError(
    say`{theta}, {lower and upper} give numbers too large, too small or too close together to work with.`,
    "Check them, or use units nearer to 1.",
  );
}

export function tooQuick(): NoAnswerError {
  return new NoAnswerError(
    "The model changes too quickly to be followed across the interval.",
    say`Narrow {lower and upper}.`,
  );
}

/** Cautions that a sensitivity's highest point may have been missed. */
export function unsureOfSearch(): void {
  caution(
    "The model has more fine detail than could be searched, so a better design may exist and efficiencies may be too high.",
    say`Narrow {lower and upper} to the part that matters.`,
  );
}
