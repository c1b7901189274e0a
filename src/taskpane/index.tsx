import { createRoot } from "react-dom/client";
import { App } from "./frame/App";
import { DEER } from "./state/examples";
import { BLANK } from "./state/state";
import { Store } from "./state/store";
import { createRunner } from "./study/calls";
import type { Workbook } from "./workbook/workbook";

export type { Workbook };

/** Shows the wizard in `element`, which should have a height of its own. */
export function mountPane(element: HTMLElement, workbook: Workbook): void {
  const store = new Store(workbook);
  void store.open(workbook.holdsExample ? DEER.state : BLANK);
  createRoot(element).render(<App workbook={workbook} store={store} runner={createRunner(workbook)} />);
}
