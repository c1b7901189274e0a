import { InputError, NoAnswerError, say, show } from "../errors";
import type { Curve } from "../models/model";
import type { Noise } from "../noise";
import { showPoint } from "../points";
import type { Domain, Point } from "../types";
import type { Words } from "../wording";

/** What can be measured: a curve, the limits of its settings, and the noise. */
export interface Experiment {
  readonly curve: Curve;
  readonly domain: Domain;
  readonly noise: Noise;
}

export function meanNotPositive(variance: number, u: Point, mean: number): InputError {
  return new InputError(
    "variance",
    say`{variance} ${show(variance)} needs a response above 0, but the curve gives ${show(mean)} at ${showPoint(u)}.`,
    say`Set {lower and upper} to leave that setting out, or use {"constant"}.`,
  );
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
