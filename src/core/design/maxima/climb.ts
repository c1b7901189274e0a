import { checkpoint } from "../../context";
import type { Switch } from "../../models/formula/parts";
import type { Vector } from "../../numeric/linear";
import type { Grids } from "../bases/lattice";
import { reachFrom, spacingAt } from "../grid";
import type { Sensitivity } from "../sensitivity";
import { alongJoin, axisAcross } from "./alongJoin";
import { ascend, ROUNDING, type Summit, type Surface } from "./ascent";

/** Values that differ by less than this share are equal. */
export const TIE = 1e-13;
/** The most times that a climb leaves a join or a singular limit, and starts again. */
const MOST_ROUNDS = 30;
/** Probes step down to a singular limit by this ratio, so many times at most. */
const [RUNG, MOST_RUNGS] = [3, 100];

/** Climbs a sensitivity over a box, and deals with what stops Newton's method: joins and singular limits. */
export class Climber implements Surface {
  private readonly switches: readonly Switch[];

  constructor(
    private readonly sensitivity: Sensitivity,
    private readonly grids: Grids,
  ) {
    this.switches = sensitivity.parts.flatMap(({ basis }) => basis.switches ?? []);
  }

  at(point: Vector): number {
    return this.sensitivity.at(point);
  }

  slope(point: Vector, axis: number): number {
    return this.sensitivity.probe(point, axis).slope;
  }

  spacing(point: Vector, axis: number): number {
    return spacingAt(this.grids[axis], point[axis]);
  }

  isOnJoin(point: Vector): boolean {
    return this.switches.some((part) => axisAcross(this, part, point) >= 0);
  }

  /** Goes up to so many cells, and crosses no seam. `wasHeld` if it is the count of cells that stopped it. */
  climb(start: Vector, cells = Infinity): Summit & { readonly wasHeld: boolean } {
    checkpoint();
    const limits = this.grids.map((grid, k) => reachFrom(grid, start[k], cells));
    const alongJoins = (from: Summit): Summit =>
      this.switches.flatMap((part) => alongJoin(this, part, from.point, limits)).reduce(better, from);
    let summit = alongJoins({ point: start, value: this.at(start), converged: false });
    for (let round = 0, before = -1; round < MOST_ROUNDS && summit.value > (1 + ROUNDING) * before; round++) {
      summit = ascend(this, summit.point, limits);
      before = summit.value;
      summit = alongJoins(summit);
      for (let axis = 0; axis < limits.length; axis++) summit = this.offSingularLimit(summit, axis);
    }
    const wasHeld = limits.some(({ lower, upper }, k) => {
      const [u, piece] = [summit.point[k], reachFrom(this.grids[k], start[k], Infinity)];
      return (u === lower && u !== piece.lower) || (u === upper && u !== piece.upper);
    });
    return { point: summit.point, value: summit.value, converged: summit.converged, wasHeld };
  }

  /** Where a lower limit is a singularity, as of xʰ·ln x at 0, the slope there does not tell which way is up. */
  private offSingularLimit(summit: Summit, axis: number): Summit {
    const { point, value } = summit;
    const [lower] = this.grids[axis];
    if (point[axis] !== lower) return summit;
    const slope = this.slope(point, axis);
    if (slope !== 0 && Number.isFinite(slope)) return summit;
    let best = summit;
    for (let n = 0, offset = this.spacing(point, axis); n < MOST_RUNGS; n++) {
      const rung = point.map((u, k) => (k === axis ? lower + (offset /= RUNG) : u));
      const reached = this.at(rung);
      if (reached > (1 + ROUNDING) * best.value) best = { point: rung, value: reached, converged: false };
      if (n > 2 && Math.abs(reached - value) <= TIE * value) break;
    }
    return best;
  }
}

/** The higher of two summits or, of two that are level, one that is known to be a summit. */
function better(best: Summit, other: Summit): Summit {
  const isLevel = Math.abs(other.value - best.value) <= ROUNDING * best.value;
  if (isLevel && other.converged !== best.converged) return other.converged ? other : best;
  return other.value > best.value ? other : best;
}
