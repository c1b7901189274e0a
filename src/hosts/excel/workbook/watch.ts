import type { Change, Workbook } from "../../../taskpane/workbook/workbook";
import { ERRORS } from "../errorLog";
import { run } from "./run";

/** Excel is asked for its events once, when the first listener comes. */
export function createWatcher(): Workbook["watch"] {
  const listeners = new Set<(what: Change) => void>();
  const tell = (what: Change) => async (): Promise<void> =>
    [...listeners].forEach((listener) => listener(what));
  let subscribed = false;

  function subscribe(): Promise<void> {
    // A function that fails in a worker may do so long after the recalculation that called it.
    ERRORS.onChange = tell("cells");
    return run({ delayForCellEdit: true }, async (context) => {
      const { worksheets } = context.workbook;
      worksheets.onSelectionChanged.add(tell("selection"));
      worksheets.onActivated.add(tell("selection"));
      worksheets.onChanged.add(tell("cells"));
      worksheets.onCalculated.add(tell("cells"));
      await context.sync();
    });
  }

  return (listener) => {
    listeners.add(listener);
    if (!subscribed) subscribe().catch(() => (subscribed = false));
    subscribed = true;
    return () => void listeners.delete(listener);
  };
}
