import type { Objective } from "../design/objective";
import { zeros } from "../numeric/linear";
import { TOLERANCE } from "../solve";
import type { Design, ExactDesign, Point } from "../types";
import type { Candidates, Counts } from "./candidates";
import { joined, scored, type Scored } from "./designs";
import { completed } from "./exchange";
import { nearestIn } from "./pools/list";
import { runsAt, type Pool } from "./pools/pool";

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
  /** The search may stop once it is this near the ideal's loss. Without it, it goes on while it finds any gain. */
  readonly gap?: number;
  /** True where the first start is the result of a like search, which leaves less to find. */
  readonly isFollowUp?: boolean;
}

/** From this many runs on, no one run matters much, and a plan comes near the bound. */
export const MANY_RUNS = 16;

/** The efficiency that one more setting must add to be worth preparing: that of a run in 1,000. */
const PRICE = 1e-3;
/** With fewer runs than this, the settings are few anyway, and have no price. */
const PRICED_RUNS = 7;

/** What each setting costs, in loss. Only settings of few digits have one: a list is the user's own choice. */
export function priceOf({ pool, runs }: Problem): number {
  return !pool.beside ? 0 : runs >= PRICED_RUNS ? PRICE : TOLERANCE.weighted;
}

export function idealLoss({ objective, ideal, fixed }: Problem): number {
  return scored(objective, { points: ideal.points, counts: ideal.weights }, fixed).loss;
}

export function isNearEnough(problem: Problem, loss: number): boolean {
  return problem.gap !== undefined && Math.abs(loss - idealLoss(problem)) <= problem.gap;
}

/** How many new runs each of these points can take. */
export function roomAt(
  points: readonly Point[],
  { runs, fixed, maxRepeats }: Omit<Problem, "ideal">,
): number[] {
  return points.map((point) => Math.min(Math.max(maxRepeats - runsAt(fixed, point), 0), runs));
}

/** A design moved to the nearest settings of the pool, and no further. Its loss is Infinity if that breaks the cap. */
export function onPool(problem: Problem, design: ExactDesign): Scored {
  const { objective, pool, fixed } = problem;
  const settings = pool.all ?? pool.around(design);
  const points = design.points.map((point) => settings[nearestIn(settings, objective.region.grids, point)]);
  const moved = joined({ points, counts: design.counts });
  const fits = roomAt(moved.points, problem).every((room, i) => moved.counts[i] <= room);
  return fits ? scored(objective, moved, fixed) : { design: moved, loss: Infinity };
}

/** Each point's runs at the nearest candidate, and those for which it has no room where they are worth most. */
export function placedOn(candidates: Candidates, design: ExactDesign, runs: number): Counts {
  const { points, room, objective } = candidates;
  const counts = zeros(points.length);
  design.points.forEach((point, n) => {
    const i = nearestIn(points, objective.region.grids, point);
    counts[i] = Math.min(counts[i] + design.counts[n], room[i]);
  });
  return completed(candidates, counts, runs);
}
