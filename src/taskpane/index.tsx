import { createRoot } from "react-dom/client";
import { createRunner } from "./calls/calls";
import { setDecimalMark } from "./format";
import { App } from "./frame/App";
import { SheetSync } from "./sheet/sync";
import { DEER } from "./state/examples";
import { migrate } from "./state/migrate";
import { BLANK } from "./state/state";
import { Store } from "./state/store";
import type { Workbook } from "./workbook/workbook";

export type { Workbook };

/** Shows the pane in `element`, which should have a height of its own. */
export function mountPane(element: HTMLElement, workbook: Workbook): void {
  const store = new Store(workbook);
  const sync = new SheetSync(workbook, store);
  const runner = createRunner(workbook);
  async function open(): Promise<void> {
    setDecimalMark(await workbook.decimalMark());
    await store.open(workbook.holdsExample ? DEER.state : BLANK, (old) => migrate(old, runner()));
    await sync.start();
  }
  void open();
  createRoot(element).render(<App workbook={workbook} store={store} sync={sync} runner={runner} />);
}
