import { InputError, NoAnswerError, say } from "../errors";
import type { Sample } from "../models/search/search";
import { CONSTANT, type Noise } from "../noise";
import { closestFits } from "./closest";
import { negligible } from "./descend";
import { quasiDeviance } from "./deviance";
import { fTail } from "./distributions";
import { between, nameOf, type Family } from "./family";
import { findMinimum, type FitProblem } from "./fit";
import { estimatedCount, isExact, residualSquares, runsUsed } from "./minimum";

/** The F test of a model against the one without its last term; where σ is known, the likelihood-ratio test. */
export interface LastTermTest {
  readonly smaller: Family;
  readonly f: number;
  readonly pValue: number;
  readonly used: number;
  /** Of the denominator, and Infinity where σ is known. The numerator has 1. */
  readonly degreesOfFreedom: number;
  /** The weighted sums of squared residuals or, where σ is known, the deviances. */
  readonly squares: { readonly full: number; readonly smaller: number };
}

export function smallerFamily(family: Family): Family {
  const model = family.model.withoutLastTerm?.(family.size);
  if (model) return { model, size: family.size - 1 };
  throw new InputError(
    "model",
    say`{model} ${nameOf(family)} has no smaller model to be tested against.`,
    'Use one with a last term that can be dropped, such as IQ1, HALDANE or POLY2, or a formula that ends in one, such as "a+b*x+c*x^2".',
  );
}

/** The least weighted sum of squares, or of deviances, that the family can approach with no pole in the range. */
export function closestSquares(family: Family, sample: Sample, noise: Noise = CONSTANT): number {
  const [closest] = closestFits(family, sample, noise);
  if (closest?.distance < Infinity) return closest.distance;
  throw new NoAnswerError(
    `The smaller model, ${nameOf(family)}, has a pole or an undefined value ${between(sample.range)}, so there is nothing to test against.`,
    "Leave out the settings it cannot take.",
  );
}

/** Where σ is estimated, both models are fitted with the full model's weights, so that their squares compare. */
export function testLastTerm(problem: FitProblem): LastTermTest {
  const { family, groups, noise } = problem;
  const smaller = smallerFamily(family);
  const minimum = findMinimum(problem);
  const { surface, point, weights } = minimum;
  const used = runsUsed(groups, weights);
  function outcome(full: number, gain: number, variance: number, degreesOfFreedom: number): LastTermTest {
    if (gain < -negligible(point.misfit) * surface.unit) {
      throw new NoAnswerError(
        say`The fit of ${nameOf(family)} did not converge: ${nameOf(smaller)} fits {y} better, so nothing speaks for the last term.`,
        "Use the smaller model.",
      );
    }
    const f = Math.max(gain, 0) / variance;
    const squares = { full, smaller: full + Math.max(gain, 0) };
    return { smaller, f, pValue: fTail(f, degreesOfFreedom), used, degreesOfFreedom, squares };
  }

  if (noise.sigmaIsKnown) {
    const deviance = quasiDeviance(groups, noise)(minimum);
    const counted = { ...groups, weights: groups.weights.map((trials, i) => (weights[i] > 0 ? trials : 0)) };
    return outcome(deviance, closestSquares(smaller, counted, noise) - deviance, 1, Infinity);
  }
  const freedom = used - estimatedCount(minimum);
  if (freedom < 1) {
    throw new InputError(
      "y",
      say`{y} has ${used} usable responses, and ${nameOf(family)} has as many parameters, which leaves none to measure the noise.`,
      "Add a run.",
    );
  }
  const full = residualSquares(groups, minimum);
  if (isExact(groups, minimum)) {
    throw new NoAnswerError(
      say`{y} lies exactly on a curve of ${nameOf(family)}, so there is no noise to test against.`,
      "Give measured responses.",
    );
  }
  return outcome(
    full,
    closestSquares(smaller, surface.sample) - point.misfit * surface.unit,
    full / freedom,
    freedom,
  );
}
