import { logLossFrom } from "../design/loss";
import { leastOf } from "../design/objective";
import { addScaled, zeros, type Vector } from "../numeric/linear";
import { Candidates, LEAST_GAIN, supportOf, type Counts } from "./candidates";
import { scored, type Scored } from "./designs";
import { distinct, positionOf } from "./pools/pool";
import { placedOn, roomAt, type Problem } from "./problem";

/** How many moves are combined at most, how many combinations are kept at each depth, and how many judged in full. */
const BEAM = { depth: 4, width: 24, judged: 4 };
/** Every pass gains, and ten or so are usual. */
const MOST_PASSES = 60;

/** Some runs go from one candidate to another. */
interface Move {
  readonly from: number;
  readonly to: number;
  readonly runs: number;
  /** In each goal's loss. */
  readonly changes: Vector;
}

/** Moves made together, and the shortfalls that they would leave if their effects added up. */
interface Combination {
  readonly moves: readonly number[];
  readonly counts: Counts;
  readonly shortfalls: Vector;
  readonly cost: number;
}

/** A design's loss, with `price` added for each of its settings. */
export const costOf = ({ design, loss }: Scored, price: number): number =>
  loss + price * design.points.length;

/**
 * Improves a worst case while keeping the settings few: each costs `price`. With many runs, the exchange would balance
 * the worst cases by scattering single runs. This moves whole groups of runs to neighbouring settings instead. One such
 * move nearly always upsets some case, so a beam search looks for several whose effects make up for one another.
 */
export function balanced(problem: Problem, start: Scored, price: number): Scored {
  const { objective, pool, fixed, runs } = problem;
  let best = start;
  for (let pass = 0; pass < MOST_PASSES && best.loss < Infinity; pass++) {
    const neighbours = best.design.points.map((point) => pool.beside!(point));
    const points = distinct([...best.design.points, ...neighbours.flat()]);
    const candidates = new Candidates(objective, points, roomAt(points, problem), fixed);
    const near = neighbours.map((others) => others.map((point) => positionOf(points, point)));
    const counts = bestCombination(candidates, placedOn(candidates, best.design, runs), near, price);
    if (!counts) break;
    best = scored(objective, candidates.designOf(counts), fixed);
  }
  return best;
}

function bestCombination(
  candidates: Candidates,
  start: Counts,
  near: readonly number[][],
  price: number,
): Counts | undefined {
  const shortfalls = shortfallsOf(candidates, start);
  const moves = movesFrom(candidates, start, near, shortfalls);
  const costAt = (counts: Counts): number => candidates.lossOf(counts) + price * supportOf(counts).length;
  let best: { counts?: Counts; cost: number } = { cost: costAt(start) - LEAST_GAIN };
  let beam: Combination[] = [{ moves: [], counts: start, shortfalls, cost: 0 }];
  for (let depth = 0; depth < BEAM.depth; depth++) {
    beam = extended(candidates, beam, moves, price);
    for (const { counts, cost: estimate } of beam.slice(0, BEAM.judged)) {
      const cost = estimate < best.cost ? costAt(counts) : Infinity;
      if (cost < best.cost) best = { counts, cost };
    }
  }
  return best.counts;
}

/** One run, half or all of a point's runs to a neighbouring setting; and one run, two or all to another point. */
function movesFrom(
  candidates: Candidates,
  counts: Counts,
  near: readonly number[][],
  before: Vector,
): Move[] {
  const support = supportOf(counts);
  const moves: Move[] = [];
  support.forEach((from, n) => {
    for (const to of new Set([...near[n], ...support])) {
      const some = near[n].includes(to) ? counts[from] >> 1 : 2;
      for (const runs of new Set([1, some, counts[from]])) {
        if (to === from || runs < 1 || runs > counts[from]) continue;
        const changes = shortfallsOf(candidates, after(counts, { from, to, runs }));
        addScaled(changes, -1, before);
        if (changes.every(Number.isFinite)) moves.push({ from, to, runs, changes });
      }
    }
  });
  return moves;
}

/** The best combinations with one more move. */
function extended(
  candidates: Candidates,
  beam: readonly Combination[],
  moves: readonly Move[],
  price: number,
): Combination[] {
  const options: { parent: Combination; m: number; cost: number }[] = [];
  for (const parent of beam) {
    const { counts, shortfalls } = parent;
    const settings = supportOf(counts).length;
    // Moves that undo or repeat one another would fill the beam with what the last depth has tried.
    const made = parent.moves.map((m) => moves[m]);
    candidates.spend(moves.length);
    moves.forEach(({ from, to, runs, changes }, m) => {
      if (counts[from] < runs || counts[to] + runs > candidates.room[to]) return;
      if (
        made.some(
          (other) => other.to === from || other.from === to || (other.from === from && other.to === to),
        )
      )
        return;
      let worst = -Infinity;
      for (let g = 0; g < changes.length; g++) worst = Math.max(worst, shortfalls[g] + changes[g]);
      options.push({
        parent,
        m,
        cost: worst + price * (settings + Number(counts[to] === 0) - Number(counts[from] === runs)),
      });
    });
  }
  const kept = new Map<string, Combination>();
  for (const { parent, m, cost } of options.sort((a, b) => a.cost - b.cost)) {
    if (kept.size === BEAM.width) break;
    const counts = after(parent.counts, moves[m]);
    const shortfalls = parent.shortfalls.map((shortfall, g) => shortfall + moves[m].changes[g]);
    kept.set(counts.join(), { moves: [...parent.moves, m], counts, shortfalls, cost });
  }
  return [...kept.values()];
}

function after(start: Counts, { from, to, runs }: Omit<Move, "changes">): Counts {
  const counts = [...start];
  counts[from] -= runs;
  counts[to] += runs;
  return counts;
}

function shortfallsOf(candidates: Candidates, counts: Counts): number[] {
  const { objective, scenarios } = candidates;
  const support = supportOf(counts);
  const shortfalls = zeros(objective.goals.length);
  candidates.spend(4 * support.length * scenarios.length);
  for (const scenario of scenarios) {
    const factor = candidates.factorOf(scenario, counts, support);
    for (const g of scenario.goals)
      shortfalls[g] =
        logLossFrom(objective.goals[g], objective.goals[g].vectors, factor) - leastOf(objective, g);
  }
  return shortfalls;
}
