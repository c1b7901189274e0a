import { STATE_KEY } from "../../../taskpane/workbook/rules";
import type { Workbook } from "../../../taskpane/workbook/workbook";
import { runInBackground } from "../../background";
import { findPlace, insert } from "./insert";
import { codeOf, run } from "./run";
import { readSelection } from "./selection";

/** The open Excel workbook. It needs ExcelApi 1.9, and uses 1.20 where that is present. */
export function createExcelWorkbook(): Workbook {
  let undoGroupsFail = false;
  return {
    drawsCharts: true,
    holdsExample: false,
    isDark,
    readSelection,
    findPlace,
    async insert(block, place) {
      const oneUndoStep = !undoGroupsFail && Office.context.requirements.isSetSupported("ExcelApi", "1.20");
      try {
        return await insert(block, place, oneUndoStep);
      } catch (error) {
        // The message asks the user to try again, which must not fail in the same way.
        undoGroupsFail ||= codeOf((error as Error).cause) === "UndoNotSupported";
        throw error;
      }
    },
    loadState,
    saveState,
    runInBackground,
  };
}

/** Judged by the background colour, which more versions of Office report than `isDarkTheme`. */
function isDark(): boolean | undefined {
  const channels = Office.context?.officeTheme?.bodyBackgroundColor?.match(/[\da-f]{2}/gi);
  if (channels?.length !== 3) return undefined;
  return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) / 3 < 128;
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
