import { spacingAt } from "../design/grid";
import { spanOf, vectorsAt } from "../design/loss";
import { valueOf, type Objective } from "../design/objective";
import { norm, remainder } from "../numeric/linear";
import type { Design } from "../types";
import {
  cellsBetween,
  normalised,
  withoutPoint,
  withPairMerged,
  withPointMoved,
  withPoints,
} from "./support";

/**
 * Removes what the search left behind: traces of weight, near-duplicate points, and points that miss a limit
 * or 0 by a hair. A change is kept if it costs no more than `slack`.
 */
export function simplify(objective: Objective, found: Design, slack: number): Design {
  const { grid, goals } = objective;
  const { anchor, basis } = goals[0];
  const { lower, upper } = basis.experiment.interval;
  let design = normalised(found);
  let limit: number | undefined;
  function attempt(trial: Design, cost = slack): void {
    limit ??= valueOf(objective, design);
    const value = valueOf(objective, trial);
    if (value <= limit + cost && value < Infinity) [design, limit] = [trial, Math.min(value, limit)];
  }

  for (let i = design.points.length - 1; i >= 0; i--) {
    if (design.weights[i] < 1e-5) attempt(withoutPoint(design, i));
  }
  const onPlateaus = !basis.turningPoints;
  for (let i = design.points.length - 2; i >= 0; i--) {
    const { points } = design;
    if (onPlateaus || cellsBetween(grid, points[i], points[i + 1]) < 1)
      attempt(withPairMerged(design, i, grid));
  }
  for (const [end, i] of [
    [lower, 0],
    [upper, -1],
  ]) {
    const u = design.points.at(i)!;
    if (u === end || end === Infinity || !(onPlateaus || cellsBetween(grid, u, end) < 1e-3)) continue;
    attempt(withPointMoved(design, design.points.indexOf(u), end), 1e-14);
  }
  const nearZero = design.points.findIndex((u) => u !== 0 && Math.abs(u) < 1e-10 * spacingAt(grid, u));
  if (nearZero >= 0 && lower < 0 && upper > 0) attempt(withPointMoved(design, nearZero, 0));
  if (anchor !== undefined) attempt({ points: [anchor], weights: [1] });
  return design;
}

/**
 * Where some parameters count for a billionth of the others, the optimum gives them weights too small for the
 * search to see, and it ends singular. These are the designs that make up the rank with traces of weight.
 */
export function completions({ goals }: Objective, design: Design): Design[] {
  const added: number[] = [];
  for (const { basis } of goals) {
    for (let missing = basis.size; missing > 0; missing--) {
      const axes = spanOf(vectorsAt(basis, [...design.points, ...added]));
      if (axes.length === basis.size) break;
      const gains = vectorsAt(basis, basis.nodes).map((vector) => norm(remainder(vector, axes)));
      added.push(basis.nodes[gains.indexOf(Math.max(...gains))]);
    }
  }
  const floored = (least: number): Design => ({
    ...design,
    weights: design.weights.map((w) => Math.max(w, least)),
  });
  return [1e-14, 1e-12, 1e-11, 1e-10, 3e-10, 7e-10].map((trace) =>
    normalised(withPoints(floored(trace), added, trace)),
  );
}
