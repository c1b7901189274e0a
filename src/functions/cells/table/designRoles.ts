import { caution } from "../../../core/context";
import { InputError, say, term } from "../../../core/errors";
import { LIMITS } from "../../../core/limits";
import { sum } from "../../../core/numeric/linear";
import { contains, intervalsOf } from "../../../core/points";
import type { Domain } from "../../../core/types";
import {
  assign,
  assignByName,
  having,
  leaveOut,
  nameOf,
  refusal,
  strayText,
  unsettled,
  type Column,
} from "./column";
import {
  areConsecutive,
  areCounts,
  areSerial,
  areShares,
  ascends,
  distinct,
  isSorted,
  least,
  most,
  numbersReplicates,
  present,
} from "./series";
import { kindOf, textIn } from "./token";

export interface Expected {
  /** The settings' names, in the model's order. Where this is absent, the table says how many there are. */
  readonly settings?: readonly string[];
  readonly domain?: Domain;
}

/** A last column that holds more runs than this at one setting may well hold something else. */
const USUAL_REPEATS = 6;
const MOST_REPEATS = 200;
/** Runs at two settings seldom differ by more than this factor. */
const UNEVEN = 4;

/** True for a unit that runs and shares cannot have. */
const isMeasured = ({ unit }: Column): boolean =>
  !/^(|%|n|no\.?|#|x|×|-|(run|rep|time|count|share).*)$/i.test(unit);

/** Sets aside what only numbers or groups the rows. "No" and "Rep" may head the runs too: the values decide. */
export function setAsideNumbering(columns: readonly Column[], fewest: number): void {
  for (const column of unsettled(columns)) {
    const others = columns.filter((other) => other !== column && (!other.role || other.role === "setting"));
    if (others.length < fewest) return;
    const values = present(column.values);
    const [isFirst, { hints }] = [columns.indexOf(column) < columns.indexOf(others[0]), column];
    if (
      column.unit &&
      values.length > 1 &&
      distinct(values) === 1 &&
      others.length >= fewest &&
      kindOf(column.tokens[0]) === "measure"
    ) {
      assign(column, "ignored", "The same in every row");
    } else if (hints.has("block")) assign(column, "ignored", "Groups the rows");
    else if (hints.has("numbering") && areCounts(values)) {
      const named = isFirst ? distinct(values) === values.length : areSerial(values) && values.length > 3;
      const isSpare =
        others.length > fewest && others.some(({ hints }) => hints.has("amount") || hints.has("response"));
      if (
        named ||
        isSpare ||
        numbersReplicates(
          column.values,
          others.slice(0, fewest).map(({ values }) => values),
        )
      ) {
        assign(column, "ignored", "Numbers the rows");
      }
    }
  }
}

/** Settings such as "1-2 wk" would pass for labels, and their runs for the settings. */
function requireNoHiddenSettings(columns: readonly Column[]): void {
  const first = columns.findIndex(({ role }) => role !== "ignored");
  for (const column of columns.slice(0, first < 0 ? undefined : first)) {
    if (column.numeric || column.chosen || (first >= 0 && columns[first].hints.has("setting"))) continue;
    const isDate = (text: string): boolean => /^\d+([-/.])\w+\1\d+|^\d+:\d\d/.test(text);
    const hidden = column.tokens.findIndex(
      (token) => kindOf(token) === "unclear" && /\d/.test(textIn(token)) && !isDate(textIn(token)),
    );
    if (hidden >= 0) throw strayText(column, hidden);
  }
}

function assignByHeader(columns: readonly Column[], count: number): void {
  const spare = (): boolean => unsettled(columns).length + having(columns, "setting").length > count;
  for (const column of unsettled(columns)) {
    const { hints } = column;
    const values = present(column.values);
    const isLast = column === unsettled(columns).at(-1);
    if (hints.has("setting") && !hints.has("amount") && !hints.has("response")) continue;
    const counted = hints.has("amount") ? !isMeasured(column) : hints.has("numbering") && areCounts(values);
    if (
      counted &&
      having(columns, "amount").length === 0 &&
      (spare() || (columns.length > 1 && hints.has("amount") && !/^n$|weight|count/i.test(column.header)))
    ) {
      const next = unsettled(columns).find((other) => other !== column);
      // "Runs" may head a run sheet's 1, 2, 3 as well.
      const numbers = !isLast && next && areConsecutive(values, 4) && distinct(next.values) < values.length;
      if (numbers) assign(column, "ignored", "Numbers the rows");
      else if (isLast || !next || !/^N\b/.test(column.header))
        assign(column, "amount", "Its header names runs or weights");
    } else if (spare() && (hints.has("response") || hints.has("spread") || hints.has("centre") || counted)) {
      const isOnlyCandidate =
        column === unsettled(columns)[0] && !columns.some((other) => other.hints.has("setting"));
      if (!isOnlyCandidate) leaveOut(column, counted ? "repeats the runs" : "holds responses, not runs");
    }
  }
}

/** True for a last column that is less like runs or weights than like one more setting. */
function isLikeSettings(values: readonly number[], domain?: Domain): boolean {
  const limits = domain && intervalsOf(domain).at(-1)!;
  if (distinct(values) < 2 || (limits && !values.every((value) => contains(limits, value)))) return false;
  if (!areCounts(values)) return !areShares(values);
  const highest = most(values);
  return (
    highest > USUAL_REPEATS && (highest > UNEVEN * least(values.filter(Boolean)) || highest === limits?.upper)
  );
}

const HEAD_THEM = 'Head the columns, as in "Dose" and "Runs", or give only the settings.';

/** Of one column more than there are settings, finds the odd one. With no sign against it, the last is the runs. */
function assignSpare(open: readonly Column[], { domain }: Expected): void {
  const [first, last] = [open[0], open.at(-1)!];
  const [firsts, lasts] = [present(first.values), present(last.values)];
  const doubt = (column: Column, readings: string): InputError =>
    refusal(column, `has a column ${nameOf(column)}, which could ${readings}`, HEAD_THEM);
  const isSetting = ({ hints }: Column): boolean => hints.has("setting");
  const isSerial = areSerial(firsts) && firsts.length > 3 && !isSetting(first) && first.unit === "";
  if (!isSetting(first) && !isMeasured(first) && (isSetting(last) || (isSerial && isMeasured(last)))) {
    if (isSerial) return leaveOut(first, "numbers the runs");
    if (areShares(firsts) || (areCounts(firsts) && most(firsts) <= USUAL_REPEATS * UNEVEN)) {
      if (last.hints.has("sureSetting") || distinct(firsts) < firsts.length)
        return assign(first, "amount", "Stands before the settings");
    }
    throw doubt(first, "be settings, runs or responses");
  }
  if (isSetting(last) && !last.hints.has("amount")) throw doubt(last, "be runs or another setting");
  if (isMeasured(last)) return leaveOut(last, "has a unit, so it holds no runs");
  if (
    isSerial &&
    !areShares(lasts) &&
    (open.length > 2 ? firsts.length > 4 : isLikeSettings(lasts, domain))
  ) {
    if (open.length > 2 || (!areCounts(lasts) && 2 * distinct(lasts) <= lasts.length))
      return leaveOut(first, "numbers the runs");
    throw doubt(first, "be settings or number the runs");
  }
  const couldBeAmounts = areShares(firsts)
    ? !areCounts(firsts)
    : areCounts(firsts) && least(firsts) > 0 && most(firsts) <= 2 * USUAL_REPEATS;
  const isOrderly = distinct(firsts) === firsts.length && (isSorted(firsts) || areCounts(firsts));
  if (
    open.length === 2 &&
    !isSetting(first) &&
    lasts.length > 2 &&
    couldBeAmounts &&
    !isOrderly &&
    ascends(lasts) &&
    isLikeSettings(lasts, domain)
  ) {
    throw doubt(first, "be settings or their runs");
  }
  // Shares times a number of runs add up to that number, and typed weights are round or equal.
  const total = sum(lasts);
  const areWeights = areShares(lasts) || distinct(lasts) <= 2 || Math.abs(total - Math.round(total)) < 1e-6;
  if (
    areCounts(lasts)
      ? least(lasts) > MOST_REPEATS &&
        distinct(lasts) > 2 &&
        !areConsecutive(lasts, 1) &&
        lasts.some((value) => value % 10)
      : !areWeights
  ) {
    if (last.header) throw doubt(last, "be weights or responses");
    const cause = say`The last column of ${term(last.argument)} is read as weights, though they add up to neither 1 nor 100.`;
    caution(cause, "If it holds responses, leave it out.", last.argument);
  }
  assign(last, "amount", "Follows the settings");
}

function wrongWidth(
  argument: string,
  columns: readonly Column[],
  settings: readonly string[],
  more: string,
): InputError {
  const numeric = columns.filter(({ numeric }) => numeric);
  const [height, width] = [columns[0].tokens.length, numeric.length];
  const wanted = settings.length > 1 ? `a column for each of ${settings.join(", ")}` : "a column of settings";
  const amount = having(columns, "amount")[0];
  const found =
    amount && width <= settings.length
      ? `has a column ${nameOf(amount)}, but too few of settings`
      : `has ${height} row${height === 1 ? "" : "s"} and ${width} column${width === 1 ? "" : "s"} of numbers`;
  return new InputError(argument, say`${term(argument)} ${found}.`, `Give ${wanted}${more}.`);
}

/** With no model to ask, the last of three or more columns is the runs, if it can be, as a plan spills. */
function countOfSettings(columns: readonly Column[]): number {
  const open = unsettled(columns);
  const count = open.length + having(columns, "setting").length;
  if (having(columns, "amount").length > 0 || open.length === 0) return count;
  const last = open.at(-1)!;
  const values = present(last.values);
  const isListed =
    open.every(({ hints, unit }) => hints.has("setting") || unit !== "") && last.hints.has("setting");
  if (isListed || (count > 2 && columns.some(({ why }) => why === "Numbers the rows"))) return count;
  const isAmount = areShares(values) || (areCounts(values) && least(values) > 0);
  return count > 2 && isAmount ? count - 1 : 1;
}

/** Settles which columns of a design are its settings, and which is its runs or weights. */
export function assignDesignRoles(argument: string, columns: readonly Column[], expected: Expected): void {
  assignByName(columns, expected.settings);
  const fewest = expected.settings?.length ?? 1;
  setAsideNumbering(columns, fewest);
  assignByHeader(columns, fewest);
  requireNoHiddenSettings(columns);
  const count = expected.settings?.length ?? Math.min(Math.max(countOfSettings(columns), 1), LIMITS.settings);
  const lacking = (): number => count - having(columns, "setting").length;
  // Beside the runs, or beyond one spare column, what has a unit and no setting's name is a measurement.
  const allowed = (): number => lacking() + (having(columns, "amount").length > 0 ? 0 : 1);
  for (const column of unsettled(columns).slice(lacking()).reverse()) {
    if (unsettled(columns).length <= allowed()) break;
    if (isMeasured(column) && !column.hints.has("setting"))
      leaveOut(column, "has a unit, so it holds no runs");
  }
  const open = unsettled(columns);
  if (open.length === lacking() + 1 && open.length === allowed()) {
    assignSpare(
      [...having(columns, "setting"), ...open].filter(
        (column, i, all) => !column.role || (i === 0 && all.length > 1 && open.length === 1),
      ),
      expected,
    );
  }
  if (unsettled(columns).length !== lacking()) {
    throw wrongWidth(
      argument,
      columns,
      expected.settings ?? [""],
      ", and one of runs or weights if you wish",
    );
  }
  for (const column of unsettled(columns)) assign(column, "setting", "Holds settings");
}

/** Settles which columns of a list are settings. A list of one setting may fill any number of them. */
export function assignListRoles(
  argument: string,
  columns: readonly Column[],
  { settings = [""] }: Expected,
): void {
  assignByName(columns, settings);
  setAsideNumbering(columns, settings.length);
  const lead =
    having(columns, "setting")[0] ??
    unsettled(columns).find(({ hints }) => hints.has("setting")) ??
    unsettled(columns)[0];
  for (const column of unsettled(columns)) {
    if (unsettled(columns).length + having(columns, "setting").length <= settings.length) break;
    const { hints, unit } = column;
    const differs =
      hints.has("amount") ||
      hints.has("response") ||
      (settings.length === 1 && unit !== "" && unit !== lead.unit);
    const numbers = areSerial(present(column.values)) && !hints.has("setting") && lead.hints.has("setting");
    if (column !== lead && (differs || numbers)) leaveOut(column, "holds no settings");
  }
  for (const column of unsettled(columns)) assign(column, "setting", "Holds settings");
  requireNoHiddenSettings(columns);
  const found = having(columns, "setting").length;
  if (settings.length > 1 ? found !== settings.length : found === 0) {
    throw wrongWidth(
      argument,
      columns,
      settings,
      settings.length > 1 ? ", with a row for each combination" : "",
    );
  }
}
