import type { CellError } from "../taskpane/workbook/workbook";

/** The oldest are forgotten beyond this. */
const MOST_CELLS = 20_000;

/** The errors that our functions last gave, by cell, since no spreadsheet gives a message back in full. */
export class ErrorLog {
  /** Called soon after any number of errors are noted. */
  onChange: (() => unknown) | undefined;
  /** A formula may call several functions, so each cell has an error for each. */
  private readonly cells = new Map<string, CellError[]>();
  private isAnnounced = false;

  isEmpty(): boolean {
    return this.cells.size === 0;
  }

  /** Notes how the function `name` ended in a cell: with `error`, or well. */
  note(cell: string, name: string, error?: CellError): void {
    const earlier = this.cells.get(cell) ?? [];
    const kept = earlier.filter((other) => other.name !== name);
    this.cells.delete(cell);
    if (error) kept.push(error);
    if (kept.length > 0) this.cells.set(cell, kept);
    if (this.cells.size > MOST_CELLS) this.cells.delete(this.cells.keys().next().value!);
    if (error) this.announce();
  }

  /** The error at the root of a cell's `formula`. One from a function that it no longer calls is stale. */
  find(cell: string, formula: string): CellError | undefined {
    const errors = (this.cells.get(cell) ?? []).filter(({ name }) =>
      formula.toUpperCase().includes(`${name}(`),
    );
    return errors.find(({ inherited }) => !inherited) ?? errors[0];
  }

  private announce(): void {
    if (this.isAnnounced || !this.onChange) return;
    this.isAnnounced = true;
    setTimeout(() => {
      this.isAnnounced = false;
      this.onChange?.();
    });
  }
}
