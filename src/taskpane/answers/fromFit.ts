import { rangesOfFit } from "../../core/study/pilot";
import type { Run } from "../calls/calls";
import { tidied } from "../format";
import { refuse } from "../messages/problems";
import { guessesOf, withGuesses } from "../state/edits";
import { filledRows, without, withValue, type Facts } from "../state/facts";
import { covarianceOf, fitOf, type Fit, type FitRequest } from "./fit";

/** A fit as the source of a study's guesses, and of their ranges if `covariance` is there. */
export interface PilotFit extends Fit {
  readonly covariance?: readonly (readonly number[])[];
}

export async function fitPilot(request: FitRequest & { sureAsFit: boolean }, run: Run): Promise<PilotFit> {
  const fit = await fitOf(request, run);
  if (!request.sureAsFit) return fit;
  const covariance = await covarianceOf(request, run);
  if (!covariance)
    refuse("pilot", "The fit shows no scatter, so it cannot say how sure it is. Give ranges yourself.");
  return { ...fit, covariance };
}

/** The study with what the fit says of it. A noise that was typed since the same fit stays. */
export function withFit(study: Facts, { request, theta, sigma, covariance }: PilotFit): Facts {
  const { names } = request.family;
  const guesses = theta.map((value) => tidied(value));
  const isNew = guessesOf(study, names).some((value, j) => value !== guesses[j]);
  let next = withGuesses(study, names, guesses);
  if (isNew && sigma) {
    next = withValue(next, "Noise", 0, 1, tidied(sigma, 4));
    if (request.variance === null) next = withValue(next, "Noise", 0, 0, "constant");
  }
  if (!covariance) return next;
  const prior = rangesOfFit(guesses, covariance);
  // A parameter that is held at its bound has no range.
  const ranges = prior.ranges.filter(({ low, high }) => low < high);
  const Parameter = names.map((name, j) => {
    const range = ranges.find(({ position }) => position === j);
    return [name, guesses[j], ...(range ? [tidied(range.low), tidied(range.high), range.shape] : [])];
  });
  const Correlation = ranges.flatMap((a, i) =>
    ranges
      .slice(0, i)
      .map((b) => [names[b.position], names[a.position], tidied(prior.correlation[a.position][b.position])]),
  );
  return { ...next, Parameter, Correlation };
}

/** The study with its guesses taken as right. */
export function withoutDoubt(study: Facts): Facts {
  return {
    ...without(study, "Correlation"),
    Parameter: filledRows(study, "Parameter").map((row) => row.slice(0, 2)),
  };
}
