import { NoAnswerError, say, show } from "../errors";
import { fCritical, noncentralFTail } from "../fit/distributions";
import { nameOf } from "../fit/family";
import { closestSquares, smallerFamily } from "../fit/lastTerm";
import { LIMITS } from "../limits";
import { sum } from "../numeric/linear";
import { freedomOf, requireFreedom, runsFor, type Expected } from "./expected";

/** A lack of fit below this share of the responses' sum of squares is rounding. */
const ROUNDING = 1e-26;

/** The chance that an F test at level `alpha` rejects. With σ known, `freedom` is Infinity. */
export function powerOfTest(noncentrality: number, alpha: number, freedom: number, numerator = 1): number {
  if (noncentrality === 0) return alpha;
  return noncentralFTail(fCritical(alpha, freedom, numerator), freedom, noncentrality, numerator);
}

/** The first number from `least` that is enough, by doubling steps from a guess and then bisection; else the limit. */
export function fewestRuns(guess: number, least: number, isEnough: (runs: number) => boolean): number {
  let [tooFew, enough]: number[] = [least - 1, LIMITS.runs];
  for (let [runs, step] = [guess, 1]; enough - tooFew > 1; step *= 2) {
    if (isEnough(runs)) [enough, runs] = [runs, runs - step];
    else [tooFew, runs] = [runs, runs + step];
    if (runs <= tooFew || runs >= enough) runs = Math.floor((tooFew + enough) / 2);
  }
  return Math.min(Math.max(enough, least), LIMITS.runs);
}

/** The noncentrality that each run adds: the lack of fit of the closest smaller model, over σ². */
function effectOf({ family, sample, shares, noise }: Expected, sigma: number): number {
  // Proportions are tested by their deviance, and all else by weighted squares.
  const squares = noise.sigmaIsKnown
    ? closestSquares(smallerFamily(family), { ...sample, weights: shares }, noise)
    : closestSquares(smallerFamily(family), sample);
  const whole = sum(sample.responses.map((mean, i) => sample.weights[i] * mean * mean));
  return squares > ROUNDING * whole ? squares / sigma / sigma : 0;
}

const freedomForNoise = ({ noise }: Expected): number => (noise.sigmaIsKnown ? 0 : 1);

function powerAt(expected: Expected, effect: number, runs: number, alpha: number): number {
  return powerOfTest(
    runs * effect,
    alpha,
    expected.noise.sigmaIsKnown ? Infinity : freedomOf(expected, runs),
  );
}

/** The chance that the test at level `alpha` finds the last term. */
export function lastTermPower(expected: Expected, sigma: number, runs: number, alpha: number): number {
  const effect = effectOf(expected, sigma);
  requireFreedom(expected, runs, freedomForNoise(expected));
  return powerAt(expected, effect, runs, alpha);
}

/** The fewest runs with which that test reaches `power`. */
export function sampleSize(expected: Expected, sigma: number, power: number, alpha: number): number {
  const effect = effectOf(expected, sigma);
  const least = runsFor(expected, freedomForNoise(expected));
  const most = least <= LIMITS.runs ? powerAt(expected, effect, LIMITS.runs, alpha) : 0;
  if (most >= power)
    return fewestRuns(least, least, (runs) => powerAt(expected, effect, runs, alpha) >= power);
  if (effect === 0) {
    throw new NoAnswerError(
      say`{theta} gives a curve that ${nameOf(smallerFamily(expected.family))} fits exactly, so no number of runs can find a last term.`,
      say`Give {theta} the smallest last term that would matter.`,
    );
  }
  throw new NoAnswerError(
    say`{power} ${show(power)} is out of reach: the limit of ${LIMITS.runs.toLocaleString("en-US")} runs gives ${show(Number(most.toPrecision(3)))}.`,
    say`Check {sigma}, or use the D1 design over a wider interval.`,
  );
}
