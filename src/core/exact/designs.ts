import { valueOf, type Objective } from "../design/objective";
import { scaled } from "../numeric/linear";
import { comparePoints } from "../points";
import type { Design, ExactDesign } from "../types";
import { LEAST_GAIN } from "./candidates";

export interface Scored {
  readonly design: ExactDesign;
  /** Of the new and fixed runs together; Infinity if they cannot estimate what is asked. */
  readonly loss: number;
  /** True where a polish ended at a point at which the objective is smooth. */
  readonly isSmooth?: boolean;
}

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

/** Ties go to the earlier. */
export function lowest<T extends { readonly loss: number }>(options: readonly T[]): T {
  return options.reduce((best, option) => (option.loss < best.loss - LEAST_GAIN ? option : best));
}
