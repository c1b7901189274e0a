import { valueOf, type Objective } from "../design/objective";
import { Region } from "../design/region";
import { scaled, sum } from "../numeric/linear";
import { solveLocal, TOLERANCE, trySolving } from "../solve";
import { startFor } from "../solve/start";
import type { Design, ExactDesign, Point } from "../types";
import { LEAST_GAIN } from "./candidates";
import { consolidated } from "./consolidate";
import { asWeights, joined, scored, type Scored } from "./designs";
import { continuum } from "./pools/continuum";
import { withFewDigits } from "./pools/digits";
import { list } from "./pools/list";
import { onPool, type Problem } from "./problem";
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

export { checkSettings } from "./checks";
export type { ExactRequest };

/** The optimum in shares is only a start, and whole runs cannot follow it more closely than this. */
const START_TOLERANCE = TOLERANCE.maximin;
/** From this many digits on, the best settings of all, rounded, are a better start than the optimum in shares. */
const NEARLY_CONTINUOUS = 3;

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

  const optimum = request.start ?? optimumOf(objective, allowed, asWeights(fixed, 1 / runs));
  const ideal = { points: optimum.points, weights: scaled(optimum.weights, runs) };
  const pool = allowed
    ? list(objective, allowed, fixed, Math.ceil(runs / maxRepeats))
    : digits
      ? withFewDigits(objective, { digits, ideal: { ...ideal, counts: ideal.weights }, fixed, maxRepeats })
      : continuum(objective);
  const problem: Problem = { objective, pool, runs, fixed, maxRepeats, ideal };
  requireRoom(problem, request);

  const starts = [rounded(optimum, runs)];
  if (request.from)
    starts.unshift(joined(request.from, { ...required, counts: scaled(required.counts, -1) }));
  const find = pool.isContinuous ? searchFreely : allowed ? search : searchWithDigits(digits!);
  return estimable(againstRivals(problem, starts, find), objective, request);
}

function optimumOf(objective: Objective, allowed: readonly Point[] | undefined, fixed: Design): Design {
  const { goals, region } = objective;
  // One goal in one setting often has a closed form, and the search soon makes up for the constraints.
  if (goals.length === 1 && region.grids.length === 1 && !goals[0].refit) return solveLocal(goals[0]).design;
  const existing = fixed.points.length > 0 ? fixed : undefined;
  const constrained = { ...objective, region: new Region(region.grids, allowed), existing };
  return trySolving(constrained, { tolerance: START_TOLERANCE })?.design ?? startFor(constrained);
}

/** Where the optimum's shares happen to be whole runs, there is nothing to search for. */
function searchFreely(problem: Problem, starts: readonly ExactDesign[]): Scored {
  const { objective, fixed, ideal } = problem;
  const plain = scored(objective, starts[starts.length - 1], fixed);
  const isIdeal =
    fixed.points.length === 0 && Math.abs(plain.loss - valueOf(objective, ideal)) <= TOLERANCE.local;
  if (isIdeal && starts.length === 1) return plain;
  const found = search(problem, starts);
  return found.design.points.length > ideal.points.length
    ? consolidated(problem, found, found.loss + LEAST_GAIN)
    : found;
}

function searchWithDigits(digits: number): Search {
  return (problem, starts) => {
    const { objective, pool, maxRepeats } = problem;
    const isFine = !pool.all || digits >= NEARLY_CONTINUOUS;
    const free = { ...problem, pool: continuum(objective), maxRepeats: Infinity };
    const fitsCap = starts.every(({ counts }) => counts.every((count) => count <= maxRepeats));
    const found = search(
      problem,
      isFine && fitsCap ? [...starts, searchFreely(free, starts).design] : starts,
    );
    // Fewer settings are worth as much efficiency as a design in shares may lack, but not a loss to plain rounding.
    const slack = objective.kind === "worst" ? TOLERANCE.maximin : TOLERANCE.weighted;
    const most = Math.min(found.loss + slack, ...starts.map((start) => onPool(problem, start).loss));
    return consolidated(problem, found, most);
  };
}

/** How many new runs each allowed setting can take, beside those `done` there. */
export function roomUnderCap(
  allowed: readonly number[],
  done: ReadonlyMap<number, number>,
  maxRepeats = Infinity,
): number[] {
  return allowed.map((u) => Math.max(maxRepeats - (done.get(u) ?? 0), 0));
}
