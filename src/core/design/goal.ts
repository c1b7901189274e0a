import type { Rows } from "../numeric/linear";
import type { Design, Point } from "../types";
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
  /** For a rival, whose loss depends on its closest fit to the design: the c-problem that agrees with it there. */
  refit?(design: Design): Goal;
  readonly rival?: Rivalry;
  /** For one local minimum of a rival's distance, a branch: where that minimum has moved to at a design. */
  follow?(design: Design): Linearisation | undefined;
}

/** How the solver sees a rival: as the closest of several branches. */
export interface Rivalry {
  /** Of the closest fit that a global search finds. */
  logLoss(design: Design): number;
  /** The branch that is closest over the whole region. One that does not follow its minimum stays as it is. */
  firstBranch(follows: boolean): Goal;
  /** The closest branch at a design, if its log loss is above `level`. */
  branchAbove(design: Design, level: number, follows: boolean): Goal | undefined;
}

/** A branch at one design. The last entry of its basis is the residual of a real curve of the rival. */
export interface Linearisation {
  readonly logLoss: number;
  readonly goal: Goal;
  /** Takes the place of the information factor, and includes the rival's own curvature. */
  factor(): number[][];
}
