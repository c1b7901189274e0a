import { addRow, solveUpper, zeroMatrix } from "../../numeric/linear";
import { evaluate, multiply, recentre, signChanges, type Polynomial } from "../../numeric/polynomial";
import { coordinate, intervalOf } from "../../points";
import type { Interval } from "../../types";
import { guesses, type Guess } from "./guess";
import type { Sample, Search, TrialCurve } from "./search";

/** A ratio of polynomials in u. */
export interface Ratio {
  readonly numerator: Polynomial;
  readonly denominator: Polynomial;
}

/** How a model's theta stands for a ratio. */
export interface RatioForm {
  /** The powers of u in the numerator. */
  readonly powers: readonly number[];
  /** The degree of the denominator. */
  readonly degree: number;
  toTheta(ratio: Ratio): number[];
  fromTheta(theta: readonly number[]): Ratio;
}

/**
 * Fits a ratio whose denominator is written about a setting in the data's range, and is 1 there. Every curve
 * without a pole has that form, so the search passes smoothly where Km or Ki would go through infinity.
 * The values are the numerator's coefficients, then the denominator's after the 1.
 */
export function ratioSearch(sample: Sample, { powers, degree, toTheta, fromTheta }: RatioForm): Search {
  const range = intervalOf(sample.range);
  const anchor = Math.min(Math.max(0, range.lower), range.upper);
  const linear = powers.map((_, j) => j);
  const places = Array.from({ length: Math.max(...powers) + 1 }, (_, k) => powers.indexOf(k));
  const numeratorOf = (values: readonly number[]): number[] => places.map((j) => (j < 0 ? 0 : values[j]));
  const denominatorOf = (values: readonly number[]): number[] => [1, ...values.slice(powers.length)];

  function trial(values: readonly number[]): TrialCurve {
    const numerator = numeratorOf(values);
    const denominator = denominatorOf(values);
    function linearGradient(u: number, out: number[]): number {
      const inverse = 1 / evaluate(denominator, u - anchor);
      for (let j = 0; j < powers.length; j++) out[j] = powers[j] === 0 ? inverse : u * inverse;
      return inverse;
    }
    return {
      mean: (u: number) => evaluate(numerator, u) / evaluate(denominator, u - anchor),
      linearGradient,
      gradient(u: number, out) {
        let entry = -evaluate(numerator, u) * linearGradient(u, out) ** 2;
        for (let k = 0; k < degree; k++) out[powers.length + k] = entry *= u - anchor;
      },
      isDefined: ({ lower, upper }: Interval) =>
        signChanges(denominator, lower - anchor, upper - anchor).length === 0,
    };
  }

  /** Multiplying by the denominator makes the problem linear; dividing by the last one undoes the bias. */
  function linearised(): number[][] {
    const size = powers.length + degree;
    const starts: number[][] = [];
    for (let denominator = [1]; starts.length < 5; denominator = denominatorOf(starts[starts.length - 1])) {
      const factor = zeroMatrix(size + 1, size + 1);
      sample.settings.forEach((point, i) => {
        const [u, y] = [coordinate(point, 0), sample.responses[i]];
        const row = powers.map((power) => u ** power);
        for (let k = 1; k <= degree; k++) row.push(-y * (u - anchor) ** k);
        addRow(factor, [...row, y], Math.sqrt(sample.weights[i]) / evaluate(denominator, u - anchor));
      });
      starts.push(
        solveUpper(
          factor,
          factor.slice(0, size).map((line) => line[size]),
        ),
      );
    }
    return starts;
  }

  /** A product of factors with no root in the range: real roots outside it, and complex ones that make peaks. */
  function guessed(guess: Guess): number[] {
    let denominator = [1];
    while (denominator.length <= degree) {
      if (denominator.length < degree && guess.sign(0.6) < 0) {
        const centre = guess.setting() - anchor;
        const size = centre ** 2 + guess.distance() ** 2;
        denominator = multiply(denominator, [1, (-2 * centre) / size, 1 / size]);
      } else denominator = multiply(denominator, [1, 1 / (anchor - guess.outside())]);
    }
    return [...linear, ...denominator.slice(1)];
  }

  return {
    linear,
    reparameterised: true,
    trial,
    starts: () => [...linearised(), ...guesses(sample, Math.min(40 * degree ** 2, 1000), guessed)],
    toTheta: (values) =>
      toTheta({ numerator: numeratorOf(values), denominator: recentre(denominatorOf(values), -anchor, 1) }),
    fromTheta(theta) {
      const ratio = fromTheta(theta);
      const [atAnchor, ...rest] = recentre(ratio.denominator, anchor, 1);
      return [...powers.map((power) => ratio.numerator[power]), ...rest].map((value) => value / atAnchor);
    },
  };
}
