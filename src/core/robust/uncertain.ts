import type { Criterion, Target } from "../criteria/criterion";
import { basisOf } from "../design/bases";
import type { Goal } from "../design/goal";
import { InputError, NoAnswerError } from "../errors";
import type { Model } from "../models/model";
import { powerNoise } from "../noise";
import type { Vector } from "../numeric/linear";
import type { Interval } from "../types";

/** A problem whose parameters are not known. */
export interface Uncertain {
  readonly model: Model;
  readonly interval: Interval;
  readonly variance: number;
  readonly criterion: Criterion;
  readonly target: Target;
}

export function goalAt({ model, interval, variance, criterion, target }: Uncertain, theta: Vector): Goal {
  return criterion.goal(
    basisOf({ curve: model.curve(theta), domain: interval, noise: powerNoise(variance) }),
    target,
  );
}

/**
 * Rewords a refusal of one value of the parameters for a function that has no theta. `subject` takes its place,
 * and `argument` is the one to blame.
 */
export function blame(error: unknown, argument: string, subject: string): unknown {
  if (!(error instanceof InputError || error instanceof NoAnswerError)) return error;
  const text = error.message.replace(/(Check|Change) theta/g, `$1 ${argument}`);
  const message = text.startsWith("theta ")
    ? subject + text.slice(5)
    : `For ${subject.replace(/,$/, "")}: ${text}`;
  if (error instanceof NoAnswerError) return new NoAnswerError(message);
  return new InputError(error.argument === "theta" ? argument.split(" ")[0] : error.argument, message);
}
