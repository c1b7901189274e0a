import { InputError, say, term } from "../../../core/errors";
import { LIMITS } from "../../../core/limits";
import type { Domain } from "../../../core/types";
import { assign, assignByName, having, leaveOut, nameOf, unsettled, type Column } from "./column";
import {
  FEWEST_SERIAL,
  mayNumberRows,
  requireNoHiddenSettings,
  setAsideLabelling,
  setAsideSerial,
} from "./labelling";
import {
  areConsecutive,
  areCounts,
  areLikelyAmounts,
  areShares,
  hasRepeats,
  least,
  LIKELY_REPEATS,
  most,
  present,
  recurs,
} from "./series";
import { areLikelyResponses, assignSpare, isMeasured } from "./spare";
import { MOST_HEADERS, splitHeader } from "./vocabulary";

export interface Expected {
  /** The settings' names, in the model's order. Where this is absent, the table says how many there are. */
  readonly settings?: readonly string[];
  readonly domain?: Domain;
}

const candidates = (columns: readonly Column[]): Column[] =>
  columns.filter(({ role }) => !role || role === "setting");

/** These may be measured, or varied, as well. */
const TWO_WAYS = /weight|count|gewicht|poids|peso|^N\b/i;

/** True where header, values and place all allow runs or weights. `later` are the columns to its right. */
function namesAmounts(column: Column, isFirst: boolean, later: readonly Column[]): boolean {
  const { hints, header } = column;
  const values = present(column.values);
  if (isMeasured(column) || !(hints.has("amount") || (hints.has("numbering") && areCounts(values))))
    return false;
  const isPlain = hints.has("amount") && !TWO_WAYS.test(header);
  if (later.length === 0) return isPlain || most(values) <= LIKELY_REPEATS || !areLikelyResponses(values);
  if (later.some((other) => other.hints.has("amount"))) return !isFirst && isPlain;
  const beforeSetting = later.some((other) => other.hints.has("setting"));
  return isPlain || (areLikelyAmounts(values) && (!isFirst || beforeSetting || !areCounts(values)));
}

function assignByHeader(columns: readonly Column[], settings: number): void {
  const open = unsettled(columns).slice(0, MOST_HEADERS);
  let spare = candidates(columns).length - settings;
  const hasNamedSetting = columns.some(({ hints }) => hints.has("setting"));
  open.forEach((column, c) => {
    const { hints } = column;
    // "Runs" alone beside labels is no list of settings, though "Weight" may be.
    const isOnlyRuns = columns.length > 1 && /^(runs|reps|replicates|repeats)$/i.test(column.header);
    if (spare <= 0 && !isOnlyRuns) return;
    if (namesAmounts(column, column === candidates(columns)[0], open.slice(c + 1, c + 2 + LIMITS.settings))) {
      const next: Column | undefined = open[c + 1];
      const numbers =
        next && areConsecutive(present(column.values), FEWEST_SERIAL) && hasRepeats(next.values);
      if (numbers) assign(column, "ignored", "Numbers the rows");
      else if (having(columns, "amount").length > 0) leaveOut(column, "follows the runs");
      else assign(column, "amount", "Its header names runs or weights");
    } else if (
      (hints.has("response") || hints.has("spread") || hints.has("centre")) &&
      (c > 0 || hasNamedSetting)
    ) {
      const couldCount = !hints.has("response") && areLikelyAmounts(present(column.values));
      if (!hints.has("setting") && !couldCount && !/^N\b/.test(column.header))
        leaveOut(column, "holds responses, not runs");
    }
    if (column.role) spare--;
  });
}

function wrongWidth(
  argument: string,
  columns: readonly Column[],
  settings: readonly string[],
  more: string,
): InputError {
  const [height, width] = [columns[0].tokens.length, columns.filter(({ numeric }) => numeric).length];
  const wanted = settings.length > 1 ? `a column for each of ${settings.join(", ")}` : "a column of settings";
  const [amount] = having(columns, "amount");
  const found =
    amount && width <= settings.length
      ? `has a column ${nameOf(amount)}, but too few of settings`
      : `has ${height} row${height === 1 ? "" : "s"} and ${width} column${width === 1 ? "" : "s"} of numbers`;
  return new InputError(argument, say`${term(argument)} ${found}.`, `Give ${wanted}${more}.`);
}

/** A header such as K, Mg or x3, which names a setting. R may be replicates. */
const SYMBOL = /^([A-QS-Z][a-z]?|[xX]\d)$/;

/** With no model to ask, the last of three or more columns is the runs, if it can be, as a plan spills. */
function countOfSettings(columns: readonly Column[]): number {
  const open = candidates(columns);
  const last = open.at(-1);
  if (!last || last.role || having(columns, "amount").length > 0) return open.length;
  if (last.hints.has("setting") && open.every(({ hints, unit }) => hints.has("setting") || unit !== ""))
    return open.length;
  const values = present(last.values);
  const rowsOf = (some: readonly Column[]): string[] =>
    last.values.map((_, i) => some.map((column) => column.values[i]).join());
  // A design lists a point once, so a setting that recurs is crossed with the next column.
  const isCrossed = open.length > 1 && recurs(rowsOf(open.slice(0, -1))) && recurs(values);
  const { name } = splitHeader(last.header);
  if (isCrossed && name !== "" && (name.length <= 2 || isMeasured(last) || values.includes(0)))
    return open.length;
  if (open.length <= 2) return 1;
  if (SYMBOL.test(name)) return open.length;
  const isRunSheet = mayNumberRows(open[0]) && recurs(rowsOf(open.slice(1)));
  return isRunSheet || areShares(values) || (areCounts(values) && least(values) > 0) ? open.length - 1 : 1;
}

/** Settles which columns of a design are its settings, and which is its runs or weights. */
export function assignDesignRoles(
  argument: string,
  columns: readonly Column[],
  { settings, domain }: Expected,
): void {
  assignByName(columns, settings);
  const fewest = settings?.length ?? 1;
  setAsideLabelling(columns, fewest);
  assignByHeader(columns, fewest);
  const amounts = 1 - Math.min(having(columns, "amount").length, 1);
  setAsideSerial(columns, fewest - having(columns, "setting").length + amounts);
  requireNoHiddenSettings(columns);
  const count = settings?.length ?? Math.min(Math.max(countOfSettings(columns), 1), LIMITS.settings);
  // Of several columns to spare, what follows the runs with a unit and no setting's name is a measurement.
  let spare = candidates(columns).length - count;
  const runs = columns.findIndex(({ role }) => role === "amount");
  for (const column of candidates(columns).slice(count).reverse()) {
    if (columns.indexOf(column) < runs) break;
    if (spare <= amounts || column.role || !isMeasured(column) || column.hints.has("setting")) continue;
    leaveOut(column, "has a unit, so it holds no runs");
    spare--;
  }
  if (spare === 1 && amounts === 1 && unsettled(columns).length > 0) {
    assignSpare(
      candidates(columns),
      columns.some(
        (column) =>
          column.role === "ignored" &&
          column.numeric &&
          (column.hints.has("numbering") || mayNumberRows(column)),
      ),
      domain,
    );
  }
  if (candidates(columns).length !== count) {
    throw wrongWidth(argument, columns, settings ?? [""], ", and one of runs or weights if you wish");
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
  setAsideLabelling(columns, settings.length);
  const open = candidates(columns);
  const lead = open.find(({ role, hints }) => role || hints.has("setting")) ?? open[0];
  let spare = open.length - settings.length;
  for (const column of unsettled(columns)) {
    const { hints, unit } = column;
    const otherUnit =
      settings.length === 1 &&
      unit !== "" &&
      unit !== lead.unit &&
      column.header !== "" &&
      !hints.has("setting");
    const numbers =
      mayNumberRows(column) && (lead.hints.has("setting") || (settings.length > 1 && column === open[0]));
    if (spare <= 0 || (column === lead && !numbers)) continue;
    if (hints.has("amount") || hints.has("response") || otherUnit || numbers)
      leaveOut(column, "holds no settings");
    if (column.role) spare--;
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
