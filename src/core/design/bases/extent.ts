import { checkpoint } from "../../context";
import { splitPoint } from "../../models/formula/hazards";
import type { Part } from "../../models/formula/parts";
import { domainOf, pointOf } from "../../points";
import type { Vector } from "../../numeric/linear";
import type { Interval } from "../../types";

/**
 * A part is followed until interval arithmetic shows that it changes by no more than this share of its whole range
 * within a cell. Samples then fall on both flanks of any peak, however narrow or weak it is in the whole formula.
 */
const SHARE_OF_RANGE = 0.3;
/** A step whose value changes by less than this share of itself is as good as linear, and makes no feature. */
const LINEAR = 0.01;
/** A box this narrow for its place is a point. */
const [NARROWEST, NARROWEST_AT_ZERO] = [1e-12, 1e-90];
/** The most boxes that are looked at for one part. */
const MOST_BOXES = 20_000;

export const isPointlike = (lower: number, upper: number): boolean =>
  upper - lower <= Math.max(NARROWEST * Math.abs(upper), NARROWEST_AT_ZERO);

/** What a part of a formula does over the whole domain. */
export interface Extent {
  /** The change that is allowed within a cell. */
  readonly tolerance: number;
  /** Where it goes well beyond its values at the corners and the centre. */
  readonly sites: readonly Vector[];
  /** False if the search ran out before the bounds had closed. */
  readonly isSure: boolean;
}

/**
 * The range of a part, by branch and bound. Undefined for one with a singularity, such as ln x at 0: any feature
 * that comes of it belongs to a later part, which makes it finite again.
 */
export function extentOf(part: Part, box: readonly Interval[]): Extent | undefined {
  let [low, high] = [Infinity, -Infinity];
  const tolerance = (): number => Math.max(SHARE_OF_RANGE * (high - low), LINEAR * Math.max(high, -low));
  const sites: Vector[] = [];
  let start = Infinity;
  function visit(point: Vector): boolean {
    const value = part.at(pointOf(point));
    if (value > high) {
      if (value > first.high + start) sites[0] = point;
      high = value;
    }
    if (value < low) {
      if (value < first.low - start) sites[1] = point;
      low = value;
    }
    return Number.isFinite(value);
  }

  const first = { low, high };
  let corners = [box.map(({ lower }) => lower)];
  for (const k of part.axes) {
    corners = corners.flatMap((corner) => [corner, corner.map((u, n) => (n === k ? box[k].upper : u))]);
  }
  if (!corners.every(visit)) return undefined;
  [first.low, first.high, start] = [low, high, tolerance()];

  const boxed = (sides: readonly Interval[], depth: number) => ({
    sides,
    depth,
    ...part.over(domainOf(sides)),
  });
  const excess = (bounds: { low: number; high: number }): number =>
    Math.max(bounds.high - high, low - bounds.low);
  const open = [boxed(box, 0)];
  for (let count = 0, piece = open.pop(); piece; piece = open.pop()) {
    if (excess(piece) <= tolerance()) continue;
    if (++count > MOST_BOXES) break;
    if (count % 256 === 0) checkpoint();
    const { sides, depth } = piece;
    const wide = part.axes.filter((k) => !isPointlike(sides[k].lower, sides[k].upper));
    if (wide.length === 0 && excess(piece) === Infinity) return undefined;
    if (wide.length === 0) continue;
    const centre = sides.map(({ lower, upper }) => splitPoint(lower, upper));
    if (!visit(centre)) return undefined;
    const axis = wide[depth % wide.length];
    const halves = [
      { lower: sides[axis].lower, upper: centre[axis] },
      { lower: centre[axis], upper: sides[axis].upper },
    ].map((half) =>
      boxed(
        sides.map((side, k) => (k === axis ? half : side)),
        depth + 1,
      ),
    );
    open.push(...(excess(halves[0]) > excess(halves[1]) ? halves.reverse() : halves));
  }
  return { tolerance: tolerance(), sites: sites.filter(Boolean), isSure: open.length === 0 };
}
