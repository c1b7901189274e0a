import { InputError, show } from "../../core/errors";
import type { Observations } from "../../core/fit/groups";
import { LIMITS, requireWithin } from "../../core/limits";
import { isText, looksLikeValue, noNumbers, notANumber } from "./block";
import type { Cell, Cells } from "./cell";
import { isBlank, numberIn, rowsOf, showCell, tidy } from "./number";
import { CENTRE, SPREAD } from "./summary";

export interface Data extends Observations {
  /** The responses that are blank beside a setting. */
  readonly skipped: number;
}

type Grid = readonly (readonly Cell[])[];

/** A setting's cell, and the cells of its responses. */
interface Line {
  readonly setting: Cell;
  readonly responses: readonly Cell[];
}

const isLabel = (cell: Cell): boolean => isText(cell) && !looksLikeValue(cell);
const holdsNumber = (argument: string, cell: Cell): boolean => numberIn(argument, cell) !== undefined;

/** Pairs each setting with the responses beside it: one, or several replicates. */
export function readData(u: Cells, y: Cells): Data {
  const [uGrid, yGrid] = [rowsOf(u), rowsOf(y)];
  requireNumbers("u", uGrid, "the settings");
  requireNumbers("y", yGrid, "the responses");
  const data = { settings: [] as number[], responses: [] as number[], skipped: 0 };
  const series = pairUp(uGrid, yGrid);
  for (const lines of series) {
    const body = withoutTitles(lines);
    const columns = responseColumns(body);
    if (columns.length > 1) requireNoSummary(lines.slice(0, lines.indexOf(body[0])), columns);
    if (columns.length > 1 || series.length > 1) requireNoSettings(body, columns);
    for (const { setting: cell, responses } of body) {
      const setting = valueIn("u", cell);
      for (const column of columns) {
        const response = valueIn("y", responses[column]);
        if (setting === undefined) {
          if (response === undefined) continue;
          throw new InputError(
            "u",
            `u is blank beside the response ${show(response)}. Fill in its setting, or clear the response.`,
          );
        }
        if (response === undefined) data.skipped++;
        else {
          data.settings.push(setting);
          data.responses.push(response);
        }
      }
    }
  }
  if (data.responses.length > 0) return data;
  throw new InputError("y", "y has no response beside a setting. Give u and y the same rows.");
}

function requireNumbers(argument: string, grid: Grid, wanted: string): void {
  let count = 0;
  for (const row of grid) for (const cell of row) if (holdsNumber(argument, cell)) count++;
  requireWithin(
    argument,
    count,
    LIMITS.rows,
    `rows of data${argument === "y" ? ", counting each replicate" : ""}`,
  );
  if (count > 0) return;
  throw noNumbers(argument, { grid }, `${wanted}, in a column or a row`);
}

function valueIn(argument: string, cell: Cell): number | undefined {
  const value = numberIn(argument, cell);
  if (value === undefined && !isBlank(cell)) throw notANumber(argument, cell);
  return value;
}

const widthOf = (grid: Grid): number => grid.reduce((widest, row) => Math.max(widest, row.length), 0);

function transposed(grid: Grid): Grid {
  return Array.from({ length: widthOf(grid) }, (_, c) => grid.map((row) => row[c] ?? null));
}

/** The lines of each series: one series, unless u is a block of the same shape as y, as on a plate. */
function pairUp(u: Grid, y: Grid): Line[][] {
  const columns = transposed(u);
  const hasNumber = (cells: readonly Cell[]): boolean => cells.some((cell) => holdsNumber("u", cell));
  const [filledRows, filledColumns] = [u.filter(hasNumber), columns.filter(hasNumber)];
  const series = (settings: readonly Cell[], beside: Grid): Line[] =>
    settings.map((setting, i) => ({ setting, responses: beside[i] }));
  const [height, width] = [y.length, widthOf(y)];

  if (filledColumns.length === 1) {
    if (height === u.length) return [series(filledColumns[0], y)];
    if (height === 1 && width === u.length) return [series(filledColumns[0], transposed(y))];
  }
  if (filledRows.length === 1) {
    if (width === columns.length) return [series(filledRows[0], transposed(y))];
    if (width === 1 && height === columns.length) return [series(filledRows[0], y)];
  }
  if (height === u.length && width === columns.length) {
    return columns.map((settings, c) =>
      series(
        settings,
        y.map((row) => [row[c]]),
      ),
    );
  }
  throw new InputError(
    "y",
    `y is ${height} by ${width} cells and u is ${u.length} by ${columns.length}, so they do not pair up. ` +
      "Give one column of settings, and the same rows of responses.",
  );
}

/** The lines from the first measurement to the last. Blanks beside a title or a note may have arrived as 0. */
function withoutTitles(lines: readonly Line[]): readonly Line[] {
  const isEmpty = (cell: Cell): boolean => cell === 0 || isBlank(cell);
  function isTitle({ setting, responses }: Line): boolean {
    // Beside the header of u, a header may look like a value: "25 °C".
    if (isLabel(setting)) return responses.every((cell) => isEmpty(cell) || isText(cell));
    if (isBlank(setting) && responses.every((cell) => isBlank(cell) || isText(cell))) return true;
    return (
      setting === 0 && responses.some(isLabel) && responses.every((cell) => isEmpty(cell) || isLabel(cell))
    );
  }
  let [first, last] = [0, lines.length];
  while (first < last && isTitle(lines[first])) first++;
  while (first < last && isTitle(lines[last - 1])) last--;
  return lines.slice(first, last);
}

/** The columns of y that hold measurements, or what stands for them ("<0.1"), and not only notes or nothing. */
function responseColumns(body: readonly Line[]): number[] {
  const filled = new Set<number>();
  for (const { responses } of body) {
    responses.forEach((cell, c) => !filled.has(c) && !isBlank(cell) && !isLabel(cell) && filled.add(c));
  }
  return [...filled].sort((a, b) => a - b);
}

function notReplicates(column: string): InputError {
  return new InputError(
    "y",
    `y has a column ${column}, but every column is fitted as a replicate. Give only the measurements.`,
  );
}

/** A word that every header shares, as in "Mean 1" and "Mean 2", names the response. So may one in a title. */
function requireNoSummary(titles: readonly Line[], columns: readonly number[]): void {
  for (const { responses } of titles) {
    const headers = columns.map((c) => responses[c]).map((cell) => (isText(cell) ? tidy(String(cell)) : ""));
    const words = headers.map((header) => (SPREAD.exec(header) ?? CENTRE.exec(header))?.[0]);
    if (words.every((word) => word === words[0])) continue;
    const found = headers.find((header, c) => words[c] && (!header.includes(" ") || !headers.includes("")));
    if (found) throw notReplicates(`headed ${showCell(found)}`);
  }
}

/** Selecting the whole table for y would fit the settings as responses. */
function requireNoSettings(body: readonly Line[], columns: readonly number[]): void {
  const repeats = (c: number): boolean =>
    body.every(({ setting, responses }) => responses[c] === setting) &&
    body.filter(({ setting }) => valueIn("u", setting)).length > 2;
  if (columns.some(repeats)) throw notReplicates("that repeats u");
}
