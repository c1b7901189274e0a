import type { Objective } from "../design/objective";
import { zeros } from "../numeric/linear";
import type { Design, ExactDesign, Point } from "../types";
import { branchAndBound, isSmall } from "./branchAndBound";
import { Candidates, LEAST_GAIN, type Allocation, type Counts } from "./candidates";
import { completed, exchanged } from "./exchange";
import { descended, perturbed } from "./perturb";
import { joined, polished, scored, type Scored } from "./polish";
import { nearestIn } from "./pools/list";
import { runsAt, type Pool } from "./pools/pool";
import { splits, transfers } from "./regroup";
import { Tangent } from "./tangent";

/** Where to put how many runs, and to what end. */
export interface Problem {
  readonly objective: Objective;
  readonly pool: Pool;
  readonly runs: number;
  /** Existing and required runs. They count in the information and against the cap. */
  readonly fixed: ExactDesign;
  readonly maxRepeats: number;
  /** The best design in shares, or near it, with weights that sum to `runs`. */
  readonly ideal: Design;
}

/** The candidates are drawn afresh around each better design, up to this many times. Two or three are usual. */
const MOST_ROUNDS = 20;
/** A round that gains less than this has only stirred the last digits of a polish. */
const LEAST_PROGRESS = 100 * LEAST_GAIN;
/** Where branch and bound is not sure to finish, it is tried on lists up to this length, with this much work. */
const PROOF = { length: 100, work: 20_000 };
/** A short list has the most local optima for its size. Settings that can move get out of them by polishing too. */
const PATIENCE = {
  shortList: { returns: 10, failures: 60, work: 2e6 },
  longList: { returns: 3, failures: 60, work: 2e6 },
  continuous: { returns: 1, failures: 6, work: 3e5 },
};
/** A smaller problem than `SMALL` is enumerated on the whole list, unless that would hold more vectors than this. */
const MOST_ENUMERATED_VECTORS = 200_000;

export function roomAt(
  points: readonly Point[],
  { runs, fixed, maxRepeats }: Omit<Problem, "ideal">,
): number[] {
  return points.map((point) => Math.min(Math.max(maxRepeats - runsAt(fixed, point), 0), runs));
}

/** The best design found from these starts, which it is never worse than once they are on settings of the pool. */
export function search(problem: Problem, starts: readonly ExactDesign[]): Scored {
  const { objective, pool, fixed, ideal } = problem;
  const idealRuns = { points: ideal.points, counts: ideal.weights };
  let best = pool.isContinuous ? lowest(starts.map((start) => polished(objective, start, fixed))) : undefined;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const from = best ? [best.design] : starts;
    const points = isEnumerable(problem) ? pool.all! : pool.around(centreOf([idealRuns, ...from]));
    const candidates = new Candidates(objective, points, roomAt(points, problem), fixed);
    const placed = from.map((design) => placedOn(candidates, design, problem.runs));
    const next = pool.isContinuous
      ? movedFreely(problem, candidates, placed[0], best!, round === 0)
      : scored(
          objective,
          candidates.designOf(amongCandidates(problem, candidates, placed, round).counts),
          fixed,
        );
    if (best && !(next.loss < best.loss - LEAST_PROGRESS)) break;
    best = next;
    if (points === pool.all) break;
  }
  return best!;
}

/** The loss of a design once it is moved to the nearest settings of the pool, and no further. */
export function lossOnPool(problem: Problem, design: ExactDesign): number {
  const { objective, pool, fixed } = problem;
  const settings = pool.all ?? pool.around(design);
  const points = design.points.map((point) => settings[nearestIn(settings, objective.region.grids, point)]);
  const moved = joined({ points, counts: design.counts });
  const fits = roomAt(moved.points, problem).every((room, i) => moved.counts[i] <= room);
  return fits ? scored(objective, moved, fixed).loss : Infinity;
}

function isEnumerable(problem: Problem): boolean {
  const { all } = problem.pool;
  if (!all || all.length * problem.objective.goals.length > MOST_ENUMERATED_VECTORS) return false;
  return isSmall(roomAt(all, problem), problem.runs);
}

/** The points of all these designs, with the mean of their runs. */
function centreOf(designs: readonly ExactDesign[]): ExactDesign {
  const { points, counts } = joined(...designs);
  return { points, counts: counts.map((count) => count / designs.length) };
}

/** Ties go to the earlier. */
function lowest<T extends { readonly loss: number }>(options: readonly T[]): T {
  return options.reduce((best, option) => (option.loss < best.loss - LEAST_GAIN ? option : best));
}

/** Each point's runs at the nearest candidate, and those for which it has no room where they are worth most. */
function placedOn(candidates: Candidates, design: ExactDesign, runs: number): Counts {
  const { points, room, objective } = candidates;
  const counts = zeros(points.length);
  design.points.forEach((point, n) => {
    const i = nearestIn(points, objective.region.grids, point);
    counts[i] = Math.min(counts[i] + design.counts[n], room[i]);
  });
  return completed(candidates, counts, runs);
}

/** Exchange, then branch and bound; and if that cannot finish, perturbation, and branch and bound once more. */
function amongCandidates(
  { runs, ideal, pool }: Problem,
  candidates: Candidates,
  starts: readonly Counts[],
  round: number,
): Allocation {
  const { points, room, objective } = candidates;
  const isShort = points.length <= PROOF.length;
  const mayProve = points === pool.all && (isShort || isSmall(room, runs));
  const guide = mayProve ? Tangent.atDesign(candidates, ideal, 0.1 / runs) : undefined;
  const bounded = (best: Allocation): ReturnType<typeof branchAndBound> =>
    guide ? branchAndBound(candidates, best, guide, PROOF.work * Math.sqrt(objective.goals.length)) : { best, isProved: false };
  const { best, isProved } = bounded(lowest(starts.map((counts) => exchanged(candidates, counts))));
  if (isProved) return best;
  const others = round === 0 ? [completed(candidates, zeros(points.length), runs)] : [];
  const local = lowest([best, ...[best.counts, ...others].map((counts) => descended(candidates, counts))]);
  const patience = isShort && points === pool.all ? PATIENCE.shortList : PATIENCE.longList;
  const found = perturbed(candidates, local, { ...patience, work: patience.work / 4 ** round });
  return found === best ? best : bounded(found).best;
}

/** Exchanges runs among the candidates, or transfers one between the design's own points, and then polishes. */
function movedFreely(
  problem: Problem,
  candidates: Candidates,
  start: Counts,
  from: Scored,
  isFirst: boolean,
): Scored {
  const { objective, runs, fixed } = problem;
  const starts = isFirst ? [start, completed(candidates, zeros(start.length), runs)] : [start];
  const found = starts.map((counts) => {
    const local = descended(candidates, counts);
    return isFirst ? perturbed(candidates, local, PATIENCE.continuous).counts : local.counts;
  });
  const isNew = (counts: Counts, n: number): boolean =>
    [start, ...found.slice(0, n)].every((other) => other.some((count, i) => count !== counts[i]));
  const trials = found.filter(isNew).map((counts) => candidates.designOf(counts));
  let best = from;
  for (const design of [...trials, ...transfers(objective, from, fixed), ...splits(objective, from, fixed)])
    best = lowest([best, polished(objective, design, fixed, best.loss)]);
  return best;
}
