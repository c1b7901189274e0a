import { sum } from "../numeric/linear";
import { seededRandom } from "../plan/random";
import { LEAST_GAIN, supportOf, type Allocation, type Candidates, type Counts } from "./candidates";
import { exchanged } from "./exchange";
import { thinned } from "./pools/pool";

/** How far a worst case is rounded off, in turn, as shares of the change that one run can make. */
const SOFTNESS = [0.1, 0.02, 0.4, 0.005];
/** Shifting the runs of more points than this would only make a new start. */
const MOST_SHIFTED = 12;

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

/**
 * Iterated local search: disturbs the best design at random and descends again, to get out of local optima. The
 * objective is rugged if that too seldom leads back for the best design to be trusted.
 */
export function perturbed(
  candidates: Candidates,
  start: Allocation,
  patience: Patience,
): { best: Allocation; isRugged: boolean } {
  const random = seededRandom(1);
  const lastWork = candidates.work + patience.work;
  let best = start;
  let [returns, failures] = [0, 0];
  for (let turn = 0; returns < patience.returns; turn++) {
    if (failures >= patience.failures || candidates.work >= lastWork) return { best, isRugged: true };
    const next = descended(candidates, disturbed(candidates.room, best.counts, turn, random), turn);
    if (next.loss < best.loss - LEAST_GAIN) [best, returns, failures] = [next, 0, 0];
    else {
      // One that ends elsewhere shows that there are others, and cancels a return.
      returns += next.loss < best.loss + LEAST_GAIN ? 1 : -1;
      failures++;
    }
  }
  return { best, isRugged: false };
}

/** In turn: a few runs go anywhere, a run from each point goes a little way, and a few runs go beside other points. */
function disturbed(room: Counts, start: Counts, turn: number, random: () => number): Counts {
  const counts = [...start];
  const support = supportOf(counts);
  const pick = (among: readonly number[]): number => among[Math.floor(random() * among.length)];
  const shift = (reach: number): number => Math.round(reach * (2 * random() - 1));
  function move(giver: number, taker: number): void {
    counts[giver]--;
    const open = counts[taker] < room[taker] ? [taker] : [...room.keys()].filter((i) => counts[i] < room[i]);
    counts[pick(open)]++;
  }
  if (turn % 3 === 1) {
    const reach = (2 + room.length / 8) ** random();
    for (const i of thinned(support, MOST_SHIFTED))
      move(i, Math.min(Math.max(i + shift(reach), 0), room.length - 1));
    return counts;
  }
  for (let moved = 0; moved < 2 + (turn % 4); moved++)
    move(
      pick(supportOf(counts)),
      turn % 3 === 0 ? Math.floor(random() * room.length) : pick(support) + shift(2),
    );
  return counts;
}
