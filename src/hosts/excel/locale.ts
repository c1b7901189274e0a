import type { Cells } from "../../functions/cells/cell";
import { inTime } from "./deadline";

export type DecimalMark = "." | ",";

let known: DecimalMark | undefined;
let asking: Promise<DecimalMark | undefined> | undefined;
let isSettled = false;

/** Text such as "1.400", whose value depends on the decimal mark. */
function needsMark(cells: Cells): boolean {
  return Array.isArray(cells) ? cells.some(needsMark) : typeof cells === "string" && /\d[.,]\d/.test(cells);
}

/** An answer that comes after the deadline still serves later calls. */
async function ask(): Promise<DecimalMark | undefined> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const { application } = context.workbook;
    application.load("decimalSeparator");
    await context.sync();
    return (known = application.decimalSeparator === "," ? "," : ".");
  });
}

/**
 * Excel's own decimal mark, or undefined if it does not say. It is asked once, and given `args` only if they
 * need it, so that other calls never wait.
 */
export function decimalMark(args?: Cells[]): DecimalMark | undefined | Promise<DecimalMark | undefined> {
  if (isSettled || typeof Excel === "undefined" || (args && !args.some(needsMark))) return known;
  return (asking ??= inTime(ask()).finally(() => (isSettled = true)));
}
