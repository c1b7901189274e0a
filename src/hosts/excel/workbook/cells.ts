import type { Cell } from "../../../functions/cells/cell";
import { TOP_LEFT, type Area } from "../../../taskpane/workbook/block";
import { REFUSALS, requireReadable, WorkbookError } from "../../../taskpane/workbook/rules";
import type { AreaContents, CellEdit, SheetCell } from "../../../taskpane/workbook/workbook";
import { rangeOf, run, sheetOf } from "./run";
import type { UndoGroups } from "./undo";
import { entry } from "./write";

const PATIENT = { delayForCellEdit: true };

export function activeCell(): Promise<SheetCell> {
  return run(PATIENT, async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet();
    const cell = context.workbook.getActiveCell();
    sheet.load("id, name");
    cell.load("rowIndex, columnIndex");
    await context.sync();
    return { sheetId: sheet.id, sheetName: sheet.name, row: cell.rowIndex, column: cell.columnIndex };
  });
}

export async function readArea(sheetId: string, area: Area): Promise<AreaContents> {
  requireReadable([area.rows * area.columns]);
  return run(PATIENT, async (context) => {
    const range = rangeOf(sheetOf(context, sheetId), area);
    range.load("values, formulas");
    await context.sync();
    const { values, formulas } = range;
    return {
      values: values.map((row) => row.map((value: Cell) => (value === "" ? null : value))),
      // Text that starts with "=" is its own value.
      formulas: formulas.map((row, i) => row.map((text, j) => /^=/.test(text) && text !== values[i][j])),
    };
  });
}

export function writeCells(sheetId: string, cells: readonly CellEdit[], undo: UndoGroups): Promise<void> {
  return undo.asOneStep(PATIENT, async (context) => {
    const sheet = sheetOf(context, sheetId);
    sheet.load("protection/protected");
    await context.sync();
    if (sheet.protection.protected) throw new WorkbookError(REFUSALS.protectedSheet);
    for (const { row, column, content } of cells)
      rangeOf(sheet, { row, column, rows: 1, columns: 1 }).formulas = [[entry(content, TOP_LEFT)]];
    await context.sync();
  });
}
