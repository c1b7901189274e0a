import type { Double } from "../numeric/double";
import type { Domain, Interval, Point } from "../types";
import type { Expression } from "./formula/expression";
import type { Enclosure } from "./formula/enclosure";
import type { Part } from "./formula/parts";
import type { Sample, Search } from "./search/search";

/** What is said of a model, as opposed to computed. */
export interface Traits {
  /** What the user types: "IQ1", or the text of a typed formula. */
  readonly name: string;
  readonly title: string;
  /** Other titles that it answers to. */
  readonly titles?: readonly string[];
  /** The mean, for display. */
  readonly formula: string;
  /** The names of the settings, in the order of a point's coordinates. */
  readonly settings: readonly string[];
  /** True where labels beside theta choose the parameters; otherwise their order does. */
  readonly matchesLabels?: boolean;
  /** Other programs' names for a parameter, where they mean the very same number; and what a setting stands for. */
  readonly aliases?: Readonly<Record<string, readonly string[]>>;
  /** The positions of the parameters for which a negative value makes no sense. */
  readonly positive?: readonly number[];
  /** Shared by models that are forms of one curve. */
  readonly family?: string;
  /** True where the setting is a log dose or the like, so that the response starts at −∞ and not at 0. */
  readonly logScale?: boolean;
  /** For a model of the dose itself, the name of the one to use on log doses. */
  readonly logDoseForm?: string;
  /** The value of the last parameter at which its term is gone. */
  readonly absentAt?: number;
}

/** A family of curves: the mean response as a function of the settings u and the parameters. */
export interface Model extends Traits {
  /** The number of parameters; absent where the length of theta gives the degree. */
  readonly size?: number;
  /** The model before any of its parameters was fixed or bounded. */
  readonly base?: Model;
  /** The known parameters, by name. They are no part of theta. */
  readonly fixed?: ReadonlyMap<string, number>;
  /** For each parameter, the values that a fit may take. An open end is infinite. */
  readonly bounds?: readonly Interval[];
  parameterNames(size: number): readonly string[];
  curve(theta: readonly number[]): Curve;
  /** How least squares looks for `size` parameters that fit the sample. */
  search(sample: Sample, size: number): Search;
  /** The model that is left when the last term is dropped, where there is one. */
  withoutLastTerm?(size: number): Model | undefined;
  /** Present where the model is computed from its formula. */
  expression?(): Expression;
}

/** A model at one value of its parameters. Where there are several settings, `axis` says which is meant. */
export interface Curve {
  readonly theta: readonly number[];
  mean(u: Point): number;
  /** 1 − mean, with its digits kept where the mean is near 1. */
  complement?(u: Point): number;
  /** The derivative of the mean in u. */
  slope(u: Point, axis?: number): number;
  /** The second derivative of the mean, for one setting. */
  curvature(u: number): number;
  /** Writes the derivative of the mean in each parameter to `out`. */
  gradient(u: Point, out: number[]): void;
  /** Writes the derivative of the gradient in u to `out`. It may be infinite at an end of the domain. */
  gradientSlope(u: Point, out: number[], axis?: number): void;
  /** The settings in the interval at which pieces of the curve meet, ascending. The gradient may jump there. */
  joins?(interval: Interval, axis?: number): number[];
  /** For a formula: the steps in it that can make a narrow feature. */
  parts?(): Part[];
  /** For a formula: bounds on each entry of the gradient. */
  gradientOver?(domain: Domain): Enclosure[];
  /** The distance along a setting after which the mean and its gradient repeat, or Infinity. */
  period?(axis: number): number;
  /** Throws an InputError if the mean has a pole or an undefined value in the domain. */
  requireDefined(domain: Domain): void;
  /** Whether `requireDefined` would pass. */
  isDefined(domain: Domain): boolean;
  /** For one setting: the highest local maximum in the interval or, failing that, one beyond it with no pole between. */
  peak(interval: Interval): Peak | undefined;
  /** Present where the gradient has polynomial form, which allows exact certificates. */
  readonly polynomialForm?: PolynomialForm;
  /** For other curves: the gradient, or its derivative in u, to twice the usual digits. */
  preciseGradient?(u: Point, derivative: boolean, axis?: number): Double[];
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
  /** Added to the mean. A variance that is a power of such a mean has no polynomial form. */
  readonly baseline?: number;
  readonly meanPowers: Powers;
  readonly gradientPowers: Powers;
  readonly numerators: readonly (readonly number[])[];
}
