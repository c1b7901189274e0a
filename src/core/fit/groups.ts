import { InputError, show } from "../errors";
import type { Interval } from "../types";

/** Pilot data, one entry a measurement, in any order. */
export interface Observations {
  readonly settings: readonly number[];
  readonly responses: readonly number[];
}

/** All that a fit needs to know of the data: one entry for each distinct setting, ascending. */
export interface Groups {
  readonly settings: readonly number[];
  readonly counts: readonly number[];
  readonly means: readonly number[];
  /** The sum of squares of the replicates about their mean. */
  readonly scatter: readonly number[];
  readonly range: Interval;
}

/** Beyond this size, or below its reciprocal, the squares of a model's gradients overflow or vanish. */
const LARGEST = 1e50;

export function groupBySetting(observations: Observations): Groups {
  requireWorkable("u", observations.settings);
  requireWorkable("y", observations.responses);
  const { settings: u, responses: y } = observations;
  const [settings, counts, means, scatter]: number[][] = [[], [], [], []];
  // Replicates are sorted too, so that the order of the rows cannot change the last digit.
  for (const i of u.map((_, i) => i).sort((a, b) => u[a] - u[b] || y[a] - y[b])) {
    const last = settings.length - 1;
    if (u[i] === settings[last]) {
      const deviation = y[i] - means[last];
      means[last] += deviation / ++counts[last];
      scatter[last] += deviation * (y[i] - means[last]);
    } else {
      settings.push(u[i]);
      counts.push(1);
      means.push(y[i]);
      scatter.push(0);
    }
  }
  return { settings, counts, means, scatter, range: rangeOf(settings) };
}

export function rangeOf(ascending: readonly number[]): Interval {
  return { lower: ascending[0], upper: ascending[ascending.length - 1] };
}

export function largestSize(values: readonly number[]): number {
  return values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}

function requireWorkable(argument: string, values: readonly number[]): void {
  const size = largestSize(values);
  if (size === 0 || (size <= LARGEST && size >= 1 / LARGEST)) return;
  throw new InputError(
    argument,
    `${argument} has numbers of size ${show(size)}, too ${size > 1 ? "large" : "small"} to fit. Use units nearer to 1.`,
  );
}
