import type { Constraints, Objective } from "../design/objective";
import type { Vector } from "../numeric/linear";
import type { Design, ExactDesign, Progress } from "../types";

/** How efficient a design is. */
export interface Efficiencies {
  readonly overall: number;
  /** For each aim, over the doubt. */
  readonly aims: Vector;
  /** The parameters at which the overall efficiency is lowest, where that is what is judged. */
  readonly worst?: Vector;
}

/** The best whole runs for a finite objective. `start` is its optimum in shares, and `from` an earlier answer. */
export type RunSearch = (objective: Objective, start?: Design, from?: ExactDesign) => ExactDesign;

/**
 * Makes one number of a study's aims and doubt. The solver takes only a finite objective, so a judge chooses
 * cases that stand for the doubt, and adds to them until the answer no longer depends on the choice.
 */
export interface Judge {
  /** The certified optimum. */
  shares(constraints: Constraints, progress?: Progress): Design;
  /** `constraints` are the search's own, as far as shares can keep to them. The plan is judged with `existing`. */
  wholeRuns(
    search: RunSearch,
    constraints: Constraints,
    existing?: ExactDesign,
    progress?: Progress,
  ): ExactDesign;
  efficiencies(designs: readonly Design[], progress?: Progress): Efficiencies[];
  /** The cases that decide how this design is judged. */
  objectiveAt(design: Design): Objective;
}

/** The progress of a stage that takes the work from one fraction to another. */
export function stage(progress: Progress | undefined, from: number, to: number): Progress | undefined {
  return progress && ((fraction) => progress(from + (to - from) * fraction));
}
