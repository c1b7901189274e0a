import { sum } from "../numeric/linear";
import { seededRandom } from "../plan/random";
import { LEAST_GAIN, supportOf, type Allocation, type Candidates, type Counts } from "./candidates";
import { exchanged } from "./exchange";

/** How far a worst case is rounded off, in turn, as shares of the change that one run can make. */
const SOFTNESS = [0.1, 0.02, 0.4, 0.005];

/**
 * A local optimum from these counts. Single moves stall where two worst cases tie, so the exchange first follows a
 * rounded-off worst case, along whose valley they can go.
 */
export function descended(candidates: Candidates, start: Counts, turn = 0): Allocation {
  if (candidates.objective.kind === "mean") return exchanged(candidates, start);
  const softness = SOFTNESS[turn % SOFTNESS.length] / (sum(start) + sum(candidates.fixed.counts));
  return exchanged(candidates, exchanged(candidates, start, softness).counts);
}

/** When to stop. Each count starts again with every gain. */
export interface Patience {
  /** Perturbations that lead back to the best design. Where most do, there are few local optima to find. */
  readonly returns: number;
  /** Perturbations that gain nothing, whether they lead back or elsewhere. */
  readonly failures: number;
  readonly work: number;
}

/** Iterated local search: moves a few runs at random and descends again, to get out of local optima. */
export function perturbed(candidates: Candidates, start: Allocation, patience: Patience): Allocation {
  const { room } = candidates;
  const random = seededRandom(1);
  const pick = (among: readonly number[]): number => among[Math.floor(random() * among.length)];
  const all = room.map((_, i) => i);
  const lastWork = candidates.work + patience.work;
  let best = start;
  let [returns, failures] = [0, 0];
  for (let turn = 0; returns < patience.returns && failures < patience.failures && candidates.work < lastWork; turn++) {
    const counts = [...best.counts];
    const support = supportOf(counts);
    for (let moved = 0; moved < 2 + (turn % 4); moved++) {
      counts[pick(supportOf(counts))]--;
      // In turn anywhere, and beside a point of the design.
      const near = turn % 2 === 0 ? -1 : pick(support) + pick([-2, -1, 0, 0, 1, 2]);
      counts[counts[near] < room[near] ? near : pick(all.filter((i) => counts[i] < room[i]))]++;
    }
    const next = descended(candidates, counts, turn >> 1);
    if (next.loss < best.loss - LEAST_GAIN) [best, returns, failures] = [next, 0, 0];
    else {
      // One that ends elsewhere shows that there are others, and cancels a return.
      returns += next.loss < best.loss + LEAST_GAIN ? 1 : -1;
      failures++;
    }
  }
  return best;
}
