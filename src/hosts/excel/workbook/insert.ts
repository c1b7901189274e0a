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
import { chartName, drawChart } from "./chart";
import { rangeOf, run } from "./run";

const POINTS_PER_PIXEL = 0.75;

export function findPlace(block: Block): Promise<Place> {
  return run({}, async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet();
    const cell = context.workbook.getActiveCell();
    sheet.load("id, protection/protected");
    cell.load("rowIndex, columnIndex");
    await context.sync();
    if (sheet.protection.protected) throw new WorkbookError(REFUSALS.protectedSheet);

    const area = footprint(block, { row: cell.rowIndex, column: cell.columnIndex });
    requireOnSheet(area);
    const used = rangeOf(sheet, area).getUsedRangeOrNullObject(true);
    used.load("address");
    await context.sync();
    const { row, column } = area;
    return { sheetId: sheet.id, row, column, address: address(area), occupied: !used.isNullObject };
  });
}

export function insert(block: Block, place: Place | undefined, oneUndoStep: boolean): Promise<string> {
  return run(oneUndoStep ? { mergeUndoGroup: true } : {}, async (context) => {
    const sheet = place ? context.workbook.worksheets.getItem(place.sheetId) : await addSheet(context);
    const origin = place ?? TOP_LEFT;
    const columns = block.widths.map(({ column, pixels }) => {
      const { format } = rangeOf(sheet, moved({ row: 0, column, rows: 1, columns: 1 }, origin));
      format.load("columnWidth");
      return { format, points: pixels * POINTS_PER_PIXEL };
    });
    const earlierChart = sheet.charts.getItemOrNullObject(chartName(origin));
    earlierChart.load("name");
    sheet.load("name, protection/protected");
    await context.sync();
    if (sheet.protection.protected) throw new WorkbookError(REFUSALS.protectedSheet);

    if (!earlierChart.isNullObject) earlierChart.delete();
    writeCells(sheet, block, origin);
    for (const { format, points } of columns)
      if (!place || format.columnWidth < points) format.columnWidth = points;
    sheet.activate();
    await context.sync();

    if (block.chart) await drawChart(context, sheet, block.chart, origin);
    return sheet.name;
  });
}

async function addSheet(context: Excel.RequestContext): Promise<Excel.Worksheet> {
  const { worksheets, protection } = context.workbook;
  worksheets.load("items/name");
  protection.load("protected");
  await context.sync();
  if (protection.protected) throw new WorkbookError(REFUSALS.protectedWorkbook);
  // Named as it is added, because renaming a sheet empties the undo stack on Windows and Mac.
  return worksheets.add(newSheetName(worksheets.items.map(({ name }) => name)));
}

function writeCells(sheet: Excel.Worksheet, block: Block, origin: Position): void {
  // Nothing spills into merged cells, and a cell formatted as text would show its formula.
  const whole = rangeOf(sheet, footprint(block, origin));
  whole.unmerge();
  whole.clear("All");
  for (const { row, column, contents } of block.pieces) {
    const area = { row, column, rows: contents.length, columns: contents[0].length };
    rangeOf(sheet, moved(area, origin)).formulas = contents.map((cells) =>
      cells.map((c) => entry(c, origin)),
    );
  }
  for (const { area, format } of block.formats)
    applyFormat(rangeOf(sheet, moved(area, origin)), area, format);
}

/** What to type into the cell. The apostrophe stops Excel from reading text as a formula, number or date. */
function entry(content: Content, origin: Position): string | number {
  if (content === null || content === "") return "";
  if (typeof content === "object") return formulaText(content.formula, origin);
  return typeof content === "string" ? `'${content}` : content;
}

function applyFormat(range: Excel.Range, { rows, columns }: Area, format: Format): void {
  const { bold, size, color, fill, align, numberFormat } = format;
  if (bold) range.format.font.bold = true;
  if (size) range.format.font.size = size;
  if (color) range.format.font.color = color;
  if (fill) range.format.fill.color = fill;
  if (align) range.format.horizontalAlignment = align === "left" ? "Left" : "Right";
  if (numberFormat) range.numberFormat = Array(rows).fill(Array(columns).fill(numberFormat));
}
