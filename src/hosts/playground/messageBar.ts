import type { Workbook } from "../../taskpane/workbook/workbook";
import { shortMessage } from "../cellError";

const HINT =
  'Try =IQDESIGN(B2:D2,1,14,"E") in an empty cell of the Deer sheet. If a cell shows an error, select it to read why.';

/** Univer has no place for an error's message, so a bar under the grid shows that of the selected cell. */
export function showMessages(bar: HTMLElement, workbook: Workbook): void {
  async function show(): Promise<void> {
    const error = await workbook.activeError();
    const text = error ? `${error.code} ${shortMessage(error.explanation)}` : HINT;
    if (bar.textContent !== text) bar.textContent = text;
    bar.classList.toggle("error", error !== undefined);
  }
  workbook.watch(() => void show());
  void show();
}
