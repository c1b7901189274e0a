import {
  BORDER_COLOR,
  footprint,
  formulaText,
  moved,
  type Area,
  type Block,
  type Content,
  type Format,
  type Position,
} from "../../../taskpane/workbook/block";
import { rangeOf } from "./run";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;
const SIDES = [
  "EdgeTop",
  "EdgeBottom",
  "EdgeLeft",
  "EdgeRight",
  "InsideHorizontal",
  "InsideVertical",
] as const;

export function writeBlock(sheet: Excel.Worksheet, block: Block, origin: Position): void {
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
export function entry(content: Content, origin: Position): string | number {
  if (content === null || content === "") return "";
  if (typeof content === "object") return formulaText(content.formula, origin);
  return typeof content === "string" ? `'${content}` : content;
}

function applyFormat(range: Excel.Range, { rows, columns }: Area, format: Format): void {
  const { bold, size, color, fill, align, wrap, merge, border, numberFormat } = format;
  if (bold) range.format.font.bold = true;
  if (size) range.format.font.size = size;
  if (color) range.format.font.color = color;
  if (fill) range.format.fill.color = fill;
  if (align) range.format.horizontalAlignment = ALIGNMENTS[align];
  if (merge) range.merge();
  if (merge) range.format.verticalAlignment = "Top";
  if (wrap || merge) range.format.wrapText = true;
  for (const side of border ? SIDES : []) {
    const line = range.format.borders.getItem(side);
    line.style = "Continuous";
    line.color = BORDER_COLOR;
  }
  if (numberFormat) range.numberFormat = Array(rows).fill(Array(columns).fill(numberFormat));
}
