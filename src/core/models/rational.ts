import { InputError, say, show } from "../errors";
import { derivative, evaluate, evaluateSlope, signChanges, type Polynomial } from "../numeric/polynomial";
import type { Interval } from "../types";
import type { Curve, Peak, PolynomialForm, Powers } from "./model";

/** What tells one curve gain·v/P(v) from another; see PolynomialForm. */
export interface RationalShape {
  readonly denominator: Polynomial;
  readonly numerators: readonly Polynomial[];
  readonly gain?: number;
  /** Present where the shift is itself a parameter. The gradient then has no common factor v. */
  readonly shift?: number;
}

const MEAN: Powers = { ofSetting: 1, ofPolynomial: -1 };
const GRADIENT: Powers = { ofSetting: 1, ofPolynomial: -2 };
const SHIFTED_GRADIENT: Powers = { ofSetting: 0, ofPolynomial: -2 };

/** A denominator this small beside its own terms is 0 to within the rounding of the parameters. */
const VANISHING = 1e-13;

/** The curve gain·v/P(v) with v = u + shift, which every inverse polynomial model is. */
export class RationalCurve implements Curve {
  readonly polynomialForm: PolynomialForm;

  constructor(
    readonly theta: readonly number[],
    { denominator, numerators, gain = 1, shift }: RationalShape,
  ) {
    this.polynomialForm = {
      shift: shift ?? 0,
      polynomial: denominator,
      gain,
      meanPowers: MEAN,
      gradientPowers: shift === undefined ? GRADIENT : SHIFTED_GRADIENT,
      numerators,
    };
  }

  mean(u: number): number {
    const { shift, polynomial, gain } = this.polynomialForm;
    return (gain * (u + shift)) / evaluate(polynomial, u + shift);
  }

  slope(u: number): number {
    const { shift, polynomial, gain } = this.polynomialForm;
    return (gain * evaluate(this.slopeNumerator(), u + shift)) / evaluate(polynomial, u + shift) ** 2;
  }

  curvature(u: number): number {
    const { shift, polynomial, gain } = this.polynomialForm;
    const [v, numerator] = [u + shift, this.slopeNumerator()];
    const p = evaluate(polynomial, v);
    const bend =
      evaluateSlope(numerator, v) - (2 * evaluate(numerator, v) * evaluateSlope(polynomial, v)) / p;
    return (gain * bend) / p ** 2;
  }

  gradient(u: number, out: number[]): void {
    const { shift, polynomial, gradientPowers, numerators } = this.polynomialForm;
    const v = u + shift;
    const factor = (gradientPowers.ofSetting ? v : 1) / evaluate(polynomial, v) ** 2;
    for (let j = 0; j < numerators.length; j++) out[j] = factor * evaluate(numerators[j], v);
  }

  gradientSlope(u: number, out: number[]): void {
    const { shift, polynomial, gradientPowers, numerators } = this.polynomialForm;
    const v = u + shift;
    const p = evaluate(polynomial, v);
    const factor = (gradientPowers.ofSetting ? v : 1) / p ** 2;
    const factorSlope = gradientPowers.ofSetting / p ** 2 - (2 * factor * evaluateSlope(polynomial, v)) / p;
    for (let j = 0; j < numerators.length; j++) {
      out[j] = factorSlope * evaluate(numerators[j], v) + factor * evaluateSlope(numerators[j], v);
    }
  }

  isDefined(interval: Interval): boolean {
    const { shift } = this.polynomialForm;
    return (
      this.firstPole(interval.lower + shift, interval.upper + shift) === undefined &&
      !this.isInverted(interval)
    );
  }

  requireDefined(interval: Interval): void {
    const { shift } = this.polynomialForm;
    const pole = this.firstPole(interval.lower + shift, interval.upper + shift);
    if (pole !== undefined) {
      throw new InputError(
        "theta",
        say`{theta} gives a pole at ${show(pole - shift)}, where the denominator is 0.`,
        say`Check {theta}, or set {lower} and {upper} to leave that setting out.`,
      );
    }
    if (this.isInverted(interval)) {
      throw new InputError(
        "theta",
        say`{theta} makes the denominator negative at ${show(interval.lower)}; it must stay positive.`,
        say`Check {theta} for a wrong sign.`,
      );
    }
  }

  peak({ lower, upper }: Interval): Peak | undefined {
    const { shift, polynomial, gain } = this.polynomialForm;
    const [low, high] = [lower + shift, upper + shift];
    const numerator = this.slopeNumerator();
    const peaks = signChanges(numerator, Math.min(low, 0), Infinity)
      .filter((v) => this.firstPole(Math.min(v, low), Math.max(v, low)) === undefined)
      .map((v) => ({
        position: v - shift,
        curvature: (gain * evaluateSlope(numerator, v)) / evaluate(polynomial, v) ** 2,
        inside: v >= low && v <= high,
      }))
      .filter(({ curvature }) => curvature < 0)
      .sort((a, b) => Number(b.inside) - Number(a.inside) || this.mean(b.position) - this.mean(a.position));
    return peaks.length > 0 ? { position: peaks[0].position, curvature: peaks[0].curvature } : undefined;
  }

  /** A negative gain over a negative denominator is an ordinary curve: it is how IQ2 writes IQ1's θ1 < 0. */
  private isInverted({ lower }: Interval): boolean {
    const { shift, polynomial, gain } = this.polynomialForm;
    return gain >= 0 && evaluate(polynomial, lower + shift) < 0;
  }

  /** P − v·P′, whose sign is the slope's. */
  private slopeNumerator(): number[] {
    return this.polynomialForm.polynomial.map((coefficient, k) => (1 - k) * coefficient);
  }

  private firstPole(low: number, high: number): number | undefined {
    const { polynomial } = this.polynomialForm;
    if (low > 0 && polynomial[0] > 0 && polynomial.every((coefficient) => coefficient >= 0)) return undefined;
    const sizes = polynomial.map(Math.abs);
    const touches = (v: number): boolean =>
      Number.isFinite(v) && Math.abs(evaluate(polynomial, v)) <= VANISHING * evaluate(sizes, Math.abs(v));
    return (
      signChanges(polynomial, low, high)[0] ??
      [low, ...signChanges(derivative(polynomial), low, high), high].find(touches)
    );
  }
}

/** The polynomial coefficient·v^power. */
export function monomial(coefficient: number, power: number): number[] {
  const polynomial: number[] = [];
  for (let k = 0; k <= power; k++) polynomial.push(k === power ? coefficient : 0);
  return polynomial;
}
