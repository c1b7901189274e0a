import {
  BooleanNumber,
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  VerticalAlign,
  WrapStrategy,
  type ICellData,
  type IStyleData,
} from "@univerjs/presets";
import {
  BORDER_COLOR,
  formulaText,
  moved,
  type Block,
  type Content,
  type Format,
  type Position,
} from "../../../taskpane/workbook/block";
import { positionsIn } from "./univer";

const ALIGNMENTS = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};
const LINE = { s: BorderStyleTypes.THIN, cl: { rgb: BORDER_COLOR } };

/** The block as Univer's sparse matrix of cells, by row and column of the sheet. */
export function cellData(block: Block, origin: Position): Record<number, Record<number, ICellData>> {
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

export function entry(content: Content, origin: Position): ICellData {
  if (content === null || content === "") return {};
  if (typeof content === "object") return { f: formulaText(content.formula, origin) };
  return { v: content, t: typeof content === "string" ? CellValueType.STRING : CellValueType.NUMBER };
}

function styleOf({ bold, size, color, fill, align, wrap, merge, border, numberFormat }: Format): IStyleData {
  return {
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(size && { fs: size }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(align && { ht: ALIGNMENTS[align] }),
    ...((wrap || merge) && { tb: WrapStrategy.WRAP }),
    ...(merge && { vt: VerticalAlign.TOP }),
    ...(border && { bd: { t: LINE, b: LINE, l: LINE, r: LINE } }),
    ...(numberFormat && { n: { pattern: numberFormat } }),
  };
}
