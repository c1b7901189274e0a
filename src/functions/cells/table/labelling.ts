import { assign, leaveOut, strayText, unsettled, type Column } from "./column";
import {
  areConsecutive,
  areCounts,
  areLikelyAmounts,
  ascends,
  areSerial,
  distinct,
  hasRepeats,
  numbersReplicates,
  present,
  recurs,
} from "./series";
import { kindOf, textIn } from "./token";
import { MOST_HEADERS } from "./vocabulary";

/** Columns that only number, group or annotate the rows, in any kind of table. */

/** Fewer numbers than this run 1, 2, 3 by chance too often. */
export const FEWEST_SERIAL = 4;

/** True for 1 to n in any order, under a header that names no setting and no unit. */
export function mayNumberRows({ values, hints, unit }: Column): boolean {
  const numbers = present(values);
  return numbers.length >= FEWEST_SERIAL && areSerial(numbers) && !hints.has("setting") && unit === "";
}

/** "No" and "Rep" may head a design's runs too, and "Sample" its settings, so the values must agree. */
function numbersRows(column: Column, others: readonly Column[], isFirst: boolean, settings: number): boolean {
  const values = present(column.values);
  if (!column.hints.has("numbering") || !areCounts(values)) return false;
  const isNamed = others.some(({ hints }) => hints.has("setting"));
  const areNames =
    areSerial(values) ||
    areConsecutive(values, 1) ||
    (isNamed && !recurs(values) && !areLikelyAmounts(values));
  if (isFirst ? areNames : mayNumberRows(column)) return true;
  const isSpare = others.length > settings && (isNamed || !others[0].hints.has("response"));
  if (isSpare && others.some(({ hints }) => hints.has("amount") || hints.has("response"))) return true;
  return numbersReplicates(
    column.values,
    others.slice(0, settings).map((other) => other.values),
  );
}

/** "Year" may head the settings too, and "Group" the runs. */
function groupsRows(column: Column, others: readonly Column[], isFirst: boolean, settings: number): boolean {
  const nextRecurs = recurs(present(others[0].values));
  if (!isFirst) return others.length > settings || nextRecurs;
  const [{ hints }] = others;
  const mayBeSetting =
    !hints.has("response") && (others.length > settings || (nextRecurs && !hints.has("amount")));
  return (
    hints.has("setting") ||
    (recurs(present(column.values)) && mayBeSetting && (nextRecurs || !/^year/i.test(column.header)))
  );
}

/** Sets aside what numbers or groups the rows, as long as that leaves the `fewest` columns. */
export function setAsideLabelling(columns: readonly Column[], settings: number, fewest = settings): void {
  const kept = columns.filter(({ role }) => !role || role === "setting");
  for (const column of unsettled(columns).slice(0, MOST_HEADERS)) {
    const isConstant =
      kindOf(column.tokens[0]) === "measure" && column.values.length > 1 && distinct(column.values) === 1;
    if (!isConstant && !column.hints.has("block") && !column.hints.has("numbering")) continue;
    const others = kept.filter((other) => other !== column && other.role !== "ignored");
    if (others.length < fewest) return;
    const isFirst = columns.indexOf(column) < columns.indexOf(others[0]);
    if (isConstant) assign(column, "ignored", "Is the same in every row");
    else if (column.hints.has("block") && groupsRows(column, others, isFirst, settings))
      assign(column, "ignored", "Groups the rows");
    else if (numbersRows(column, others, isFirst, settings)) assign(column, "ignored", "Numbers the rows");
  }
}

/** A first column of 1 to n numbers the runs if there is a column to spare, and the next has settings that recur. */
export function setAsideSerial(columns: readonly Column[], wanted: number): void {
  const [first, second, ...others] = unsettled(columns);
  if (!second || others.length + 2 <= wanted || !mayNumberRows(first)) return;
  const isSetting = second.hints.has("setting") || kindOf(second.tokens.at(-1)) === "measure";
  const isReplicated =
    hasRepeats(present(second.values)) && !second.hints.has("response") && !second.hints.has("amount");
  if (isSetting || (isReplicated && first.header !== "")) leaveOut(first, "numbers the runs");
}

/** True for "W1", "W3", "W14": one wording, around numbers that do more than count the rows. */
function spellsNumbers({ tokens }: Column): boolean {
  const texts = tokens.filter(Boolean).map(textIn);
  const numbers = texts.map((text) => Number(/\d+(\.\d+)?/.exec(text)?.[0]));
  const isOneWording = distinct(texts.map((text) => text.replace(/\d+(\.\d+)?/, ""))) === 1;
  return numbers.length > 1 && isOneWording && ascends(numbers) && !areConsecutive(numbers, 1);
}

const DATE_OR_TIME = /^\d+([-/.])\w+\1\d+|^\d+:\d\d/;

/** To the left of the numbers, text such as "<0.5" or "1-2 wk" is a setting that would pass for a label. */
export function requireNoHiddenSettings(columns: readonly Column[]): void {
  const first = columns.findIndex(({ role }) => role !== "ignored");
  const lead: Column | undefined = columns[first];
  if (lead && (lead.hints.has("setting") || lead.axis !== undefined || lead.chosen)) return;
  for (const column of lead ? columns.slice(0, first) : columns) {
    if (column.numeric || column.chosen) continue;
    const hidden = column.tokens.findIndex(
      (token) => kindOf(token) === "unclear" && /\d/.test(textIn(token)) && !DATE_OR_TIME.test(textIn(token)),
    );
    if (hidden >= 0) throw strayText(column, hidden);
    const amounts =
      lead && !columns.slice(first + 1).some(({ numeric }) => numeric) ? present(lead.values) : undefined;
    if (
      amounts &&
      areLikelyAmounts(amounts) &&
      !ascends(amounts) &&
      !DATE_OR_TIME.test(textIn(column.tokens[0])) &&
      spellsNumbers(column)
    ) {
      throw strayText(column, column.tokens.findIndex(Boolean));
    }
    const label = column.hints.has("sureSetting") && lead?.header ? column.tokens.findIndex(Boolean) : -1;
    if (label >= 0 && (lead.hints.has("amount") || lead.hints.has("response")))
      throw strayText(column, label);
  }
}
