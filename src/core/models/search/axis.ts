import { coordinate, intervalOf } from "../../points";
import type { Interval } from "../../types";
import type { Sample } from "./search";

/** How a sample is spread along one setting. The limits are finite. */
export interface Axis extends Interval {
  /** The distinct values, ascending. */
  readonly levels: readonly number[];
  /** The gaps between neighbouring levels, from the narrowest to the widest. */
  readonly gaps: readonly number[];
}

/** Thousands of starts ask about the same sample. */
const known = new WeakMap<Sample, Axis[]>();

export function axisOf(sample: Sample, axis: number): Axis {
  const axes = known.get(sample) ?? [];
  known.set(sample, axes);
  return (axes[axis] ??= measure(sample, axis));
}

function measure({ settings, range }: Sample, axis: number): Axis {
  const ascending = (values: number[]): number[] => values.sort((a, b) => a - b);
  const levels = ascending([...new Set(settings.map((u) => coordinate(u, axis)))]);
  const { lower, upper } = intervalOf(range, axis);
  return {
    levels,
    gaps: ascending(levels.slice(1).map((level, i) => level - levels[i])),
    lower: Number.isFinite(lower) ? lower : levels[0],
    upper: Number.isFinite(upper) ? upper : levels[levels.length - 1],
  };
}
