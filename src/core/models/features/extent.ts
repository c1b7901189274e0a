import { checkpoint } from "../../context";
import type { Enclosure } from "../formula/enclosure";
import { splitPoint } from "../formula/hazards";
import type { Part } from "../formula/parts";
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
  /** Where it goes well beyond its values at the corners. */
  readonly sites: readonly Vector[];
  /** False if the search ran out before the bounds had closed. */
  readonly isSure: boolean;
}

/**
 * The range of a part, by branch and bound. Undefined for one with a singularity, such as ln x at 0: any feature
 * that comes of it belongs to a later part, which makes it finite again.
 */
export function extentOf(part: Part, box: readonly Interval[]): Extent | undefined {
  const seen = new Seen(part);
  let corners = [box.map(({ lower }) => lower)];
  for (const k of part.axes) {
    corners = corners.flatMap((corner) => [corner, corner.map((u, n) => (n === k ? box[k].upper : u))]);
  }
  if (!corners.every((corner) => seen.visit(corner))) return undefined;
  const first = { low: seen.low, high: seen.high, tolerance: seen.tolerance };

  // Depth first, but a piece that promises little waits until those that promise much are done: it may be a mere tail.
  let count = 0;
  for (let waiting = [pieceOf(part, box, 0)]; waiting.length > 0 && count <= MOST_BOXES;) {
    const open = waiting;
    const promising = SHARE_OF_RANGE * open.reduce((most, piece) => Math.max(most, seen.excessOf(piece)), 0);
    waiting = [];
    for (let piece = open.pop(); piece && count <= MOST_BOXES; piece = open.pop()) {
      const excess = seen.excessOf(piece);
      if (excess <= seen.tolerance) continue;
      if (excess < promising) {
        waiting.push(piece);
        continue;
      }
      if (++count % 256 === 0) checkpoint();
      const centre = piece.sides.map(({ lower, upper }) => splitPoint(lower, upper));
      const halves = halvesOf(part, piece, centre);
      if (halves.length === 0 ? excess === Infinity : !seen.visit(centre)) return undefined;
      open.push(...halves.sort((a, b) => seen.excessOf(a) - seen.excessOf(b) || 0));
    }
  }
  const sites: Vector[] = [];
  if (seen.high > first.high + first.tolerance) sites.push(seen.highest);
  if (seen.low < first.low - first.tolerance) sites.push(seen.lowest);
  return { tolerance: seen.tolerance, sites, isSure: count <= MOST_BOXES };
}

/** The least and greatest values that a part has been seen to take, and where. */
class Seen {
  low = Infinity;
  high = -Infinity;
  lowest: Vector = [];
  highest: Vector = [];

  constructor(private readonly part: Part) {}

  get tolerance(): number {
    return Math.max(SHARE_OF_RANGE * (this.high - this.low), LINEAR * Math.max(this.high, -this.low));
  }

  /** False at a singularity. */
  visit(point: Vector): boolean {
    const value = this.part.at(pointOf(point));
    if (value < this.low) [this.low, this.lowest] = [value, point];
    if (value > this.high) [this.high, this.highest] = [value, point];
    return Number.isFinite(value);
  }

  /** How far beyond them a piece may go. */
  excessOf({ bounds }: Piece): number {
    return Math.max(bounds.high - this.high, this.low - bounds.low);
  }
}

interface Piece {
  readonly sides: readonly Interval[];
  readonly depth: number;
  readonly bounds: Enclosure;
}

function pieceOf(part: Part, sides: readonly Interval[], depth: number): Piece {
  return { sides, depth, bounds: part.over(domainOf(sides)) };
}

/** Splits along each of the part's axes in turn. None for a piece that has shrunk to a point. */
function halvesOf(part: Part, { sides, depth }: Piece, centre: Vector): Piece[] {
  const wide = part.axes.filter((k) => !isPointlike(sides[k].lower, sides[k].upper));
  if (wide.length === 0) return [];
  const axis = wide[depth % wide.length];
  const half = (lower: number, upper: number): Piece =>
    pieceOf(
      part,
      sides.map((side, k) => (k === axis ? { lower, upper } : side)),
      depth + 1,
    );
  return [half(sides[axis].lower, centre[axis]), half(centre[axis], sides[axis].upper)];
}
