import { InputError, quote } from "../../core/errors";
import { parseNumber } from "../../functions/cells/number";

type Rows = readonly (readonly string[])[];

const isNumber = (cell: string): boolean => parseNumber(cell) !== undefined;

/** Settles from a pasted table as a whole what no cell shows alone: its decimal mark, and its units. */
export function plainNumbers(argument: string, rows: Rows): string[][] {
  const grid = withDecimalPoints(argument, withoutUnits(argument, rows));
  requireSameUnitCells(argument, grid);
  return grid;
}

/** Beside "0,5", the text "1,250" can only be 1.25, and "1.250" may well be 1250. */
function withDecimalPoints(argument: string, rows: Rows): string[][] {
  const hasDecimalComma = (cell: string): boolean =>
    /\d,\d+(e[+-]?\d+)?%?$/i.test(cell) && !/,.*,/.test(cell) && typeof parseNumber(cell) === "number";
  const commas = rows.some((row) => row.some(hasDecimalComma));
  return rows.map((row) =>
    row.map((cell) => {
      if (!commas) return cell;
      if (/^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(cell)) {
        const readings = `${cell.replace(".", "")} or ${cell.replace(".", ",")}`;
        throw new InputError(
          argument,
          `${argument} holds ${quote(cell)} among decimal commas. Write ${readings}.`,
        );
      }
      return parseNumber(cell) === "ambiguous" ? cell.replace(",", ".") : cell;
    }),
  );
}

const UNIT = /^([pnµμumk]?(M|g|[lL]|mol|U)(\/\S+)?|s|sec|min|h|hr|d|days?|weeks?|ppm|°C)$/;

export function splitUnit(cell: string): { number: string; unit: string } | undefined {
  const [, number, unit] = /^([+\-−]?[\d.,]+) ?(\D.*)$/.exec(cell) ?? [];
  return unit && UNIT.test(unit) && isNumber(number) ? { number, unit } : undefined;
}

function requireSameUnit(argument: string, units: readonly string[]): void {
  const singular = (unit: string): string => unit.replace(/(day|week)s/, "$1");
  const other = units.find((unit) => singular(unit) !== singular(units[0]));
  if (other === undefined) return;
  throw new InputError(
    argument,
    `${argument} mixes the units ${quote(units[0])} and ${quote(other)}. Convert to one.`,
  );
}

/** A column such as "0.5 mM", "1 mM" would otherwise be passed over as labels. */
function withoutUnits(argument: string, rows: Rows): Rows {
  const result = rows.map((row) => [...row]);
  const columns: string[][] = [];
  for (let c = 0; c < (rows[0]?.length ?? 0); c++) {
    const found = rows.flatMap((row, r) => {
      const parts = splitUnit(row[c]);
      return parts ? { r, ...parts } : [];
    });
    // Above plain numbers, "25 °C" is a header. Among them, it is left to be refused.
    if (found.length === 0 || rows.some((row) => isNumber(row[c]))) continue;
    columns.push(found.map(({ unit }) => unit));
    for (const { r, number } of found) result[r][c] = number;
  }
  // In a list typed along one line, every column holds the same quantity.
  const isList = columns.every((units) => units.length === 1);
  for (const units of isList ? [columns.flat()] : columns) requireSameUnit(argument, units);
  return result;
}

/** Units may also stand in cells of their own, each after its number. */
function requireSameUnitCells(argument: string, rows: Rows): void {
  const follows = (row: readonly string[], c: number): boolean =>
    c > 0 && UNIT.test(row[c]) && isNumber(row[c - 1]);
  const lists =
    rows.length === 1
      ? [rows[0].filter((_, c) => follows(rows[0], c))]
      : (rows[0] ?? []).map((_, c) => rows.filter((row) => follows(row, c)).map((row) => row[c]));
  for (const units of lists) requireSameUnit(argument, units);
}
