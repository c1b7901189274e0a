import { logLoss } from "../design/loss";
import { productRule } from "../numeric/distribution";
import type { Vector } from "../numeric/linear";
import { gaussLegendre } from "../numeric/quadrature";
import { NEARLY_WHOLE } from "../numeric/rounding";
import type { Prior } from "../robust/prior";
import { ParameterSpace } from "../robust/space";
import type { Design, Progress } from "../types";
import { Cases } from "./cases";
import { effectivePrior } from "./inert";
import { stage } from "./judge";
import type { Study } from "./study";
import { WorstJudge } from "./worst";

export interface Robustness {
  readonly lowest: number;
  /** The parameters at which the efficiency is lowest. One that does not matter is at its low end. */
  readonly theta: Vector;
  /** The arithmetic mean, under the uniform prior on the box. */
  readonly mean: number;
}

/** The mean's Gauss–Legendre rule has about this many points, and from 2 to 32 levels of each parameter. */
const QUADRATURE_POINTS = 1000;

/** How a design fares for a study's one aim, over the box of its prior. */
export function robustnessOf(
  study: Study & { prior: Prior },
  design: Design,
  progress?: Progress,
): Robustness {
  const prior = effectivePrior(study);
  const [{ overall, worst = study.guess }] = new WorstJudge(study, prior).efficiencies(
    [design],
    stage(progress, 0, 0.5),
  );
  let [lowest, theta, mean] = [Math.min(overall, 1), [...worst], 0];

  const count = study.prior.ranges.length;
  const levels = Math.min(Math.max(Math.floor(QUADRATURE_POINTS ** (1 / count) + NEARLY_WHOLE), 2), 32);
  const { nodes, weights } = productRule(prior.ranges.map(() => gaussLegendre(levels)));
  const cases = new Cases(study, new ParameterSpace(study.guess, prior, "worst"));
  nodes.forEach((shares, i) => {
    const location = cases.space.evenlyAt(shares);
    const [goal] = cases.goalsAt(location);
    const efficiency = Math.min(Math.exp(cases.solved(location, 0, goal).least - logLoss(goal, design)), 1);
    mean += weights[i] * efficiency;
    if (efficiency < lowest) [lowest, theta] = [efficiency, cases.space.thetaAt(location)];
    progress?.((1 + i / nodes.length) / 2);
  });
  for (const range of study.prior.ranges)
    if (!prior.ranges.includes(range)) theta[range.position] = range.low;
  return { lowest, theta, mean: Math.min(Math.max(mean, lowest), 1) };
}
