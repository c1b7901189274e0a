import type { Objective } from "../design/objective";
import { Region } from "../design/region";
import { scaled, sum } from "../numeric/linear";
import { solveLocal, TOLERANCE, trySolving } from "../solve";
import { startFor } from "../solve/start";
import type { Design, ExactDesign, Point } from "../types";
import { asWeights, joined, scored } from "./designs";
import { continuum } from "./pools/continuum";
import { withFewDigits } from "./pools/digits";
import { list } from "./pools/list";
import { MANY_RUNS, type Problem } from "./problem";
import {
  estimable,
  inestimable,
  NO_RUNS,
  requireConsistent,
  requireRoom,
  usable,
  type ExactRequest,
} from "./request";
import { againstRivals, type Search } from "./rivals";
import { rounded } from "./round";
import { search } from "./search";
import { searchFreely, searchWithDigits } from "./strategies";

export { checkSettings } from "./checks";
export type { ExactRequest };

/** The optimum in shares is only a start, and whole runs cannot follow it more closely than this. */
const START_TOLERANCE = TOLERANCE.maximin;
/** With many runs and several goals, the search may stop this near the bound: it is known no more closely. */
const GAP = { mean: 10 * TOLERANCE.weighted, worst: 3 * TOLERANCE.maximin };

/**
 * The best whole runs that the search finds. It starts from the rounded optimum, so it is never worse than that.
 * The request states the constraints: any that the objective carries are set aside.
 */
export function exactDesign(given: Objective, request: ExactRequest): ExactDesign {
  const { existing = NO_RUNS, required = NO_RUNS, maxRepeats = Infinity, digits } = request;
  const objective: Objective = { ...given, region: new Region(given.region.grids), existing: undefined };
  const runs = request.runs - sum(required.counts);
  const fixed = joined(existing, required);
  requireConsistent(request, runs, required);
  const allowed = request.allowed && usable(request.allowed, digits);
  if (runs === 0) return estimable(scored(objective, NO_RUNS, fixed), objective, request);

  if (objective.goals.some(({ basis, span }) => !span && runs + fixed.points.length < basis.size))
    throw inestimable(objective, request);

  const known = request.start ?? optimumOf(objective, allowed, asWeights(fixed, 1 / runs));
  const optimum = known ?? startFor({ ...objective, region: new Region(objective.region.grids, allowed) });
  const ideal = { points: optimum.points, weights: scaled(optimum.weights, runs) };
  const pool = allowed
    ? list(objective, allowed, fixed, Math.ceil(runs / maxRepeats))
    : digits
      ? withFewDigits(objective, { digits, ideal: { ...ideal, counts: ideal.weights }, fixed, maxRepeats })
      : continuum(objective);
  const gap = known && runs >= MANY_RUNS && objective.goals.length > 1 ? GAP[objective.kind] : undefined;
  const problem: Problem = {
    objective,
    pool,
    runs,
    fixed,
    maxRepeats,
    ideal,
    gap,
    isFollowUp: !!request.from,
  };
  requireRoom(problem, request);

  const starts = [rounded(optimum, runs)];
  if (request.from)
    starts.unshift(joined(request.from, { ...required, counts: scaled(required.counts, -1) }));
  const find: Search = allowed
    ? search
    : digits
      ? (...both) => searchWithDigits(...both, digits)
      : searchFreely;
  return estimable(againstRivals(problem, starts, find), objective, request);
}

function optimumOf(
  objective: Objective,
  allowed: readonly Point[] | undefined,
  fixed: Design,
): Design | undefined {
  const { goals, region } = objective;
  // One goal in one setting often has a closed form, and the search soon makes up for the constraints.
  if (goals.length === 1 && region.grids.length === 1 && !goals[0].refit) return solveLocal(goals[0]).design;
  const existing = fixed.points.length > 0 ? fixed : undefined;
  const constrained = { ...objective, region: new Region(region.grids, allowed), existing };
  return trySolving(constrained, { tolerance: START_TOLERANCE })?.design;
}
