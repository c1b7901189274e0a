/** The settings that can be run. `upper` is Infinity where there is no limit. */
export interface Interval {
  readonly lower: number;
  readonly upper: number;
}

/** Where a run is made: a number for one setting, and a number for each of several. */
export type Point = number | readonly number[];

/** The limits of one setting, or of each of several: a box. */
export type Domain = Interval | readonly Interval[];

/** Distinct points in ascending order, and their positive weights, which sum to 1. */
export interface Design<P extends Point = Point> {
  readonly points: readonly P[];
  readonly weights: readonly number[];
}

/** Distinct points in ascending order, and the whole number of runs at each. */
export interface ExactDesign<P extends Point = Point> {
  readonly points: readonly P[];
  readonly counts: readonly number[];
}

/** Told how far long work has come, from 0 to 1. */
export type Progress = (fraction: number) => void;
