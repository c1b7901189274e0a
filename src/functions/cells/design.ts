import { InputError, show } from "../../core/errors";
import { LIMITS, requireWithin } from "../../core/limits";
import { coordinatesOf } from "../../core/points";
import type { Design, ExactDesign, Interval, Point } from "../../core/types";
import { noNumbers, readBlock, settingAt, type Block } from "./block";
import type { Cells } from "./cell";

/** A design as the user gave it. */
export interface GivenDesign extends Design<number> {
  /** The runs at each point, where the design lists points or whole counts and not weights. */
  readonly counts?: readonly number[];
  /** The sum of `counts`. */
  readonly runs?: number;
}

export interface DesignRules {
  readonly argument?: string;
  /** Points outside it are refused, and a 0 below it is taken for a blank. */
  readonly interval?: Interval;
  /** Whether all runs at this one setting would serve; it helps to read a design of just two cells. */
  readonly onePointServes?: (point: number) => boolean;
}

type Entry = readonly [point: number, amount: number];

const WANTED = "a row or column of settings, or two columns: settings, and weights or runs";

/** Reads points, or points with weights or counts, in columns or rows. */
export function readDesign(cells: Cells, rules: DesignRules = {}): GivenDesign {
  const { argument = "design", interval } = rules;
  const block = readBlock(argument, cells, LIMITS.rows, "points");
  const entries = entriesOf(argument, block, rules).filter(([, amount]) => amount > 0);
  if (entries.length === 0) {
    if (block.rows.length === 0) throw noNumbers(argument, block, WANTED);
    throw new InputError(argument, `${argument} has no point with a weight above 0. Give ${WANTED}.`);
  }
  const points: number[] = [];
  const amounts: number[] = [];
  for (const [given, amount] of entries.sort((a, b) => a[0] - b[0])) {
    const point = interval ? requireInside(argument, given, interval) : given;
    if (point === points[points.length - 1]) amounts[amounts.length - 1] += amount;
    else {
      points.push(point);
      amounts.push(amount);
    }
  }
  const total = amounts.reduce((sum, amount) => sum + amount, 0);
  if (total === Infinity)
    throw new InputError(argument, `${argument} has weights too large to add. Scale them down.`);
  const weights = amounts.map((amount) => amount / total);
  const whole = entries.every(([, amount]) => Number.isInteger(amount));
  return whole ? { points, weights, counts: amounts, runs: total } : { points, weights };
}

/** Reads a design that must be in whole runs. */
export function readExactDesign(cells: Cells, rules: DesignRules = {}): ExactDesign<number> {
  const { argument = "design" } = rules;
  const { points, counts, runs } = readDesign(cells, rules);
  if (!counts || !runs) {
    throw new InputError(
      argument,
      `${argument} has weights, not whole runs. Give counts; IQROUND makes them.`,
    );
  }
  if (runs <= LIMITS.runs) return { points, counts };
  const most = LIMITS.runs.toLocaleString("en-US");
  throw new InputError(argument, `${argument} has ${show(runs)} runs; the limit is ${most}. Use fewer.`);
}

/** Reads the settings that may be used: distinct, ascending, and all in the interval. */
export function readAllowed(cells: Cells, interval: Interval): number[] {
  const block = readBlock("allowed", cells, LIMITS.allowed, "settings");
  const given = block.values.flatMap((row, i) =>
    row.flatMap((_, j) => settingAt(block, i, j, interval) ?? []),
  );
  if (given.length === 0) throw noNumbers("allowed", block, "the settings you can run");
  requireWithin("allowed", given.length, LIMITS.allowed, "settings");
  return [...new Set(given.map((u) => requireInside("allowed", u, interval)))].sort((a, b) => a - b);
}

/** The point itself, or the limit that it misses only by rounding, as 0.1 + 0.2 misses 0.3. */
export function requireInside(argument: string, point: number, { lower, upper }: Interval): number {
  const nearest = Math.min(Math.max(point, lower), upper);
  if (Math.abs(point - nearest) <= 1e-14 * Math.abs(nearest)) return nearest;
  const shown = show(point) === show(nearest) ? String(point) : show(point);
  throw new InputError(
    argument,
    `${argument} holds ${shown}, outside the interval from ${show(lower)} to ${show(upper)}. ` +
      "Remove it, or widen lower and upper.",
  );
}

function entriesOf(argument: string, block: Block, rules: DesignRules): Entry[] {
  const { values, rows, columns } = block;
  const setting = (i: number, j: number): number | undefined => settingAt(block, i, j, rules.interval);
  const inColumns = columns.length === 2 && (rows.length > 1 || isOnePoint(argument, block, rules));
  if (inColumns) return values.flatMap((row, i) => paired(argument, setting(i, 0), row[1]));
  if (rows.length <= 1 || columns.length === 1) {
    const points = values.flatMap((row, i) => row.map((_, j) => setting(i, j)));
    return points.filter((point) => point !== undefined).map((point) => [point, 1]);
  }
  if (rows.length === 2) return values[1].flatMap((amount, j) => paired(argument, setting(0, j), amount));
  throw new InputError(
    argument,
    `${argument} has ${rows.length} rows and ${columns.length} columns of numbers. Give ${WANTED}.`,
  );
}

function paired(argument: string, point: number | undefined, amount: number | undefined): Entry[] {
  if (point === undefined) {
    if (!amount) return [];
    throw new InputError(
      argument,
      `${argument} has the weight ${show(amount)} with no setting in the interval. Fill it in.`,
    );
  }
  if (amount === undefined) {
    throw new InputError(
      argument,
      `${argument} has no weight for the setting ${show(point)}. Give one, or 0.`,
    );
  }
  if (amount >= 0) return [[point, amount]];
  throw new InputError(
    argument,
    `${argument} has the negative weight ${show(amount)} at ${show(point)}. Use 0 or more.`,
  );
}

/** Two numbers side by side are two points, or the point and weight of a one-point design as it spills. */
function isOnePoint(
  argument: string,
  { values, grid }: Block,
  { interval, onePointServes }: DesignRules,
): boolean {
  const [point, second] = values[0] as number[];
  if (!Number.isInteger(second) || second < 1) return false;
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (grid.length > 1 && width === 2) return true;
  const serves = onePointServes?.(point);
  const secondOutside = interval !== undefined && (second < interval.lower || second > interval.upper);
  if (second === 1) return secondOutside || point >= 1 || (serves ?? point > 0);
  if (!serves || secondOutside) return serves ?? false;
  if (!interval) return true;
  throw new InputError(
    argument,
    `${argument} could be ${second} runs at ${show(point)}, or the settings ${show(point)} and ${second}. ` +
      "Include a header row for the first, or use a column for the second.",
  );
}

/** Points beside their weights or runs, as every function returns a design. */
export function designTable(points: readonly Point[], amounts: readonly number[]): number[][] {
  return points.map((point, i) => [...coordinatesOf(point), amounts[i]]);
}
