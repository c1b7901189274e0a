import { InputError, quote, show } from "../../core/errors";
import type { Cell, Cells } from "./cell";

const INVISIBLE = /[\u200b-\u200f\u2060\ufeff]/g;
const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const COMMA_OR_THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([ ,.'’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/** Text without invisible characters or outer spaces, and with one kind of space inside. */
export function tidy(text: string): string {
  return text.replace(INVISIBLE, "").replace(/\s+/g, " ").trim();
}

/**
 * The number that text spells, allowing stray spaces, a Unicode minus, a percent sign, a decimal comma and
 * grouped thousands. "1,400" could be 1.4 or 1400, so it is "ambiguous". Other text gives undefined.
 */
export function parseNumber(text: string): number | "ambiguous" | undefined {
  let digits = tidy(text.replace(/[０-９．，＋－％]/g, (wide) => wide.normalize("NFKC")))
    .replace(/[−‐‑‒–]/g, "-")
    .replace(/^([+-]) /, "$1");
  const percent = digits.endsWith("%");
  if (percent) digits = digits.slice(0, -1).trim();
  if (COMMA_OR_THOUSANDS.test(digits)) return "ambiguous";
  if (!PLAIN.test(digits)) {
    const grouped = GROUPED.exec(digits);
    digits = grouped ? `${grouped[1].replace(/[ ,.'’]/g, "")}.${grouped[3] ?? ""}` : digits.replace(",", ".");
    if (!PLAIN.test(digits)) return undefined;
  }
  const value = Number(digits) / (percent ? 100 : 1);
  return Number.isFinite(value) ? value + 0 : undefined;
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
    throw new InputError(argument, `${argument} holds ${cell}. Use a finite number.`);
  }
  if (typeof cell !== "string" || cell === "") return undefined;
  const value = parseNumber(cell);
  if (value !== "ambiguous") return value;
  const [decimal, whole] = [tidy(cell).replace(",", "."), tidy(cell).replace(",", "")];
  throw new InputError(
    argument,
    `${argument} holds ${showCell(cell)}, which is ambiguous. Write ${whole} or ${decimal}.`,
  );
}

/** An argument as an array of rows, whichever way it came. */
export function rowsOf(cells: Cells): readonly (readonly Cell[])[] {
  if (!Array.isArray(cells)) return [[(cells as Cell | undefined) ?? null]];
  if (cells.every(Array.isArray)) return cells;
  return cells.some(Array.isArray) ? cells.map((row) => (Array.isArray(row) ? row : [row])) : [cells];
}

/** The one cell of an argument that takes no range; null if it is omitted or blank. */
export function singleCell(argument: string, cells: Cells): Cell {
  if (!Array.isArray(cells)) return isBlank(cells as Cell) ? null : (cells as Cell);
  const filled = rowsOf(cells).flatMap((row) => row.filter((cell) => !isBlank(cell)));
  if (filled.length <= 1) return filled[0] ?? null;
  throw new InputError(argument, `${argument} holds ${filled.length} values. Give one.`);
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
  throw new InputError(argument, `${argument} is ${showCell(cell)}, which is not a number. Give a number.`);
}

export function readNumber(argument: string, cells: Cells): number {
  const value = readOptionalNumber(argument, cells);
  if (value === undefined) throw new InputError(argument, `${argument} is empty. Give a number.`);
  return value;
}

/** A whole number from 1 to `limit`. */
export function readCount(argument: string, cells: Cells, limit: number): number {
  const value = readNumber(argument, cells);
  const count = Math.round(value);
  if (count < 1 || Math.abs(value - count) > 1e-9) {
    throw new InputError(argument, `${argument} is ${show(value)}. Give a whole number, 1 or more.`);
  }
  if (count <= limit) return count;
  const most = limit.toLocaleString("en-US");
  throw new InputError(argument, `${argument} is ${show(value)}; the limit is ${most}. Use fewer.`);
}
