import { caution, checkpoint } from "../../../core/context";
import { InputError, quote, say, term } from "../../../core/errors";
import type { Words } from "../../../core/wording";
import { widthOf, type DecimalMark } from "../number";
import { bodyOf } from "./body";
import { marksIn, mixedUnits, numbersOf, withoutPrefix, type Numbers, type Series } from "./notation";
import {
  hasNumber,
  isLabel,
  isUnit,
  kindOf,
  showToken,
  textIn,
  type Text,
  type Token,
  type Tokens,
} from "./token";
import { hintsOf, labelKey, mentions, type Hint } from "./vocabulary";

export type Role = "setting" | "response" | "amount" | "trials" | "block" | "ignored";

/** What the user has said of a table, which is then not in doubt. */
export interface Overrides {
  /** By the column's index among the described columns. */
  readonly roles?: Readonly<Record<number, Role>>;
  /** True where the table lies on its side, so that its rows are the columns. */
  readonly across?: boolean;
  readonly decimalMark?: DecimalMark;
}

/** One column of a table's body, or one row if the table lies on its side. */
export interface Column extends Series, Numbers {
  readonly header: string;
  readonly hints: ReadonlySet<Hint>;
  /** False for labels and notes. */
  readonly numeric: boolean;
  /** Undefined until it is settled. */
  role?: Role;
  why?: string;
  /** True where the user gave the role. */
  readonly chosen: boolean;
  /** Which of the model's settings it holds, where its header names one. */
  axis?: number;
}

/** A range's columns or its rows, from end to end. */
export function seriesOf(argument: string, grid: Tokens, across: boolean): Series[] {
  const width = widthOf(grid);
  if (across) {
    return grid.map((tokens, row) => ({
      argument,
      tokens: tokens.concat(new Array<Token>(width - tokens.length).fill(null)),
      place: (column) => ({ row, column }),
      where: (column) => `column ${column + 1}`,
    }));
  }
  return Array.from({ length: width }, (_, column) => ({
    argument,
    tokens: grid.map((tokens) => tokens[column] ?? null),
    place: (row) => ({ row, column }),
    where: (row) => `row ${row + 1}`,
  }));
}

/** Names such as "1st" and "2b" are no measures. */
function holdsNumbers(tokens: readonly Token[]): boolean {
  if (tokens.some((token) => token !== 0 && kindOf(token) === "number")) return true;
  const units = tokens.filter((token) => kindOf(token) === "measure").map((token) => (token as Text).unit!);
  if (units.length === 0) return tokens.includes(0) && !tokens.some(isLabel);
  if (2 * units.length < tokens.filter(isLabel).length) return false;
  return units.some(isUnit) || units.every((unit) => unit.slice(0, 3) === units[0].slice(0, 3));
}

/** Splits series that lie side by side into headers and bodies, and reads their numbers. */
export function columnsOf(whole: readonly Series[], { roles, decimalMark }: Overrides = {}): Column[] {
  const { rows, headers, units } = bodyOf(whole.map(({ tokens }) => tokens));
  const bodies = whole.map(({ tokens }) => withoutPrefix(rows.map((r) => tokens[r])));
  const marks = { chosen: decimalMark, shown: marksIn(bodies) };
  return whole.map(({ argument, place, where }, c): Column => {
    const series: Series = {
      argument,
      tokens: bodies[c],
      place: (i) => place(rows[i]),
      where: (i) => where(rows[i]),
    };
    checkpoint();
    const numbers = numbersOf(series, marks, units[c]);
    // Units may also stand in a column of their own, after their numbers.
    const after = bodies[c + 1]?.map((token) => (isLabel(token) ? textIn(token) : undefined));
    const fault =
      numbers.fault ??
      (after?.every((text) => !text || isUnit(text)) ? mixedUnits(series, after) : undefined);
    const [header, numeric, chosen] = [headers[c], holdsNumbers(bodies[c]), roles?.[c]];
    const { values, unit } = numbers;
    const column: Column = Object.assign(series, {
      values,
      unit,
      fault,
      header,
      hints: hintsOf(header),
      numeric,
      chosen: Boolean(chosen),
    });
    if (chosen) assign(column, chosen, "As you chose");
    else if (!numeric) assign(column, "ignored", "Holds no numbers");
    return column;
  });
}

export const unsettled = (columns: readonly Column[]): Column[] => columns.filter(({ role }) => !role);

export const having = (columns: readonly Column[], role: Role): Column[] =>
  columns.filter((column) => column.role === role);

export function assign(column: Column, role: Role, why: string): void {
  [column.role, column.why] = [role, why];
}

/** A column as a message names it: by its header, or else by its first cell. */
export function nameOf({ header, tokens }: Column): string {
  return header
    ? `headed ${quote(header)}`
    : `that starts with ${showToken(tokens.find((token) => token !== null))}`;
}

/** Leaves out a column of numbers, and says so, since the user may have meant it to count. */
export function leaveOut(column: Column, reason: string): void {
  assign(column, "ignored", reason[0].toUpperCase() + reason.slice(1));
  const cause = say`The column of ${term(column.argument)} ${nameOf(column)} is left out: it ${reason}.`;
  caution(cause, undefined, column.argument);
}

/** The error for a column, or for one of its cells. */
export function refusal({ argument, place }: Series, predicate: Words, remedy: Words, i = 0): InputError {
  return new InputError(argument, say`${term(argument)} ${predicate}.`, remedy, place(i));
}

export function strayText(series: Series, i: number): InputError {
  const found = `holds ${showToken(series.tokens[i])} among its numbers`;
  return refusal(series, found, "Correct it, or leave it out of the range.", i);
}

/** Refuses a column that is to be used if a cell is neither a number nor blank, nor missing where it `mayLack`. */
export function requireNumbers(column: Series & Numbers, mayLack = false): void {
  if (column.fault) throw column.fault;
  const stray = column.tokens.findIndex(
    (token, i) =>
      token !== null && column.values[i] === undefined && !(mayLack && kindOf(token) === "missing"),
  );
  if (stray >= 0) throw strayText(column, stray);
}

/** The error for a required range that holds no number. */
export function noNumbers(argument: string, grid: Tokens, wanted: string): InputError {
  const texts = grid.flat().filter((token) => token !== null && !hasNumber(token));
  const text = texts.find((token) => !isLabel(token)) ?? texts[0];
  const found = text === undefined ? "is empty" : `holds ${showToken(text)} but no number`;
  return new InputError(argument, say`${term(argument)} ${found}.`, `Give ${wanted}.`);
}

/** The names that models give to a setting that has none of its own. */
const ANONYMOUS = /^[xu]$/;

/** Gives each setting the column that bears its name. "N" is nitrogen, if the model says so, and "n" is not. */
export function assignByName(columns: readonly Column[], settings: readonly string[] = []): void {
  settings.forEach((name, axis) => {
    if (settings.length === 1 && ANONYMOUS.test(name)) return;
    const free = columns.filter(({ role, axis }) => axis === undefined && (!role || role === "setting"));
    const exact = free.filter(({ header }) => header !== "" && labelKey(header) === labelKey(name));
    const named =
      exact.length > 0 || settings.length === 1 ? exact : free.filter(({ header }) => mentions(header, name));
    const column =
      named.find(({ header }) => header.includes(name)) ?? named.find(({ header }) => header !== "n");
    if (!column || (!column.role && having(columns, "setting").length >= settings.length)) return;
    if (!column.role) assign(column, "setting", "Its header names a setting");
    column.axis = axis;
  });
}

/** The columns of settings in the model's order: those that no header names fill the gaps from the left. */
export function settingsIn(columns: readonly Column[]): Column[] {
  const settings = having(columns, "setting");
  const unnamed = settings.filter(({ axis }) => axis === undefined || axis >= settings.length);
  return settings.map((_, axis) => settings.find((column) => column.axis === axis) ?? unnamed.shift()!);
}
