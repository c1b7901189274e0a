import { closestFits } from "../fit/closest";
import { smallerFamily } from "../fit/lastTerm";
import type { Model } from "../models/model";
import { CONSTANT } from "../noise";
import { sum } from "../numeric/linear";
import { expectedOf } from "../plan/expected";
import { lastTermPower, powerOfTest } from "../plan/power";
import { domainAround } from "../points";
import type { ExactDesign } from "../types";
import { inShares, runsOf } from "./designs";
import { usableRuns } from "./precision";
import { unlessRefused } from "./refusals";
import type { Study } from "./study";

/** A model that comes within this share of a rival's sum of squares holds that rival as a special case. */
const HOLDS = 1e-12;

/**
 * The chance of rejecting a rival at level `alpha`, if the guess is right: the lowest, of several. With no rival it
 * is the model without its last term. It is 0 where the runs allow no test. Their counts need not be whole.
 */
export function powerOf(study: Study, runs: ExactDesign, sigma: number, alpha: number): number {
  const { model, guess, noise, aims } = study;
  const rivals = aims.flatMap(({ rival }) => rival ?? []);
  if (rivals.length > 0)
    return Math.min(...rivals.map((rival) => powerAgainst(rival, study, runs, sigma, alpha)));
  // This refusal is for the user to see, unlike those of a design that is merely too small.
  smallerFamily({ model, size: guess.length });
  return (
    unlessRefused(() =>
      lastTermPower(expectedOf(model, guess, inShares(runs), noise), sigma, runsOf(runs), alpha),
    ) ?? 0
  );
}

/** The rival is tested against the model where that holds it, and otherwise against the replicates' means. */
function powerAgainst(
  rival: Model,
  { model, guess, noise }: Study,
  runs: ExactDesign,
  sigma: number,
  alpha: number,
): number {
  const curve = model.curve(guess);
  const { points: settings, counts: weights } = usableRuns(curve, noise, runs);
  if (settings.length === 0) return 0;
  const sample = {
    settings,
    weights,
    responses: settings.map((u) => curve.mean(u)),
    range: domainAround(settings),
  };
  const [closest] = closestFits({ model: rival, size: rival.size! }, sample, noise);
  if (!closest) return 0;
  const responses = settings.map((u) => closest.curve.mean(u));
  const isNested =
    settings.length > guess.length &&
    guess.length > rival.size! &&
    closestFits({ model, size: guess.length }, { ...sample, responses }, CONSTANT)[0]?.distance <=
      HOLDS * sum(responses.map((mean, i) => weights[i] * mean * mean));
  const [smaller, larger] = [
    closest.held.filter((isHeld) => !isHeld).length,
    isNested ? guess.length : settings.length,
  ];
  const freedom = noise.sigmaIsKnown ? Infinity : Number((sum(weights) - larger).toFixed(9));
  if (freedom < 1 || larger <= smaller) return 0;
  return powerOfTest(closest.distance / sigma / sigma, alpha, freedom, larger - smaller);
}
