import { certify, prove } from "../design/certificate";
import { needsUpperLimit } from "../design/experiment";
import type { Goal } from "../design/goal";
import { vectorsAt } from "../design/loss";
import { meanOf, type Objective } from "../design/objective";
import { NoAnswerError, say } from "../errors";
import { intervalOf } from "../points";
import type { Design } from "../types";
import { closedForm } from "./closedForm";
import { solveGenerally, type Request, type Solution } from "./general";

export type { Solution };

/** How near to 1 the efficiency of each kind of design is certified to be. */
export const TOLERANCE = { local: 1e-9, weighted: 1e-6, maximin: 1e-4 } as const;

/** The certified optimum of one goal. */
export function solveLocal(goal: Goal, start?: Design, tolerance: number = TOLERANCE.local): Solution {
  const objective = meanOf([goal]);
  const candidate = closedForm(goal);
  if (candidate) {
    const { design, rows } = candidate;
    const certificate = certify(
      objective,
      design,
      prove(objective, { shares: [1], rows: [rows] }, design.points),
    );
    if (Math.abs(1 - certificate.bound) <= 1e-3 * TOLERANCE.local) return { design, certificate };
  }
  return solve(objective, { tolerance, start });
}

/** The certified optimum of any objective. */
export function solve(objective: Objective, request: Request): Solution {
  const solution = trySolving(objective, request);
  if (solution) return solution;
  throw new NoAnswerError(
    "No design could be shown to be optimal, so none is given.",
    say`Check the parameters, or narrow {lower and upper}.`,
  );
}

/** The same, or undefined where none can be certified. */
export function trySolving(objective: Objective, request: Request): Solution | undefined {
  const solution = solveGenerally(objective, request);
  if (!solution || !reachesInfinity(objective, solution.design)) return solution;
  throw needsUpperLimit("the best design has runs at an infinite setting");
}

/** Whether the last point lies where every goal's gradient has all but reached its value at infinity. */
function reachesInfinity({ goals, region }: Objective, { points }: Design): boolean {
  const last = points[points.length - 1];
  const [grid] = region.grids;
  if (
    region.allowed ||
    intervalOf(goals[0].basis.experiment.domain).upper < Infinity ||
    last === goals[0].anchor
  )
    return false;
  return goals.every(({ basis }) => {
    const [here, far] = vectorsAt(basis, [last, grid[grid.length - 1]]);
    return here.every((entry, j) => Math.abs(entry - far[j]) < 1e-5);
  });
}
