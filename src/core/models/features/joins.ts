import { LAST_PLACES } from "../../numeric/rounding";
import { splitPoint } from "../formula/hazards";
import type { Part, Switch } from "../formula/parts";
import { isPointlike } from "./extent";
import { MOST_SPLITS, type Line } from "./line";

/** Two joins closer together than this share of their place are taken for a touch, which is no join. */
const TOUCH = 1e-9;

/** Every place on a line where a switch changes sign, or is 0 at an end. Undefined if the bounds never close. */
export function joinsOf(part: Part, line: Line): number[] | undefined {
  const [lower, upper] = [line.grid[0], line.grid[line.grid.length - 1]];
  const signAt = (u: number): number => Math.sign(part.at(line.point(u)));
  const joins = [lower, upper].filter((u) => signAt(u) === 0);
  const open = [[lower, upper]];
  for (let count = 0, cell = open.pop(); cell; cell = open.pop()) {
    if (++count > MOST_SPLITS) return undefined;
    const [from, to] = cell;
    const { low, high } = part.over(line.stretch(from, to));
    const middle = splitPoint(from, to);
    if (low > 0 || high < 0 || [from, middle, to].every((u) => signAt(u) === 0)) continue;
    if (!isPointlike(from, to) && to - from > TOUCH * Math.abs(to)) open.push([middle, to], [from, middle]);
    else if (signAt(from) !== signAt(to)) joins.push(crossing(signAt, from, to));
  }
  return joins;
}

/** For a switch with no bounds, the joins that the line's own grid shows. */
export function joinsSeen({ at }: Switch, line: Line): number[] {
  const { grid } = line;
  const signAt = (u: number): number => Math.sign(at(line.point(u)));
  const signs = grid.map(signAt);
  return grid.flatMap((u, i) => (i > 0 && signs[i] !== signs[i - 1] ? crossing(signAt, grid[i - 1], u) : []));
}

/** Where a sign changes, to 14 digits, so that a join at a round number is that number. */
function crossing(signAt: (u: number) => number, from: number, to: number): number {
  const [first, last] = [signAt(from), signAt(to)];
  if (first === 0 || last === 0) from = to = first === 0 ? from : to;
  while (to - from > LAST_PLACES * Math.abs(to)) {
    const middle = (from + to) / 2;
    if (middle === from || middle === to) break;
    if (signAt(middle) === first) from = middle;
    else to = middle;
  }
  return Number(to.toPrecision(14));
}
