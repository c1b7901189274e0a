import type { FUniver } from "@univerjs/presets";
import { REFUSALS, requireReadable, STATE_KEY, WorkbookError } from "../../../taskpane/workbook/rules";
import type { SelectedArea, Workbook } from "../../../taskpane/workbook/workbook";
import { runInBackground } from "../../background";
import type { SheetErrors } from "../errors";
import { DECIMAL_MARK } from "../values";
import { activeCell, readArea, writeCells } from "./cells";
import { findPlace, insert } from "./insert";
import { activeBook, idleBook, lastUsed, valuesOf, type Book } from "./univer";
import { watch } from "./watch";

/** The playground's Univer workbook. Univer's open-source edition has no charts. */
export function createPlaygroundWorkbook(univerAPI: FUniver, errors: SheetErrors): Workbook {
  const calculate: Workbook["calculate"] = (name, args, options) =>
    runInBackground({ name, args, decimalMark: DECIMAL_MARK }, options);
  return {
    drawsCharts: false,
    holdsExample: true,
    manual: "../manual/index.html",
    isDark: () => undefined,
    decimalMark: async () => DECIMAL_MARK,
    activeCell: async () => activeCell(activeBook(univerAPI)),
    activeError: async () => errors.active(),
    readArea: (sheetId, area) => readArea(univerAPI, sheetId, area),
    writeCells: (sheetId, cells) => writeCells(univerAPI, sheetId, cells),
    watch: (listener) => watch(univerAPI, listener),
    readSelection: async () => readSelection(idleBook(univerAPI)),
    findPlace: async (block) => findPlace(idleBook(univerAPI), block),
    insert: async (block, place) => insert(univerAPI, block, place),
    loadState: async () => activeBook(univerAPI).getCustomMetadata()?.[STATE_KEY] as unknown,
    async saveState(text) {
      const book = activeBook(univerAPI);
      book.setCustomMetadata({ ...book.getCustomMetadata(), [STATE_KEY]: text });
    },
    calculate,
  };
}

function readSelection(book: Book): SelectedArea[] {
  const sheet = book.getActiveSheet();
  const ranges = sheet.getSelection()?.getActiveRangeList() ?? [];
  if (ranges.length === 0) throw new WorkbookError(REFUSALS.noCells);
  const last = lastUsed(book, sheet);
  const areas = ranges
    .map((range) => ({
      row: range.getRow(),
      column: range.getColumn(),
      rows: Math.min(range.getLastRow(), last.row) - range.getRow() + 1,
      columns: Math.min(range.getLastColumn(), last.column) - range.getColumn() + 1,
    }))
    .filter(({ rows, columns }) => rows > 0 && columns > 0);
  requireReadable(areas.map(({ rows, columns }) => rows * columns));
  return areas.map((area) => ({ row: area.row, column: area.column, values: valuesOf(sheet, area) }));
}
