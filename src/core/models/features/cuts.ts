import { checkpoint } from "../../context";
import { splitPoint } from "../formula/hazards";
import type { Part } from "../formula/parts";
import type { Curve } from "../model";
import { zeros } from "../../numeric/linear";
import { isPointlike } from "./extent";
import { MOST_SPLITS, type Line } from "./line";

/** A wave has died away where it moves no entry of the gradient by this share of the entry's size. */
const FADED = 1e-7;

/** The settings to add to a line, so that a part keeps within `tolerance` on each cell. Undefined if too many. */
export function cutsFor(part: Part, tolerance: number, line: Line, curve: Curve): number[] | undefined {
  const { grid } = line;
  const cuts: number[] = [];
  const hasFaded = part.kind === "wave" ? fadingOn(line, curve) : undefined;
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
  return splits <= MOST_SPLITS ? cuts : undefined;
}

function fadingOn(line: Line, curve: Curve): (lower: number, upper: number) => boolean {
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
