import { logLoss } from "../design/loss";
import { meanOf, withExisting, worstOf, type Objective } from "../design/objective";
import type { Goal } from "../design/goal";
import { sum } from "../numeric/linear";
import type { Design } from "../types";
import { solveGenerally, type Request, type Solution } from "./general";
import { startFor } from "./start";
import { normalised, withPoints } from "./support";

/** Each round finds a closer fit than any held, so few are needed; this only ends a hopeless search. */
const MOST_ROUNDS = 30;
/** A rival's slopes come from differences, which are good to about ten digits and its sensitivity to fewer. */
const FINEST_TOLERANCE = 1e-7;
/** The share of the tolerance by which a closer fit may be ignored. The solver has the rest. */
const IGNORED_SHARE = 0.25;

/**
 * The optimum where some goals are rivals, by an exchange of their local minima. The solver follows the minima held so
 * far and counts the closest of each rival's; a global search at its answer then adds any that is closer still.
 * The floor rests on real curves of the rival, so it holds whatever that search misses.
 */
export function solveAgainstRivals(objective: Objective, request: Request): Solution | undefined {
  const tolerance = Math.max(request.tolerance, FINEST_TOLERANCE);
  const held = objective.goals.map((goal) => [goal.rival?.first ?? goal]);
  let { start } = request;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const current = withBranches(objective, held);
    // A closer fit may pass through every point of the last design, which is then no start without more.
    if (start && round > 0)
      start = normalised(withPoints(start, startFor(current).points, 0.1 / start.points.length));
    const solution = solveGenerally(current, {
      ...request,
      start,
      tolerance: (1 - IGNORED_SHARE) * tolerance,
    });
    if (!solution) return undefined;
    start = solution.design;
    const all = withExisting(objective, start);
    const added = objective.goals.filter((goal, g) =>
      addCloserFit(goal, held[g], all, IGNORED_SHARE * tolerance),
    );
    if (added.length === 0) return forOwners(solution, held);
  }
  return undefined;
}

function addCloserFit({ rival }: Goal, branches: Goal[], design: Design, slack: number): boolean {
  if (!rival) return false;
  const known = Math.max(...branches.map((branch) => logLoss(branch, design)));
  const closer = rival.branchAbove(design, known + slack);
  if (closer) branches.push(closer);
  return closer !== undefined;
}

function withBranches(objective: Objective, held: readonly (readonly Goal[])[]): Objective {
  const owners = held.flatMap((branches, g) => branches.map(() => g));
  const constraints = { allowed: objective.region.allowed, existing: objective.existing };
  if (objective.kind === "worst")
    return worstOf(
      held.flat(),
      owners.map((g) => objective.least[g]),
      constraints,
    );
  const mean = meanOf(
    held.flat(),
    owners.map((g) => objective.shares[g]),
    constraints,
  );
  return owners.length === held.length ? mean : { ...mean, groups: held.map(({ length }) => length) };
}

/** The solution with one share for each goal of the objective, and the rows of that goal's weightiest branch. */
function forOwners({ design, certificate }: Solution, held: readonly (readonly Goal[])[]): Solution {
  const { shares, rows, goals } = certificate.witness;
  let next = 0;
  const ranges = held.map((branches) => branches.map(() => next++));
  const leading = ranges.map((range) => range.reduce((a, b) => (shares[b] > shares[a] ? b : a)));
  const witness = {
    shares: ranges.map((range) => sum(range.map((n) => shares[n]))),
    rows: leading.map((n) => rows[n]),
    goals: goals && leading.map((n) => goals[n]),
  };
  return { design, certificate: { ...certificate, witness } };
}
