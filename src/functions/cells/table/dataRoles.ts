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
import { mayNumberRows, requireNoHiddenSettings, setAsideLabelling, setAsideSerial } from "./labelling";
import { assignResponses } from "./replicates";
import { areConsecutive, areCounts, distinct, hasRepeats, isSorted, present, recurs } from "./series";
import { kindOf } from "./token";
import { areSiblings, splitHeader } from "./vocabulary";

/** Settings are in order or recur, and responses seldom are or do. Few rows show neither. */
function looksSwapped(first: Column, other: Column): boolean {
  const [firsts, others] = [present(first.values), present(other.values)];
  if (firsts.length < 5 || distinct(others) < 3 || isSorted(firsts) || hasRepeats(firsts)) return false;
  return isSorted(others) || hasRepeats(others);
}

/** The column of the one setting: the first, unless headers or values point to another. */
function settingAmong([first, ...others]: readonly Column[]): Column {
  const isNamed = ({ hints, header }: Column): boolean =>
    hints.has("setting") && !hints.has("response") && !/\d/.test(splitHeader(header).name);
  if (first.hints.has("sureSetting")) return first;
  const named = others.filter(isNamed);
  const sure = named.find(({ hints }) => hints.has("sureSetting"));
  const swapped = others.find((other) => looksSwapped(first, other) && !other.hints.has("response"));
  if (isNamed(first) && !(swapped && isNamed(swapped))) return first;
  if (
    named.length === 1 &&
    !isNamed(first) &&
    (first.hints.has("response") || swapped === named[0] || (sure && others.length === 1))
  ) {
    return named[0];
  }
  if (swapped && first.hints.has("response") && others.length === 1) return swapped;
  if (mayNumberRows(first) && others.length > 1 && recurs(others[0].values)) {
    const found = `has a column ${nameOf(first)}, which counts 1, 2, 3 and so may number the runs`;
    throw refusal(first, found, 'Head it "Run" or "Setting".');
  }
  const isReplicate =
    first.header.length > 1 &&
    first.header !== others[0].header &&
    areSiblings(first.header, others[0].header);
  if (!sure && !swapped && !isReplicate) return first;
  const remedy = 'Put the settings first, as plain numbers, or head them "Setting".';
  throw refusal(first, `has a first column ${nameOf(first)}, which looks like responses`, remedy);
}

function assignSettings(columns: readonly Column[], count: number): void {
  const lacking = count - having(columns, "setting").length;
  const open = unsettled(columns);
  if (lacking <= 0) return;
  const unlikeResponses = open.filter(({ hints }) => !hints.has("response"));
  const picked =
    count === 1 && open.length > 1
      ? [settingAmong(open)]
      : unlikeResponses.length >= lacking
        ? unlikeResponses
        : open;
  for (const column of picked.slice(0, lacking)) assign(column, "setting", "Holds settings");
}

function assignTrials(open: readonly Column[]): void {
  const whole = open.filter(
    ({ values }) => areCounts(present(values)) && present(values).some((value) => value > 1),
  );
  const trials =
    whole.find(({ hints }) => hints.has("trials")) ?? (whole.length === 1 ? whole[0] : undefined);
  if (trials && open.length > 1) assign(trials, "trials", "Holds whole numbers beside proportions");
}

const columnsFor = (settings: readonly string[]): string =>
  settings.length > 1 ? `a column for each of ${settings.join(", ")}` : "a column of settings";

/** Settles which columns of one table are the settings, the responses and their trials. */
export function assignDataRoles(
  argument: string,
  columns: readonly Column[],
  settings: readonly string[],
  binomial: boolean,
): void {
  assignByName(columns, settings);
  // Alone beside its responses, "Year" or "Trial" is the setting. "Run" never is.
  const hasSetting = columns.some(({ hints, role }) => hints.has("setting") || role === "setting");
  const isRunSheet = columns.some(({ header }) => /^run\b/i.test(header));
  setAsideLabelling(columns, settings.length, settings.length + (hasSetting || isRunSheet ? 0 : 1));
  setAsideSerial(columns, settings.length - having(columns, "setting").length + 1);
  assignSettings(columns, settings.length);
  if (binomial && having(columns, "trials").length === 0) assignTrials(unsettled(columns));
  const open = unsettled(columns);
  const constant = open.filter(({ values }) => values.length > 2 && distinct(values) === 1);
  if (constant.length < open.length)
    for (const column of constant) leaveOut(column, "is the same in every row");
  requireNoHiddenSettings(columns);
  assignResponses(columns, having(columns, "block").length > 0);
  const found = having(columns, "setting").length;
  if (found === settings.length && having(columns, "response").length > 0) return;
  const lack = found === settings.length ? "no responses" : `${found} columns of settings`;
  throw new InputError(
    argument,
    say`${term(argument)} has ${lack}.`,
    `Give ${columnsFor(settings)}, then the responses.`,
  );
}

/** Settles the columns of u, which the user has already told from the responses. */
export function assignGivenSettings(columns: readonly Column[], settings: readonly string[]): void {
  assignByName(columns, settings);
  setAsideLabelling(columns, settings.length);
  // With no numbers beside the responses, the error is to quote what stands there.
  if (!columns.some(({ numeric }) => numeric)) columns.at(-1)!.role = undefined;
  for (const column of unsettled(columns)) assign(column, "setting", "Holds settings");
  const found = having(columns, "setting").length;
  if (found === settings.length) return;
  const more = settings.length === 1 ? ', or a model that names its settings, as in "v(S,I) = …"' : "";
  const cause = say`{u} has ${found} column${found === 1 ? "" : "s"} of numbers, but the model takes ${settings.length}.`;
  throw new InputError("u", cause, `Give ${columnsFor(settings)}${more}.`);
}

/** Settles the columns of y. Where it is `oneOfSeveral`, even a lone column may be the settings again. */
export function assignGivenResponses(
  columns: readonly Column[],
  settings: readonly Column[],
  blocks: boolean,
  oneOfSeveral: boolean,
): void {
  const hasPlainNumbers = columns.some(({ tokens }) =>
    tokens.some((token) => token && kindOf(token) === "number"),
  );
  for (const column of columns) {
    // A replicate that is all "<0.1" or "12 g" is no column of notes.
    const stray = column.tokens.findIndex(
      (token) => kindOf(token) === "unclear" || kindOf(token) === "measure",
    );
    if (stray >= 0 && (hasPlainNumbers || !column.numeric) && !column.hints.has("spread"))
      throw strayText(column, stray);
  }
  const open = unsettled(columns);
  for (const column of open.length > 1 || oneOfSeveral ? open : []) {
    const { values, hints, header } = column;
    const repeats =
      values.filter(Boolean).length > 2 &&
      settings.some((setting) => setting.values.every((u, i) => u === values[i]));
    const labels =
      (hints.has("block") && areCounts(present(values)) && hasRepeats(values)) ||
      (hints.has("numbering") && mayNumberRows(column));
    if (labels && open.some((other) => !other.role && other.header !== header))
      leaveOut(column, "labels the rows");
    else if (repeats && (oneOfSeveral || !areConsecutive(present(values), 4))) {
      throw refusal(column, say`has a column that repeats {u}`, "Give only the measurements.");
    }
  }
  assignResponses(columns, blocks);
}
