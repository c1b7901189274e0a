import { sum, type Vector } from "../numeric/linear";
import type { Board, Counts } from "./board";

export interface Placing {
  readonly counts: Counts;
  readonly loss: number;
}

/** A smaller gain in the log loss is not worth a move. */
export const LEAST_GAIN = 1e-11;
const MOST_MOVES = 3000;
/** How many settings are tried as the source of a run and, on a large board, as its destination. */
const [GIVERS, TAKERS] = [14, 48];

const byWorth = (worth: Vector): number[] => worth.map((_, i) => i).sort((a, b) => worth[b] - worth[a]);

/** Adds `runs` runs to the settings in `order`, as far as each has room. */
function pour({ room }: Board, counts: number[], order: readonly number[], runs: number): void {
  for (let n = 0; runs > 0 && n < order.length; n++) {
    const added = Math.min(runs, room[order[n]] - counts[order[n]]);
    counts[order[n]] += added;
    runs -= added;
  }
}

/** Brings a placing up to `runs`, a few at a time, wherever they are worth most. */
export function filled(board: Board, start: Counts, runs: number): Counts {
  const counts = [...start];
  for (let placed = sum(counts); placed < runs;) {
    const batch = Math.min(Math.ceil((placed + 1) / 16), runs - placed);
    pour(board, counts, byWorth(board.sensitivities(board.witnessOf(counts))), batch);
    placed += batch;
  }
  return counts;
}

/** Moves runs, many at once while that pays and then singly, until no move lowers the loss. */
export function improved(board: Board, start: Counts): Placing {
  let best: Placing = { counts: start, loss: board.lossOf(start) };
  for (let move = 0, batch = sum(start) >> 4; move < MOST_MOVES; move++) {
    const worth = board.sensitivities(board.witnessOf(best.counts));
    const order = byWorth(worth);
    let next: Placing | undefined;
    for (; batch > 1 && !next; batch = next ? 2 * batch : batch >> 1)
      next = movedTogether(board, best, order, batch);
    next ??= movedSingly(board, best, worth, order);
    if (!next) break;
    best = next;
    batch = Math.max(batch, move % 8 === 7 ? 4 : 0);
  }
  return best;
}

/** The runs that are worth least go where they are worth most. */
function movedTogether(
  board: Board,
  from: Placing,
  order: readonly number[],
  batch: number,
): Placing | undefined {
  const counts = [...from.counts];
  let taken = 0;
  for (let n = order.length - 1; n >= 0 && taken < batch; n--) {
    const removed = Math.min(batch - taken, counts[order[n]]);
    counts[order[n]] -= removed;
    taken += removed;
  }
  pour(board, counts, order, taken);
  const loss = board.lossOf(counts);
  return loss < from.loss - LEAST_GAIN ? { counts, loss } : undefined;
}

/** The best move of one run. The loss is convex, so only a move to a setting of more worth can lower it. */
function movedSingly(
  board: Board,
  from: Placing,
  worth: Vector,
  order: readonly number[],
): Placing | undefined {
  const counts = [...from.counts];
  const open = order.filter((j) => counts[j] < board.room[j]);
  let best: { giver: number; taker: number; loss: number } | undefined;
  for (const giver of order.filter((i) => counts[i] > 0).slice(-GIVERS)) {
    counts[giver]--;
    const without = board.factorOf(counts);
    counts[giver]++;
    for (const taker of takersFor(giver, open, counts.length)) {
      if (taker === giver || !(counts[taker] < board.room[taker]) || worth[taker] < 0.999 * worth[giver])
        continue;
      const loss = board.lossFrom(board.extended(without, taker));
      if (loss < (best?.loss ?? from.loss - LEAST_GAIN)) best = { giver, taker, loss };
    }
  }
  if (!best) return undefined;
  counts[best.giver]--;
  counts[best.taker]++;
  return { counts, loss: best.loss };
}

/** Every open setting or, if they are many, those of most worth, a spread, and the giver's neighbours. */
function takersFor(giver: number, open: readonly number[], size: number): readonly number[] {
  if (open.length <= 2 * TAKERS) return open;
  const takers = open.slice(0, TAKERS / 4);
  for (let n = 0; n <= TAKERS; n++) takers.push(Math.round((n * (size - 1)) / TAKERS));
  for (let step = 1; step < size; step *= 2) takers.push(giver - step, giver + step);
  return takers;
}

/** Scatters a few runs at random and improves the result, again and again, to get out of local optima. */
export function shaken(board: Board, start: Placing, random: () => number, shakes: number): Placing {
  let best = start;
  const pick = (among: readonly number[]): number => among[Math.floor(random() * among.length)];
  const all = board.settings.map((_, i) => i);
  for (let shake = 0; shake < shakes; shake++) {
    const counts = [...best.counts];
    for (let moved = 0; moved < 2 + (shake % 4); moved++) {
      counts[pick(all.filter((i) => counts[i] > 0))]--;
      counts[pick(all.filter((i) => counts[i] < board.room[i]))]++;
    }
    const next = improved(board, counts);
    if (next.loss < best.loss - LEAST_GAIN) best = next;
  }
  return best;
}
