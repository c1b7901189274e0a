import type { Place } from "../errors";
import type { Rows, Vector } from "../numeric/linear";

export const SHAPES = ["uniform", "loguniform", "normal", "lognormal"] as const;
export type Shape = (typeof SHAPES)[number];

/** A normal distribution's 95% limits lie this many standard deviations from its mean. */
export const Z95 = 1.959963984540054;

/** A parameter in doubt. For the normal shapes, `low` and `high` are its 95% limits. */
export interface Range {
  /** In theta. */
  readonly position: number;
  readonly low: number;
  readonly high: number;
  readonly shape: Shape;
  /** Where it was stated. */
  readonly place?: Place;
}

/** What is doubted about the parameters. One with no range is as it was guessed. */
export interface Prior {
  readonly ranges: readonly Range[];
  /** Of the ranges, in their order. Only normal ones are correlated, and log-normal ones by their logarithms. */
  readonly correlation?: Rows;
}

export const CERTAIN: Prior = { ranges: [] };

export const isNormal = ({ shape }: Pick<Range, "shape">): boolean => shape.endsWith("normal");

export const keepsSign = ({ low, high }: Pick<Range, "low" | "high">): boolean =>
  Math.sign(low) === Math.sign(high);

/** The uniform prior between two corners. A parameter on which they agree is not in doubt. */
export function uniformPrior(low: Vector, high: Vector): Prior {
  return {
    ranges: low.flatMap((value, position) =>
      value === high[position] ? [] : [{ position, low: value, high: high[position], shape: "uniform" }],
    ),
  };
}

/** The marginal prior of some of the ranges. */
export function keeping({ ranges, correlation }: Prior, kept: readonly boolean[]): Prior {
  const some = <T>(all: readonly T[]): T[] => all.filter((_, n) => kept[n]);
  return { ranges: some(ranges), correlation: correlation && some(correlation).map(some) };
}
