import type { Progress } from "../../core/types";
import type { Cell, Cells } from "../../functions/cells/cell";
import type { Result } from "../../functions/define";
import type { Block, Position } from "./block";

/** All that the pane asks of a spreadsheet. A failure that the user can mend is a WorkbookError. */
export interface Workbook {
  /** Whether `insert` draws a block's chart. */
  readonly drawsCharts: boolean;
  /** Whether its first sheet holds the deer example, on which the pane then opens too. */
  readonly holdsExample: boolean;
  /** Whether the host looks dark, or undefined to follow the system. */
  isDark(): boolean | undefined;
  /** Each selected area, cut down to the part of the sheet in use. */
  readSelection(): Promise<SelectedArea[]>;
  /** Where the block would lie if it began at the active cell. Changes nothing. */
  findPlace(block: Block): Promise<Place>;
  /** Replaces what is at `place` with the block, or puts it on a new sheet. Resolves to the sheet's name. */
  insert(block: Block, place?: Place): Promise<string>;
  /** What `saveState` last stored in this workbook, or undefined. Other programs may have changed it. */
  loadState(): Promise<unknown>;
  saveState(text: string): Promise<void>;
  /** Calls a worksheet function off the page's thread. */
  runInBackground(
    name: string,
    args: Cells[],
    options?: { signal?: AbortSignal; onProgress?: Progress },
  ): Promise<Result>;
}

export interface SelectedArea extends Position {
  /** A blank is null. */
  readonly values: readonly (readonly Cell[])[];
}

export interface Place extends Position {
  readonly sheetId: string;
  /** The cells that the block would cover, such as "B2:K40". */
  readonly address: string;
  /** Whether any of them holds a value or a formula. */
  readonly occupied: boolean;
}
