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
/** The work allowed for proving a design best, on a problem too large to be sure of finishing. */
const PROOF_WORK = 20_000;
/** On settings that cannot move, perturbation is the only way out of a local optimum, and so gets more tries. */
const PATIENCE = { discrete: { failures: 24, work: 2e6 }, continuous: { failures: 3, work: 3e5 } };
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
  const guide = Tangent.atDesign(candidates, ideal, 0.1 / runs);
  const start = lowest(starts.map((counts) => exchanged(candidates, counts)));
  const proofWork = PROOF_WORK * Math.sqrt(candidates.objective.goals.length);
  const isWhole = candidates.points === pool.all;
  const { best, isProved } = isWhole
    ? branchAndBound(candidates, start, guide, proofWork)
    : { best: start, isProved: false };
  if (isProved) return best;
  const others = round === 0 ? [completed(candidates, zeros(candidates.points.length), runs)] : [];
  const local = lowest([best, ...[best.counts, ...others].map((counts) => descended(candidates, counts))]);
  const { failures, work } = PATIENCE.discrete;
  const found = perturbed(candidates, local, { failures, work: work / 4 ** round });
  return isWhole && found !== best ? branchAndBound(candidates, found, guide, proofWork).best : found;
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
  const found = starts
    .map((counts) => perturbed(candidates, descended(candidates, counts), PATIENCE.continuous).counts)
    .filter((counts) => counts.some((count, i) => count !== start[i]));
  let best = from;
  for (const design of [
    ...found.map((counts) => candidates.designOf(counts)),
    ...transfers(objective, from.design, fixed),
    ...splits(objective, from, fixed),
  ])
    best = lowest([best, polished(objective, design, fixed, best.loss)]);
  return best;
}
