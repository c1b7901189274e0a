import { STATE_KEY } from "../../../taskpane/workbook/rules";
import type { CellError, Workbook } from "../../../taskpane/workbook/workbook";
import { runInBackground } from "../../background";
import { cellKey, ERRORS } from "../errorLog";
import { decimalMark } from "../locale";
import { activeCell, readArea, writeCells } from "./cells";
import { findPlace, insert } from "./insert";
import { run } from "./run";
import { readSelection } from "./selection";
import { UndoGroups } from "./undo";
import { createWatcher } from "./watch";

/** The open Excel workbook. It needs ExcelApi 1.11, and uses 1.20 where that is present. */
export function createExcelWorkbook(): Workbook {
  const undo = new UndoGroups();
  const calculate: Workbook["calculate"] = async (name, args, options) =>
    runInBackground({ name, args, decimalMark: await decimalMark(args) }, options);
  return {
    drawsCharts: true,
    holdsExample: false,
    manual: "manual/index.html",
    isDark,
    decimalMark: async () => (await decimalMark()) ?? ".",
    activeCell,
    activeError,
    readArea,
    writeCells: (sheetId, cells) => writeCells(sheetId, cells, undo),
    watch: createWatcher(),
    readSelection,
    findPlace,
    insert: (block, place) => insert(block, place, undo),
    loadState,
    saveState,
    calculate,
  };
}

async function activeError(): Promise<CellError | undefined> {
  if (ERRORS.isEmpty()) return undefined;
  return run({ delayForCellEdit: true }, async (context) => {
    const cell = context.workbook.getActiveCell();
    cell.load("address, formulas, valueTypes");
    await context.sync();
    return cell.valueTypes[0][0] === "Error"
      ? ERRORS.find(cellKey(cell.address), String(cell.formulas[0][0]))
      : undefined;
  });
}

/** Judged by the background colour, which more versions of Office report than `isDarkTheme`. */
function isDark(): boolean | undefined {
  const channels = backgroundColor()?.match(/[\da-f]{2}/gi);
  if (channels?.length !== 3) return undefined;
  return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) / 3 < 128;
}

function backgroundColor(): string | undefined {
  try {
    return Office.context.officeTheme?.bodyBackgroundColor;
  } catch {
    // Office.js throws where the host reports no theme.
    return undefined;
  }
}

// Nobody is waiting on a click for these two, so they wait for the user to finish editing a cell.

function loadState(): Promise<unknown> {
  return run({ delayForCellEdit: true }, async (context) => {
    const setting = context.workbook.settings.getItemOrNullObject(STATE_KEY);
    setting.load("value");
    await context.sync();
    return setting.isNullObject ? undefined : (setting.value as unknown);
  });
}

function saveState(text: string): Promise<void> {
  return run({ delayForCellEdit: true }, async (context) => {
    context.workbook.settings.add(STATE_KEY, text);
    await context.sync();
  });
}
