import type { Area } from "../../../taskpane/workbook/block";
import { REFUSALS, WorkbookError } from "../../../taskpane/workbook/rules";

const TOO_LARGE = "That is more than Excel can move at once. Use fewer cells.";

const MESSAGES = new Map([
  ["InvalidOperationInCellEditMode", REFUSALS.editing],
  ["InvalidSelection", REFUSALS.noCells],
  ["UnsupportedSheet", REFUSALS.noCells],
  ["AccessDenied", "Excel refused the change. Check that the workbook is not read-only or protected."],
  ["InactiveWorkbook", "Another workbook has the focus. Click in this one, then try again."],
  ["ItemNotFound", REFUSALS.deletedSheet],
  ["RequestPayloadSizeLimitExceeded", TOO_LARGE],
  ["ResponsePayloadSizeLimitExceeded", TOO_LARGE],
  ["RangeExceedsLimit", TOO_LARGE],
]);

/** Excel.run, with Excel's error codes put into words. */
export async function run<T>(
  options: Excel.RunOptions,
  batch: (context: Excel.RequestContext) => Promise<T>,
): Promise<T> {
  try {
    return await Excel.run(options, batch);
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined) throw error;
    throw new WorkbookError(
      MESSAGES.get(code) ?? `Excel could not do that: ${(error as Error).message} (${code})`,
      {
        cause: error,
      },
    );
  }
}

function codeOf(error: unknown): string | undefined {
  return (error as Partial<OfficeExtension.Error> | undefined)?.code;
}

export function rangeOf(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

export function sheetOf(context: Excel.RequestContext, sheetId: string): Excel.Worksheet {
  return context.workbook.worksheets.getItem(sheetId);
}
