import type { Goal } from "../design/goal";
import { logLoss } from "../design/loss";
import { meanOf } from "../design/objective";
import { scaled, sum } from "../numeric/linear";
import { descend } from "../solve/newton";
import { Relaxation } from "../solve/relaxation";
import { startFor } from "../solve/start";
import { tidied, withPairsMerged } from "../solve/support";
import type { Design, ExactDesign } from "../types";

export interface Scored {
  readonly design: ExactDesign<number>;
  /** Of the new and existing runs together; Infinity if they cannot estimate what is asked. */
  readonly loss: number;
}

const SOFTNESS = [1e-3, 1e-4, 1e-5, 1e-6, 1e-6, 1e-6, 1e-6, 1e-6];
const DESCENT = { tolerance: 1e-11, steps: 25, keep: "weights" } as const;

export function scored(goal: Goal, design: ExactDesign<number>, existing: ExactDesign<number>): Scored {
  const all = {
    points: [...design.points, ...existing.points],
    weights: [...design.counts, ...existing.counts],
  };
  return { design, loss: logLoss(goal, all) };
}

/** Moves the points of a whole-run design to their best places, with the runs at each unchanged. */
export function polished(goal: Goal, start: ExactDesign<number>, existing: ExactDesign<number>): Scored {
  const total = sum(start.counts);
  const inShares = ({ points, counts }: ExactDesign<number>): Design<number> =>
    tidied({ points, weights: scaled(counts, 1 / total) });
  const inRuns = ({ points, weights }: Design<number>): ExactDesign<number> => ({
    points,
    counts: weights.map((w) => Math.round(w * total)),
  });
  const relaxation = new Relaxation(meanOf([goal], [1], { existing: inShares(existing) }));
  const moved = withPairsMerged(
    relaxation.objective.region,
    settle(relaxation, inShares(start)),
    1e-3,
    () => true,
  ) as Design<number>;
  const [before, after] = [
    scored(goal, inRuns(inShares(start)), existing),
    scored(goal, inRuns(moved), existing),
  ];
  return after.loss < before.loss - 1e-14 ? after : before;
}

function settle(relaxation: Relaxation, start: Design): Design {
  const plain = relaxation.assess(start);
  const isRegular = plain?.parts[0].factor.every((row, j) => row[j] > 1e-6);
  const direct = plain && isRegular ? descend(relaxation, plain, DESCENT) : undefined;
  if (direct?.converged) return direct.assessment.design;
  let design = direct?.assessment.design ?? start;
  let assessment = relaxation.assess(startFor(relaxation.objective));
  for (const [round, softness] of SOFTNESS.entries()) {
    if (assessment) relaxation.recentre(assessment, softness, round > 0);
    assessment = relaxation.assess(design);
    if (!assessment) break;
    ({ assessment } = descend(relaxation, assessment, DESCENT));
    ({ design } = assessment);
  }
  return design;
}
