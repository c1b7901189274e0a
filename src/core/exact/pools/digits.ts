import { vectorsAt } from "../../design/loss";
import type { Objective } from "../../design/objective";
import { InputError, say, show } from "../../errors";
import { sum } from "../../numeric/linear";
import { coordinate, pointOf, withCoordinate } from "../../points";
import type { ExactDesign, Point } from "../../types";
import { continuum } from "./continuum";
import { decadeOf, Decimals } from "./decimals";
import { list } from "./list";
import { combinations, distinct, thinned, type Pool } from "./pool";

/** Up to this many settings are searched as a list, which can be enumerated. */
const LISTABLE = 2000;
/** A setting whose gradient is this near that at 0, in a basis whose entries are of size 1, is as good as 0. */
const AS_GOOD_AS_ZERO = 1e-3;
/** The decades followed down towards 0. Even the power u^0.1 has faded that far by then. */
const MOST_DECADES = 30;
/** The steps tried along each setting, in units of the last digit. */
const STEPS = [1, 2, 4, 8, 16].flatMap((step) => [-step, step]);

interface Request {
  readonly digits: number;
  /** The optimum's points, and about how many runs each will get. */
  readonly ideal: ExactDesign;
  readonly fixed: ExactDesign;
  readonly maxRepeats: number;
}

/** The settings within the limits that have at most so many significant digits. */
export function withFewDigits(objective: Objective, { digits, ideal, fixed, maxRepeats }: Request): Pool {
  const axes = objective.region.grids.map((grid, axis) => {
    const [lower, upper] = [grid[0], grid[grid.length - 1]];
    const decimals = new Decimals(digits, firstDecade(objective, axis, ideal.points), lower, upper);
    if (decimals.count > 0) return decimals;
    throw new InputError(
      "digits",
      say`{digits} is ${digits}, but no number from ${show(lower)} to ${show(upper)} has so few significant digits.`,
      "Allow more digits.",
    );
  });
  const fewestPoints = Math.ceil(sum(ideal.counts) / maxRepeats);
  const count = axes.reduce((product, decimals) => product * decimals.count, 1);
  const block = (point: Point, radius: number): Point[] => {
    const steps = Array.from({ length: 2 * radius + 1 }, (_, n) => n - radius);
    return combinations(axes.map((decimals, axis) => decimals.near(coordinate(point, axis), steps)));
  };
  const nearest = (point: Point): Point =>
    pointOf(axes.map((decimals, axis) => decimals.near(coordinate(point, axis), [0])[0]));
  const lines = (point: Point, steps: readonly number[]): Point[] =>
    axes.flatMap((decimals, axis) =>
      decimals.near(coordinate(point, axis), steps).map((u) => withCoordinate(nearest(point), axis, u)),
    );
  const beside = (point: Point): Point[] => lines(point, [-2, -1, 1, 2]);
  if (count <= Math.max(LISTABLE, 4 * (fewestPoints + fixed.points.length)))
    return {
      ...list(objective, combinations(axes.map((decimals) => decimals.all())), fixed, fewestPoints),
      beside,
    };

  // Under a cap, each point of the optimum needs a block of neighbours to hold its runs, and all of them enough.
  const blocks = (wanted: (runs: number) => number): Point[] =>
    ideal.points.flatMap((point, i) => {
      const least = Math.min(wanted(ideal.counts[i]), count);
      for (let radius = 1; ; radius = Math.ceil(1.5 * radius)) {
        const points = block(point, radius);
        if (points.length >= least) return points;
      }
    });
  let core = distinct(blocks((runs) => (3 * runs) / maxRepeats));
  const needed = fewestPoints + fixed.points.length;
  if (core.length < needed) core = distinct(blocks(() => needed));
  const free = continuum(objective);
  return {
    beside,
    around(design) {
      const few = thinned(design.points, 4 * ideal.points.length);
      const spread = free.around({ points: few, counts: [] });
      return distinct([
        ...core,
        ...[...spread, ...design.points].map(nearest),
        ...few.flatMap((point) => lines(point, STEPS)),
      ]);
    },
  };
}

/** The power of ten below which a setting is as good as 0, or else that of the limit nearest to 0. */
function firstDecade({ goals, region }: Objective, axis: number, points: readonly Point[]): number {
  const grid = region.grids[axis];
  const [lower, upper] = [grid[0], grid[grid.length - 1]];
  if (lower > 0 || upper < 0) return decadeOf(lower > 0 ? lower : upper);
  const bases = thinned([...new Set(goals.map(({ basis }) => basis))], 16);
  const matters = (decade: number): boolean =>
    [-(10 ** decade), 10 ** decade].some((u) => {
      const moved = (to: number): Point[] => points.map((point) => withCoordinate(point, axis, to));
      return bases.some((basis) => {
        const [here, zero] = [Math.min(Math.max(u, lower), upper), 0].map((to) =>
          vectorsAt(basis, moved(to)).flat(),
        );
        return here.some((entry, j) => Math.abs(entry - zero[j]) > AS_GOOD_AS_ZERO);
      });
    });
  // The grid's first step from 0 is short enough for the gradient to be monotone below it.
  const cell = grid.reduce(
    (least, u, i) => (i > 0 && grid[i - 1] <= 0 && u >= 0 ? Math.max(least, u, -grid[i - 1]) : least),
    0,
  );
  let decade = decadeOf(cell);
  const top = decadeOf(Math.max(-lower, upper));
  while (decade < top - 1 && !matters(decade + 1)) decade++;
  for (const last = decade - MOST_DECADES; decade > last && matters(decade);) decade--;
  return decade;
}
