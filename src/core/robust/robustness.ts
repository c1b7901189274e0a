import { logLoss } from "../design/loss";
import type { Vector } from "../numeric/linear";
import type { Design, Progress } from "../types";
import { Cases, type Case } from "./cases";
import { uniformScenarios, type Box } from "./scenarios";
import type { Uncertain } from "./uncertain";
import { WorstCaseSearch } from "./worstCase";

export interface Robustness {
  readonly lowest: number;
  /** The parameters at which the efficiency is lowest. */
  readonly theta: Vector;
  /** Under the uniform prior on the box. */
  readonly mean: number;
}

/** The mean's quadrature has about this many points, and from 2 to 32 levels of each parameter. */
const QUADRATURE_POINTS = 1000;

/** How a design fares over a box of parameters. */
export function robustnessOf(design: Design, problem: Uncertain, box: Box, progress?: Progress): Robustness {
  const cases = new Cases(problem, box);
  const [worst] = new WorstCaseSearch(cases, (fraction) => progress?.(fraction / 2)).search(design);
  let [lowest, theta, mean] = [Math.min(Math.exp(-worst.value), 1), worst.at.theta, 0];
  const levels = Math.min(Math.max(Math.floor(QUADRATURE_POINTS ** (1 / cases.spans.length) + 1e-9), 2), 32);
  const scenarios = uniformScenarios(box, levels);
  let near: Omit<Case, "place"> | undefined;
  scenarios.forEach((scenario, i) => {
    near = cases.solve(scenario.theta, i % levels > 0 ? near : undefined);
    const efficiency = Math.min(Math.exp(near.least - logLoss(near.goal, design)), 1);
    mean += scenario.weight * efficiency;
    if (efficiency < lowest) [lowest, theta] = [efficiency, scenario.theta];
    progress?.((1 + i / scenarios.length) / 2);
  });
  return { lowest, theta, mean: Math.min(Math.max(mean, lowest), 1) };
}
