import type { Rows } from "../numeric/linear";
import type { Point } from "../types";
import type { Basis } from "./basis";
import type { Measure } from "./measure";

/**
 * A criterion made concrete. With K the `vectors` as columns, in the coordinates of a basis, a design's loss
 * is the measure of the covariance matrix K′M⁻K. Losses scale as 1/runs, so their ratio is an efficiency.
 */
export interface Goal {
  readonly basis: Basis;
  readonly measure: Measure;
  readonly vectors: Rows;
  /** Orthonormal axes of what must be estimable, where that is less than every parameter. */
  readonly span?: Rows;
  /** A point at which all the runs may belong. */
  readonly anchor?: Point;
}
