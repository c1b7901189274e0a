import type { Criterion, Estimand, Target } from "../criteria/criterion";
import { jointVariance, partialVariance } from "../criteria/goals";
import type { Basis } from "../design/basis";
import type { Experiment } from "../design/experiment";
import type { Goal } from "../design/goal";
import { InputError, quote } from "../errors";
import type { Model } from "../models/model";
import type { Quantity } from "../quantity";
import { rivalGoal } from "../rival";
import type { Point } from "../types";

/** One thing that an experiment is for. */
export interface Aim {
  /** As a table shows it. */
  readonly label: string;
  /** Above 0. Only an average heeds it. */
  readonly weight: number;
  goal(basis: Basis): Goal;
  /** The numbers that the aim is to estimate, where those are not simply the parameters. */
  estimands?(experiment: Experiment): Estimand[];
  readonly rival?: Model;
}

export function criterionAim(criterion: Criterion, target: Target = []): Aim {
  return {
    label: criterion.name,
    weight: 1,
    goal: (basis) => criterion.goal(basis, target),
    estimands: criterion.estimands,
  };
}

/** One quantity, or several: `together` by their determinant, or by the `sum` of their variances. */
export function quantityAim(quantities: readonly Quantity[], how: "together" | "sum"): Aim {
  const estimands = ({ curve, domain }: Experiment): (Estimand & { anchor?: Point })[] =>
    quantities.map((quantity) => ({ ...quantity.at(curve, domain), name: quantity.text }));
  return {
    label: quantities.map(({ text }) => text).join(", "),
    weight: 1,
    estimands,
    goal(basis) {
      const found = estimands(basis.experiment);
      const fixed = found.find(({ gradient }) => gradient.every((entry) => entry === 0));
      if (fixed) {
        throw new InputError(
          "target",
          `${quote(fixed.name)} is the same whatever the parameters are, so there is nothing to estimate.`,
          "Aim at another quantity.",
        );
      }
      const gradients = found.map(({ gradient }) => gradient);
      if (found.length > 1 && how === "together") return jointVariance(basis, gradients);
      const vectors = gradients.map((gradient) => basis.express(gradient));
      return partialVariance(basis, vectors, found.length === 1 ? found[0].anchor : undefined);
    },
  };
}

/** To tell the model from another, whatever that one's parameters are. */
export function rivalAim(rival: Model): Aim {
  return {
    label: rival.name,
    weight: 1,
    rival,
    estimands: () => [],
    goal: (basis) => rivalGoal(rival, basis),
  };
}
