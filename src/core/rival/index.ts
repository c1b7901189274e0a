import type { Basis } from "../design/basis";
import type { Goal } from "../design/goal";
import { InputError } from "../errors";
import type { ClosestFit } from "../fit/closest";
import { nameOf } from "../fit/family";
import type { Model } from "../models/model";
import type { Vector } from "../numeric/linear";
import { pointOf } from "../points";
import { evenOn, withPoints } from "../solve/support";
import type { Design, Point } from "../types";
import { followingBranch, linearised } from "./branch";
import { Contest } from "./contest";
import { frameOf, layoutFor } from "./frame";
import type { Frame } from "./residual";

/** About this many points stand for the whole region in the first fit. */
const SPREAD_POINTS = 30;
/** A rival that reaches the model only at infinite parameters stops about this near to it, in squares. */
const ALL_BUT_MATCHING = 1e-14;
/** The whole region breaks ties between fits with a weight that costs about this share of what the fit gains. */
const TIE_BREAK = 1e-3;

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
      `The rival ${nameOf(contest.family)} can match the model exactly, so no design can tell them apart.`,
      "Swap the two, so that the larger is the model, or give the rival bounds.",
    );
  }
  const frameFor = (fit: ClosestFit): Frame =>
    frameOf(contest, layoutFor(contest, model, fit), spread.points, fit);
  const first = frameFor(overall);
  function branchOf(fit: ClosestFit, follows: boolean): Goal {
    if (follows) return followingBranch(contest, fit === overall ? first : frameFor(fit), fit);
    const plane = contest.planeThrough(fit, spread);
    return linearised(frameFor(plane.fit), plane.fit, plane.free);
  }
  // A search asks about one design several times running.
  let last: { design: Design; fit: ClosestFit } | undefined;
  function closest(design: Design): ClosestFit {
    if (last?.design !== design) last = { design, fit: contest.closest(design, [overall.values]) };
    return last.fit;
  }
  const logLoss = (design: Design): number => -Math.log(contest.meritOf(closest(design), design));
  /** Of fits that are about as close at a design, the one that stays nearest elsewhere, if that is still below `distance`. */
  function tamest(design: Design, distance: number): ClosestFit {
    const fit = closest(design);
    const weight =
      (TIE_BREAK * Math.min((distance - fit.distance) / overall.distance, 1)) / spread.points.length;
    const tame = contest.closest(withPoints(design, spread.points, weight), [overall.values, fit.values]);
    return tame.distance < (distance + fit.distance) / 2 ? tame : fit;
  }
  return {
    ...linearised(first, overall),
    refit: (design) => linearised(frameOf(contest, first, spread.points, closest(design)), closest(design)),
    rival: {
      logLoss,
      firstBranch: (follows) => branchOf(overall, follows),
      branchAbove(design, level, follows) {
        if (!(logLoss(design) > level)) return undefined;
        return branchOf(follows ? closest(design) : tamest(design, Math.exp(-level)), follows);
      },
    },
  };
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
