import { valueOf, type Objective } from "../design/objective";
import { scaled, sum } from "../numeric/linear";
import { comparePoints } from "../points";
import { descend } from "../solve/newton";
import { Relaxation } from "../solve/relaxation";
import { startFor } from "../solve/start";
import { withPairsMerged } from "../solve/support";
import type { Design, ExactDesign } from "../types";
import { hasPivotsAbove, LEAST_GAIN } from "./candidates";

export interface Scored {
  readonly design: ExactDesign;
  /** Of the new and fixed runs together; Infinity if they cannot estimate what is asked. */
  readonly loss: number;
  /** True where a polish ended at a point at which the objective is smooth. */
  readonly isSmooth?: boolean;
}

/** The method of multipliers' penalty schedule, for a design at a corner of its objective. */
const SOFTNESS = [1e-3, 1e-4, 1e-5, 1e-6, 1e-6, 1e-6, 1e-6, 1e-6];
const DESCENT = { tolerance: LEAST_GAIN, steps: 25, keep: "weights" } as const;
/** With a smaller pivot, Newton's method needs the relaxation to keep it away from singular information. */
const REGULAR_PIVOT = 1e-6;
/** Runs that end this share of a grid cell apart have climbed to the same place. */
const SAME_PLACE = 1e-3;
/** A polish must gain more than rounding, or the start's rounder numbers are kept. */
const ROUNDING = 1e-14;
/** Most trials are hopeless. With slopes this small, the gain that is left is about their square, far below them. */
const FIRST_LOOK = { ...DESCENT, tolerance: 1e-3 };

export const asWeights = ({ points, counts }: ExactDesign, scale = 1): Design => ({
  points,
  weights: scaled(counts, scale),
});

/** Distinct ascending points, with the runs of all these designs. A negative count takes runs away. */
export function joined(...designs: readonly ExactDesign[]): ExactDesign {
  const entries = designs.flatMap(({ points, counts }) =>
    points.map((point, i) => ({ point, count: counts[i] })),
  );
  const merged: typeof entries = [];
  for (const entry of entries.sort((a, b) => comparePoints(a.point, b.point))) {
    const last = merged[merged.length - 1];
    if (last && comparePoints(last.point, entry.point) === 0) last.count += entry.count;
    else merged.push(entry);
  }
  const kept = merged.filter(({ count }) => count > 0);
  return { points: kept.map(({ point }) => point), counts: kept.map(({ count }) => count) };
}

export function scored(objective: Objective, design: ExactDesign, fixed: ExactDesign): Scored {
  return { design, loss: valueOf({ ...objective, existing: asWeights(fixed) }, asWeights(design)) };
}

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
  const { design: moved, isSmooth } = settled(relaxation, asWeights(before.design, 1 / total), ceiling + Math.log(total));
  if (!moved) return before;
  const { points, weights } = withPairsMerged(objective.region, moved, SAME_PLACE, () => true);
  const after = scored(
    objective,
    { points, counts: weights.map((weight) => Math.round(weight * total)) },
    fixed,
  );
  return { ...(after.loss < before.loss - ROUNDING ? after : before), isSmooth };
}

/** No design comes back where the loss stays above the ceiling. */
function settled(relaxation: Relaxation, start: Design, ceiling: number): { design?: Design; isSmooth?: boolean } {
  const { objective } = relaxation;
  const plain = relaxation.assess(start);
  const regular = plain?.parts.every(({ factor }) => hasPivotsAbove(factor, REGULAR_PIVOT)) ? plain : undefined;
  let design = start;
  if (regular && objective.kind === "mean") {
    const look = descend(relaxation, regular, FIRST_LOOK);
    if (look.converged && look.assessment.value > ceiling + FIRST_LOOK.tolerance) return {};
    const { assessment, converged } = look.converged ? descend(relaxation, look.assessment, DESCENT) : look;
    if (converged) return { design: assessment.design, isSmooth: true };
    ({ design } = assessment);
  }
  let assessment = (objective.kind === "worst" && regular) || relaxation.assess(startFor(objective));
  for (const [round, softness] of SOFTNESS.entries()) {
    if (assessment) relaxation.recentre(assessment, softness, round > 0);
    const before = assessment?.value ?? NaN;
    assessment = relaxation.assess(design);
    if (!assessment) break;
    const descent = descend(relaxation, assessment, DESCENT);
    ({ assessment } = descent);
    ({ design } = assessment);
    // The relaxation is never above the objective, so its minimum is a lower bound.
    if (descent.converged && assessment.value > ceiling) return {};
    if (regular && objective.kind === "worst" && Math.abs(assessment.value - before) < LEAST_GAIN) break;
  }
  return { design };
}
