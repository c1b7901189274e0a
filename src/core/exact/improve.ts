import { zeros } from "../numeric/linear";
import { branchAndBound, isSmall } from "./branchAndBound";
import type { Allocation, Candidates, Counts } from "./candidates";
import { lowest, type Scored } from "./designs";
import { completed, exchanged } from "./exchange";
import { descended, perturbed } from "./perturb";
import { polished } from "./polish";
import { isNearEnough, MANY_RUNS, placedOn, type Problem } from "./problem";
import { insertions, splits, transfers } from "./regroup";
import { Tangent } from "./tangent";

/** One round of the search, on one set of candidates. */

/** Up to this length, branch and bound often finishes on a list. Beyond it, the list is nearly a continuum. */
const SHORT_LIST = 100;
/**
 * The work allowed to branch and bound where it is not sure to finish: before perturbation, which a proof spares,
 * after it, and after it has met many local optima.
 */
const PROOF_WORK = { first: 2e4, second: 1e5, rugged: 1e6 };
/** With more runs than this, the problem is so nearly convex that a second start only comes to the same place. */
const FEW_RUNS = 200;
/** The first bound weighs the worst cases that lie within this share of one run's effect. */
const GUIDE_SOFTNESS = 0.1;
/**
 * Local optima abound on a short list, and where the optimum in shares may be singular, so that runs must straddle its
 * points. Settings that can move get out of them by polishing too.
 */
const PATIENCE = {
  coarse: { returns: 10, failures: 60, work: 2e6 },
  fine: { returns: 3, failures: 60, work: 2e6 },
  continuous: { returns: 1, failures: 6, work: 3e5 },
};
/** Later rounds only follow up what the first has found, each with this share of the work of the one before. */
const LATER_WORK = 0.25;

/** Exchange, then branch and bound; and if that cannot finish, perturbation, and branch and bound once more. */
export function amongCandidates(
  problem: Problem,
  candidates: Candidates,
  starts: readonly Counts[],
  round: number,
): Allocation {
  const { runs, ideal, pool, maxRepeats } = problem;
  const { points, room } = candidates;
  const isWhole = points === pool.all;
  const isShort = isWhole && points.length <= SHORT_LIST;
  const bounded = (start: Allocation, work: number): ReturnType<typeof branchAndBound> =>
    branchAndBound(candidates, start, Tangent.atDesign(candidates, ideal, GUIDE_SOFTNESS / runs), work);
  let best = lowest(starts.map((counts) => exchanged(candidates, counts)));
  if (isShort || (isWhole && isSmall(room, runs))) {
    const proof = bounded(best, PROOF_WORK.first);
    if (proof.isProved) return proof.best;
    ({ best } = proof);
  }
  const others = round === 0 && runs <= FEW_RUNS ? [completed(candidates, zeros(points.length), runs)] : [];
  best = lowest([best, ...[best.counts, ...others].map((counts) => descended(candidates, counts))]);
  if (!isShort && round === 0 && (maxRepeats === Infinity || runs < MANY_RUNS))
    best = throughContinuum(problem, candidates, best);
  if (isNearEnough(problem, best.loss)) return best;
  const mayBeSingular = problem.objective.goals.every(({ span }) => span);
  const patience = isShort || mayBeSingular ? PATIENCE.coarse : PATIENCE.fine;
  // With many runs and many goals, local optima are countless and all about as good.
  const effort = LATER_WORK ** (round + Number(problem.gap !== undefined) + Number(!!problem.isFollowUp));
  const found = perturbed(candidates, best, { ...patience, work: patience.work * effort });
  if (found.isRugged && isWhole) return bounded(found.best, PROOF_WORK.rugged * effort).best;
  return isShort ? bounded(found.best, PROOF_WORK.second).best : found.best;
}

/** Newton's method moves all the points at once, and so follows valleys that single moves cannot. */
function throughContinuum(
  { objective, fixed, runs }: Problem,
  candidates: Candidates,
  start: Allocation,
): Allocation {
  const own = polished(objective, candidates.designOf(start.counts), fixed);
  const others = transfers(objective, own, fixed).map((design) =>
    polished(objective, design, fixed, start.loss),
  );
  const promising = [own, ...others].filter(({ loss }) => loss < start.loss);
  return lowest([
    start,
    ...promising.map(({ design }) => exchanged(candidates, placedOn(candidates, design, runs))),
  ]);
}

/** Exchanges runs among the candidates, or transfers one between the design's own points, and then polishes. */
export function movedFreely(
  problem: Problem,
  candidates: Candidates,
  start: Counts,
  from: Scored,
  isFirst: boolean,
): Scored {
  const { objective, runs, fixed } = problem;
  const starts = isFirst ? [start, completed(candidates, zeros(start.length), runs)] : [start];
  const found = starts.map((counts) => {
    const local = descended(candidates, counts);
    return isFirst ? perturbed(candidates, local, PATIENCE.continuous).best.counts : local.counts;
  });
  const isNew = (counts: Counts, n: number): boolean =>
    [start, ...found.slice(0, n)].every((other) => other.some((count, i) => count !== counts[i]));
  const trials = found.filter(isNew).map((counts) => candidates.designOf(counts));
  // A polish that ran out of steps is taken up again.
  if (!from.isSmooth && objective.kind === "mean") trials.push(from.design);
  trials.push(
    ...transfers(objective, from, fixed),
    ...splits(objective, from, fixed),
    ...insertions(objective, from),
  );
  let best = from;
  for (const design of trials) best = lowest([best, polished(objective, design, fixed, best.loss)]);
  return best;
}
