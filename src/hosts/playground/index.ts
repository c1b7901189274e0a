// The entry of the playground: a spreadsheet in the browser, with the worksheet functions and the pane.
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, LocaleType } from "@univerjs/presets";
import "@univerjs/preset-sheets-core/lib/index.css";
import { mountPane } from "../../taskpane";
import { chooseWorkerScript } from "../background";
import { LIVE_HINT, exampleSheets } from "../examples";
import { SheetErrors } from "./errors";
import { showMessages } from "./messageBar";
import { UniverFunctions } from "./register";
import { toWorkbookData } from "./sheets";
import { createPlaygroundWorkbook } from "./workbook";

chooseWorkerScript("functions.js");

const errors = new SheetErrors();
const functions = new UniverFunctions(errors);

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
errors.attach(univerAPI);
univerAPI.createWorkbook(toWorkbookData(exampleSheets(LIVE_HINT)));

// For scripting the sheet from the browser's console, and for the browser tests.
Object.assign(window, { univerAPI });

const workbook = createPlaygroundWorkbook(univerAPI, errors);
showMessages(document.getElementById("message")!, workbook);
mountPane(document.getElementById("pane")!, workbook);
