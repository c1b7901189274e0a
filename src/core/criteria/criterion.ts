import type { Basis } from "../design/basis";
import type { Experiment } from "../design/experiment";
import type { Goal } from "../design/goal";
import type { Vector } from "../numeric/linear";

/** A number to be estimated, and its derivative in each parameter. */
export interface Estimand {
  readonly name: string;
  readonly value: number;
  readonly gradient: Vector;
}

/** Rows of numbers: one setting, rows of coefficients, or one row of 0-based parameter positions. */
export type Target = readonly (readonly number[])[];

export interface Criterion {
  readonly name: string;
  /** The user's aim, in plain words. */
  readonly aim: string;
  /** What is optimised, in a statistician's words. */
  readonly optimises: string;
  readonly target?: { readonly kind: "setting" | "coefficients" | "positions"; readonly description: string };
  /** True if the design changes with the units of the parameters. */
  readonly dependsOnUnits?: boolean;
  goal(basis: Basis, target: Target): Goal;
  /** What it is to estimate, where that is one number. */
  readonly estimands?: (experiment: Experiment) => Estimand[];
}
