import { pivotRows, type Vector } from "../numeric/linear";
import { comparePoints, coordinate, pointOf } from "../points";
import type { Point } from "../types";
import type { Basis } from "./basis";
import { vectorsAt } from "./loss";
import { cellOf, reachFrom } from "./grid";
import { maximaOf } from "./maxima";
import type { Maximum, Sensitivity } from "./sensitivity";

/** The most candidates of a list that are reported as maxima, for each parameter. */
const LISTED_MAXIMA = 4;

/**
 * Where new runs may be placed: anywhere in an interval or box, or only at the points of a list. Distances are
 * counted in cells of the grids, which follow the curve's own scales, so nothing here depends on the units.
 */
export class Region {
  constructor(
    /** For each setting, ascending values from its lower limit to its upper, which resolve the gradient. */
    readonly grids: readonly Vector[],
    readonly allowed?: readonly Point[],
  ) {}

  /** The number of directions in which a point can move. */
  get freedom(): number {
    return this.allowed ? 0 : this.grids.length;
  }

  /** Points that together estimate every parameter of a basis well, as far as any here do. */
  nodesFor(basis: Basis): readonly Point[] {
    const { allowed } = this;
    if (!allowed) return basis.nodes;
    const { picked } = pivotRows(vectorsAt(basis, allowed), 0);
    return picked.length > 0 ? picked.map((i) => allowed[i]) : [allowed[0]];
  }

  /** The sensitivity's local maxima, highest first. A search looks more closely about `support`. */
  maxima(sensitivity: Sensitivity, support: readonly Point[]): Maximum[] {
    if (!this.allowed) return maximaOf(sensitivity, this.grids, support);
    // A value that could not be computed must never pass for a low one.
    const values = this.allowed.map((point) => ({ point, value: sensitivity.at(point) }));
    return values
      .map((maximum) => (Number.isNaN(maximum.value) ? { ...maximum, value: Infinity } : maximum))
      .sort((a, b) => b.value - a.value)
      .slice(0, LISTED_MAXIMA * sensitivity.size);
  }

  /** Whether a limit or a join keeps one setting of a point from moving both ways. */
  isAtLimit(point: Point, axis: number): boolean {
    const u = coordinate(point, axis);
    const { lower, upper } = reachFrom(this.grids[axis], u, 1);
    return u === lower || u === upper;
  }

  /** The most cells, with fractions, that lie between two points in any setting. No two of a list are near. */
  cellsBetween(first: Point, second: Point): number {
    if (this.allowed) return comparePoints(first, second) === 0 ? 0 : Infinity;
    let most = 0;
    for (let axis = 0; axis < this.grids.length; axis++) {
      const grid = this.grids[axis];
      const apart = placeIn(grid, coordinate(second, axis)) - placeIn(grid, coordinate(first, axis));
      most = Math.max(most, Math.abs(apart));
    }
    return most;
  }

  /** Of ascending points, the position of the one before `last` that is nearest to it. */
  nearestBefore(points: readonly Point[], last: number): number {
    let nearest = last - 1;
    for (let i = 0; this.freedom > 1 && i < last - 1; i++) {
      const [here, best] = [i, nearest].map((n) => this.cellsBetween(points[n], points[last]));
      if (here < best) nearest = i;
    }
    return nearest;
  }

  /** The point a `share` of the way from the first to the second, but on any limit that either is on. */
  between(first: Point, second: Point, share: number): Point {
    return pointOf(
      this.grids.map((_, axis) => {
        const [from, to] = [coordinate(first, axis), coordinate(second, axis)];
        return this.isAtLimit(first, axis)
          ? from
          : this.isAtLimit(second, axis)
            ? to
            : from + (to - from) * share;
      }),
    );
  }
}

function placeIn(grid: Vector, u: number): number {
  const cell = cellOf(grid, u);
  return cell + (u - grid[cell]) / (grid[cell + 1] - grid[cell]);
}
