import type { Cell } from "../../../functions/cells/cell";
import { requireReadable } from "../../../taskpane/workbook/rules";
import type { SelectedArea } from "../../../taskpane/workbook/workbook";
import { run } from "./run";

export function readSelection(): Promise<SelectedArea[]> {
  return run({}, async (context) => {
    const { areas } = context.workbook.getSelectedRanges();
    areas.load("items/address");
    await context.sync();

    // A whole column has no values to give. Cutting every area by the same range keeps their rows in step.
    const used = context.workbook.worksheets.getActiveWorksheet().getUsedRange(true);
    const parts = areas.items.map((area) => area.getIntersectionOrNullObject(used));
    parts.forEach((part) => part.load("rowCount, columnCount"));
    await context.sync();

    const filled = parts.filter((part) => !part.isNullObject);
    requireReadable(filled.map((part) => part.rowCount * part.columnCount));
    filled.forEach((part) => part.load("rowIndex, columnIndex, values"));
    await context.sync();
    return filled.map(({ rowIndex, columnIndex, values }) => ({
      row: rowIndex,
      column: columnIndex,
      values: values.map((row) => row.map((value: Cell) => (value === "" ? null : value))),
    }));
  });
}
