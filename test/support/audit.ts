import { solveLocal } from "../../src/core/solve";
import { IQEFFICIENCY } from "../../src/functions";
import { goalsAt } from "../../src/core/study/study";
import { problemArguments } from "../../src/functions/cells/problem";
import { readProblem } from "../../src/functions/study/problem";
import type { Problem } from "./problems";

/** What is wrong with the answer to a problem, or undefined. It does not trust the certificate's own search. */
export function audit([theta, ...rest]: Problem, timed = <T>(work: () => T) => work()): string | undefined {
  try {
    const [goal] = goalsAt(readProblem(theta, problemArguments(rest)));
    const { design, certificate } = timed(() => solveLocal(goal));
    const { points, weights } = design;
    const {
      grids: [grid],
      experiment,
    } = goal.basis;
    if (!(Math.abs(certificate.bound - 1) <= 1e-9)) return `uncertified: ${certificate.bound}`;
    if (points[0] < experiment.domain.lower || points.at(-1)! > experiment.domain.upper) return "outside";
    if (weights.some((weight) => !(weight > 0))) return "a weight of 0";
    const width = grid.at(-1)! - grid[0];
    const crowded = (u: number, i: number) => u - points[i - 1] <= 1e-7 * Math.min(Math.abs(u), width);
    if (points.some(crowded)) return "near-duplicate points";

    const highest = certificate.maxima[0].value * (1 + 1e-10);
    for (let i = 1; i < grid.length; i++) {
      for (let share = 0.031; share < 1; share += 0.1) {
        const u = grid[i - 1] + share * (grid[i] - grid[i - 1]);
        if (!(certificate.sensitivity.at(u) <= highest)) return `a missed maximum at ${u}`;
      }
    }
    const cells = [["Setting", "Weight"], ...points.map((u, i) => [u, weights[i]])];
    const efficiency = IQEFFICIENCY(cells, theta, ...rest) as number;
    return efficiency > 1 - 1e-9 ? undefined : `a round trip of ${efficiency}`;
  } catch (error) {
    return `refused: ${(error as Error).message}`;
  }
}
