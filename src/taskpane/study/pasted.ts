import { InputError, quote } from "../../core/errors";
import { isText, looksLikeValue, notANumber, readBlock, type Block } from "../../functions/cells/block";
import type { Cells } from "../../functions/cells/cell";
import { isBlank, parseNumber } from "../../functions/cells/number";
import { splitPasted } from "../../functions/cells/paste";
import { HEADERS } from "./headers";
import { plainNumbers } from "./notation";

export interface Column {
  /** "" where there is none. */
  readonly header: string;
  readonly values: readonly (number | undefined)[];
}

export interface Pasted {
  readonly block: Block;
  /** The columns of numbers, or the rows if the table lies on its side. */
  readonly columns: readonly Column[];
}

const isLabel = (cell: string): boolean => isText(cell) && !looksLikeValue(cell);
const DASH = /^[-–—]$/;

/** Reads typed or pasted text as a table of numbers with headers. */
export function readPasted(argument: string, text: string): Pasted {
  const grid = plainNumbers(argument, splitPasted(text, argument));
  const top = grid.findIndex((row) => row.some((cell) => parseNumber(cell) !== undefined));
  // Beside a header, "25 °C" is a header too, and a dash in a row of units is no missing number.
  const cleaned = grid.map((row, r) =>
    r < top ? row.map((cell) => (DASH.test(cell) ? "" : cell && row.some(isLabel) ? "header" : cell)) : row,
  );
  const block = readBlock(argument, cleaned);
  // To the left of the numbers, text such as "<0.5" or "5 µg/plate" is a setting that would be passed over.
  const hidden = block.rows.map((r) => grid[r].slice(0, block.columns[0]).find(looksLikeValue)).find(Boolean);
  if (hidden) throw notANumber(argument, hidden);
  return { block, columns: block.rows.length > 0 ? columnsOf(block, grid) : [] };
}

function columnsOf({ values, rows, columns }: Block, grid: readonly (readonly string[])[]): Column[] {
  const label = (r: number, c: number): string =>
    isText(grid[r]?.[c]) && !DASH.test(grid[r][c]) ? grid[r][c] : "";
  const above = grid.slice(0, rows[0]).map((_, r) => columns.map((c) => label(r, c)));
  // Of a header and a row of units the header comes first. A lone text above the numbers is a title.
  const isHeader = (row: readonly string[]): boolean => row.length === 1 || row.slice(1).some(Boolean);
  const headers =
    above.find((row) => row.length > 1 && row.every(Boolean)) ??
    above
      .filter((row) => !row.every(isBlank))
      .filter(isHeader)
      .at(-1);
  const labelledRows = rows.every((r) => label(r, columns[0] - 1));
  if (columns.length > rows.length && !headers?.every(Boolean) && (labelledRows || rows.length === 2)) {
    return values.map((row, i) => ({ header: label(rows[i], columns[0] - 1), values: row }));
  }
  return columns.map((_, j) => ({ header: headers?.[j] ?? "", values: values.map((row) => row[j]) }));
}

/** A pasted design as cells for the design reader, without the columns that a run sheet or a data table adds. */
export function pastedDesign(argument: string, text: string): Cells {
  const { block, columns } = readPasted(argument, text);
  const kept = columns.filter(({ header }) => !HEADERS.numbering.test(header));
  if (kept.length === 0) return block.grid;
  const [first, second] = kept;
  const counted = second !== undefined && HEADERS.amount.test(second.header);
  if (second && !counted && HEADERS.amount.test(first.header)) {
    throw new InputError(
      argument,
      `${argument} starts with the column ${quote(first.header)}. Put the settings first.`,
    );
  }
  const oneRunARow =
    !counted && (kept.length < columns.length || HEADERS.response.test(second?.header ?? ""));
  if (!oneRunARow && kept.length === columns.length) return block.grid;
  const rows = first.values.map((setting, i) => [
    setting ?? null,
    ...(counted ? [second.values[i] ?? null] : []),
  ]);
  return [["Setting"], ...rows];
}

/** Pasted settings as cells for the reader of a list, without a column that only numbers them. */
export function pastedList(argument: string, text: string): Cells {
  const { block, columns } = readPasted(argument, text);
  const kept = columns.filter(({ header }) => columns.length === 1 || !HEADERS.numbering.test(header));
  // As text, since the reader may take the number 0 for a blank.
  const settings = kept.flatMap(({ values }) =>
    values.flatMap((u) => (u === undefined ? [] : [[String(u)]])),
  );
  return settings.length > 0 ? settings : block.grid;
}
