import type { Goal } from "../design/goal";
import { cellOf, spacingAt } from "../design/grid";
import { InputError } from "../errors";
import { sum, zeros, type Vector } from "../numeric/linear";
import { seededRandom } from "../plan/random";
import { solveLocal, TOLERANCE, type Solution } from "../solve";
import type { Design, ExactDesign } from "../types";
import { Board, type Counts } from "./board";
import { enumerated } from "./enumerate";
import { filled, improved, LEAST_GAIN, shaken, type Placing } from "./exchange";
import { polished, scored, type Scored } from "./polish";
import { roundEfficiently } from "./round";

export interface ExactRequest {
  readonly runs: number;
  readonly existing: ExactDesign<number>;
  /** Distinct and ascending. Without them, any setting in the interval will do. */
  readonly allowed?: Vector;
  /** The most runs at one allowed setting, existing ones included. */
  readonly maxRepeats?: number;
}

/** The best new runs that the search finds. It starts from the rounded optimum, so it is never worse than that. */
export function exactDesign(goal: Goal, request: ExactRequest): ExactDesign<number> {
  const optimum = solveLocal(goal);
  const { allowed, runs, existing } = request;
  const { design, loss } = allowed
    ? among(allowed, goal, optimum, request)
    : anywhere(goal, optimum, request);
  if (loss < Infinity) return design;
  const { size } = goal.basis;
  const need = `to estimate what the criterion asks for, with ${size} parameter${size === 1 ? "" : "s"}`;
  if (!allowed || (runs + existing.points.length < size && allowed.length >= size)) {
    throw new InputError("runs", `runs is ${runs}, too few ${need}. Give more runs.`);
  }
  throw new InputError("allowed", `allowed has too few informative settings ${need}. Allow more settings.`);
}

/** How many new runs each allowed setting can take, beside those `done` there. */
export function roomUnderCap(
  allowed: Vector,
  done: ReadonlyMap<number, number>,
  maxRepeats = Infinity,
): number[] {
  return allowed.map((u) => Math.max(maxRepeats - (done.get(u) ?? 0), 0));
}

function among(
  allowed: Vector,
  goal: Goal,
  optimum: Solution,
  { runs, existing, maxRepeats }: ExactRequest,
): Scored {
  const done = new Map(existing.points.map((point, i) => [point, existing.counts[i]]));
  const room = roomUnderCap(allowed, done, maxRepeats).map((free) => Math.min(free, runs));
  if (sum(room) < runs) {
    throw new InputError(
      "maxRepeats",
      `maxRepeats is ${maxRepeats}, which leaves room for ${sum(room)} new runs at the allowed settings, not ${runs}. ` +
        "Raise it, allow more settings, or ask for fewer runs.",
    );
  }
  const board = new Board(goal, allowed, room, existing);
  const enumerateFrom = (start: Placing): ReturnType<typeof enumerated> =>
    enumerated(board, start, [optimum.certificate.witness.rows[0], board.witnessOf(start.counts)]);
  const first = enumerateFrom(searched(board, [placedOn(board, rounded(optimum, runs))], runs, 0));
  let { best } = first;
  if (!first.isProved) {
    const shakes = allowed.length <= 100 && runs <= 100 ? 12 : 2;
    const found = searched(board, [best.counts, zeros(allowed.length)], runs, shakes);
    if (found.loss < best.loss) ({ best } = enumerateFrom(found));
  }
  return scored(goal, board.designOf(best.counts), existing);
}

/** Alternates between exchanging runs on a grid and moving the points freely. */
function anywhere(goal: Goal, optimum: Solution, { runs, existing }: ExactRequest): Scored {
  const start = rounded(optimum, runs);
  let best = scored(goal, start, existing);
  const ideal = optimum.certificate.value - Math.log(runs + sum(existing.counts));
  if (best.loss <= ideal + TOLERANCE.local) return best;
  best = polished(goal, start, existing);
  for (let round = 0; round < 20; round++) {
    const settings = settingsAround(goal, [...(optimum.design.points as Vector), ...best.design.points]);
    const board = new Board(
      goal,
      settings,
      settings.map(() => runs),
      existing,
    );
    const starts = [placedOn(board, best.design), ...(round === 0 ? [zeros(settings.length)] : [])];
    const exchanged = starts.map((counts) => board.designOf(searched(board, [counts], runs, 2).counts));
    const trials = [...exchanged, ...transfers(best.design)].map((design) =>
      polished(goal, design, existing),
    );
    const next = trials.reduce((a, b) => (b.loss < a.loss ? b : a));
    if (!(next.loss < best.loss - 100 * LEAST_GAIN)) break;
    best = next;
  }
  return best;
}

function searched(board: Board, starts: readonly Counts[], runs: number, shakes: number): Placing {
  const best = starts
    .map((counts) => improved(board, filled(board, counts, runs)))
    .reduce((a, b) => (b.loss < a.loss - LEAST_GAIN ? b : a));
  return shaken(board, best, seededRandom(1), shakes);
}

/** With fewer runs than points, one run at each of the weightiest. */
function rounded({ design }: Solution, runs: number): ExactDesign<number> {
  const { points, weights } = design as Design<number>;
  if (runs >= points.length) return { points, counts: roundEfficiently(weights, runs) };
  const kept = points
    .map((_, i) => i)
    .sort((a, b) => weights[b] - weights[a])
    .slice(0, runs);
  return { points: points.filter((_, i) => kept.includes(i)), counts: kept.map(() => 1) };
}

/** Each point's runs at the nearest setting, as far as there is room. */
function placedOn({ settings, room }: Board, design: ExactDesign<number>): Counts {
  const counts = zeros(settings.length);
  design.points.forEach((u, n) => {
    const below = cellOf(settings, u);
    const i = settings[below + 1] - u < u - settings[below] ? below + 1 : below;
    counts[i] = Math.min(counts[i] + design.counts[n], room[i]);
  });
  return counts;
}

/** The grid, these points, and settings just beside them, to which a repeat may do well to move. */
function settingsAround(
  {
    basis: {
      grids: [grid],
    },
    anchor,
  }: Goal,
  points: Vector,
): Vector {
  const beside = points.flatMap((u) => [-0.2, 0.2].map((share) => u + share * spacingAt(grid, u)));
  const inside = beside.filter((u) => u > grid[0] && u < grid[grid.length - 1]);
  return [...new Set([...grid, ...points, ...inside, (anchor as number) ?? grid[0]])].sort((a, b) => a - b);
}

/** The designs with one run moved to another point: a loss as they stand, but perhaps a gain once polished. */
function transfers({ points, counts }: ExactDesign<number>): ExactDesign<number>[] {
  const reach = points.length <= 5 ? points.length : 1;
  return points.flatMap((_, from) =>
    points
      .map((_, to) => to)
      .filter((to) => to !== from && Math.abs(to - from) <= reach)
      .map((to) => ({
        points,
        counts: counts.map((count, i) => count + Number(i === to) - Number(i === from)),
      })),
  );
}
