import { caution } from "../context";
import type { Witness } from "../design/certificate";
import type { Goal } from "../design/goal";
import { logLoss } from "../design/loss";
import { meanOf, valueOf, withExisting, worstOf, type Objective } from "../design/objective";
import { sum } from "../numeric/linear";
import { solveGenerally, STRATEGIES, type Request, type Solution } from "./general";
import { startFor } from "./start";
import { normalised, withPoints } from "./support";

/** One way to run the exchange. */
interface Method {
  /** Whether a branch follows its minimum, or is a fixed cutting plane. */
  readonly follows: boolean;
  readonly finestTolerance: number;
  readonly mostRounds: number;
  readonly strategies: typeof STRATEGIES;
}

/**
 * Following is Newton's method, as accurate as the differences that give a rival's slopes. It needs isolated minima,
 * and gives up at the first stall. Kelley's cutting planes need nothing, but gain only a digit in ten or more rounds.
 */
const METHODS: readonly Method[] = [
  {
    follows: true,
    finestTolerance: 2e-6,
    mostRounds: 8,
    strategies: [{ ...STRATEGIES[0], mostStalls: 2, mostRounds: 20 }],
  },
  { follows: false, finestTolerance: 1e-4, mostRounds: 80, strategies: STRATEGIES },
];
/** The share of the tolerance that is left to the solver. A closer fit may be ignored within the rest. */
const SOLVER_SHARE = 0.25;
/**
 * Against a rival with a corner that can slide, such as a plateau's join, the optimum spreads over a whole stretch of
 * settings, and each digit costs three times the points. Past this many for each parameter, a wider gap is accepted.
 */
const [POINTS_PER_PARAMETER, WIDEST_GAP] = [3, 0.02];
/** A closer fit may pass through every point of the last design, so the next start has this much weight elsewhere. */
const SPREAD_WEIGHT = 0.1;

/**
 * The optimum where some goals are rivals, by an exchange of their closest fits. The solver counts the closest of those
 * held so far, and a global search at its answer adds any that is closer still. The floor rests on real curves of
 * the rival, so it holds whatever that search misses.
 */
export function solveAgainstRivals(objective: Objective, request: Request): Solution | undefined {
  let solution: Solution | undefined;
  for (const method of METHODS) solution ??= exchange(objective, request, method);
  return solution;
}

function exchange(objective: Objective, request: Request, method: Method): Solution | undefined {
  const tolerance = Math.max(request.tolerance, method.finestTolerance);
  const held = objective.goals.map((goal) => [goal.rival?.firstBranch(method.follows) ?? goal]);
  let current = withBranches(objective, held);
  let { start } = request;
  let [gap, best]: [number, Solution?] = [1];
  for (let round = 1; round <= method.mostRounds; round++) {
    // Cutting planes that leave a wide gap are not worth solving closely.
    const slack =
      SOLVER_SHARE * Math.max(tolerance, method.follows ? 0 : SOLVER_SHARE * Math.min(gap, WIDEST_GAP));
    const solution = solveGenerally(current, { start, tolerance: slack }, method.strategies);
    if (!solution) break;
    const { design, certificate } = solution;
    const witness = forOwners(
      certificate.witness,
      current.goals,
      held.map(({ length }) => length),
    );
    const all = withExisting(objective, design);
    objective.goals.forEach(({ rival }, g) => {
      if (!rival) return;
      const known = Math.max(...held[g].map((branch) => logLoss(branch, all)));
      const closer = rival.branchAbove(all, known + SOLVER_SHARE * tolerance, method.follows);
      if (closer) held[g].push(closer);
    });
    current = withBranches(objective, held);
    // A cutting plane is a tame curve, which the closest fit may beat by a little.
    const value = valueOf(method.follows ? current : objective, design);
    gap = value - certificate.floor;
    const bound = Math.exp(-gap);
    if (bound > (best?.certificate.bound ?? 0))
      best = { design, certificate: { ...certificate, witness, value, bound } };
    if (gap <= tolerance) return best;
    const isDiffuse = design.points.length > POINTS_PER_PARAMETER * objective.goals[0].basis.size;
    if (!method.follows && isDiffuse && gap <= WIDEST_GAP) break;
    if (gap < 1) request.progress?.(Math.log(gap) / Math.log(tolerance));
    const spread = startFor(current).points;
    start =
      value < Infinity && !method.follows
        ? design
        : normalised(withPoints(design, spread, SPREAD_WEIGHT / spread.length));
  }
  return best && !method.follows ? withCaution(best) : undefined;
}

function withCaution(solution: Solution): Solution | undefined {
  const gap = 1 - solution.certificate.bound;
  if (gap > WIDEST_GAP) return undefined;
  caution(
    `The best design against this rival was found only to within ${(100 * gap).toPrecision(2)}%, so efficiencies may be too high by that much.`,
    "List the allowed settings for a closer plan.",
  );
  return solution;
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

/** A witness with one share for each goal of the objective, and the rows of that goal's weightiest branch. */
function forOwners(
  { shares, rows, goals }: Witness,
  branches: readonly Goal[],
  counts: readonly number[],
): Witness {
  let next = 0;
  const ranges = counts.map((length) => Array.from({ length }, () => next++));
  const leading = ranges.map((range) => range.reduce((a, b) => (shares[b] > shares[a] ? b : a)));
  return {
    shares: ranges.map((range) => sum(range.map((n) => shares[n]))),
    rows: leading.map((n) => rows[n]),
    goals: leading.map((n) => (goals ?? branches)[n]),
  };
}
