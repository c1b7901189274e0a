import { vectorsAt } from "../design/loss";
import { crossProducts, dot, sum, zeros, type Rows } from "../numeric/linear";
import type { Board } from "./board";
import { LEAST_GAIN, type Placing } from "./exchange";

/** With no more designs than this, the enumeration always runs to its end, and the answer is the best there is. */
export const SMALL = 200_000;
/** The branches tried on a larger problem, which the bounds often settle all the same. */
const BRANCHES = 1500;
const DEEPEST = 200;

/** From one witness: no design's log loss is below floor − log(done + Σ runs·worth). */
interface Bound {
  readonly floor: number;
  readonly done: number;
  readonly worth: readonly number[];
}

/** Goes through every placing that the equivalence theorem cannot show to be worse than the best so far. */
export function enumerated(
  board: Board,
  start: Placing,
  witnesses: readonly Rows[],
): { best: Placing; isProved: boolean } {
  const { room, settings } = board;
  const runs = sum(start.counts);
  if (Math.min(runs, settings.length) > DEEPEST) return { best: start, isProved: false };
  const bounds = witnesses.map((witness) => boundFrom(board, witness));
  const order = settings.map((_, i) => i).sort((a, b) => bounds[0].worth[b] - bounds[0].worth[a]);
  const roomFrom = fromEachOn(order, room, (a, b) => a + b);
  const bestFrom = bounds.map(({ worth }) => fromEachOn(order, worth, Math.max));
  const counts = zeros(settings.length);
  let best = start;
  let branches = isSmall(room, runs) ? Infinity : BRANCHES;

  /** Whether any placing of the runs left, from position n on, could beat the best. */
  function isOpen(n: number, left: number, totals: readonly number[]): boolean {
    if (left > roomFrom[n]) return false;
    return bounds.every(({ floor }, b) => !(floor - Math.log(totals[b] + left * bestFrom[b][n]) > best.loss));
  }

  function branch(first: number, left: number, totals: readonly number[], factor: Rows): void {
    if (left === 0) {
      const loss = board.lossFrom(factor);
      if (loss < best.loss - LEAST_GAIN) best = { counts: [...counts], loss };
      return;
    }
    for (let n = first; isOpen(n, left, totals); n++) {
      const i = order[n];
      for (
        let count = Math.min(left, room[i]);
        count >= Math.max(1, left - roomFrom[n + 1]) && branches > 0;
        count--
      ) {
        const next = totals.map((total, b) => total + count * bounds[b].worth[i]);
        if (!isOpen(n + 1, left - count, next)) continue;
        branches--;
        counts[i] = count;
        branch(n + 1, left - count, next, board.extended(factor, i, count));
      }
      counts[i] = 0;
    }
  }

  branch(
    0,
    runs,
    bounds.map(({ done }) => done),
    board.base,
  );
  return { best, isProved: branches > 0 };
}

function boundFrom(board: Board, witness: Rows): Bound {
  const { goal, existing } = board;
  const floor = goal.measure.logFloor(crossProducts(witness, goal.vectors));
  const done = dot(existing.counts, board.sensitivities(witness, vectorsAt(goal.basis, existing.points)));
  return { floor, done, worth: board.sensitivities(witness) };
}

/** For each position in `order` and the one past its end, the values from there on, joined. */
function fromEachOn(
  order: readonly number[],
  values: readonly number[],
  join: (a: number, b: number) => number,
): number[] {
  const result = zeros(order.length + 1);
  for (let n = order.length - 1; n >= 0; n--) result[n] = join(values[order[n]], result[n + 1]);
  return result;
}

/** Counts the ways to place the runs, one setting after another. */
function isSmall(room: readonly number[], runs: number): boolean {
  let ways = zeros(runs + 1);
  ways[0] = 1;
  for (const most of room) {
    const next = zeros(runs + 1);
    for (let n = 0, total = 0; n <= runs; n++) {
      total += ways[n] - (n > most ? ways[n - most - 1] : 0);
      // Held just above the limit, so that the running total stays exact.
      next[n] = Math.min(total, SMALL + 1);
    }
    ways = next;
  }
  return ways[runs] <= SMALL;
}
