import type { FUniver } from "@univerjs/presets";
import type { CellError } from "../../taskpane/workbook/workbook";
import { ErrorLog } from "../errorLog";

export interface CellPosition {
  readonly sheetId: string;
  readonly row: number;
  readonly column: number;
}

/** Kept by sheet and formula, not by position, so that an error follows its cell when rows are inserted. */
export class SheetErrors {
  private readonly log = new ErrorLog();
  private univerAPI: FUniver | undefined;

  attach(univerAPI: FUniver): void {
    this.univerAPI = univerAPI;
  }

  note(cell: CellPosition, name: string, error?: CellError): void {
    if (error || !this.log.isEmpty()) this.log.note(`${cell.sheetId}!${this.formulaAt(cell)}`, name, error);
  }

  /** That of the active cell. */
  active(): CellError | undefined {
    const sheet = this.univerAPI?.getActiveWorkbook()?.getActiveSheet();
    const cell = sheet?.getActiveCell();
    if (!sheet || !cell) return undefined;
    const formula = cell.getFormula();
    const error = this.log.find(`${sheet.getSheetId()}!${formula}`, formula);
    return error?.code === cell.getValue() ? error : undefined;
  }

  private formulaAt({ sheetId, row, column }: CellPosition): string | undefined {
    return this.univerAPI
      ?.getActiveWorkbook()
      ?.getSheetBySheetId(sheetId)
      ?.getRange(row, column)
      .getFormula();
  }
}
