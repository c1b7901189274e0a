import type { Proof } from "../design/certificate";
import { vectorsAt } from "../design/loss";
import type { Objective } from "../design/objective";
import { pivotRows } from "../numeric/linear";
import { coordinate } from "../points";
import type { Design, Point } from "../types";
import { withPoints } from "./support";

/** A maximum is added if it rises above 1 by this share of the highest one's excess, and of the tolerance. */
const WORTH_ADDING = 0.1;
/** A point climbs by itself to a maximum within this many cells, unless a limit or a join holds it. */
const WITHIN_REACH = 1e-4;
/** A new point enters with a weight that changes nothing, and Newton's method gives it its share. */
const ENTERING_WEIGHT = 1e-16;

/**
 * The design with the sensitivity's highest maxima added, or the same object if none is worth adding. It may double
 * and no more: a flat or periodic sensitivity has hundreds of equal maxima, of which a few will do.
 */
export function extended(
  { region }: Objective,
  design: Design,
  { maxima, sensitivity }: Proof,
  tolerance: number,
): Design {
  const least = WORTH_ADDING * Math.max(maxima[0].value - 1, tolerance);
  const isHeld = (old: Point): boolean => region.grids.some((_, axis) => region.isAtLimit(old, axis));
  const isNew = (point: Point): boolean =>
    design.points.every((old) => region.cellsBetween(old, point) > (isHeld(old) ? 0 : WITHIN_REACH));
  // With no upper limit, an exact maximum may lie beyond the grid.
  const isInside = (point: Point): boolean =>
    region.freedom === 0 || coordinate(point, 0) <= region.grids[0].at(-1)!;
  const added = maxima
    .filter(({ point, value }) => value - 1 > least && isInside(point) && isNew(point))
    .slice(0, Math.max(design.points.length, sensitivity.size))
    .map(({ point }) => point);
  return added.length > 0 ? withPoints(design, added, ENTERING_WEIGHT) : design;
}

/** A lighter point would take a whole run in any real experiment, so it is worth trying to do without. */
const SLIGHT_WEIGHT = 1e-4;
/** Points are placed to about the root of the tolerance, so information this nearly dependent is dependent. */
const DEPENDENT_INFORMATION = 1e-6;
/** More goals than this come of doubt, which makes the optimum unique, and each trial without a point costly. */
const FEW_GOALS = 4;

/** The positions of the points that an optimum might do without, lightest first. */
export function sparePoints(objective: Objective, design: Design, proof: Proof, tolerance: number): number[] {
  const { weights } = design;
  if (weights.length <= proof.sensitivity.size) return [];
  const order = weights.map((_, i) => i).sort((a, b) => weights[a] - weights[b]);
  const hasSlightWeight = weights[order[0]] < SLIGHT_WEIGHT;
  if (objective.goals.length > FEW_GOALS) return hasSlightWeight ? [order[0]] : [];
  return hasSlightWeight || mayHaveOthers(objective, design, proof, tolerance) ? order : [];
}

/** Whether the sensitivity reaches 1 at other points too, or the points' information is dependent (Carathéodory's theorem). */
function mayHaveOthers(
  { goals }: Objective,
  { points }: Design,
  { maxima }: Proof,
  tolerance: number,
): boolean {
  if (maxima.filter(({ value }) => value >= maxima[0].value * (1 - tolerance)).length > points.length)
    return true;
  const entries = points.map(() => [1]);
  for (const { basis } of goals) {
    vectorsAt(basis, points).forEach((f, i) =>
      f.forEach((a, j) => f.slice(j).forEach((b) => entries[i].push(a * b))),
    );
  }
  return pivotRows(entries, DEPENDENT_INFORMATION).picked.length < points.length;
}
