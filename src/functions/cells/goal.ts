import type { Criterion } from "../../core/criteria/criterion";
import { basisOf } from "../../core/design/bases";
import type { Goal } from "../../core/design/goal";
import { logLoss } from "../../core/design/loss";
import { intervalOf } from "../../core/points";
import type { Cells } from "./cell";
import { readDesign, type GivenDesign } from "./design";
import { readCriterion, readExperiment, readTarget, type RestArguments } from "./problem";

/** The goal of each criterion, for the problem that the cells state. They share one basis. */
export function readGoals(theta: Cells, rest: RestArguments, criteria: readonly Criterion[]): Goal[] {
  const experiment = readExperiment(theta, rest);
  const targets = criteria.map((criterion) => readTarget(rest[3], criterion, experiment.order));
  const basis = basisOf(experiment);
  return criteria.map((criterion, i) => criterion.goal(basis, targets[i]));
}

export function readGoal(theta: Cells, rest: RestArguments): Goal {
  return readGoals(theta, rest, [readCriterion(rest[2])])[0];
}

/** A design that is to be judged by these goals. */
export function readDesignFor(cells: Cells, goals: readonly Goal[]): GivenDesign {
  return readDesign(cells, {
    interval: intervalOf(goals[0].basis.experiment.domain),
    onePointServes: (point) =>
      goals.some((goal) => logLoss(goal, { points: [point], weights: [1] }) < Infinity),
  });
}
