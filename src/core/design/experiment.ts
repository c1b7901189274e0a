import { InputError, NoAnswerError, show } from "../errors";
import type { Curve } from "../models/model";
import type { Interval } from "../types";

/** What can be measured: a curve, the settings that can be run, and the noise. */
export interface Experiment {
  readonly curve: Curve;
  readonly interval: Interval;
  /** The power k in Var(y) = σ²·mean^k. */
  readonly variance: number;
}

export function meanNotPositive(variance: number, u: number, mean: number): InputError {
  return new InputError(
    "variance",
    `variance ${show(variance)} needs a response above 0, but the curve gives ${show(mean)} at ${show(u)}. ` +
      'Set lower and upper to leave that setting out, or use "constant".',
  );
}

export function needsUpperLimit(reason: string): InputError {
  return new InputError("upper", `upper is missing, and ${reason}. Give an upper limit.`);
}

export function notIdentifiable(): InputError {
  return new InputError(
    "theta",
    "The parameters are not identifiable: no design in this interval can tell them apart. " +
      "Check theta for zeros, widen the interval, or drop a parameter from the model.",
  );
}

export function outOfRange(): NoAnswerError {
  return new NoAnswerError(
    "theta, lower and upper give numbers too large, too small or too close together to work with. " +
      "Check them, or use units nearer to 1.",
  );
}
