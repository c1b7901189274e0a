import { BooleanNumber, CellValueType, HorizontalAlign } from "@univerjs/presets";
import type { ICellData, IStyleData, IWorkbookData, IWorksheetData } from "@univerjs/presets";
import { FORMATS, formulaText, layOut, lookOf, type ExampleSheet, type SheetCell } from "../examples/sheet";

const PIXELS_PER_CHARACTER = 7.5;

function toStyleData(cell: SheetCell): IStyleData {
  const { bold, size, color, background, right } = lookOf(cell);
  return {
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(size && { fs: size }),
    ...(color && { cl: { rgb: `#${color}` } }),
    ...(background && { bg: { rgb: `#${background}` } }),
    ...(right && { ht: HorizontalAlign.RIGHT }),
    ...(cell.format && { n: { pattern: FORMATS[cell.format] } }),
  };
}

function toCellData(cell: SheetCell): ICellData {
  const { value, computed, anchor } = cell;
  const s = toStyleData(cell);
  if (anchor) return { s, f: `=${formulaText(anchor.formula)}` };
  // The rest of a result stays empty, for the formula to spill into.
  if (computed) return { s };
  return { s, v: value, t: typeof value === "number" ? CellValueType.NUMBER : CellValueType.STRING };
}

function toSheetData(sheet: ExampleSheet): Partial<IWorksheetData> {
  const cellData: Record<number, Record<number, ICellData>> = {};
  for (const cell of layOut(sheet)) (cellData[cell.row] ??= {})[cell.column] = toCellData(cell);
  const columnData = { ...sheet.columnWidths.map((width) => ({ w: width * PIXELS_PER_CHARACTER })) };
  return { id: sheet.name, name: sheet.name, rowCount: 2000, columnCount: 40, cellData, columnData };
}

export function toWorkbookData(sheets: readonly ExampleSheet[]): Partial<IWorkbookData> {
  return {
    id: "playground",
    name: "IQDesign playground",
    sheetOrder: sheets.map(({ name }) => name),
    sheets: Object.fromEntries(sheets.map((sheet) => [sheet.name, toSheetData(sheet)])),
  };
}
