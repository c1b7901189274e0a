import { leastOf, refitted, type Objective } from "../design/objective";
import type { ExactDesign } from "../types";
import { asWeights, lowest, scored, type Scored } from "./designs";
import { onPool, type Problem } from "./problem";

export type Search = (problem: Problem, starts: readonly ExactDesign[]) => Scored;

/** Each refit is a global fit and a whole search. Three or four are usual. */
const MOST_REFITS = 12;
/** Settings that can move approach their best places only linearly, and a gain below this shows in no result. */
const LEAST_PROGRESS = 1e-8;
/** How many proposals in a row may prove no better, once the rival is really fitted to them. */
const MOST_FAILURES = 3;

/**
 * Sequential linearisation: searches on the c-problems that agree with the rivals at the best design so far, and
 * judges the result by their closest fits. With no rival it is just the search.
 */
export function againstRivals(problem: Problem, starts: readonly ExactDesign[], search: Search): Scored {
  const { objective, fixed, ideal } = problem;
  if (!objective.goals.some(({ refit }) => refit)) return search(problem, starts);
  const whole = { ...objective, existing: asWeights(fixed) };
  let best = lowest(starts.map((start) => onPool(problem, start)));
  let linear = refitted(whole, ideal);
  for (let refits = 0, failures = 0; refits < MOST_REFITS && failures < MOST_FAILURES; refits++) {
    const from = refits > 0 && best.loss < Infinity ? [best.design] : starts;
    const proposal = search({ ...problem, objective: { ...linear, existing: undefined } }, from);
    const found = scored(objective, proposal.design, fixed);
    const gain = best.loss - found.loss;
    if (gain > 0 || best.loss === Infinity) best = found;
    if (proposal.loss === Infinity || (refits > 0 && Math.abs(gain) < LEAST_PROGRESS)) break;
    const latest = refitted(whole, asWeights(found.design));
    failures = gain > -LEAST_PROGRESS ? 0 : failures + 1;
    linear =
      failures === 0 ? latest : (wary(objective, linear, latest) ?? refitted(whole, asWeights(best.design)));
  }
  return best;
}

/**
 * A proposal fails where the rival has a closer fit than the linearisation knew of. A worst case can then guard against
 * both, as in a cutting-plane method. A mean of several goals cannot.
 */
function wary({ goals, kind }: Objective, linear: Objective, latest: Objective): Objective | undefined {
  if (kind === "mean" && goals.length > 1) return undefined;
  const rivals = goals.flatMap(({ refit }, g) => (refit ? [g] : []));
  return {
    kind: "worst",
    region: linear.region,
    goals: [...linear.goals, ...rivals.map((g) => latest.goals[g])],
    least: [...linear.goals.map((_, g) => leastOf(linear, g)), ...rivals.map((g) => leastOf(latest, g))],
  };
}
