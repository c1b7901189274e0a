import { InputError, NoAnswerError, show } from "../errors";
import type { Sample } from "../models/search/search";
import { descend, negligible } from "./descend";
import { fTail } from "./distributions";
import { explore } from "./explore";
import { nameOf, surfaceOf, type Family } from "./family";
import { findMinimum } from "./fit";
import type { Groups } from "./groups";
import { residualSquares, runsUsed } from "./minimum";
import { slide } from "./slide";

/** The F test of a model against the one without its last term. */
export interface LastTermTest {
  readonly smaller: Family;
  readonly f: number;
  readonly pValue: number;
  readonly used: number;
  /** Of the denominator; the numerator has 1. */
  readonly degreesOfFreedom: number;
  /** The weighted sums of squared residuals. */
  readonly squares: { readonly full: number; readonly smaller: number };
}

export function smallerFamily(family: Family): Family {
  const model = family.model.withoutLastTerm?.(family.size);
  if (model) return { model, size: family.size - 1 };
  throw new InputError(
    "model",
    `model ${nameOf(family)} has no smaller model to be tested against. Use one with a last term that can be ` +
      'dropped, such as IQ1, HALDANE or POLY2, or a formula that ends in one, such as "a+b*x+c*x^2".',
  );
}

/**
 * The least weighted sum of squares that the family can reach with no pole in the range. It need not be
 * reached at finite parameters: the closest rising curve to falling responses is a flat line.
 */
export function closestSquares(family: Family, sample: Sample): number {
  const surface = surfaceOf(family, sample);
  const ends = explore(surface);
  if (ends.length > 0) {
    // Sliding is slow and gains little, so it is kept for the ends that it could bring to the front.
    const near = ends.filter(({ misfit }) => misfit <= 1.1 * ends[0].misfit).slice(0, 3);
    return Math.min(...near.map((end) => slide(surface, descend(surface, end)).misfit)) * surface.unit;
  }
  throw new NoAnswerError(
    `The smaller model, ${nameOf(family)}, has a pole or an undefined value between ${show(sample.range.lower)} ` +
      `and ${show(sample.range.upper)}, so there is nothing to test against. Leave out the settings it cannot take.`,
  );
}

/** Both models are fitted with the full model's weights, so that their sums of squares can be compared. */
export function testLastTerm(family: Family, groups: Groups, variance: number): LastTermTest {
  const smaller = smallerFamily(family);
  const minimum = findMinimum(family, groups, variance);
  const { surface, point, weights } = minimum;
  const used = runsUsed(groups, weights);
  const degreesOfFreedom = used - family.size;
  if (degreesOfFreedom < 1) {
    throw new InputError(
      "y",
      `y has ${used} usable responses, and ${nameOf(family)} has as many parameters, which leaves none to ` +
        "measure the noise. Add a run.",
    );
  }
  const full = residualSquares(groups, minimum);
  if (full < 1e-24 * surface.unit) {
    throw new NoAnswerError(
      `y lies exactly on a curve of ${nameOf(family)}, so there is no noise to test against. Give measured responses.`,
    );
  }
  const gain = closestSquares(smaller, surface.sample) - point.misfit * surface.unit;
  if (gain < -negligible(point.misfit) * surface.unit) {
    throw new NoAnswerError(
      `The fit of ${nameOf(family)} did not converge: ${nameOf(smaller)} fits y better, so nothing speaks for ` +
        "the last term. Use the smaller model.",
    );
  }
  const f = (Math.max(gain, 0) * degreesOfFreedom) / full;
  const squares = { full, smaller: full + Math.max(gain, 0) };
  return { smaller, f, pValue: fTail(f, degreesOfFreedom), used, degreesOfFreedom, squares };
}
