import type { Rows, Vector } from "../numeric/linear";

/** The size of a covariance matrix, as one number that scales with it. All values are logarithms. */
export interface Measure {
  /** The size of the matrix of the rows' products with one another. */
  logSize(rows: Rows): number;
  /**
   * The Gauss–Markov bound. For any rows h, given their products with a goal's vectors, no design's loss is
   * below exp(logFloor) over the design's mean of Σ (h·f)².
   */
  logFloor(products: Rows): number;
  /**
   * The value and derivatives at a matrix, or undefined if it has no size. A measure with corners rounds them
   * off by `softness`, around the derivative that it had `before`.
   */
  expand(covariance: Rows, softness: number, before?: Expansion): Expansion | undefined;
}

export interface Expansion {
  readonly value: number;
  /** The derivative in the matrix is Σ root²·axis·axis′. Without axes, the coordinates serve. */
  readonly axes?: Rows;
  readonly roots: Vector;
  /**
   * The second derivative along the change ab′ + ba′, with a and b given on the axes, is `bendSign` times the
   * sum of squares of `bends`, less `outer` times the square of the first derivative.
   */
  bends(a: Vector, b: Vector): number[];
  readonly bendSign: number;
  readonly outer: number;
}
