import type { Double } from "../numeric/double";
import type { Interval } from "../types";
import type { Sample, Search } from "./search/search";

/** A family of curves: the mean response as a function of the setting u and the parameters. */
export interface Model {
  /** What the user types: "IQ1", or the text of a typed formula. */
  readonly name: string;
  readonly title: string;
  /** The mean, for display. */
  readonly formula: string;
  /** The number of parameters; absent where the length of theta gives the degree. */
  readonly size?: number;
  /** True where labels beside theta choose the parameters; otherwise their order does. */
  readonly matchesLabels?: boolean;
  parameterNames(size: number): readonly string[];
  curve(theta: readonly number[]): Curve;
  /** How least squares looks for `size` parameters that fit the sample. */
  search(sample: Sample, size: number): Search;
  /** The model that is left when the last term is dropped, where there is one. */
  withoutLastTerm?(size: number): Model | undefined;
}

/** A model at one value of its parameters. */
export interface Curve {
  readonly theta: readonly number[];
  mean(u: number): number;
  /** The derivative of the mean in u. */
  slope(u: number): number;
  /** Writes the derivative of the mean in each parameter to `out`. */
  gradient(u: number, out: number[]): void;
  /** Writes the derivative of the gradient in u to `out`. It may be infinite at an end of the domain. */
  gradientSlope(u: number, out: number[]): void;
  /** Throws an InputError if the mean has a pole or an undefined value in the interval. */
  requireDefined(interval: Interval): void;
  /** The highest local maximum in the interval or, failing that, one beyond it with no pole between. */
  peak(interval: Interval): Peak | undefined;
  /** Present where the gradient has polynomial form, which allows exact certificates. */
  readonly polynomialForm?: PolynomialForm;
  /** For other curves: the gradient, or its derivative in u, to twice the usual digits. */
  preciseGradient?(u: number, derivative: boolean): Double[];
}

export interface Peak {
  readonly position: number;
  /** The second derivative of the mean there, so that ∂position/∂θ = −gradientSlope/curvature. */
  readonly curvature: number;
}

/** The factor v^ofSetting · P(v)^ofPolynomial. */
export interface Powers {
  readonly ofSetting: number;
  readonly ofPolynomial: number;
}

/**
 * With v = u + shift and P the polynomial, the mean is gain × `meanPowers`, and entry j of the gradient is
 * `gradientPowers` × the polynomial `numerators[j]`, whose degree is below the number of parameters.
 * Coefficients are in ascending powers of v.
 */
export interface PolynomialForm {
  readonly shift: number;
  readonly polynomial: readonly number[];
  readonly gain: number;
  readonly meanPowers: Powers;
  readonly gradientPowers: Powers;
  readonly numerators: readonly (readonly number[])[];
}
