import { InputError, say } from "../errors";
import { productRule } from "../numeric/distribution";
import type { Vector } from "../numeric/linear";
import { coordinate, coordinatesOf, intervalsOf, pointOf } from "../points";
import type { Interval, Point } from "../types";
import { pooled } from "./designs";
import type { Study } from "./study";

/** The fewest digits that are assumed, and the most that a number has. */
const [USUAL_DIGITS, MOST_DIGITS] = [2, 15];
/** Assumed digits leave at least this many steps across each setting. */
const LEAST_STEPS = 20;

/** Without a list or digits, capped runs could lie as close as they liked, so a cap brings digits of its own. */
export function digitsFor({ digits, repeats, allowed, domain }: Study, runs: number): number | undefined {
  if (digits || !repeats || allowed) return digits;
  const steps = Math.max(LEAST_STEPS, runs / repeats);
  const needed = intervalsOf(domain).map(({ lower, upper }) =>
    upper === Infinity ? 0 : decadeOf(Math.max(-lower, upper)) + 1 - decadeOf((upper - lower) / steps),
  );
  return Math.min(Math.max(USUAL_DIGITS, ...needed), MOST_DIGITS);
}

/** The settings of so many digits that shares may use: the allowed ones, or else those around some points. */
export function withinDigits(
  { allowed, domain }: Study,
  digits: number,
  near: readonly Point[],
): readonly Point[] {
  const around = (point: Point): Point[] =>
    productRule(
      intervalsOf(domain).map((interval, k) => {
        const nodes = neighbours(coordinate(point, k), digits, interval);
        return { nodes, weights: nodes };
      }),
    ).nodes.map(pointOf);
  const points =
    allowed?.filter((point) => coordinatesOf(point).every((u) => u === Number(u.toPrecision(digits)))) ??
    near.flatMap(around);
  if (points.length > 0) return pooled({ points, counts: points.map(() => 1) }).points;
  throw new InputError(
    "digits",
    say`No setting that can be run has as few as ${digits} significant digits.`,
    "Allow more digits.",
  );
}

const decadeOf = (u: number): number => Math.floor(Math.log10(Math.abs(u)));

function neighbours(u: number, digits: number, { lower, upper }: Interval): Vector {
  const step = u === 0 ? 0 : 10 ** (decadeOf(u) + 1 - digits);
  const values = [-2, -1, -0.1, 0, 1, 2].map((steps) => Number((u + steps * step).toPrecision(digits)));
  return [...new Set(values)].filter((value) => value >= lower && value <= upper);
}
