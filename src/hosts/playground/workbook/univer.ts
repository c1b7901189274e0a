import { FormulaDataModel } from "@univerjs/preset-sheets-core";
import { IUndoRedoService, ObjectMatrix, type FUniver } from "@univerjs/presets";
import type { Cell } from "../../../functions/cells/cell";
import type { Area, Position } from "../../../taskpane/workbook/block";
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

/** The last row and column in use. Univer keeps spills apart from a sheet's cells, and leaves them out of its own. */
export function lastUsed(book: Book, sheet: Sheet): Position {
  const spills = sheet.getInject().get(FormulaDataModel).getArrayFormulaRange();
  let [row, column] = [sheet.getLastRow(), sheet.getLastColumn()];
  new ObjectMatrix(spills[book.getId()]?.[sheet.getSheetId()] ?? {}).forValue((_row, _column, spill) => {
    [row, column] = [Math.max(row, spill.endRow), Math.max(column, spill.endColumn)];
  });
  return { row, column };
}

/** The values before any number format rounds them. getRawValues would miss the cells of a spill. */
export function valuesOf(sheet: Sheet, area: Area): Cell[][] {
  return rangeOf(sheet, area)
    .getValues()
    .map((row) => row.map((value) => (value === "" ? null : (value ?? null))));
}

export function sheetOf(book: Book, sheetId: string): Sheet {
  const sheet = book.getSheetBySheetId(sheetId);
  if (!sheet) throw new WorkbookError(REFUSALS.deletedSheet);
  return sheet;
}

let undoSteps = 0;

export function asOneStep<T>(book: Book, change: () => T): T {
  const undoRedo = book.getActiveSheet().getInject().get(IUndoRedoService);
  const group = undoRedo.beginUndoRedoGroup(book.getId(), `iqdesign-${++undoSteps}`, "append");
  try {
    return change();
  } finally {
    group.dispose();
  }
}

/** Adds the rows and columns that an area needs. */
export function growTo(sheet: Sheet, { row, column, rows, columns }: Area): void {
  if (sheet.getMaxRows() < row + rows) sheet.setRowCount(row + rows);
  if (sheet.getMaxColumns() < column + columns) sheet.setColumnCount(column + columns);
}

/** The part of an area that the sheet already has rows and columns for. */
export function withinGrid(sheet: Sheet, area: Area): Area {
  const rows = Math.min(area.rows, sheet.getMaxRows() - area.row);
  return { ...area, rows, columns: Math.min(area.columns, sheet.getMaxColumns() - area.column) };
}

export function requireUnprotected(sheet: Sheet, area: Area): void {
  const permission = sheet.getWorksheetPermission();
  const editable = positionsIn(withinGrid(sheet, area)).every(({ row, column }) =>
    permission.canEditCell(row, column),
  );
  if (!permission.canEdit() || !editable) throw new WorkbookError(REFUSALS.protectedSheet);
}

export function positionsIn({ row, column, rows, columns }: Area): Position[] {
  return Array.from({ length: rows * columns }, (_, i) => ({
    row: row + Math.floor(i / columns),
    column: column + (i % columns),
  }));
}
