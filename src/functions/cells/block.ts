import { checkpoint } from "../../core/context";
import type { InputError, Place } from "../../core/errors";
import { LIMITS, requireWithin } from "../../core/limits";
import { pointOf } from "../../core/points";
import type { Interval, Point } from "../../core/types";
import type { Cell, Cells } from "./cell";
import { readTable } from "./describe";
import { numberIn, rowsOf, widthOf } from "./number";
import { noNumbers as noNumbersIn, refusal, settingsIn, strayText } from "./table/column";
import { marksIn, numbersOf, type Series } from "./table/notation";
import { positionsWhere } from "./table/series";
import { hasNumber, isLabel, kindOf, tokenOf, tokensOf, type Token, type Tokens } from "./table/token";

/** The numbers of a range whose rows and columns have no roles to settle, such as theta or a row of coefficients. */
export interface Block {
  /** Rows of equal length; undefined where a cell among the numbers is blank. */
  readonly values: readonly (readonly (number | undefined)[])[];
  /** The range as it came, and where in it each row and column of `values` lies. */
  readonly grid: readonly (readonly Cell[])[];
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

type Extent = Pick<Block, "rows" | "columns">;

const isTextToken = (token: Token | undefined): boolean =>
  typeof token === "object" && token !== null && token.kind !== "number";
/** Text that stands for a value, such as "5 mM", "<0.1" or "n/a". To skip it as a label would lose data. */
const standsForValue = (token: Token | undefined): boolean => isTextToken(token) && !isLabel(token);

export const isText = (cell: Cell | undefined): boolean =>
  cell !== undefined && typeof cell !== "number" && isTextToken(tokenOf("", cell));

/** Where the cells that are `wanted` lie, below any titles, whose blanks may have arrived as 0. */
function locate(tokens: Tokens, wanted: (token: Token) => boolean): Extent {
  const filled = positionsWhere(tokens, (row) => row.some(wanted));
  const last = tokens[filled.at(-1)!];
  const isTitle = (row: readonly Token[]): boolean =>
    row.every((token) => !token || isLabel(token)) &&
    row.some((token, c) => isLabel(token) && wanted(last[c] ?? null));
  const rows = filled.slice(
    Math.max(
      filled.findIndex((r) => !isTitle(tokens[r])),
      0,
    ),
  );
  const used = new Array<boolean>(widthOf(tokens)).fill(false);
  for (const r of rows) tokens[r].forEach((token, c) => (used[c] ||= wanted(token)));
  return { rows, columns: positionsWhere(used, Boolean) };
}

function seriesAt(argument: string, tokens: Tokens, places: readonly Required<Place>[]): Series {
  return {
    argument,
    tokens: places.map(({ row, column }) => tokens[row][column] ?? null),
    place: (i) => places[i],
    where: (i) => `row ${places[i].row + 1}`,
  };
}

function requireNoStrayText(
  argument: string,
  tokens: Tokens,
  { rows, columns }: Extent,
  isStray = isTextToken,
): void {
  if (!tokens.some((row) => row.some(isStray))) return;
  const refuse = (row: number, column: number, test: (token: Token | undefined) => boolean): void => {
    const token = tokens[row]?.[column];
    if (test(token) && isStray(token)) throw strayText(seriesAt(argument, tokens, [{ row, column }]), 0);
  };
  const [top, bottom, left, right] = [rows[0], rows.at(-1)!, columns[0], columns.at(-1)!];
  const runsAcross = rows.length <= 2 && columns.length > rows.length;
  const runsDown = !runsAcross && rows.length > 1;
  for (const c of columns) {
    for (let r = top; r <= bottom; r++) refuse(r, c, isTextToken);
    refuse(top - 1, c, standsForValue);
    refuse(bottom + 1, c, runsDown ? isTextToken : standsForValue);
  }
  if (runsDown) return;
  // Along a row, text between the numbers is a label only if every number has one.
  const labelled = columns.every((c) => isTextToken(tokens[top][c - 1]));
  for (const r of rows) {
    refuse(r, left - 1, standsForValue);
    for (let c = left; c <= right + 1; c++)
      refuse(r, c, runsAcross && !labelled ? isTextToken : standsForValue);
  }
}

/** Finds the numbers in a range. Text among them is an error; `things` names them in the limit's message. */
export function readBlock(
  argument: string,
  cells: Cells,
  limit: number = LIMITS.rows,
  things = "rows",
): Block {
  const grid = rowsOf(cells);
  const tokens = tokensOf(argument, grid);
  const { rows, columns } = locate(tokens, (token) => kindOf(token) === "number");
  requireWithin(argument, Math.max(rows.length, columns.length), limit, things);
  if (rows.length > 0) requireNoStrayText(argument, tokens, { rows, columns });
  return { values: rows.map((r) => columns.map((c) => numberIn(argument, grid[r][c]))), grid, rows, columns };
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
  const tokens = tokensOf(argument, grid);
  const measure = tokens.flatMap((row, r) =>
    row.flatMap((token, c) => (kindOf(token) === "measure" ? { row: r, column: c } : [])),
  );
  return measure.length > 0
    ? strayText(seriesAt(argument, tokens, measure), 0)
    : noNumbersIn(argument, tokens, wanted);
}

type Mapped = (number | "")[][];

/** Applies `compute` to each setting of a range and keeps its shape. Blanks and headers give "". */
export function mapNumbers(
  argument: string,
  cells: Cells,
  compute: (value: number) => number,
  interval?: Interval,
): Mapped {
  const tokens = tokensOf(argument, cells);
  const { rows, columns } = locate(tokens, hasNumber);
  if (rows.length === 0) throw noNumbersIn(argument, tokens, "one or more settings");
  requireWithin(argument, rows.length * columns.length, LIMITS.rows, "settings");
  requireNoStrayText(argument, tokens, { rows, columns }, (token) => isTextToken(token) && !hasNumber(token));
  const places: Required<Place>[] = [];
  for (const row of rows) for (const column of columns) places.push({ row, column });
  const series = seriesAt(argument, tokens, places);
  const { values, fault } = numbersOf(series, { shown: marksIn(tokens) });
  if (fault) throw fault;
  const width = widthOf(tokens);
  const table = tokens.map(() => new Array<number | "">(width).fill(""));
  places.forEach(({ row, column }, i) => {
    checkpoint();
    const [token, value] = [series.tokens[i], values[i]];
    if (token === null || (token === 0 && interval && interval.lower > 0)) return;
    if (value === undefined) throw strayText(series, i);
    table[row][column] = compute(value);
  });
  return table;
}

/** As `mapNumbers`, for any number of settings. Several give one result beside each row of them. */
export function mapPoints(
  argument: string,
  cells: Cells,
  settings: readonly string[],
  compute: (point: Point) => number,
): Mapped {
  if (settings.length === 1) return mapNumbers(argument, cells, compute);
  const axes = settingsIn(readTable("list", argument, cells, { settings, limit: LIMITS.rows }));
  const across = axes[0].place(0).row !== axes[1].place(0).row;
  const results = new Array<number | "">(across ? widthOf(rowsOf(cells)) : rowsOf(cells).length).fill("");
  axes[0].values.forEach((_, i) => {
    checkpoint();
    const gaps = axes.filter(({ values }) => values[i] === undefined);
    if (gaps.length === axes.length) return;
    if (gaps.length > 0) throw refusal(gaps[0], `lacks a setting in ${gaps[0].where(i)}`, "Fill it in.", i);
    results[axes[0].place(i)[across ? "column" : "row"]!] = compute(
      pointOf(axes.map(({ values }) => values[i]!)),
    );
  });
  return across ? [results] : results.map((result) => [result]);
}
