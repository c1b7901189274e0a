import {
  BooleanNumber,
  CellValueType,
  HorizontalAlign,
  IUndoRedoService,
  type FUniver,
  type ICellData,
  type IStyleData,
} from "@univerjs/presets";
import {
  address,
  footprint,
  formulaText,
  moved,
  TOP_LEFT,
  type Area,
  type Block,
  type Content,
  type Format,
  type Position,
} from "../../../taskpane/workbook/block";
import { newSheetName, REFUSALS, requireOnSheet, WorkbookError } from "../../../taskpane/workbook/rules";
import type { Place } from "../../../taskpane/workbook/workbook";
import { idleBook, rangeOf, valuesOf, type Book, type Sheet } from "./univer";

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
  const undoRedo = book.getActiveSheet().getInject().get(IUndoRedoService);
  const undoGroup = undoRedo.beginUndoRedoGroup(book.getId(), `iqdesign-${Date.now()}`, "append");
  try {
    const sheet = place
      ? book.getSheetBySheetId(place.sheetId)
      : book.insertSheet(newSheetName(book.getSheets().map((one) => one.getSheetName())));
    if (!sheet) throw new WorkbookError(REFUSALS.deletedSheet);
    requireUnprotected(sheet, area);
    if (sheet.getMaxRows() < area.row + area.rows) sheet.setRowCount(area.row + area.rows);
    if (sheet.getMaxColumns() < area.column + area.columns) sheet.setColumnCount(area.column + area.columns);
    const whole = rangeOf(sheet, area);
    if (place) whole.breakApart().clear();
    whole.setValues(cellData(block, origin));
    for (const { column, pixels } of block.widths) {
      const at = origin.column + column;
      if (!place || sheet.getColumnWidth(at) < pixels) sheet.setColumnWidth(at, pixels);
    }
    book.setActiveSheet(sheet);
    return sheet.getSheetName();
  } finally {
    undoGroup.dispose();
  }
}

/** The part of an area that the sheet already has rows and columns for. */
function withinGrid(sheet: Sheet, area: Area): Area {
  const rows = Math.min(area.rows, sheet.getMaxRows() - area.row);
  return { ...area, rows, columns: Math.min(area.columns, sheet.getMaxColumns() - area.column) };
}

function requireUnprotected(sheet: Sheet, area: Area): void {
  const permission = sheet.getWorksheetPermission();
  const editable = positionsIn(withinGrid(sheet, area)).every(({ row, column }) =>
    permission.canEditCell(row, column),
  );
  if (!permission.canEdit() || !editable) throw new WorkbookError(REFUSALS.protectedSheet);
}

function positionsIn({ row, column, rows, columns }: Area): Position[] {
  return Array.from({ length: rows * columns }, (_, i) => ({
    row: row + Math.floor(i / columns),
    column: column + (i % columns),
  }));
}

/** The block as Univer's sparse matrix of cells, by row and column of the sheet. */
function cellData(block: Block, origin: Position): Record<number, Record<number, ICellData>> {
  const matrix: Record<number, Record<number, ICellData>> = {};
  const cellAt = ({ row, column }: Position): ICellData => ((matrix[row] ??= {})[column] ??= {});
  for (const piece of block.pieces) {
    const corner = moved(piece, origin);
    piece.contents.forEach((cells, row) =>
      cells.forEach((content, column) =>
        Object.assign(cellAt(moved({ row, column }, corner)), entry(content, origin)),
      ),
    );
  }
  for (const { area, format } of block.formats) {
    for (const cell of positionsIn(moved(area, origin)).map(cellAt)) {
      cell.s = { ...(cell.s as IStyleData | undefined), ...styleOf(format) };
    }
  }
  return matrix;
}

function entry(content: Content, origin: Position): ICellData {
  if (content === null || content === "") return {};
  if (typeof content === "object") return { f: formulaText(content.formula, origin) };
  return { v: content, t: typeof content === "string" ? CellValueType.STRING : CellValueType.NUMBER };
}

function styleOf({ bold, size, color, fill, align, numberFormat }: Format): IStyleData {
  return {
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(size && { fs: size }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(align && { ht: align === "left" ? HorizontalAlign.LEFT : HorizontalAlign.RIGHT }),
    ...(numberFormat && { n: { pattern: numberFormat } }),
  };
}
