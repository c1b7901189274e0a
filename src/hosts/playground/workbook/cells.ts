import type { FUniver } from "@univerjs/presets";
import { TOP_LEFT, type Area } from "../../../taskpane/workbook/block";
import { requireReadable } from "../../../taskpane/workbook/rules";
import type { AreaContents, CellEdit, SheetCell } from "../../../taskpane/workbook/workbook";
import { entry } from "./cellData";
import {
  activeBook,
  asOneStep,
  growTo,
  rangeOf,
  requireUnprotected,
  sheetOf,
  valuesOf,
  withinGrid,
  type Book,
} from "./univer";

/** Univer's cell editor has no event for every way in which it can close. */
const EDIT_POLL_MILLISECONDS = 100;

async function bookAfterEdit(univerAPI: FUniver): Promise<Book> {
  while (activeBook(univerAPI).isCellEditing())
    await new Promise((resolve) => setTimeout(resolve, EDIT_POLL_MILLISECONDS));
  return activeBook(univerAPI);
}

export function activeCell(book: Book): SheetCell {
  const sheet = book.getActiveSheet();
  const cell = sheet.getActiveCell();
  const [row, column] = cell ? [cell.getRow(), cell.getColumn()] : [0, 0];
  return { sheetId: sheet.getSheetId(), sheetName: sheet.getSheetName(), row, column };
}

export async function readArea(univerAPI: FUniver, sheetId: string, area: Area): Promise<AreaContents> {
  requireReadable([area.rows * area.columns]);
  const sheet = sheetOf(await bookAfterEdit(univerAPI), sheetId);
  const inside = withinGrid(sheet, area);
  const exists = inside.rows > 0 && inside.columns > 0;
  const values = exists ? valuesOf(sheet, inside) : [];
  const data = exists ? rangeOf(sheet, inside).getCellDataGrid() : [];
  const grid = <T>(at: (i: number, j: number) => T): T[][] =>
    Array.from({ length: area.rows }, (_, i) => Array.from({ length: area.columns }, (_, j) => at(i, j)));
  return {
    values: grid((i, j) => values[i]?.[j] ?? null),
    formulas: grid((i, j) => Boolean(data[i]?.[j]?.f || data[i]?.[j]?.si)),
  };
}

export async function writeCells(
  univerAPI: FUniver,
  sheetId: string,
  cells: readonly CellEdit[],
): Promise<void> {
  const book = await bookAfterEdit(univerAPI);
  const sheet = sheetOf(book, sheetId);
  const areas = cells.map(({ row, column }): Area => ({ row, column, rows: 1, columns: 1 }));
  areas.forEach((area) => requireUnprotected(sheet, area));
  asOneStep(book, () =>
    cells.forEach(({ content }, i) => {
      growTo(sheet, areas[i]);
      rangeOf(sheet, areas[i]).setValue({ v: null, f: null, si: null, p: null, ...entry(content, TOP_LEFT) });
    }),
  );
}
