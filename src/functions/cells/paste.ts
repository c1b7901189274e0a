import { decimalMark } from "../../core/context";
import { InputError, quote, say, term } from "../../core/errors";
import type { Cell } from "./cell";
import { spellingOf, tidy, type DecimalMark } from "./number";
import { isUnit } from "./table/token";

const isNumber = (text: string): boolean => spellingOf(text) !== undefined;

/** Excel's hint at the separator, and Markdown's fences and rules. */
const DECORATION = /^(sep=.|```\w*|[\s|:]*-{3}[\s|:-]*)$/i;

/** Quoted words that run over several lines, as a spreadsheet copies a header with a line break in it. */
const BROKEN_CELL = /(^|[\t;,])"\p{L}[^"\t]*"(?=[\t;,]|$)/gmu;

/**
 * Splits typed or pasted text into rows of cells, at tabs, semicolons, commas or spaces. The cells stay text
 * for the readers. Where a comma could be a separator or a decimal comma, it is an error to guess,
 * unless the user has `chosen` the decimal mark.
 */
export function splitPasted(text: string, argument = "design", chosen?: DecimalMark): string[][] {
  const lines = text
    .replace(/^\ufeff/, "")
    .replace(BROKEN_CELL, (cell) => cell.replace(/[\r\n]+/g, " "))
    .split(/\r\n|[\n\r\u2028]/)
    .filter((line) => !DECORATION.test(line));
  while (lines.length > 0 && tidy(lines[lines.length - 1]) === "") lines.pop();
  const separator = findSeparator(lines, argument, chosen);
  const rows = lines.map((line) => splitLine(line, separator, argument));
  if (separator === ";" && rows.length > 1 && !chosen && decimalMark() !== ",")
    requireNoThousandsPoints(rows, argument);
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return rows.map((row) => row.concat(new Array<string>(width - row.length).fill("")));
}

function ambiguous(argument: string, text: string, remedy: string): InputError {
  return new InputError(
    argument,
    say`${term(argument)} holds ${quote(text)}, which could be one number or two.`,
    remedy,
  );
}

/** Tables are saved with semicolons where "1.890" means 1890. Any other decimal shows what the point is for. */
function requireNoThousandsPoints(rows: readonly string[][], argument: string): void {
  const marked = rows.flat().filter((cell) => /[.,]/.test(cell) && isNumber(cell));
  if (marked.length === 0 || !marked.every((cell) => /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(cell))) return;
  const [cell] = marked;
  throw new InputError(
    argument,
    say`${term(argument)} holds ${quote(cell)}, whose point could mark thousands.`,
    `Write ${cell.replace(".", "")} or ${cell}0.`,
  );
}

function splitAtSpaces(line: string, argument: string): string[] {
  const words: string[] = [];
  let numbers = 0;
  for (const word of (line.trim().match(/"[^"]*"|[^ ]+/g) ?? [""]).map(unquote)) {
    if (isUnit(word) && isNumber(words.at(-1) ?? "")) words[words.length - 1] += ` ${word}`;
    else words.push(word);
    if (isNumber(word) || (isUnit(word.replace(/^[\d.,]+/, "")) && /^\d/.test(word))) numbers++;
  }
  // A title or header stays whole, since its words need not match the columns.
  if (numbers * 2 < words.length) return [unquote(line)];
  const grouped = /(^| )\d{1,3} 0\d\d\b/.exec(line);
  if (grouped) throw ambiguous(argument, grouped[0].trim(), "Write thousands without a space.");
  return words;
}

function splitLine(line: string, separator: string, argument: string): string[] {
  if (separator === " ") return splitAtSpaces(line, argument);
  const cells = [""];
  let quoted = false;
  for (const character of line) {
    const cell = cells[cells.length - 1];
    if (character === '"' && (quoted || /^\s*("|$)/.test(cell))) quoted = !quoted;
    if (character === separator && !quoted) cells.push("");
    else cells[cells.length - 1] += character;
  }
  return cells.map(unquote);
}

function unquote(cell: string): string {
  return tidy(cell)
    .replace(/^"(.*)"$/, "$1")
    .replace(/""/g, '"');
}

const COMMA_REMEDY = "Use a decimal point, or put a semicolon between numbers.";

function findSeparator(lines: readonly string[], argument: string, chosen?: DecimalMark): string {
  // A quoted cell is one value, whatever it holds.
  const bare = lines.map((line) =>
    line.replace(/"[^"]*"/g, (cell) => (isNumber(unquote(cell)) ? "0.0" : "x")),
  );
  const isData = (line: string): boolean => {
    const words = line.split(/[\s;,|]+/).filter((word) => word !== "" && !isUnit(word));
    return words.some(isNumber) && words.filter(isNumber).length * 2 >= words.length;
  };
  const first = bare.findIndex((line) => isData(line) && isNumber(line.trim().split(/[\s;,|]/)[0]));
  const data = bare.slice(Math.max(first, 0)).filter(isData);
  // A mark inside a note separates nothing: one that does has a value on some side of it.
  const separates = (mark: string, line: string): boolean =>
    line.includes(mark) && line.split(mark).some((cell) => /\d/.test(cell) && !/,.*,/.test(cell));
  const marked = ["\t", ";", "|"].find((mark) => data.some((line) => separates(mark, line.trim())));
  if (marked) return marked;
  // Above a plain list, "2,4-D" is a header.
  const isName = (line: string): boolean => /^\d+,\d+-\p{L}/u.test(line) && !/,.*,/.test(line);
  const withComma = data.filter((line) => line.includes(",") && !isName(line));
  if (withComma.length === 0) return " ";
  if (chosen) return chosen === "," && !withComma.some((line) => /, |,\d*,/.test(line)) ? " " : ",";
  for (const items of withComma.map((line) => line.trim().split(/, +/))) {
    // In "0,5, 1,5" the commas do two jobs.
    const joined = items.find((item) => /\d,\d/.test(item));
    if (joined && items.length > 1 && items.every(isNumber)) throw ambiguous(argument, joined, COMMA_REMEDY);
  }
  const words = withComma.map((line) =>
    line
      .trim()
      .split(/ +/)
      .filter((word) => !isUnit(word)),
  );
  if (!words.every((line) => line.every((word) => isNumber(word) && !word.endsWith(",")))) return ",";
  // Every word reads as one number, so the commas may be decimal commas.
  if (words.some((line) => line.length > 1)) return " ";
  if (words.some(([word]) => /\.|,.*,/.test(word))) return ",";
  const header = bare.slice(0, Math.max(first, 0)).filter((line) => tidy(line) !== "" && !isData(line));
  // "Dose, mM" is one header, and "Dose,Rate" is two.
  if (header.length > 0 && /^[^,]+,[^\s,][^,]*$/.test(header[header.length - 1])) return ",";
  if (decimalMark() === "," || withComma.length < data.length || words.some(([word]) => /,0\d/.test(word)))
    return " ";
  throw ambiguous(argument, words[0][0], COMMA_REMEDY);
}

/** A grid as it would be pasted, so that a selection can be edited and saved like any typed text. */
export function asPasted(grid: readonly (readonly Cell[])[]): string {
  return grid.map((row) => row.map(cellText).join("\t")).join("\n");
}

function cellText(cell: Cell): string {
  // A fourth decimal shows that the point in 1.125 marks no thousands.
  if (typeof cell === "number") return String(cell).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0");
  const text = tidy(String(cell ?? ""));
  // Quoted, so that its spaces and commas are not taken for separators.
  return /[ ,;|"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
