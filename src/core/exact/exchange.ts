import { sum, type Vector } from "../numeric/linear";
import { LEAST_GAIN, supportOf, type Allocation, type Candidates, type Counts } from "./candidates";
import { lossesAfterMoves } from "./moves";
import { Tangent } from "./tangent";

/** Ordinary searches end within a few dozen passes. One that gains less than this in so many is only creeping. */
const CREEPING = { passes: 48, gain: 1e-6 };
/** In a design of more points than this, only those of least worth give up a run in one pass. */
const MOST_GIVERS = 24;
/** Where the update gives only a bound, the takers tried in full for one giver, best bound first. */
const MOST_TRIALS = 64;
/** Runs are added and moved in batches of about one in this many, which leaves the sensitivities nearly right. */
const BATCH = 16;

/** Adds runs to the candidates of most worth, as far as each has room. */
function addRuns({ room }: Candidates, counts: number[], worth: Vector, runs: number): void {
  const open: number[] = [];
  let best = -1;
  for (let i = 0; i < worth.length; i++) {
    if (counts[i] >= room[i]) continue;
    open.push(i);
    if (best < 0 || worth[i] > worth[best]) best = i;
  }
  for (const i of counts[best] + runs <= room[best] ? [best] : highest(open, worth, runs)) {
    const added = Math.min(runs, room[i] - counts[i]);
    counts[i] += added;
    runs -= added;
  }
}

/** At least `count` of these candidates, those of most worth, in order. A typed array finds the cut quickly. */
function highest(among: readonly number[], worth: Vector, count: number): number[] {
  const values = new Float64Array(among.length);
  for (let n = 0; n < among.length; n++) values[n] = worth[among[n]];
  const cut = values.sort()[Math.max(among.length - count, 0)];
  return among.filter((i) => !(worth[i] < cut)).sort((a, b) => worth[b] - worth[a]);
}

/** Wynn's sequential construction: brings the counts up to `runs`, each time where a run is worth most. */
export function completed(candidates: Candidates, start: Counts, runs: number): Counts {
  const counts = [...start];
  for (let placed = sum(counts); placed < runs;) {
    const batch = Math.min(Math.ceil((placed + 1) / BATCH), runs - placed);
    const worth = Tangent.atCounts(candidates, counts, batch / (placed + 1)).sensitivities();
    addRuns(candidates, counts, worth, batch);
    placed += batch;
  }
  return counts;
}

/** Fedorov's exchange: moves runs, in batches while that pays and then singly, until no move lowers the loss. */
export function exchanged(candidates: Candidates, start: Counts, softness = 0): Allocation {
  let best: Allocation = { counts: start, loss: candidates.lossOf(start, undefined, softness) };
  for (let pass = 1, batch = Math.floor(sum(start) / BATCH), earlier = best.loss; ; pass++) {
    const tangent = Tangent.atCounts(candidates, best.counts, softness);
    const worth = tangent.sensitivities();

    let next: Allocation | undefined;
    for (; batch > 1 && !next; batch = next ? 2 * batch : batch >> 1)
      next = movedTogether(tangent, best, worth, batch);
    next ??= movedSingly(tangent, best, worth);
    if (!next) break;
    best = next;
    // A long run of single moves suggests that batches would pay again.
    if (pass % 8 === 0) batch = Math.max(batch, 4);
    if (pass % CREEPING.passes !== 0) continue;
    if (earlier - best.loss < CREEPING.gain) break;
    earlier = best.loss;
  }
  return best;
}

/** The runs that are worth least go where they are worth most. */
function movedTogether(
  { candidates, softness }: Tangent,
  from: Allocation,
  worth: Vector,
  batch: number,
): Allocation | undefined {
  const counts = [...from.counts];
  let taken = 0;
  for (const i of supportOf(counts).sort((a, b) => worth[a] - worth[b])) {
    const removed = Math.min(batch - taken, counts[i]);
    counts[i] -= removed;
    taken += removed;
  }
  addRuns(candidates, counts, worth, taken);
  const loss = candidates.lossOf(counts, undefined, softness, from.loss);
  return loss < from.loss - LEAST_GAIN ? { counts, loss } : undefined;
}

/** The best move of one run and, in a large design, the other givers' best moves for as long as they still gain. */
function movedSingly(tangent: Tangent, from: Allocation, worth: Vector): Allocation | undefined {
  const { candidates, softness } = tangent;
  const { room } = candidates;
  const counts = [...from.counts];
  const support = supportOf(counts);
  const givers = [...support].sort((a, b) => worth[a] - worth[b]).slice(0, MOST_GIVERS);
  const takers: number[] = [];
  for (let j = 0; j < counts.length; j++)
    if (counts[j] < room[j] && worth[j] > worth[givers[0]]) takers.push(j);
  const table = lossesAfterMoves(tangent, worth, givers, takers);
  const lowest = table.map(positionOfLeast);
  let { loss } = from;

  /** The update only proposes: every move is judged by a fresh factorisation. */
  function lossAfter(giver: number, taker: number, ceiling: number): number {
    if (counts[taker] >= room[taker]) return Infinity;
    const points = support.includes(taker) ? support : [...support, taker];
    counts[giver]--;
    counts[taker]++;
    const after = candidates.lossOf(counts, points, softness, ceiling);
    counts[giver]++;
    counts[taker]--;
    return after;
  }

  const promise = (a: number): number => table[a][lowest[a]];
  const promising = givers.map((_, a) => a).filter((a) => promise(a) < loss - LEAST_GAIN);
  for (const a of promising.sort((first, second) => promise(first) - promise(second))) {
    const [giver, bounds, hasMoved] = [givers[a], table[a], loss < from.loss];
    let taker = takers[lowest[a]];
    let least = Math.min(lossAfter(giver, taker, loss), loss);
    if (!hasMoved) {
      const rivals: number[] = [];
      for (let b = 0; b < bounds.length; b++)
        if (bounds[b] < least - LEAST_GAIN && b !== lowest[a]) rivals.push(b);
      for (const b of rivals.sort((first, second) => bounds[first] - bounds[second]).slice(0, MOST_TRIALS)) {
        if (!(bounds[b] < least - LEAST_GAIN)) break;
        const after = lossAfter(giver, takers[b], least);
        if (after < least) [taker, least] = [takers[b], after];
      }
    }
    if (least < loss - LEAST_GAIN) {
      if (!support.includes(taker)) support.push(taker);
      counts[giver]--;
      counts[taker]++;
      loss = least;
    } else if (hasMoved) break;
  }
  return loss < from.loss ? { counts, loss } : undefined;
}

function positionOfLeast(values: Vector): number {
  let least = 0;
  for (let b = 1; b < values.length; b++) if (values[b] < values[least]) least = b;
  return least;
}
