import type { FUniver } from "@univerjs/presets";
import type { CellError } from "../cellError";
import type { CellPosition } from "./register";

const HINT =
  'Try =IQDESIGN(B2:D2,1,14,"E") in an empty cell of the Deer sheet. If a cell shows an error, select it to read why.';

/** Univer has no place for an error's message, so a bar under the grid shows that of the selected cell. */
export class MessageBar {
  /** Kept by sheet and formula, not by position, so that a message follows its cell when rows are inserted. */
  private readonly errors = new Map<string, CellError>();
  private univerAPI: FUniver | undefined;

  constructor(private readonly element: HTMLElement) {}

  attach(univerAPI: FUniver): void {
    this.univerAPI = univerAPI;
    // Moving the selection, changing sheet and storing a result are all commands.
    let frame = 0;
    univerAPI.addEvent(univerAPI.Event.CommandExecuted, () => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => this.show());
    });
  }

  record(cell: CellPosition, error: CellError | undefined): void {
    if (error) this.errors.set(this.keyOf(cell), error);
    else if (this.errors.size > 0) this.errors.delete(this.keyOf(cell));
  }

  private keyOf({ sheetId, row, column }: CellPosition): string {
    const sheet = this.univerAPI?.getActiveWorkbook()?.getSheetBySheetId(sheetId);
    return `${sheetId}!${sheet?.getRange(row, column).getFormula()}`;
  }

  private selectedError(): CellError | undefined {
    const sheet = this.univerAPI?.getActiveWorkbook()?.getActiveSheet();
    const cell = sheet?.getActiveCell();
    if (!sheet || !cell) return undefined;
    const key = this.keyOf({ sheetId: sheet.getSheetId(), row: cell.getRow(), column: cell.getColumn() });
    const error = this.errors.get(key);
    return error?.code === cell.getValue() ? error : undefined;
  }

  private show(): void {
    const error = this.selectedError();
    const text = error ? `${error.code} ${error.message}` : HINT;
    if (this.element.textContent !== text) this.element.textContent = text;
    this.element.classList.toggle("error", error !== undefined);
  }
}
