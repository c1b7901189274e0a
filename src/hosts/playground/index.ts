// The entry of the playground: a spreadsheet in the browser, with the worksheet functions and the pane.
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, LocaleType } from "@univerjs/presets";
import "@univerjs/preset-sheets-core/lib/index.css";
import { mountPane } from "../../taskpane";
import { chooseWorkerScript } from "../background";
import { LIVE_HINT, studies } from "../examples";
import { MessageBar } from "./messageBar";
import { UniverFunctions } from "./register";
import { toWorkbookData } from "./sheets";
import { createPlaygroundWorkbook } from "./workbook";

chooseWorkerScript("functions.js");

const messages = new MessageBar(document.getElementById("message")!);
const functions = new UniverFunctions((cell, error) => messages.record(cell, error));

const { univerAPI } = createUniver({
  locale: LocaleType.EN_US,
  locales: { [LocaleType.EN_US]: english },
  presets: [
    UniverSheetsCorePreset({
      container: "sheet",
      ribbonType: "simple",
      formula: { function: functions.executors, description: functions.descriptions },
    }),
  ],
});
functions.attach(univerAPI);
messages.attach(univerAPI);
univerAPI.createWorkbook(toWorkbookData(studies(LIVE_HINT)));

// For scripting the sheet from the browser's console, and for the browser tests.
Object.assign(window, { univerAPI });

mountPane(document.getElementById("pane")!, createPlaygroundWorkbook(univerAPI));
