import type { Interval } from "../../types";

/** Data in the form that least squares works on: ascending settings, each with a mean response and its weight. */
export interface Sample {
  readonly settings: readonly number[];
  readonly responses: readonly number[];
  readonly weights: readonly number[];
  /** The data's range, in which a fitted curve may have no pole. */
  readonly range: Interval;
}

/** How a model is fitted. The values searched may be better behaved than theta itself. */
export interface Search {
  /** The positions of the values in which the mean is linear. They are solved for, and need no start. */
  readonly linear: readonly number[];
  starts(): number[][];
  trial(values: readonly number[]): TrialCurve;
  toTheta(values: readonly number[]): number[];
  fromTheta(theta: readonly number[]): number[];
}

/** What least squares asks of a curve. */
export interface TrialCurve {
  mean(u: number): number;
  gradient(u: number, out: number[]): void;
  /** The gradient in the linear values alone. */
  linearGradient(u: number, out: number[]): void;
  isDefined(interval: Interval): boolean;
}
