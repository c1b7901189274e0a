import { NoAnswerError, show } from "../errors";
import { fCritical, noncentralFTail } from "../fit/distributions";
import { nameOf } from "../fit/family";
import { closestSquares, smallerFamily } from "../fit/lastTerm";
import { LIMITS } from "../limits";
import { sum } from "../numeric/linear";
import { freedomOf, requireFreedom, runsFor, type Study } from "./study";

/** A lack of fit below this share of the responses' sum of squares is rounding. */
const ROUNDING = 1e-26;

/** The noncentrality that each run adds: the weighted lack of fit of the closest smaller model, over σ². */
function effectOf({ family, sample }: Study, sigma: number): number {
  const squares = closestSquares(smallerFamily(family), sample);
  const whole = sum(sample.responses.map((mean, i) => sample.weights[i] * mean * mean));
  return squares > ROUNDING * whole ? squares / sigma / sigma : 0;
}

function powerAt(study: Study, effect: number, runs: number, alpha: number): number {
  const freedom = freedomOf(study, runs);
  return effect === 0 ? alpha : noncentralFTail(fCritical(alpha, freedom), freedom, runs * effect);
}

/** The chance that the F test at level `alpha` finds the last term. */
export function powerOf(study: Study, sigma: number, runs: number, alpha: number): number {
  const effect = effectOf(study, sigma);
  requireFreedom(study, runs, 1);
  return powerAt(study, effect, runs, alpha);
}

/** The fewest runs with which the F test reaches `power`. */
export function sampleSize(study: Study, sigma: number, power: number, alpha: number): number {
  const effect = effectOf(study, sigma);
  let [tooFew, enough]: number[] = [runsFor(study, 1) - 1, LIMITS.runs];
  const most = tooFew < enough ? powerAt(study, effect, enough, alpha) : 0;
  if (most < power) {
    throw new NoAnswerError(
      effect === 0
        ? `theta gives a curve that ${nameOf(smallerFamily(study.family))} fits exactly, so no number of runs ` +
            "can find a last term. Give theta the smallest last term that would matter."
        : `power ${show(power)} is out of reach: the limit of ${enough.toLocaleString("en-US")} runs gives ` +
            `${show(Number(most.toPrecision(3)))}. Check sigma, or use the D1 design over a wider interval.`,
    );
  }
  while (enough - tooFew > 1) {
    const middle = Math.floor((tooFew + enough) / 2);
    if (powerAt(study, effect, middle, alpha) >= power) enough = middle;
    else tooFew = middle;
  }
  return enough;
}
