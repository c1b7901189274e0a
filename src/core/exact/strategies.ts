import { TOLERANCE } from "../solve";
import type { ExactDesign } from "../types";
import { balanced, costOf } from "./balance";
import { LEAST_GAIN } from "./candidates";
import { consolidated, withBlanks } from "./consolidate";
import { lowest, scored, type Scored } from "./designs";
import { continuum } from "./pools/continuum";
import { idealLoss, MANY_RUNS, onPool, priceOf, type Problem } from "./problem";
import { search } from "./search";

/** What comes before and after the search, where the settings are not a given list. */

/** From this many digits on, the best settings of all, rounded, are a better start than the optimum in shares. */
const NEARLY_CONTINUOUS = 3;
/** Two digits cost a worst case about this much, so there is no use in coming nearer to the bound before rounding. */
const ROUGHLY = 3e-3;
/** A plan with few settings that is further than this from the bound may lack one, and gets the full search. */
const FAR = 1e-2;

/** On any settings. The last of the starts is the rounded optimum. */
export function searchFreely(problem: Problem, starts: readonly ExactDesign[]): Scored {
  const { objective, fixed, ideal } = problem;
  // Where the optimum's shares happen to be whole runs, there is nothing to search for.
  if (starts.length === 1 && fixed.points.length === 0) {
    const plain = scored(objective, starts[0], fixed);
    if (Math.abs(plain.loss - idealLoss(problem)) <= TOLERANCE.local) return plain;
  }
  const found = search(problem, starts);
  return found.design.points.length > ideal.points.length ? consolidated(problem, found, LEAST_GAIN) : found;
}

/** On settings of few digits. Fewer settings are worth a little efficiency, but never a loss to plain rounding. */
export function searchWithDigits(problem: Problem, starts: readonly ExactDesign[], digits: number): Scored {
  const plain = onPool(problem, starts[starts.length - 1]);
  const price = priceOf(problem);
  const found = consolidated(problem, bestWithDigits(problem, starts, digits, plain), price);
  return lowest([withBlanks(problem, found, price), plain]);
}

function bestWithDigits(
  problem: Problem,
  starts: readonly ExactDesign[],
  digits: number,
  plain: Scored,
): Scored {
  const { objective, pool, maxRepeats, runs } = problem;
  const price = priceOf(problem);
  const fitsCap = starts.every(({ counts }) => counts.every((count) => count <= maxRepeats));
  const freely = (gap?: number): ExactDesign =>
    searchFreely({ ...problem, pool: continuum(objective), maxRepeats: Infinity, gap }, starts).design;
  if (objective.kind === "worst" && runs >= MANY_RUNS && fitsCap) {
    const bound = idealLoss(problem);
    const attempts = [
      ...starts.slice(0, -1).map((start) => () => onPool(problem, start)),
      () => onPool(problem, freely(problem.gap && ROUGHLY)),
      () => search(problem, starts),
    ];
    let best = plain;
    for (const attempt of attempts) {
      const next = balanced(problem, attempt(), price);
      if (next.loss <= plain.loss && !(costOf(best, price) <= costOf(next, price))) best = next;
      if (best.loss < bound + FAR) break;
    }
    return best;
  }
  const isFine = !pool.all || digits >= NEARLY_CONTINUOUS;
  const found = search(problem, isFine && fitsCap ? [...starts, freely(problem.gap)] : starts);
  if (objective.kind === "worst" && price > TOLERANCE.weighted && fitsCap) {
    const fewer = balanced(problem, found, price);
    if (fewer.loss <= plain.loss) return fewer;
  }
  return found;
}
