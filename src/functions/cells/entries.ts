import { checkpoint } from "../../core/context";
import { InputError, say, show, term, type Place } from "../../core/errors";
import { intervalOf, intervalsOf, pointOf, showPoint } from "../../core/points";
import type { Domain, Interval, Point } from "../../core/types";
import type { Cells } from "./cell";
import { rowsOf, widthOf } from "./number";
import { having, refusal, settingsIn, type Column, type Overrides } from "./table/column";

/** The rows of a design whose columns are known, as points within their limits. */

export interface DesignRules {
  readonly argument?: string;
  /** The settings' names, in the model's order, or "any" for as many as the table has. By default, the domain's. */
  readonly settings?: readonly string[] | "any";
  /** Points outside it are refused, and a 0 below it is taken for a blank. */
  readonly domain?: Domain;

  /** True for runs already done, which may lie outside the domain. */
  readonly beyond?: boolean;
  /** Whether all runs at this one setting would serve; it helps to read a design of just two cells. */
  readonly onePointServes?: (point: number) => boolean;
  readonly overrides?: Overrides;
}

type Entry = readonly [point: Point, amount: number];

/** A setting this near to a limit, in proportion, misses it only by rounding, as 0.1 + 0.2 misses 0.3. */
const ROUNDING = 1e-14;

/** The setting itself, or the limit that it misses only by rounding. */
export function requireInside(
  argument: string,
  setting: number,
  { lower, upper }: Interval,
  place?: Place,
): number {
  const nearest = Math.min(Math.max(setting, lower), upper);
  if (Math.abs(setting - nearest) <= ROUNDING * Math.abs(nearest)) return nearest;
  const shown = show(setting) === show(nearest) ? String(setting) : show(setting);
  throw new InputError(
    argument,
    say`${term(argument)} holds ${shown}, outside the interval from ${show(lower)} to ${show(upper)}.`,
    say`Remove it, or widen {lower} and {upper}.`,
    place,
  );
}

/** The point in a row; undefined for blanks, and for zeros that can only be blanks since they cannot be run. */
export function pointAt(
  axes: readonly Column[],
  i: number,
  { domain, beyond }: DesignRules,
): Point | undefined {
  checkpoint();
  if (axes.every(({ values }) => values[i] === undefined)) return undefined;
  const cannotBeZero = domain !== undefined && intervalsOf(domain).some(({ lower }) => lower > 0);
  if (cannotBeZero && axes.every(({ tokens }) => !tokens[i])) return undefined;
  return pointOf(
    axes.map((column, k) => {
      const value = column.values[i];
      if (value === undefined)
        throw refusal(column, `lacks a setting in ${column.where(i)}`, "Fill it in.", i);
      return domain && !beyond
        ? requireInside(column.argument, value, intervalOf(domain, k), column.place(i))
        : value;
    }),
  );
}

export function entriesOf(columns: readonly Column[], rules: DesignRules): Entry[] {
  const [axes, [amounts]] = [settingsIn(columns), having(columns, "amount")];
  const entries: Entry[] = [];
  // Runs beside a 0 show that it is no blank.
  const counted = rules.beyond ? {} : rules;
  for (let i = 0; i < axes[0].values.length; i++) {
    const amount = amounts ? amounts.values[i] : 1;
    if (amount === 0) continue;
    const point = pointAt(axes, i, amounts && amount ? counted : rules);
    if (point === undefined) {
      if (!amounts || !amount) continue;
      throw refusal(
        axes[0],
        `has the weight ${show(amount)} with no setting in the interval`,
        "Fill it in.",
        i,
      );
    }
    if (amount === undefined)
      throw refusal(amounts, `has no weight for the setting ${showPoint(point)}`, "Give one, or 0.", i);
    if (amount < 0)
      throw refusal(
        amounts,
        `has the negative weight ${show(amount)} at ${showPoint(point)}`,
        "Use 0 or more.",
        i,
      );
    entries.push([point, amount]);
  }
  return entries;
}

/** Two numbers side by side are two points, or the point and weight of a one-point design as it spills. */
export function asOnePoint(
  cells: Cells,
  columns: readonly Column[],
  rules: DesignRules,
): Entry[] | undefined {
  const [column, ...others] = columns.filter(({ numeric }) => numeric);
  const { argument = "design", domain, beyond, onePointServes, overrides } = rules;
  const isPair =
    others.length === 0 && column.values.length === 2 && column.place(0).row === column.place(1).row;
  if (!isPair || overrides?.across !== undefined || column.hints.has("setting") || column.unit)
    return undefined;
  const [point, second] = column.values;
  if (point === undefined || second === undefined || !Number.isInteger(second) || second < 1)
    return undefined;
  const interval = domain && intervalOf(domain);
  const onePoint = (): Entry[] => [
    [interval && !beyond ? requireInside(argument, point, interval) : point, second],
  ];
  if (rowsOf(cells).length > 1 && widthOf(rowsOf(cells)) === 2) return onePoint();
  const serves = onePointServes?.(point);
  const outside = interval !== undefined && (second < interval.lower || second > interval.upper);
  if (second === 1) return outside || point >= 1 || (serves ?? point > 0) ? onePoint() : undefined;
  if (!serves) return undefined;
  if (outside || !interval) return onePoint();
  throw new InputError(
    argument,
    say`${term(argument)} could be ${second} runs at ${show(point)}, or the settings ${show(point)} and ${second}.`,
    "Include a header row for the first, or use a column for the second.",
  );
}
