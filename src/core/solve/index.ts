import { certify, prove } from "../design/certificate";
import { needsUpperLimit } from "../design/experiment";
import type { Goal } from "../design/goal";
import { vectorsAt } from "../design/loss";
import { meanOf, valueOf, type Objective } from "../design/objective";
import { InputError, NoAnswerError, say } from "../errors";
import { intervalOf } from "../points";
import type { Design } from "../types";
import { closedForm } from "./closedForm";
import { followElfving } from "./elfving";
import { solveGenerally, type Request, type Solution } from "./general";
import { solveAgainstRivals } from "./rivals";
import { evenOn } from "./support";

export type { Solution };

/** How near to 1 the efficiency of each kind of design is certified to be. */
export const TOLERANCE = { local: 1e-9, weighted: 1e-6, maximin: 1e-4 } as const;

/** A closed form that misses by more than rounding is only near the optimum, and its points would lack digits. */
const CLOSED_FORM_GAP = 1e-12;
/** A gradient of size 1 that is this near to its limit has gained all that a certificate could show. */
const AS_AT_INFINITY = 1e-5;

/** The certified optimum of one goal. */
export function solveLocal(goal: Goal, start?: Design, tolerance: number = TOLERANCE.local): Solution {
  const objective = meanOf([goal]);
  const candidate = goal.rival ? undefined : (closedForm(goal) ?? (start && followElfving(goal, start)));
  if (candidate) {
    const { design, rows } = candidate;
    const certificate = certify(
      objective,
      design,
      prove(objective, { shares: [1], rows: [rows] }, design.points),
    );
    if (Math.abs(1 - certificate.bound) <= CLOSED_FORM_GAP) return { design, certificate };
  }
  return solve(objective, { tolerance, start, isRough: tolerance > TOLERANCE.local });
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
  requireEstimable(objective);
  const solution = (objective.goals.some(({ rival }) => rival) ? solveAgainstRivals : solveGenerally)(
    objective,
    request,
  );
  if (!solution || !reachesInfinity(objective, solution.design)) return solution;
  throw needsUpperLimit("the best design has runs at an infinite setting");
}

function requireEstimable(objective: Objective): void {
  const { allowed } = objective.region;
  if (!allowed || valueOf(objective, evenOn(allowed)) < Infinity) return;
  throw new InputError(
    "allowed",
    say`{allowed} has too few informative settings for what is to be estimated.`,
    "Allow more settings.",
  );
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
    return here.every((entry, j) => Math.abs(entry - far[j]) < AS_AT_INFINITY);
  });
}
