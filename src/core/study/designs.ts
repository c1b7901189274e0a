import { scaled, sum } from "../numeric/linear";
import { comparePoints } from "../points";
import type { Design, ExactDesign, Point } from "../types";

export const runsOf = (design?: ExactDesign): number => (design ? sum(design.counts) : 0);

/** Runs as shares of `total` runs. */
export function inShares({ points, counts }: ExactDesign, total: number = sum(counts)): Design {
  return { points, weights: scaled(counts, 1 / total) };
}

/** Shares as numbers of runs, which need not be whole. */
export function inRuns({ points, weights }: Design, runs: number): ExactDesign {
  return { points, counts: scaled(weights, runs) };
}

/** All the runs of several designs. */
export function pooled(...designs: readonly (ExactDesign | undefined)[]): ExactDesign {
  const entries = designs.flatMap(
    (design) => design?.points.map((u, i) => ({ u, count: design.counts[i] })) ?? [],
  );
  const [points, counts]: [Point[], number[]] = [[], []];
  for (const { u, count } of entries.sort((a, b) => comparePoints(a.u, b.u))) {
    if (points.length > 0 && comparePoints(u, points[points.length - 1]) === 0)
      counts[counts.length - 1] += count;
    else if (count > 0) {
      points.push(u);
      counts.push(count);
    }
  }
  return { points, counts };
}
