import type { FUniver } from "@univerjs/presets";
import { address, footprint, moved, TOP_LEFT, type Block } from "../../../taskpane/workbook/block";
import { newSheetName, REFUSALS, requireOnSheet, WorkbookError } from "../../../taskpane/workbook/rules";
import type { Place } from "../../../taskpane/workbook/workbook";
import { cellData } from "./cellData";
import {
  asOneStep,
  growTo,
  idleBook,
  rangeOf,
  requireUnprotected,
  sheetOf,
  valuesOf,
  withinGrid,
  type Book,
} from "./univer";

export function findPlace(book: Book, block: Block): Place {
  const sheet = book.getActiveSheet();
  const cell = sheet.getActiveCell();
  if (!cell) throw new WorkbookError(REFUSALS.noCells);
  const area = footprint(block, { row: cell.getRow(), column: cell.getColumn() });
  requireOnSheet(area);
  requireUnprotected(sheet, area);
  const cells = withinGrid(sheet, area);
  // A formula may show nothing, and the cells of a spill hold no formula.
  const occupied =
    valuesOf(sheet, cells).some((row) => row.some((value) => value !== null)) ||
    rangeOf(sheet, cells)
      .getCellDataGrid()
      .some((row) => row.some((data) => data?.f || data?.si || data?.p));
  return {
    sheetId: sheet.getSheetId(),
    row: area.row,
    column: area.column,
    address: address(area),
    occupied,
  };
}

export function insert(univerAPI: FUniver, block: Block, place?: Place): string {
  const book = idleBook(univerAPI);
  const origin = place ?? TOP_LEFT;
  const area = footprint(block, origin);
  const taken = book.getSheets().map((one) => one.getSheetName());
  return asOneStep(book, () => {
    const sheet = place ? sheetOf(book, place.sheetId) : book.insertSheet(newSheetName(taken, block.name));
    requireUnprotected(sheet, area);
    growTo(sheet, area);
    const whole = rangeOf(sheet, area);
    if (place) whole.breakApart().clear();
    for (const { area, format } of block.formats)
      if (format.merge) rangeOf(sheet, moved(area, origin)).merge();
    whole.setValues(cellData(block, origin));
    for (const { column, pixels } of block.widths) {
      const at = origin.column + column;
      if (!place || sheet.getColumnWidth(at) < pixels) sheet.setColumnWidth(at, pixels);
    }
    for (const { row, pixels } of block.heights ?? []) sheet.setRowHeightsForced(origin.row + row, 1, pixels);
    book.setActiveSheet(sheet);
    return sheet.getSheetName();
  });
}
