import { checkpoint } from "../../context";
import { splitPoint } from "../../models/formula/hazards";
import type { Part } from "../../models/formula/parts";
import type { Curve } from "../../models/model";
import { zeros, type Vector } from "../../numeric/linear";
import { domainOf, pointOf } from "../../points";
import type { Domain, Interval, Point } from "../../types";
import { merged } from "../grid";
import { seamsOf } from "../seams";
import { extentOf, isPointlike } from "./extent";
import { withGrid, type Grids } from "./lattice";

/** The most cells that are split for one part along one line. */
const MOST_SPLITS = 20_000;
/** A wave has died away where it moves no entry of the gradient by this share of the entry's size. */
const FADED = 1e-7;
/** Two joins closer together than this share of their place are taken for a touch, which is no join. */
const TOUCH = 1e-9;

/** One setting varies, and the others are held. */
class Line {
  readonly grid: Vector;

  constructor(
    private readonly grids: Grids,
    private readonly axis: number,
  ) {
    this.grid = grids[axis];
  }

  point(u: number): Point {
    return pointOf(this.grids.map(([held], k) => (k === this.axis ? u : held)));
  }

  stretch(lower: number, upper: number): Domain {
    return domainOf(
      this.grids.map(([held], k) => (k === this.axis ? { lower, upper } : { lower: held, upper: held })),
    );
  }
}

/** Finds where a formula's own structure says that samples must be, whatever a grid happens to show. */
export class Features {
  /** Points on peaks of several settings, through which a lattice must pass. */
  readonly sites: Vector[] = [];
  /** False once a search has run out before it was done. */
  isSure = true;
  readonly switches: readonly Part[];
  private readonly followed: { readonly part: Part; readonly tolerance: number }[] = [];

  constructor(
    private readonly curve: Curve,
    box: readonly Interval[],
  ) {
    const parts = curve.parts?.() ?? [];
    this.switches = parts.filter(({ kind }) => kind === "switch");
    for (const part of parts) {
      const extent = part.kind === "switch" ? undefined : extentOf(part, box);
      if (!extent) continue;
      this.followed.push({ part, tolerance: extent.tolerance });
      this.isSure &&= extent.isSure;
      if (part.axes.length > 1) this.sites.push(...extent.sites);
    }
  }

  has(wanted: (part: Part) => boolean): boolean {
    return this.switches.some(wanted) || this.followed.some(({ part }) => wanted(part));
  }

  /** The grid of a line, with the seams and the cuts that the `wanted` parts need. The same grid if they need none. */
  gridAlong(grids: Grids, axis: number, wanted: (part: Part) => boolean): Vector {
    let grid = grids[axis];
    for (const part of this.switches) {
      if (!part.axes.includes(axis) || !wanted(part)) continue;
      grid = merged(grid, seamsOf(this.joinsOf(part, new Line(grids, axis)), grid));
    }
    for (const { part, tolerance } of this.followed) {
      if (!part.axes.includes(axis) || !wanted(part)) continue;
      const line = new Line(withGrid(grids, axis, grid), axis);
      grid = merged(grid, this.cutsFor(part, tolerance, line));
    }
    return grid;
  }

  /** Where a switch changes sign, or is 0 at an end. */
  private joinsOf(part: Part, line: Line): number[] {
    const [lower, upper] = [line.grid[0], line.grid[line.grid.length - 1]];
    const signAt = (u: number): number => Math.sign(part.at(line.point(u)));
    const joins = [lower, upper].filter((u) => signAt(u) === 0);
    const open = [[lower, upper]];
    for (let count = 0, cell = open.pop(); cell && count++ < MOST_SPLITS; cell = open.pop()) {
      const [from, to] = cell;
      const { low, high } = part.over(line.stretch(from, to));
      const middle = splitPoint(from, to);
      if (low > 0 || high < 0 || (signAt(from) === 0 && signAt(to) === 0 && signAt(middle) === 0)) continue;
      if (!isPointlike(from, to) && to - from > TOUCH * Math.abs(to)) open.push([middle, to], [from, middle]);
      else if (signAt(from) !== signAt(to)) joins.push(crossing(signAt, from, to));
    }
    this.isSure &&= open.length === 0;
    return joins;
  }

  private cutsFor(part: Part, tolerance: number, line: Line): number[] {
    const { grid } = line;
    const cuts: number[] = [];
    const hasFaded = part.kind === "wave" ? this.fadingOn(line) : undefined;
    let splits = 0;
    function isTame(lower: number, upper: number): boolean {
      const { low, high } = part.over(line.stretch(lower, upper));
      return high - low <= tolerance || hasFaded?.(lower, upper) === true;
    }
    /** Returns the least and greatest values seen. Cuts that the bounds asked for, but show nothing, are dropped. */
    function bisect(lower: number, upper: number, first: number, last: number): [number, number] {
      if (isPointlike(lower, upper) || isTame(lower, upper) || ++splits > MOST_SPLITS) {
        return [Math.min(first, last), Math.max(first, last)];
      }
      if (splits % 256 === 0) checkpoint();
      const [middle, before] = [splitPoint(lower, upper), cuts.length];
      const value = part.at(line.point(middle));
      const left = bisect(lower, middle, first, value);
      cuts.push(middle);
      const right = bisect(middle, upper, value, last);
      const [low, high] = [Math.min(left[0], right[0]), Math.max(left[1], right[1])];
      if (!(high - low > tolerance)) cuts.length = before;
      return [low, high];
    }
    function walk(from: number, to: number): void {
      if (to - from === 1) {
        bisect(grid[from], grid[to], part.at(line.point(grid[from])), part.at(line.point(grid[to])));
      } else if (!isTame(grid[from], grid[to])) {
        walk(from, (from + to) >> 1);
        walk((from + to) >> 1, to);
      }
    }
    walk(0, grid.length - 1);
    this.isSure &&= splits <= MOST_SPLITS;
    return splits <= MOST_SPLITS ? cuts : [];
  }

  private fadingOn(line: Line): (lower: number, upper: number) => boolean {
    const { curve } = this;
    const [sizes, gradient] = [zeros(curve.theta.length), zeros(curve.theta.length)];
    for (const u of line.grid) {
      curve.gradient(line.point(u), gradient);
      gradient.forEach((entry, j) => (sizes[j] = Math.max(sizes[j], Math.abs(entry))));
    }
    return (lower, upper) =>
      curve.gradientOver!(line.stretch(lower, upper)).every(
        ({ low, high }, j) => high - low <= FADED * sizes[j],
      );
  }
}

/** Where a sign changes, to 14 digits, so that a join at a round number is that number. */
function crossing(signAt: (u: number) => number, from: number, to: number): number {
  const [first, last] = [signAt(from), signAt(to)];
  if (first === 0 || last === 0) from = to = first === 0 ? from : to;
  while (to - from > 1e-15 * Math.abs(to)) {
    const middle = (from + to) / 2;
    if (middle === from || middle === to) break;
    if (signAt(middle) === first) from = middle;
    else to = middle;
  }
  return Number(to.toPrecision(14));
}
