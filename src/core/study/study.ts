import { basisOf } from "../design/bases";
import type { Basis } from "../design/basis";
import type { Goal } from "../design/goal";
import type { Model } from "../models/model";
import type { Noise } from "../noise";
import type { Vector } from "../numeric/linear";
import type { Prior } from "../robust/prior";
import type { Scenario } from "../robust/scenarios";
import type { Domain, ExactDesign, Point } from "../types";
import type { Aim } from "./aims";
import { requireReachable } from "./existing";

/** How many new runs: so many, or the fewest that reach a precision or a power. */
export type Budget =
  | { readonly kind: "runs"; readonly runs: number }
  | { readonly kind: "precision"; /** A 95% half-width over its quantity. */ readonly fraction: number }
  | { readonly kind: "power"; readonly power: number; readonly alpha: number };

/** A whole question: what is measured, what is wanted, what is in doubt, and what can be done at the bench. */
export interface Study {
  readonly model: Model;
  readonly guess: Vector;
  readonly domain: Domain;
  readonly noise: Noise;
  /** The noise's scale, where it is known. */
  readonly sigma?: number;

  readonly aims: readonly Aim[];
  /** Doubt about the guess: ranges, or else a list of weighted guesses. */
  readonly prior?: Prior;
  readonly scenarios?: readonly Scenario[];
  /** Over the aims and the doubt alike: the lowest efficiency, or their weighted geometric mean. */
  readonly judge: "worst" | "average";

  /** The only settings that can be run: distinct and ascending. */
  readonly allowed?: readonly Point[];
  /** The most significant digits of a setting. */
  readonly digits?: number;
  /** Without one, a plan is in shares. The rest of the fields need one. */
  readonly budget?: Budget;
  /** Runs already done. They add to the information, and may lie outside the domain. */
  readonly existing?: ExactDesign;
  /** New runs that the plan must hold. */
  readonly required?: ExactDesign;
  /** The most runs at one setting, existing ones included. */
  readonly repeats?: number;
  /** Further settings for a lack-of-fit test, and the runs at each. */
  readonly checks?: { readonly settings: number; readonly runs: number };
}

export function basisAt({ model, guess, domain, noise, existing }: Study, theta: Vector = guess): Basis {
  const basis = basisOf({ curve: model.curve(theta), domain, noise });
  if (existing) requireReachable(basis.experiment, existing);
  return basis;
}

/** The goal of each aim, at one value of the parameters. They share one basis. */
export function goalsAt(study: Study, theta?: Vector): Goal[] {
  const basis = basisAt(study, theta);
  return study.aims.map((aim) => aim.goal(basis));
}
