import type { Basis } from "../design/basis";
import type { Experiment } from "../design/experiment";
import type { Goal } from "../design/goal";
import { InputError, say } from "../errors";
import type { ClosestFit } from "../fit/closest";
import { nameOf } from "../fit/family";
import type { Model } from "../models/model";
import type { Vector } from "../numeric/linear";
import { pointOf } from "../points";
import { evenOn } from "../solve/support";
import type { Design, Point } from "../types";
import { branchOf, frameOf, linearised } from "./branch";
import { Contest } from "./contest";

/** About this many points stand for the whole region in the first fit. */
const SPREAD_POINTS = 30;
/** A rival that reaches the model only at infinite parameters stops about this near to it, in squares. */
const ALL_BUT_MATCHING = 1e-14;

/**
 * The goal of telling a basis's curve from a rival model: T-optimality for constant noise, and KL-optimality for the
 * others. A design's merit, the reciprocal of its loss, is its weighted distance from the rival's closest fit.
 */
export function rivalGoal(rival: Model, model: Basis): Goal {
  const contest = new Contest(rival, model.experiment);
  const spread = evenOn([...latticeOf(model.grids), ...model.nodes]);
  const overall = contest.closest(spread);
  if (contest.meritOf(overall, spread, ALL_BUT_MATCHING) === 0) {
    throw new InputError(
      "rival",
      say`The rival ${nameOf(contest.family)} can match the model exactly, so no design can tell them apart.`,
      "Swap the two, so that the larger is the model, or give the rival bounds.",
    );
  }
  const first = branchOf(contest, model, spread, overall);
  const closest = (design: Design): ClosestFit => contest.closest(design, [overall.values]);
  const logLossOf = (fit: ClosestFit, design: Design): number => -Math.log(contest.meritOf(fit, design));
  return {
    ...first,
    follow: undefined,
    refit(design) {
      const fit = closest(design);
      return linearised(frameOf(contest, first.basis, spread.points, fit), fit);
    },
    rival: {
      first,
      logLoss: (design) => logLossOf(closest(design), design),
      branchAbove(design, level) {
        const fit = closest(design);
        return logLossOf(fit, design) > level ? branchOf(contest, model, spread, fit) : undefined;
      },
    },
  };
}

/** The rival's closest fit to the true curve at a design. Its distance is 0 where the rival passes through every point. */
export function closestFit(rival: Model, experiment: Experiment, design: Design): ClosestFit {
  const contest = new Contest(rival, experiment);
  const fit = contest.closest(design);
  return { ...fit, distance: contest.meritOf(fit, design) };
}

/** Every combination of a few settings of each grid, its ends among them. */
function latticeOf(grids: readonly Vector[]): Point[] {
  const steps = Math.max(Math.ceil(SPREAD_POINTS ** (1 / grids.length)) - 1, 2);
  let lattice: number[][] = [[]];
  for (const grid of grids) {
    const levels = Array.from(
      { length: steps + 1 },
      (_, n) => grid[Math.round((n * (grid.length - 1)) / steps)],
    );
    lattice = lattice.flatMap((start) => [...new Set(levels)].map((level) => [...start, level]));
  }
  return lattice.map(pointOf);
}
