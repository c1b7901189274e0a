import type {} from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import type { Cell } from "../../../functions/cells/cell";
import type { Area } from "../../../taskpane/workbook/block";
import { REFUSALS, WorkbookError } from "../../../taskpane/workbook/rules";

export type Book = NonNullable<ReturnType<FUniver["getActiveWorkbook"]>>;
export type Sheet = ReturnType<Book["getActiveSheet"]>;
export type Range = ReturnType<Sheet["getDataRange"]>;

export function activeBook(univerAPI: FUniver): Book {
  const book = univerAPI.getActiveWorkbook();
  if (!book) throw new WorkbookError("The spreadsheet has not opened yet. Try again in a moment.");
  return book;
}

/** The workbook, provided that no cell is half typed. */
export function idleBook(univerAPI: FUniver): Book {
  const book = activeBook(univerAPI);
  if (book.isCellEditing()) throw new WorkbookError(REFUSALS.editing);
  return book;
}

export function rangeOf(sheet: Sheet, { row, column, rows, columns }: Area): Range {
  return sheet.getRange(row, column, rows, columns);
}

/** The values as they are stored, not as their number format rounds them. */
export function valuesOf(sheet: Sheet, area: Area): Cell[][] {
  return rangeOf(sheet, area)
    .getRawValues()
    .map((row) => row.map((value) => (value === "" ? null : (value ?? null))));
}
