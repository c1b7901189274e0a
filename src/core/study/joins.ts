import { caution, checkpoint } from "../context";
import { productRule } from "../numeric/distribution";
import { zeros, type Vector } from "../numeric/linear";
import { coordinate, intervalsOf, pointOf, withCoordinate } from "../points";
import { ParameterSpace, type Location } from "../robust/space";
import type { Interval, Point } from "../types";
import { basisAt, type Study } from "./study";

// Where a curve has a corner, as at the start of a plateau, a run tells something else on either side of it. If the
// corner's place is in doubt, a design's efficiency therefore jumps each time that the corner passes a setting.

/** Along an axis that runs from −1 to 1, a jump is placed to within this. */
const BRACKET = 1e-7;
/** A gradient that changes by more than `JUMP` of its size, across `HAIR` of the setting, is not continuous. */
const [HAIR, JUMP] = [1e-9, 1e-4];
/** The most steps of a list, across the corner's range and across a whole setting, shared among the settings. */
const [STEPS_ACROSS_JOIN, STEPS_IN_ALL] = [20, 1000];
const MOST_STEPS = 24;

/** For each setting, the joins at some parameter values. */
function joinsAt({ model, domain }: Study, theta: Vector): number[][] {
  const curve = model.curve(theta);
  return intervalsOf(domain).map((interval, k) => curve.joins?.(interval, k) ?? []);
}

/** Where, along one axis through a location, a join passes one of some points: just before and just after. */
export function crossings(
  study: Study,
  space: ParameterSpace,
  points: readonly Point[],
  [location, axis]: readonly [Location, number],
): Interval[] {
  function passed(z: number): number {
    const joins = joinsAt(study, space.thetaAt(location.map((old, n) => (n === axis ? z : old))));
    return joins.reduce(
      (count, along, k) =>
        count + along.flatMap((join) => points.filter((u) => coordinate(u, k) > join)).length,
      0,
    );
  }
  function between(lower: number, upper: number, before: number, after: number): Interval[] {
    if (before === after) return [];
    if (upper - lower < BRACKET) return [{ lower, upper }];
    checkpoint();
    const middle = (lower + upper) / 2;
    const here = passed(middle);
    return [...between(lower, middle, before, here), ...between(middle, upper, here, after)];
  }
  return between(-1, 1, passed(-1), passed(1));
}

/**
 * Against a corner in doubt the best shares are spread over every setting that it could have, and no finite design
 * is optimal. Such a study is given a list of round settings, close together across the corner's range.
 */
export function onListIfCornered<S extends Study>(study: S): S {
  const { prior, allowed, guess, digits = 15 } = study;
  if (!prior || allowed || intervalsOf(study.domain).some(({ upper }) => upper === Infinity)) return study;
  // A smooth join does the same to the worst case of one quantity, whose own optimum has a point on the join.
  const isExposed = study.judge === "worst" && study.aims.some(({ estimands }) => estimands);
  if (!(isExposed ? joinsAt(study, guess).flat().length > 0 : hasCorner(study))) return study;
  const space = new ParameterSpace(guess, prior, "worst");
  const ends = space.centre.flatMap((_, axis) =>
    [-1, 1].map((end) => joinsAt(study, space.thetaAt(space.centre.map((z, n) => (n === axis ? end : z))))),
  );
  if (ends.every((joins) => joins.join() === ends[0].join())) return study;

  const { grids, nodes } = basisAt(study);
  const steps = Math.min(Math.floor(STEPS_IN_ALL ** (1 / grids.length) / 2), MOST_STEPS);
  const levels = grids.map((grid, k) => {
    const [lower, upper] = [grid[0], grid[grid.length - 1]];
    const joins = ends.flatMap((all) => all[k]);
    const near =
      joins.length > 0
        ? roundSteps(Math.min(...joins), Math.max(...joins), Math.min(steps, STEPS_ACROSS_JOIN))
        : [];
    const own = nodes.map((node) => Number(coordinate(node, k).toPrecision(3)));
    const values = [lower, upper, ...near, ...own, ...roundSteps(lower, upper, steps)].map((u) =>
      Number(u.toPrecision(digits)),
    );
    return [...new Set(values)].filter((u) => u >= lower && u <= upper).sort((a, b) => a - b);
  });
  caution(
    "The curve has a join whose place is in doubt, so plans keep to a list of round settings.",
    "List the allowed settings to choose your own.",
  );
  return {
    ...study,
    allowed: productRule(levels.map((values) => ({ nodes: values, weights: values }))).nodes.map(pointOf),
  };
}

function hasCorner(study: Study): boolean {
  const curve = study.model.curve(study.guess);
  const intervals = intervalsOf(study.domain);
  const middle = pointOf(intervals.map(({ lower, upper }) => (lower + upper) / 2));
  const gradientAt = (u: number, k: number): Vector => {
    const gradient = zeros(study.guess.length);
    curve.gradient(withCoordinate(middle, k, u), gradient);
    return gradient;
  };
  return joinsAt(study, study.guess).some((joins, k) =>
    joins.some((join) => {
      const { lower, upper } = intervals[k];
      const hair = HAIR * (upper - lower);
      const [left, right, ...others] = [join - hair, join + hair, (lower + join) / 2, (join + upper) / 2].map(
        (u) => gradientAt(u, k),
      );
      return left.some(
        (entry, j) =>
          Math.abs(entry - right[j]) > JUMP * Math.max(...others.map((other) => Math.abs(other[j]))),
      );
    }),
  );
}

/** The multiples of 1, 2 or 5 times a power of ten that cover a range in at most so many steps. */
function roundSteps(from: number, to: number, most: number): number[] {
  if (from === to) return [from];
  const decade = 10 ** Math.floor(Math.log10((to - from) / most));
  const step = decade * [1, 2, 5, 10].find((multiple) => multiple * decade * most >= to - from)!;
  const first = Math.floor(from / step);
  return Array.from({ length: Math.ceil(to / step) - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(12)),
  );
}
