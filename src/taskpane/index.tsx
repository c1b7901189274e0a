import { createRoot } from "react-dom/client";
import type { Workbook } from "./workbook/workbook";

export type { Workbook };

/** Shows the wizard in `element`, which should have a height of its own. */
export function mountPane(element: HTMLElement, workbook: Workbook): void {
  createRoot(element).render(<h1 data-charts={workbook.drawsCharts}>IQDesign</h1>);
}
