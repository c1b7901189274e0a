import type { Objective } from "../design/objective";
import { sum } from "../numeric/linear";
import { descend, type Descent } from "../solve/newton";
import { Relaxation, type Assessment } from "../solve/relaxation";
import { startFor } from "../solve/start";
import { tidied, withPairsMerged } from "../solve/support";
import type { Design, ExactDesign } from "../types";
import { hasPivotsAbove, LEAST_GAIN } from "./candidates";
import { asWeights, joined, lowest, scored, type Scored } from "./designs";
import { quasiNewton } from "./quasiNewton";
import { splits } from "./regroup";

/** The method of multipliers' penalty schedule, for a design at a corner of its objective. */
const SOFTNESS = [1e-3, 1e-4, 1e-5, 1e-6, 1e-6, 1e-6, 1e-6, 1e-6];
const DESCENT = { tolerance: LEAST_GAIN, steps: 8, keep: "weights" } as const;
/** With a smaller pivot, Newton's method needs the relaxation to keep it away from singular information. */
const REGULAR_PIVOT = 1e-6;
/** Runs that end this share of a grid cell apart have climbed to the same place. */
const SAME_PLACE = 1e-3;
/** A polish must gain more than rounding, or the start's rounder numbers are kept. */
const ROUNDING = 1e-14;
/** Most trials are hopeless. With slopes this small, the gain that is left is about their square, far below them. */
const FIRST_LOOK = { ...DESCENT, tolerance: 1e-3 };

/**
 * Moves the points of a whole-run design to their best places, by Newton's method, with the runs at each unchanged.
 * It may stop early once the loss is sure to stay above `ceiling`.
 */
export function polished(
  objective: Objective,
  start: ExactDesign,
  fixed: ExactDesign,
  ceiling = Infinity,
): Scored {
  const total = sum(start.counts);
  const existing = fixed.points.length > 0 ? asWeights(fixed, 1 / total) : undefined;
  const before = scored(objective, joined(start), fixed);
  const relaxation = new Relaxation({ ...objective, existing });
  const { design: moved, isSmooth } = settled(
    relaxation,
    asWeights(before.design, 1 / total),
    ceiling + Math.log(total),
  );
  if (!moved) return before;
  const { points, weights } = withPairsMerged(objective.region, tidied(moved), SAME_PLACE, () => true);
  const merged = scored(
    objective,
    { points, counts: weights.map((weight) => Math.round(weight * total)) },
    fixed,
  );
  // Where the criterion all but ignores a parameter, points that are needed to estimate it run together.
  const parted = merged.loss < Infinity ? [] : splits(objective, merged, fixed);
  const after = lowest([merged, ...parted.map((design) => scored(objective, design, fixed))]);
  return { ...(after.loss < before.loss - ROUNDING ? after : before), isSmooth };
}

/** No design comes back where the loss stays above the ceiling. */
function settled(
  relaxation: Relaxation,
  start: Design,
  ceiling: number,
): { design?: Design; isSmooth?: boolean } {
  const { objective } = relaxation;
  const plain = relaxation.assess(start);
  const regular = plain?.parts.every(({ factor }) => hasPivotsAbove(factor, REGULAR_PIVOT))
    ? plain
    : undefined;
  const mayBeSingular = objective.goals.some(({ span }) => span);
  let design = start;
  if (regular && objective.kind === "mean") {
    const look = accelerated(relaxation, regular, FIRST_LOOK);
    if (look.converged && look.assessment.value > ceiling + FIRST_LOOK.tolerance) return {};
    const { assessment, converged } = look.converged
      ? accelerated(relaxation, look.assessment, DESCENT)
      : look;
    if (converged) return { design: assessment.design, isSmooth: true };
    ({ design } = assessment);
  }
  let assessment =
    ((objective.kind === "worst" || !mayBeSingular) && regular) || relaxation.assess(startFor(objective));
  for (const [round, softness] of SOFTNESS.entries()) {
    if (assessment) relaxation.recentre(assessment, softness, round > 0);
    const before = assessment?.value ?? NaN;
    assessment = relaxation.assess(design);
    if (!assessment) break;
    const descent = accelerated(relaxation, assessment, DESCENT);
    ({ assessment } = descent);
    ({ design } = assessment);
    // The relaxation is never above the objective, so its minimum is a lower bound.
    if (descent.converged && assessment.value > ceiling) return {};
    if (!mayBeSingular && Math.abs(assessment.value - before) < LEAST_GAIN) break;
  }
  return { design };
}

/** Newton's method, and a quasi-Newton one where a few steps of that do not settle the points. */
function accelerated(
  relaxation: Relaxation,
  start: Assessment,
  options: Descent,
): ReturnType<typeof descend> {
  const descent = descend(relaxation, start, options);
  return descent.converged ? descent : quasiNewton(relaxation, descent.assessment);
}
