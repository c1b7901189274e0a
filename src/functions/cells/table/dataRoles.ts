import { InputError, say, term } from "../../../core/errors";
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
import { setAsideNumbering } from "./designRoles";
import { assignResponses } from "./replicates";
import { areConsecutive, areCounts, areSerial, distinct, isSorted, present } from "./series";
import { kindOf, textIn } from "./token";
import { areSiblings } from "./vocabulary";

const SETTINGS_FIRST = 'Put the settings first, as plain numbers, or head them "Setting".';

/** The column of the one setting: the first, unless the headers point to another. */
function settingAmong(open: readonly Column[]): Column {
  const [first, second, third] = open;
  const values = present(first.values);
  if (first.hints.has("setting") && !first.hints.has("response")) return first;
  const counts = areConsecutive(values, 3);
  const later = open
    .slice(1)
    .filter(
      ({ hints, header }) =>
        hints.has("setting") && !hints.has("response") && !/\d/.test(header.replace(/[([].*/, "")),
    );
  const sure = later.find(({ hints }) => hints.has("sureSetting"));
  if (later.length === 1 && (first.hints.has("response") || (counts && third) || (sure && !third)))
    return later[0];
  if (
    counts &&
    third &&
    distinct(second.values) < second.values.length &&
    areConsecutive([0, ...values], 4)
  ) {
    const cause = `has a column ${nameOf(first)}, which counts 1, 2, 3 and so may number the runs`;
    throw refusal(first, cause, 'Head it "Run" or "Setting".');
  }
  const isReplicate =
    first.header.length > 1 && first.header !== second.header && areSiblings(first.header, second.header);
  const last = present(open.at(-1)!.values);
  const isSwapped =
    values.length > 4 &&
    !isSorted(values) &&
    distinct(values) === values.length &&
    isSorted(last) &&
    distinct(last) > 2;
  if (sure || isReplicate || (isSwapped && !second.hints.has("response"))) {
    throw refusal(first, `has a first column ${nameOf(first)}, which looks like responses`, SETTINGS_FIRST);
  }
  return first;
}

export function assignSettings(columns: readonly Column[], count: number): void {
  const lacking = count - having(columns, "setting").length;
  const open = unsettled(columns);
  if (lacking <= 0 || open.length === 0) return;
  const unlikeResponses = open.filter(({ hints }) => !hints.has("response"));
  const picked =
    count === 1 && open.length > 1
      ? [settingAmong(open)]
      : (unlikeResponses.length >= lacking ? unlikeResponses : open).slice(0, lacking);
  for (const column of picked)
    assign(column, "setting", column.hints.has("setting") ? "Its header names a setting" : "Comes first");
}

/** To the left of the numbers, text such as "<0.5" is a setting that would be passed over. */
function requireNoHiddenSettings(columns: readonly Column[]): void {
  const [setting] = having(columns, "setting");
  if (setting.chosen || setting.hints.has("setting") || setting.axis !== undefined) return;
  for (const column of columns.slice(0, columns.indexOf(setting)).filter(({ numeric }) => !numeric)) {
    const hidden = column.tokens.findIndex(
      (token) => kindOf(token) === "unclear" && !/^\d+([-/.])\w+\1\d+/.test(textIn(token)),
    );
    if (hidden >= 0) throw strayText(column, hidden);
    if (column.hints.has("setting") && column.tokens.some(Boolean))
      throw strayText(column, column.tokens.findIndex(Boolean));
  }
}

/** Settles which columns of one table are the settings, the responses and their trials. */
export function assignDataRoles(
  argument: string,
  columns: readonly Column[],
  settings: readonly string[],
  binomial: boolean,
): void {
  assignByName(columns, settings);
  const awaited = columns.some(({ numeric, hints }) => !numeric && hints.has("response"));
  setAsideNumbering(columns, settings.length + (awaited || having(columns, "response").length > 0 ? 0 : 1));
  for (const column of unsettled(columns)) {
    if (
      column.hints.has("numbering") &&
      areCounts(present(column.values)) &&
      (unsettled(columns).length > settings.length + 1 ||
        (column.header.length > 3 && distinct(column.values) === column.values.length) ||
        /^run/i.test(column.header))
    ) {
      assign(column, "ignored", "Numbers the rows");
    }
  }
  assignSettings(columns, settings.length);
  if (binomial && having(columns, "trials").length === 0 && unsettled(columns).length > 1) {
    const whole = unsettled(columns).filter(
      ({ values }) => areCounts(present(values)) && present(values).some((value) => value > 1),
    );
    const trials =
      whole.find(({ hints }) => hints.has("trials")) ?? (whole.length === 1 ? whole[0] : undefined);
    if (trials) assign(trials, "trials", "Holds whole numbers beside proportions");
  }
  const chosen = having(columns, "response").length > 0;
  for (const column of unsettled(columns)) {
    const isConstant = column.values.length > 2 && distinct(column.values) === 1;
    if (isConstant && unsettled(columns).length + Number(chosen) > 1)
      leaveOut(column, "is the same in every row");
  }
  const found = having(columns, "setting").length;
  if (found > 0) requireNoHiddenSettings(columns);
  assignResponses(columns, having(columns, "block").length > 0);
  if (found === settings.length && having(columns, "response").length > 0) return;
  const wanted = settings.length > 1 ? `a column for each of ${settings.join(", ")}` : "a column of settings";
  const lack = found === settings.length ? "no responses" : `${found} columns of settings`;
  throw new InputError(argument, say`${term(argument)} has ${lack}.`, `Give ${wanted}, then the responses.`);
}

/** Settles the columns of u and of y, which the user has already told apart. */
export function assignPairRoles(
  us: readonly Column[],
  ys: readonly Column[],
  { settings, blocks, plate }: { settings: readonly string[]; blocks: boolean; plate: boolean },
): void {
  setAsideNumbering(us, settings.length);
  const candidates =
    unsettled(us).length > 0 || having(us, "setting").length > 0 ? unsettled(us) : us.slice(-1);
  const found = having(us, "setting").length + candidates.length;
  if (found !== settings.length) {
    const cause = say`{u} has ${found} column${found === 1 ? "" : "s"} of numbers, but the model has ${settings.length} setting${settings.length === 1 ? "" : "s"}.`;
    const remedy =
      settings.length > 1
        ? `Give a column for each of ${settings.join(", ")}.`
        : 'Give one column, or a model such as "v(S,I) = …".';
    throw new InputError("u", cause, remedy);
  }
  for (const column of candidates) assign(column, "setting", "Holds settings");
  for (const column of ys) {
    // A replicate that is all "<0.1" or "12 g" is no column of notes.
    const stray = column.tokens.findIndex(
      (token) => kindOf(token) === "unclear" || kindOf(token) === "measure",
    );
    const isOdd =
      !column.numeric || ys.some(({ tokens }) => tokens.some((token) => token && kindOf(token) === "number"));
    if (isOdd && stray >= 0 && !column.hints.has("spread")) throw strayText(column, stray);
  }
  const open = unsettled(ys);
  const repeats = (column: Column): boolean =>
    having(us, "setting").some(
      ({ values }) =>
        values.every((value, i) => value === column.values[i]) && values.filter(Boolean).length > 2,
    );
  const again = open.length > 1 || plate ? open.find(repeats) : undefined;
  if (again) throw refusal(again, say`has a column that repeats {u}`, "Give only the measurements.");
  for (const column of open) {
    const isLabelling =
      column.hints.has("block") || (column.hints.has("numbering") && areSerial(present(column.values)));
    if (isLabelling && open.some((other) => !other.role && other.header !== column.header))
      leaveOut(column, "labels the rows");
  }
  assignResponses(ys, blocks);
}
