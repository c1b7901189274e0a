// All that the pane needs in Excel, gathered into one lazily loaded script.
export { mountPane } from "../../taskpane";
export { createExcelWorkbook } from "./workbook";
