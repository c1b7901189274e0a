import type { ExactDesign } from "../types";
import { isSmall } from "./branchAndBound";
import { Candidates, LEAST_GAIN } from "./candidates";
import { joined, lowest, scored, type Scored } from "./designs";
import { amongCandidates, movedFreely } from "./improve";
import { polished } from "./polish";
import { isNearEnough, placedOn, roomAt, type Problem } from "./problem";

/** The candidates are drawn afresh around each better design, up to this many times. Two or three are usual. */
const MOST_ROUNDS = 20;
/** A round that gains less than this has only stirred the last digits of a polish. */
const LEAST_PROGRESS = 100 * LEAST_GAIN;
/** A smaller problem than `SMALL` is enumerated on the whole list, unless that would hold more vectors than this. */
const MOST_ENUMERATED_VECTORS = 200_000;

/** The best design found from these starts, which it is never worse than once they are on settings of the pool. */
export function search(problem: Problem, starts: readonly ExactDesign[]): Scored {
  const { objective, pool, fixed, ideal } = problem;
  const idealRuns = { points: ideal.points, counts: ideal.weights };
  let best = pool.isContinuous ? lowest(starts.map((start) => polished(objective, start, fixed))) : undefined;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    if (best && isNearEnough(problem, best.loss)) break;
    const from = best ? [best.design] : starts;
    const points = isEnumerable(problem) ? pool.all! : pool.around(centreOf([idealRuns, ...from]));
    const candidates = new Candidates(objective, points, roomAt(points, problem), fixed);
    const placed = from.map((design) => placedOn(candidates, design, problem.runs));
    const next = pool.isContinuous
      ? movedFreely(problem, candidates, placed[0], best!, round === 0 && !problem.isFollowUp)
      : scored(
          objective,
          candidates.designOf(amongCandidates(problem, candidates, placed, round).counts),
          fixed,
        );
    if (best && !(next.loss < best.loss - LEAST_PROGRESS)) break;
    best = next;
    if (points === pool.all) break;
  }
  return best!;
}

function isEnumerable(problem: Problem): boolean {
  const { all } = problem.pool;
  if (!all || all.length * problem.objective.goals.length > MOST_ENUMERATED_VECTORS) return false;
  return isSmall(roomAt(all, problem), problem.runs);
}

/** The points of all these designs, with the mean of their runs. */
function centreOf(designs: readonly ExactDesign[]): ExactDesign {
  const { points, counts } = joined(...designs);
  return { points, counts: counts.map((count) => count / designs.length) };
}
