import { InputError } from "../../core/errors";
import { LIMITS, requireWithin } from "../../core/limits";
import type { Interval } from "../../core/types";
import type { Cell, Cells } from "./cell";
import { isBlank, numberIn, rowsOf, showCell, tidy } from "./number";

type Grid = readonly (readonly Cell[])[];

/** The numbers of a range, without its titles, headers, labels and empty rows and columns. */
export interface Block {
  /** Rows of equal length; undefined where a cell among the numbers is blank. */
  readonly values: readonly (readonly (number | undefined)[])[];
  /** The range as it came, and where in it each row and column of `values` lies. */
  readonly grid: Grid;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** Text that stands for a value, such as "5 mM", "<0.1" or "n/a". Skipping it as a label would lose data. */
const VALUE_LIKE =
  /^([<>≤≥~≈±+\-−]? ?[.,]?\d|#[a-z]|(n\/?a|n\.a\.|n\.?d\.?|nan|null|missing|inf|∞|[?\-–—.]+)$)/i;

export function isText(cell: Cell | undefined): boolean {
  return typeof cell !== "number" && !isBlank(cell) && numberIn("a label", cell) === undefined;
}

/** True for a cell that is not a number, and yet is not a label either. */
export function looksLikeValue(cell: Cell | undefined): boolean {
  return isText(cell) && (typeof cell !== "string" || VALUE_LIKE.test(tidy(cell)));
}

export function notANumber(argument: string, cell: Cell): InputError {
  const message = `${argument} holds ${showCell(cell)} among its numbers. Correct it, or leave it out of the range.`;
  return new InputError(argument, message);
}

/** Finds the numbers in a range. Text among them is an error; `things` names them in the limit's message. */
export function readBlock(
  argument: string,
  cells: Cells,
  limit: number = LIMITS.rows,
  things = "rows",
): Block {
  const grid = rowsOf(cells);
  const numbers: (number | undefined)[][] = [];
  const rows: number[] = [];
  for (let r = 0; r < grid.length; r++) {
    if (grid[r].every(isBlank)) continue;
    const parsed = grid[r].map((cell) => numberIn(argument, cell));
    if (parsed.every((value) => value === undefined)) continue;
    numbers.push(parsed);
    rows.push(r);
  }
  while (rows.length > 1 && isTitle(grid[rows[0]], numbers[numbers.length - 1])) {
    numbers.shift();
    rows.shift();
  }
  const columns = filledColumns(numbers);
  requireWithin(argument, Math.max(rows.length, columns.length), limit, things);
  const block = { values: numbers.map((row) => columns.map((c) => row[c])), grid, rows, columns };
  if (rows.length > 0) requireNoStrayText(argument, block);
  return block;
}

/** A row with text where the data has numbers, beside blanks that arrived as 0. */
function isTitle(row: readonly Cell[], data: readonly (number | undefined)[]): boolean {
  const isLabel = (cell: Cell): boolean => isText(cell) && !looksLikeValue(cell);
  return (
    row.every((cell) => cell === 0 || isBlank(cell) || isLabel(cell)) &&
    row.some((cell, c) => data[c] !== undefined && isLabel(cell))
  );
}

function filledColumns(numbers: readonly (readonly (number | undefined)[])[]): number[] {
  const filled: boolean[] = [];
  for (const row of numbers) for (let c = 0; c < row.length; c++) filled[c] ||= row[c] !== undefined;
  const columns: number[] = [];
  for (let c = 0; c < filled.length; c++) if (filled[c]) columns.push(c);
  return columns;
}

function requireNoStrayText(argument: string, { grid, rows, columns }: Block): void {
  const refuse = (r: number, c: number, test: (cell: Cell | undefined) => boolean): void => {
    if (test(grid[r]?.[c])) throw notANumber(argument, grid[r][c]);
  };
  const [top, bottom] = [rows[0], rows[rows.length - 1]];
  const [left, right] = [columns[0], columns[columns.length - 1]];
  const runsAcross = rows.length <= 2 && columns.length > rows.length;
  const runsDown = !runsAcross && rows.length > 1;
  for (const c of columns) {
    for (let r = top; r <= bottom; r++) refuse(r, c, isText);
    refuse(top - 1, c, looksLikeValue);
    refuse(bottom + 1, c, runsDown ? isText : looksLikeValue);
  }
  if (runsDown) return;
  // Along a row, text between the numbers is a label only if every number has one.
  const labelled = columns.every((c) => isText(grid[top][c - 1]));
  for (const r of rows) {
    refuse(r, left - 1, looksLikeValue);
    for (let c = left; c <= right + 1; c++) refuse(r, c, runsAcross && !labelled ? isText : looksLikeValue);
  }
}

/** Every number of a range, row by row. */
export function readNumbers(argument: string, cells: Cells, limit: number, things: string): number[] {
  const { values } = readBlock(argument, cells, limit, things);
  const numbers = values.flatMap((row) => row.filter((value) => value !== undefined));
  requireWithin(argument, numbers.length, limit, things);
  return numbers;
}

/** The error for a required range that holds no number. */
export function noNumbers(argument: string, { grid }: Pick<Block, "grid">, wanted: string): InputError {
  const text = grid.find((row) => row.some(isText))?.find(isText);
  const found = text === undefined ? "is empty" : `holds ${showCell(text)} but no number`;
  return new InputError(argument, `${argument} ${found}. Give ${wanted}.`);
}

/** The number at a place in a block; undefined for a blank, and for a 0 that can only be a blank. */
export function settingAt(block: Block, i: number, j: number, interval?: Interval): number | undefined {
  const blank = interval && interval.lower > 0 && block.grid[block.rows[i]][block.columns[j]] === 0;
  return blank ? undefined : block.values[i][j];
}

/** Applies `compute` to each setting of a range and keeps its shape. Blanks and headers give "". */
export function mapNumbers(
  argument: string,
  cells: Cells,
  compute: (value: number) => number,
  interval?: Interval,
): (number | "")[][] {
  const block = readBlock(argument, cells);
  if (block.rows.length === 0) throw noNumbers(argument, block, "one or more settings");
  requireWithin(argument, block.rows.length * block.columns.length, LIMITS.rows, "settings");
  const width = block.grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  const table = block.grid.map(() => new Array<number | "">(width).fill(""));
  block.rows.forEach((row, i) => {
    block.columns.forEach((column, j) => {
      const value = settingAt(block, i, j, interval);
      if (value !== undefined) table[row][column] = compute(value);
    });
  });
  return table;
}
