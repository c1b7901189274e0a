import { WorkbookError } from "../../../taskpane/workbook/rules";
import { run } from "./run";

/** Makes changes one undo step where Excel can, and makes them all the same where it cannot. */
export class UndoGroups {
  private areBroken = false;

  /** A group can fail at any point and with any code, so `batch` must be safe to do again from the start. */
  async asOneStep<T>(
    options: Excel.RunOptions,
    batch: (context: Excel.RequestContext) => Promise<T>,
  ): Promise<T> {
    if (this.areBroken || !Office.context.requirements.isSetSupported("ExcelApi", "1.20"))
      return run(options, batch);
    try {
      return await run({ ...options, mergeUndoGroup: true }, batch);
    } catch (error) {
      const isOurRefusal = error instanceof WorkbookError && error.cause === undefined;
      if (isOurRefusal) throw error;
      const result = await run(options, batch);
      this.areBroken = true;
      return result;
    }
  }
}
