import type { Explanation } from "../../core/errors";
import type { Progress } from "../../core/types";
import type { Cell, Cells } from "../../functions/cells/cell";
import type { Answer } from "../../functions/define";
import type { Area, Block, Position } from "./block";

/** All that the pane asks of a spreadsheet. A failure that the user can mend is a WorkbookError. */
export interface Workbook {
  /** Whether `insert` draws a block's chart. */
  readonly drawsCharts: boolean;
  /** Whether its first sheet holds the deer example, on which the pane then opens too. */
  readonly holdsExample: boolean;
  /** The address of the manual, from the page. */
  readonly manual: string;
  /** Whether the host looks dark, or undefined to follow the system. */
  isDark(): boolean | undefined;
  /** That of the numbers in the sheet. */
  decimalMark(): Promise<"." | ",">;
  activeCell(): Promise<SheetCell>;
  /** The error that one of our functions gave in the active cell, if it shows one. */
  activeError(): Promise<CellError | undefined>;
  /** Waits for a cell edit to end. */
  readArea(sheetId: string, area: Area): Promise<AreaContents>;
  /** Changes cells and keeps their formats, as one undo step where the host can. Waits for a cell edit to end. */
  writeCells(sheetId: string, cells: readonly CellEdit[]): Promise<void>;
  /** Tells of each change of selection or sheet, and of each edit or recalculation. Gives the way to stop. */
  watch(listener: (what: Change) => void): () => void;
  /** Each selected area, cut down to the part of the sheet in use. */
  readSelection(): Promise<SelectedArea[]>;
  /** Where the block would lie if it began at the active cell. Changes nothing. */
  findPlace(block: Block): Promise<Place>;
  /** Replaces what is at `place` with the block, or puts it on a new sheet. Resolves to the sheet's name. */
  insert(block: Block, place?: Place): Promise<string>;
  /** What `saveState` last stored in this workbook, or undefined. Other programs may have changed it. */
  loadState(): Promise<unknown>;
  saveState(text: string): Promise<void>;
  /** Calls a worksheet function off the page's thread. A refusal is an InputError or a NoAnswerError. */
  calculate(name: string, args: Cells[], options?: CalculateOptions): Promise<Answer>;
}

export interface CalculateOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: Progress;
}

export type Change = "selection" | "cells";

export interface SheetCell extends Position {
  readonly sheetId: string;
  readonly sheetName: string;
}

/** Both have the area's size. */
export interface AreaContents {
  /** A blank is null. */
  readonly values: Cell[][];
  /** Whether each cell holds a formula. */
  readonly formulas: boolean[][];
}

export interface CellEdit extends Position {
  /** A string is always text, and null empties the cell. */
  readonly content: number | string | null;
}

/** Why a worksheet function gave an error. */
export interface CellError {
  /** The function's. */
  readonly name: string;
  /** Such as "#VALUE!". */
  readonly code: string;
  readonly explanation: Explanation;
  /** It only passes on an error that was in an argument. */
  readonly inherited?: boolean;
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
