import { decimalMark } from "../../core/context";
import { InputError, quote, say, show, term, type Place } from "../../core/errors";
import { NEARLY_WHOLE } from "../../core/numeric/rounding";
import type { Cell, Cells } from "./cell";

const INVISIBLE = /[\u200b-\u200f\u2060\ufeff]/g;
const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const DECIMAL_OR_THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([ ,.'’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/** Text without invisible characters or outer spaces, and with one kind of space inside. */
export function tidy(text: string): string {
  return text.replace(INVISIBLE, "").replace(/\s+/g, " ").trim();
}

export type DecimalMark = "." | ",";

/** A number as text spells it. */
export interface Spelling {
  /** Where `open`, the mark is taken for a decimal one. */
  readonly value: number;
  /** The decimal mark that the text shows, or implies by grouping thousands with the other. */
  readonly mark?: DecimalMark;
  /** True for "1,400" and "1.400", whose mark may group thousands instead. */
  readonly open?: boolean;
}

/** Allows stray spaces, a Unicode minus, a percent sign, either decimal mark and grouped thousands. */
export function spellingOf(text: string): Spelling | undefined {
  let digits = PLAIN.test(text)
    ? text
    : tidy(text.replace(/[０-９．，＋－％]/g, (wide) => wide.normalize("NFKC")))
        .replace(/[−‐‑‒–]/g, "-")
        .replace(/^([+-]) /, "$1");
  const percent = digits.endsWith("%");
  if (percent) digits = digits.slice(0, -1).trim();
  const open = DECIMAL_OR_THOUSANDS.test(digits);
  const grouped = open ? null : GROUPED.exec(digits);
  let mark = /([.,])\d+(e.*)?$/i.exec(digits)?.[1] as DecimalMark | undefined;
  if (grouped && mark && grouped[3] === undefined) mark = mark === "." ? "," : ".";
  digits = grouped ? `${grouped[1].replace(/[ ,.'’]/g, "")}.${grouped[3] ?? ""}` : digits.replace(",", ".");
  const value = Number(digits) / (percent ? 100 : 1);
  return PLAIN.test(digits) && Number.isFinite(value) ? { value: value + 0, mark, open } : undefined;
}

/** The other reading of an open spelling. */
export const inThousands = (value: number): number => Number((value * 1000).toPrecision(12));

/**
 * The number that text spells, with no table around it to settle its mark. "1,400" is "ambiguous" unless the
 * host writes decimal commas, and then "1.400" is 1400: no number is written back with such a last zero.
 */
export function parseNumber(text: string): number | "ambiguous" | undefined {
  const spelling = spellingOf(text);
  if (!spelling?.open) return spelling?.value;
  const { value, mark } = spelling;
  if (decimalMark() !== ",") return mark === "," ? "ambiguous" : value;
  return mark === "." && tidy(text).endsWith("0") ? inThousands(value) : value;
}

export function ambiguousNumber(argument: string, text: string, value: number, place?: Place): InputError {
  const decimal = String(value).replace(/\.\d{3}$/, "$&0");
  return new InputError(
    argument,
    say`${term(argument)} holds ${quote(text)}, which is ambiguous.`,
    `Write ${inThousands(value)} or ${decimal}.`,
    place,
  );
}

export function isBlank(cell: Cell | undefined): boolean {
  return (
    cell === null || cell === undefined || cell === "" || (typeof cell === "string" && tidy(cell) === "")
  );
}

/** A cell's content as a message quotes it. */
export function showCell(cell: Cell | undefined): string {
  if (typeof cell === "number") return show(cell);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return typeof cell === "string" ? quote(tidy(cell)) : "an unreadable value";
}

/** The number in a cell, or undefined for a blank or other text. Ambiguous text is an error. */
export function numberIn(argument: string, cell: Cell | undefined): number | undefined {
  if (typeof cell === "number") {
    if (Number.isFinite(cell)) return cell + 0;
    throw new InputError(argument, say`${term(argument)} holds ${cell}.`, "Use a finite number.");
  }
  if (typeof cell !== "string" || cell === "") return undefined;
  const value = parseNumber(cell);
  if (value !== "ambiguous") return value;
  throw ambiguousNumber(argument, tidy(cell), spellingOf(cell)!.value);
}

/** An argument as an array of rows, whichever way it came. */
export function rowsOf(cells: Cells): readonly (readonly Cell[])[] {
  if (!Array.isArray(cells)) return [[(cells as Cell | undefined) ?? null]];
  if (cells.every(Array.isArray)) return cells;
  return cells.some(Array.isArray) ? cells.map((row) => (Array.isArray(row) ? row : [row])) : [cells];
}

export const widthOf = (rows: readonly (readonly unknown[])[]): number =>
  rows.reduce((widest, row) => Math.max(widest, row.length), 0);

/** The one cell of an argument that takes no range; null if it is omitted or blank. */
export function singleCell(argument: string, cells: Cells): Cell {
  if (!Array.isArray(cells)) return isBlank(cells as Cell) ? null : (cells as Cell);
  const filled = rowsOf(cells).flatMap((row) => row.filter((cell) => !isBlank(cell)));
  if (filled.length <= 1) return filled[0] ?? null;
  throw new InputError(argument, say`${term(argument)} holds ${filled.length} values.`, "Give one.");
}

/** True for an optional argument that is omitted, empty or 0, which is how Excel may deliver a blank. */
export function isOmitted(cells: Cells): boolean {
  if (!Array.isArray(cells)) return cells === 0 || isBlank(cells as Cell);
  return rowsOf(cells).every((row) => row.every((cell) => cell === 0 || isBlank(cell)));
}

/** One number, or undefined if the argument is omitted or blank. */
export function readOptionalNumber(argument: string, cells: Cells): number | undefined {
  const cell = singleCell(argument, cells);
  const value = numberIn(argument, cell);
  if (value !== undefined || cell === null) return value;
  throw new InputError(
    argument,
    say`${term(argument)} is ${showCell(cell)}, which is not a number.`,
    "Give a number.",
  );
}

export function readNumber(argument: string, cells: Cells): number {
  const value = readOptionalNumber(argument, cells);
  if (value === undefined) throw new InputError(argument, say`${term(argument)} is empty.`, "Give a number.");
  return value;
}

/** A whole number from 1 to `limit`. */
export function readCount(argument: string, cells: Cells, limit: number): number {
  const value = readNumber(argument, cells);
  const count = Math.round(value);
  if (count < 1 || Math.abs(value - count) > NEARLY_WHOLE) {
    throw new InputError(
      argument,
      say`${term(argument)} is ${show(value)}.`,
      "Give a whole number, 1 or more.",
    );
  }
  if (count <= limit) return count;
  const most = limit.toLocaleString("en-US");
  throw new InputError(
    argument,
    say`${term(argument)} is ${show(value)}; the limit is ${most}.`,
    "Use fewer.",
  );
}
