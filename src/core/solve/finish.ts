import { joinAt, spacingAt } from "../design/grid";
import { LOSS_ROUNDING, spanOf, vectorsAt } from "../design/loss";
import { valueOf, type Objective } from "../design/objective";
import { norm, remainder } from "../numeric/linear";
import { comparePoints, coordinate, intervalOf, withCoordinate } from "../points";
import type { Design, Point } from "../types";
import { normalised, withoutPoint, withPairsMerged, withPointMoved, withPoints } from "./support";

/** Softening leaves weights of about its own size at points that do not belong. Whether one may go is then tested. */
const TRACE_OF_WEIGHT = 1e-5;
/** A point this many cells from a limit is tried on it. */
const NEAR_LIMIT = 1e-3;
/** Points are placed to about this many times the slack, in cells, so one that near to 0 is tried at 0. */
const ZERO_PER_SLACK = 100;
/** Among tied goals any move costs one of them in proportion to its length, so a step onto a limit may cost more. */
const TIED_PER_SLACK = 100;
/** From the least weight that survives a sum with 1, to the most that a certificate of nine digits can spare. */
const COMPLETING_WEIGHTS = [1e-14, 1e-12, 1e-11, 1e-10, 3e-10, 7e-10];

/**
 * Removes what the search left behind: traces of weight, near-duplicate points, and points that miss a limit
 * or 0 by a hair. A change is kept if it costs no more than `slack`.
 */
export function simplify(objective: Objective, found: Design, slack: number): Design {
  const { region, goals } = objective;
  const { anchor, basis } = goals[0];
  let design = normalised(found);
  let limit: number | undefined;
  function attempt(trial: Design, cost = slack): boolean {
    limit ??= valueOf(objective, design);
    const value = valueOf(objective, trial);
    if (value <= limit + cost && value < Infinity) [design, limit] = [trial, Math.min(value, limit)];
    return design === trial;
  }
  function attemptMove(point: Point, axis: number, to: number, cost?: number): void {
    const i = design.points.findIndex((other) => comparePoints(other, point) === 0);
    if (i >= 0) attempt(withPointMoved(design, i, withCoordinate(point, axis, to)), cost);
  }

  for (let i = design.points.length - 1; i >= 0; i--) {
    if (design.weights[i] < TRACE_OF_WEIGHT) attempt(withoutPoint(design, i));
  }
  if (region.allowed) return design;
  const onPlateaus = !basis.turningPoints;
  withPairsMerged(region, design, onPlateaus ? Infinity : 1, attempt);
  region.grids.forEach((grid, axis) => {
    const { lower, upper } = intervalOf(basis.experiment.domain, axis);
    for (const end of upper < Infinity ? [lower, upper] : [lower]) {
      const gap = (point: Point): number => Math.abs(coordinate(point, axis) - end);
      const least = Math.min(...design.points.map(gap));
      for (const point of design.points.filter((point) => gap(point) > 0)) {
        const isNear = gap(point) < NEAR_LIMIT * spacingAt(grid, end);
        if (isNear || (onPlateaus && gap(point) === least))
          attemptMove(
            point,
            axis,
            end,
            isNear && objective.kind === "worst" ? TIED_PER_SLACK * slack : LOSS_ROUNDING,
          );
      }
    }
    for (const point of onPlateaus ? design.points : []) {
      const join = joinAt(grid, coordinate(point, axis));
      if (join !== undefined && join !== coordinate(point, axis)) attemptMove(point, axis, join);
    }
    for (const point of lower < 0 && upper > 0 ? design.points : []) {
      const u = coordinate(point, axis);
      if (u !== 0 && Math.abs(u) < ZERO_PER_SLACK * slack * spacingAt(grid, u)) attemptMove(point, axis, 0);
    }
  });
  if (anchor !== undefined) attempt({ points: [anchor], weights: [1] });
  return design;
}

/**
 * Where some parameters count for a billionth of the others, the optimum gives them weights too small for the
 * search to see, and it ends singular. These are the designs that make up the rank with traces of weight.
 */
export function completions({ goals, region }: Objective, design: Design): Design[] {
  const added: Point[] = [];
  for (const { basis } of goals) {
    for (let missing = basis.size; missing > 0; missing--) {
      const axes = spanOf(vectorsAt(basis, [...design.points, ...added]));
      if (axes.length === basis.size) break;
      const nodes = region.nodesFor(basis);
      const gains = vectorsAt(basis, nodes).map((vector) => norm(remainder(vector, axes)));
      added.push(nodes[gains.indexOf(Math.max(...gains))]);
    }
  }
  const floored = (least: number): Design => ({
    ...design,
    weights: design.weights.map((w) => Math.max(w, least)),
  });
  return COMPLETING_WEIGHTS.map((trace) => normalised(withPoints(floored(trace), added, trace)));
}
