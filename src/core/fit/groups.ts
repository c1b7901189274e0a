import { InputError, say, show, term } from "../errors";
import type { Sample } from "../models/search/search";
import { largestSize } from "../numeric/linear";
import { comparePoints, coordinatesOf, domainAround } from "../points";
import type { Point } from "../types";

/** Pilot data, one entry a measurement, in any order. */
export interface Observations {
  readonly settings: readonly Point[];
  readonly responses: readonly number[];
  /** The number of trials behind each proportion. */
  readonly trials?: readonly number[];
  /** The label of each measurement's block. */
  readonly blocks?: readonly string[];
}

/**
 * All that a fit needs to know of the data: the mean of each group of replicates, which share a setting and a
 * block, in ascending order of setting. A group's weight is its number of runs or trials.
 */
export interface Groups extends Sample {
  /** The number of measurements in each group. */
  readonly counts: readonly number[];
  /** The weighted sum of squares of the replicates about their mean. */
  readonly scatter: readonly number[];
  /** The group of each measurement. */
  readonly groupOf: readonly number[];
  readonly observations: Observations;
  /** The blocks' labels, in order of appearance. */
  readonly labels: readonly string[];
}

/** Beyond this size, or below its reciprocal, the squares of a model's gradients overflow or vanish. */
const LARGEST = 1e50;

export function groupBySetting(observations: Observations): Groups {
  const { settings: u, responses: y, trials, blocks: named } = observations;
  requireWorkable("u", u.flatMap(coordinatesOf));
  requireWorkable("y", y);
  const labels = [...new Set(named)];
  const numbers = new Map(labels.map((label, block) => [label, block]));
  const blockOf = y.map((_, i) => (named && numbers.get(named[i])) ?? 0);
  const settings: Point[] = [];
  const [responses, weights, counts, scatter, blocks]: number[][] = [[], [], [], [], []];
  const groupOf = y.map(() => 0);
  // Replicates are sorted too, so that the order of the rows cannot change the last digit.
  const order = y
    .map((_, i) => i)
    .sort((a, b) => comparePoints(u[a], u[b]) || blockOf[a] - blockOf[b] || y[a] - y[b]);
  for (const i of order) {
    const [last, weight] = [settings.length - 1, trials?.[i] ?? 1];
    if (last >= 0 && comparePoints(u[i], settings[last]) === 0 && blockOf[i] === blocks[last]) {
      const deviation = y[i] - responses[last];
      responses[last] += (weight * deviation) / (weights[last] += weight);
      scatter[last] += weight * deviation * (y[i] - responses[last]);
      counts[last]++;
    } else {
      settings.push(u[i]);
      blocks.push(blockOf[i]);
      responses.push(y[i]);
      weights.push(weight);
      counts.push(1);
      scatter.push(0);
    }
    groupOf[i] = settings.length - 1;
  }
  const range = domainAround(settings);
  return {
    settings,
    responses,
    weights,
    range,
    blocks: named && blocks,
    counts,
    scatter,
    groupOf,
    observations,
    labels,
  };
}

/** The groups of only some of the measurements. They keep the whole range, so that a search keeps its values. */
export function regrouped({ observations, range }: Groups, isKept: (i: number) => boolean): Groups {
  const kept = <T>(list: readonly T[]): T[] => list.filter((_, i) => isKept(i));
  const { settings, responses, trials, blocks } = observations;
  const fewer = {
    settings: kept(settings),
    responses: kept(responses),
    trials: trials && kept(trials),
    blocks: blocks && kept(blocks),
  };
  return { ...groupBySetting(fewer), range };
}

/** For each of some ascending settings, its place among the distinct ones. */
export function settingNumbers(ascending: readonly Point[]): number[] {
  let number = 0;
  return ascending.map((u, i) => (i > 0 && comparePoints(u, ascending[i - 1]) !== 0 ? ++number : number));
}

export function distinctSettings(ascending: readonly Point[]): number {
  return (settingNumbers(ascending).pop() ?? -1) + 1;
}

function requireWorkable(argument: string, values: readonly number[]): void {
  const size = largestSize(values);
  if (size === 0 || (size <= LARGEST && size >= 1 / LARGEST)) return;
  throw new InputError(
    argument,
    say`${term(argument)} has numbers of size ${show(size)}, too ${size > 1 ? "large" : "small"} to fit.`,
    "Use units nearer to 1.",
  );
}
