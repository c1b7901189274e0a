import { dot, sum, zeros } from "../numeric/linear";
import { LEAST_GAIN, type Allocation, type Candidates } from "./candidates";
import { Tangent } from "./tangent";

/** With no more designs than this, the enumeration always runs to its end, and the answer is the best there is. */
export const SMALL = 200_000;
/** The recursion goes one level down for each point of a design. */
const DEEPEST = 200;
/** Every branch is tested against every bound, so only so many are kept. */
const MOST_BOUNDS = 48;

/** From one tangent: no design's loss is below `floor` less the logarithm of its runs' total worth. */
interface Bound {
  readonly floor: number;
  readonly worth: readonly number[];
  /** The highest worth from each place in the order onwards. */
  readonly bestFrom: readonly number[];
  /** The worth of the fixed runs and those placed so far, at each depth. */
  readonly totals: number[];
  /** The total that a design must pass, to have a chance against the best so far. */
  needed: number;
}

/**
 * Goes through every design that no bound shows to be worse than the best so far, until the `work` allowed is done.
 * The bounds are cutting planes: the `guide`, and tangents at the best design and at designs that fail to beat it.
 */
export function branchAndBound(
  candidates: Candidates,
  start: Allocation,
  guide: Tangent,
  work: number,
): { best: Allocation; isProved: boolean } {
  const { room, fixed } = candidates;
  const runs = sum(start.counts);
  let best = start;
  if (Math.min(runs, room.length) > DEEPEST) return { best, isProved: false };
  const guideWorth = guide.sensitivities();
  const order = room.map((_, i) => i).sort((a, b) => guideWorth[b] - guideWorth[a]);
  const roomFrom = fromEachOn(order, room, (a, b) => a + b);
  const [counts, support]: number[][] = [zeros(room.length), []];
  const bounds: Bound[] = [];
  /** A new bound is made once the designs that slip through have cost as much as one does. */
  let [boundCost, wasted] = [0, 0];

  function addBound(tangentOf: () => Tangent): void {
    const before = candidates.work;
    const tangent = tangentOf();
    const [floor, worth] = [tangent.floor(), tangent.sensitivities()];
    const totals = [dot(fixed.counts, tangent.sensitivities(fixed.points))];
    support.forEach((i, depth) => totals.push(totals[depth] + counts[i] * worth[i]));
    [boundCost, wasted] = [candidates.work - before, 0];
    if (!Number.isFinite(floor + sum(worth))) return;
    const bound = { floor, worth, bestFrom: fromEachOn(order, worth, Math.max), totals, needed: 0 };
    bounds[Math.min(bounds.length, MOST_BOUNDS - 1)] = bound;
    setNeeds();
  }

  function setNeeds(): void {
    for (const bound of bounds) bound.needed = Math.exp(bound.floor - best.loss + LEAST_GAIN / 2);
  }

  /** Whether `count` runs at candidate i, and `left` more from place n on, could beat the best. */
  function isOpen(depth: number, i: number, count: number, n: number, left: number): boolean {
    if (left > roomFrom[n]) return false;
    for (let b = 0; b < bounds.length; b++) {
      const bound = bounds[b];
      const total = bound.totals[depth] + count * bound.worth[i];
      bound.totals[depth + 1] = total;
      if (total + left * bound.bestFrom[n] >= bound.needed) continue;
      // A bound that prunes moves forward, so that the idle ones are tested last and replaced first.
      bounds[b] = bounds[b >> 1];
      bounds[b >> 1] = bound;
      return false;
    }
    return true;
  }

  function judge(): void {
    const before = candidates.work;
    const loss = candidates.lossOf(counts, support, 0, best.loss);
    if (loss < best.loss - LEAST_GAIN) {
      best = { counts: [...counts], loss };
      setNeeds();
    }
    wasted += candidates.work - before;
    if (wasted > boundCost) addBound(() => Tangent.atCounts(candidates, counts));
  }

  function branch(first: number, left: number): void {
    if (left === 0) return judge();
    const depth = support.length;
    for (let n = first; candidates.work < lastWork && isOpen(depth, 0, 0, n, left); n++) {
      const i = order[n];

      support.push(i);
      for (let count = Math.min(left, room[i]); count >= Math.max(1, left - roomFrom[n + 1]); count--) {
        if (candidates.work >= lastWork) break;
        candidates.spend(1 + bounds.length / 8);
        counts[i] = count;
        if (isOpen(depth, i, count, n + 1, left - count)) branch(n + 1, left - count);
      }
      counts[i] = 0;
      support.pop();
    }
  }

  addBound(() => guide);
  addBound(() => Tangent.atCounts(candidates, start.counts));
  const lastWork = isSmall(room, runs) ? Infinity : candidates.work + work;
  branch(0, runs);
  return { best, isProved: candidates.work < lastWork };
}

/** For each place in `order` and the one past its end, the values from there on, joined. */
function fromEachOn(
  order: readonly number[],
  values: readonly number[],
  join: (a: number, b: number) => number,
): number[] {
  const result = zeros(order.length + 1);
  for (let n = order.length - 1; n >= 0; n--) result[n] = join(values[order[n]], result[n + 1]);
  return result;
}

/** Whether there are at most `SMALL` ways to place the runs. */
export function isSmall(room: readonly number[], total: number): boolean {
  const open = room.filter((most) => most > 0);
  // Placing the runs and placing the gaps that they leave come to the same.
  const runs = Math.max(Math.min(total, sum(open) - total), 0);
  // The ways to put single runs at different candidates are too many already, on all but short lists.
  for (let k = 1, ways = 1; k <= Math.min(runs, open.length / 2); k++) {
    ways *= (open.length - k + 1) / k;
    if (ways > SMALL) return false;
  }
  let ways = zeros(runs + 1);
  ways[0] = 1;
  for (const most of open) {
    const next = zeros(runs + 1);
    for (let n = 0, total = 0; n <= runs; n++) {
      total += ways[n] - (n > most ? ways[n - most - 1] : 0);
      // Held just above the limit, so that the running total stays exact.
      next[n] = Math.min(total, SMALL + 1);
    }
    ways = next;
    if (ways[runs] > SMALL) return false;
  }
  return true;
}
