import { ErrorLog } from "../errorLog";

/** The functions and the pane share one page, and so this. Inserting a row recalculates, and so renews it. */
export const ERRORS = new ErrorLog();

/** A function is told its address, and a range gives its own, with or without quotes and the workbook's name. */
export function cellKey(address: string): string {
  return address.replace(/\[.*\]|['$]/g, "").toUpperCase();
}
