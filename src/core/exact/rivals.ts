import { leastOf, refitted, type Objective } from "../design/objective";

import type { ExactDesign } from "../types";
import { costOf } from "./balance";
import { Candidates, supportOf, type Allocation, type Counts } from "./candidates";
import { asWeights, lowest, scored, type Scored } from "./designs";
import { distinct, positionOf, thinned } from "./pools/pool";
import { onPool, placedOn, priceOf, roomAt, type Problem } from "./problem";

export type Search = (problem: Problem, starts: readonly ExactDesign[]) => Scored;

/** Each refit is a global fit and a whole search. Three or four are usual. */
const MOST_REFITS = 12;
/** Settings that can move approach their best places only linearly, and a gain below this shows in no result. */
const LEAST_PROGRESS = 1e-8;
/** How many proposals in a row may prove no better, once the rival is really fitted to them. */
const MOST_FAILURES = 3;
/** The moves that are judged by real fits: so many, if they lose less than this share of one run's effect. */
const CLOSE = { moves: 8, loss: 0.2 };
/** With no more single moves than this, pairs of them are tried too. */
const FEW_MOVES = 100;

/**
 * Sequential linearisation: searches on the c-problems that agree with the rivals at the best design so far, and
 * judges the result by their closest fits. With no rival it is just the search.
 */
export function againstRivals(problem: Problem, starts: readonly ExactDesign[], search: Search): Scored {
  const { objective, fixed, ideal } = problem;
  if (!objective.goals.some(({ refit }) => refit)) return search(problem, starts);
  const whole = { ...objective, existing: asWeights(fixed) };
  let best = lowest(starts.map((start) => onPool(problem, start)));
  const rounding = onPool(problem, starts[starts.length - 1]).loss;
  const cost = (option: Scored): number =>
    option.loss > rounding ? Infinity : costOf(option, priceOf(problem));
  let linear = refitted(whole, ideal);
  for (let refits = 0, failures = 0; refits < MOST_REFITS && failures < MOST_FAILURES; refits++) {
    const from = refits > 0 && best.loss < Infinity ? [best.design] : starts;
    const isFollowUp = problem.isFollowUp || refits > 0;
    const proposal = search({ ...problem, objective: { ...linear, existing: undefined }, isFollowUp }, from);
    const found = scored(objective, proposal.design, fixed);
    const gain = cost(best) - cost(found);
    if (gain > 0 || best.loss === Infinity) best = found;
    if (proposal.loss === Infinity || (refits > 0 && Math.abs(gain) < LEAST_PROGRESS)) break;
    const latest = refitted(whole, asWeights(found.design));
    failures = gain > -LEAST_PROGRESS ? 0 : failures + 1;
    linear =
      failures === 0 ? latest : (wary(objective, linear, latest) ?? refitted(whole, asWeights(best.design)));
  }
  return problem.pool.isContinuous || best.loss === Infinity ? best : confirmed(problem, best, cost);
}

/** A linearisation can put close designs in the wrong order, so the best few neighbours are judged by real fits. */
function confirmed(problem: Problem, start: Scored, cost: (option: Scored) => number): Scored {
  const { objective, fixed, pool, runs } = problem;
  let best = start;
  for (let refits = 0; refits < MOST_REFITS; refits++) {
    const linear = refitted({ ...objective, existing: asWeights(fixed) }, asWeights(best.design));
    const around = pool.around(best.design);
    const near = best.design.points.flatMap((point) => {
      const at = positionOf(around, point);
      return around.slice(Math.max(at - 2, 0), at + 3);
    });
    const points = distinct([...near, ...thinned(around, FEW_MOVES)]);
    const candidates = new Candidates(linear, points, roomAt(points, problem), fixed);
    const designs = runnersUp(
      candidates,
      placedOn(candidates, best.design, runs),
      best.loss + CLOSE.loss / runs,
    );
    const next = designs
      .map((design) => scored(objective, design, fixed))
      .reduce((a, b) => (cost(b) < cost(a) ? b : a), best);
    if (!(cost(next) < cost(best) - LEAST_PROGRESS)) break;
    best = next;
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

/** The best few designs, with a loss below `ceiling`, that are a move or two away. */
function runnersUp(candidates: Candidates, start: Counts, ceiling: number): ExactDesign[] {
  const counts = [...start];
  const found = new Map<string, Allocation>();
  function explore(moves: number): void {
    const support = supportOf(counts);
    for (const giver of thinned(support, CLOSE.moves)) {
      for (let taker = 0; taker < counts.length; taker++) {
        if (taker === giver || counts[taker] >= candidates.room[taker]) continue;
        const points = counts[taker] > 0 ? support : [...support, taker];
        counts[giver]--;
        counts[taker]++;
        const loss = candidates.lossOf(counts, points);
        if (loss < ceiling) found.set(counts.join(), { counts: [...counts], loss });
        if (moves > 1) explore(moves - 1);
        counts[giver]++;
        counts[taker]--;
      }
    }
  }
  explore(supportOf(start).length * start.length <= FEW_MOVES ? 2 : 1);
  found.delete(start.join());
  const ranked = [...found.values()].sort((a, b) => a.loss - b.loss);
  return ranked.slice(0, CLOSE.moves).map((allocation) => candidates.designOf(allocation.counts));
}
