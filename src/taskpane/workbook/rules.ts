import { LIMITS } from "../../core/limits";
import type { Area } from "./block";

/** The workbook refused, for a reason that the user can mend. The message says how. */
export class WorkbookError extends Error {
  override readonly name = "WorkbookError";
}

export const REFUSALS = {
  editing: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  protectedSheet: "This sheet is protected. Unprotect it, or insert on a new sheet.",
  protectedWorkbook:
    "This workbook is protected against new sheets. Unprotect it, or insert at the selected cell.",
  noCells: "No cells are selected. Select cells in the sheet, then try again.",
  deletedSheet: "That sheet has been deleted. Select a cell, then try again.",
  offSheet: "The block would run off the edge of the sheet. Select a cell nearer to A1, or use a new sheet.",
} as const;

/** The name under which a workbook keeps the pane's state. */
export const STATE_KEY = "IQDesign.pane";

/** Room for the longest data that the functions take, with a few columns of replicates. */
const MOST_SELECTED_CELLS = 5 * LIMITS.rows;

/** Refuses a selection too large to fetch, before any of it is fetched. */
export function requireReadable(cellsPerArea: readonly number[]): void {
  const cells = cellsPerArea.reduce((sum, count) => sum + count, 0);
  if (cells <= MOST_SELECTED_CELLS) return;
  const [found, most] = [cells, MOST_SELECTED_CELLS].map((n) => n.toLocaleString("en-US"));
  throw new WorkbookError(`The selection has ${found} cells; the limit is ${most}. Select only the data.`);
}

/** The size of an Excel sheet. */
export const SHEET = { rows: 1_048_576, columns: 16_384 } as const;

/** Refuses an area that passes the last row or column of an Excel sheet. */
export function requireOnSheet({ row, column, rows, columns }: Area): void {
  if (row + rows > SHEET.rows || column + columns > SHEET.columns) throw new WorkbookError(REFUSALS.offSheet);
}

/** The first of "IQDesign", "IQDesign 2", … that no sheet has. Sheet names ignore letter case. */
export function newSheetName(taken: readonly string[], stem = "IQDesign"): string {
  const names = new Set(taken.map((name) => name.toLowerCase()));
  for (let count = 1; ; count++) {
    const name = count === 1 ? stem : `${stem} ${count}`;
    if (!names.has(name.toLowerCase())) return name;
  }
}
