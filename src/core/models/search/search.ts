import type { Domain, Interval, Point } from "../../types";

/** Data in the form that least squares works on: settings, each with a mean response and its weight. */
export interface Sample {
  readonly settings: readonly Point[];
  readonly responses: readonly number[];
  readonly weights: readonly number[];
  /** The data's range, in which a fitted curve may have no pole. */
  readonly range: Domain;
  /** The block of each entry, counted from 0. Each block shifts the curve, and the shifts sum to 0. */
  readonly blocks?: readonly number[];
}

/** How a model is fitted. The values searched may be better behaved than theta itself. */
export interface Search {
  /** The positions of the values in which the mean is linear. They are solved for, and need no start. */
  readonly linear: readonly number[];
  /** True where the values are not theta itself, in one or other of its equivalent forms. */
  readonly reparameterised?: boolean;
  /** True where each curve has one theta, so that the path of a search cannot change its result. */
  readonly unambiguous?: boolean;
  /** The limits of each value, where any has one. */
  readonly bounds?: readonly Interval[];
  starts(): number[][];
  trial(values: readonly number[]): TrialCurve;
  toTheta(values: readonly number[]): number[];
  fromTheta(theta: readonly number[]): number[];
  /** The angle of each wave in the curve. Absent where no wave has a parameter. */
  phases?(values: readonly number[], u: Point): number[];
}

/** What least squares asks of a curve. */
export interface TrialCurve {
  mean(u: Point): number;
  gradient(u: Point, out: number[]): void;
  /** The gradient in the linear values alone. */
  linearGradient(u: Point, out: number[]): void;
  isDefined(domain: Domain): boolean;
  joins?(interval: Interval, axis?: number): number[];
}
