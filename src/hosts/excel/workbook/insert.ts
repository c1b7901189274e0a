import { address, footprint, moved, TOP_LEFT, type Block } from "../../../taskpane/workbook/block";
import { newSheetName, REFUSALS, requireOnSheet, WorkbookError } from "../../../taskpane/workbook/rules";
import type { Place } from "../../../taskpane/workbook/workbook";
import { chartName, drawChart } from "./chart";
import { rangeOf, run, sheetOf } from "./run";
import type { UndoGroups } from "./undo";
import { writeBlock } from "./write";

const POINTS_PER_PIXEL = 0.75;
/** The length of a printed sheet is left free. */
const MOST_PAGES = 999;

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

export async function insert(block: Block, place: Place | undefined, undo: UndoGroups): Promise<string> {
  if (place)
    return undo.asOneStep({}, (context) => fill(context, sheetOf(context, place.sheetId), block, place));

  // The name is settled first, so that a second attempt finds the sheet that the first one added.
  const name = await run({}, (context) => freeSheetName(context, block));
  try {
    return await undo.asOneStep({}, async (context) => {
      const added = await sheetNamed(context, name);
      // Named as it is added, because renaming a sheet empties the undo stack on Windows and Mac.
      return fill(context, added ?? context.workbook.worksheets.add(name), block);
    });
  } catch (error) {
    await run({}, async (context) => {
      (await sheetNamed(context, name))?.delete();
      await context.sync();
    }).catch(() => undefined);
    throw error;
  }
}

async function freeSheetName(context: Excel.RequestContext, { name: stem }: Block): Promise<string> {
  const { worksheets, protection } = context.workbook;
  worksheets.load("items/name");
  protection.load("protected");
  await context.sync();
  if (protection.protected) throw new WorkbookError(REFUSALS.protectedWorkbook);
  const taken = worksheets.items.map(({ name }) => name);
  return newSheetName(taken, stem);
}

async function sheetNamed(context: Excel.RequestContext, name: string): Promise<Excel.Worksheet | undefined> {
  const { worksheets } = context.workbook;
  worksheets.load("items/name");
  await context.sync();
  return worksheets.items.find((sheet) => sheet.name === name);
}

/** It first clears what it covers, chart included, so doing it twice is the same as doing it once. */
async function fill(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  block: Block,
  place?: Place,
): Promise<string> {
  const origin = place ?? TOP_LEFT;
  const formatAt = (row: number, column: number): Excel.RangeFormat =>
    rangeOf(sheet, moved({ row, column, rows: 1, columns: 1 }, origin)).format;
  const columns = block.widths.map(({ column, pixels }) => {
    const format = formatAt(0, column);
    format.load("columnWidth");
    return { format, points: pixels * POINTS_PER_PIXEL };
  });
  const earlierChart = sheet.charts.getItemOrNullObject(chartName(origin));
  earlierChart.load("name");
  sheet.load("name, protection/protected");
  await context.sync();
  if (sheet.protection.protected) throw new WorkbookError(REFUSALS.protectedSheet);

  if (!earlierChart.isNullObject) earlierChart.delete();
  writeBlock(sheet, block, origin);
  for (const { format, points } of columns)
    if (!place || format.columnWidth < points) format.columnWidth = points;
  for (const { row, pixels } of block.heights ?? []) formatAt(row, 0).rowHeight = pixels * POINTS_PER_PIXEL;
  sheet.activate();
  await context.sync();

  if (block.chart) await drawChart(context, sheet, block.chart, origin);
  if (!place) await fitToPageWidth(context, sheet);
  return sheet.name;
}

/** Page set-up goes through the printer's driver, and a block is whole without it. */
async function fitToPageWidth(context: Excel.RequestContext, sheet: Excel.Worksheet): Promise<void> {
  sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: MOST_PAGES };
  await context.sync().catch(() => undefined);
}
