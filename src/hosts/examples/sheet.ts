import type { Cell, Cells, Table } from "../../functions/cells/cell";
import { findFunction } from "../catalogue";

/** How a cell looks. Colours are hexadecimal, and sizes in points. */
export interface Look {
  readonly bold?: boolean;
  readonly size?: number;
  readonly color?: string;
  readonly background?: string;
  readonly right?: boolean;
}

export const LOOKS = {
  plain: {},
  result: { right: true },
  title: { bold: true, size: 13, color: "0B6E75" },
  heading: { bold: true, color: "0B6E75" },
  note: { size: 10, color: "595959" },
  label: { background: "E8F2F3", right: true },
  input: { background: "FFF6DD", right: true },
} satisfies Record<string, Look>;
export type Style = keyof typeof LOOKS;

/** Number formats, in Excel's notation. */
export const FORMATS = { general: "General", decimal: "0.000", percent: "0.0%" } as const;
export type Format = keyof typeof FORMATS;

/** A call whose arguments are written as in a formula: a reference, a number, quoted text, or "" to skip. */
export interface Formula {
  readonly name: string;
  readonly args: readonly string[];
}

/** Rows of constants, or a formula, placed with the first cell at `at`. */
export type Block = { readonly at: string; readonly style?: Style } & (
  { readonly rows: Table } | { readonly formula: Formula; readonly format: Format }
);

export function row(at: string, style: Style | undefined, ...values: (number | string)[]): Block {
  return { at, style, rows: [values] };
}

export function call(at: string, format: Format, name: string, ...args: string[]): Block {
  return { at, format, formula: { name, args } };
}

/** A worked example that fills one sheet. A formula refers only to blocks before it. */
export interface ExampleSheet {
  readonly name: string;
  /** In characters. */
  readonly columnWidths: readonly number[];
  readonly blocks: readonly Block[];
}

export interface SheetCell {
  readonly row: number;
  readonly column: number;
  readonly value: number | string;
  readonly style?: Style;
  readonly format?: Format;
  /** True for every cell of a formula's result. */
  readonly computed: boolean;
  /** On the first cell of a result: the formula, and the range that it fills. */
  readonly anchor?: { readonly formula: Formula; readonly range: string };
}

/** A result's headers sit over their numbers, and its row labels, in the first column, to the left. */
export function lookOf({ style, computed, column }: SheetCell): Look {
  return LOOKS[style ?? (computed && column > 0 ? "result" : "plain")];
}

function position(address: string): [row: number, column: number] {
  return [Number(address.slice(1)) - 1, address.charCodeAt(0) - 65];
}

/** The examples keep to the columns A to Z. */
export function addressOf(row: number, column: number): string {
  return `${String.fromCharCode(65 + column)}${row + 1}`;
}

export function formulaText({ name, args }: Formula): string {
  return `${name}(${args.join(",")})`;
}

/** Every cell of a sheet, with the formulas' results worked out by the worksheet functions themselves. */
export function layOut({ blocks }: ExampleSheet): SheetCell[] {
  const cells = new Map<string, SheetCell>();

  function read(argument: string): Cells {
    if (!/^[A-Z]\d/.test(argument)) return argument === "" ? null : (JSON.parse(argument) as Cell);
    const [first, last = first] = argument.split(":");
    const [top, left] = position(first);
    const [bottom, right] = position(last);
    return Array.from({ length: bottom - top + 1 }, (_, i) =>
      Array.from(
        { length: right - left + 1 },
        (_, j) => cells.get(addressOf(top + i, left + j))?.value ?? null,
      ),
    );
  }

  function evaluate({ name, args }: Formula): Table {
    const result = findFunction(name)(...args.map(read));
    return typeof result === "number" ? [[result]] : result;
  }

  for (const block of blocks) {
    const computed = "formula" in block;
    const rows = computed ? evaluate(block.formula) : block.rows;
    const [top, left] = position(block.at);
    const range = `${block.at}:${addressOf(top + rows.length - 1, left + rows[0].length - 1)}`;
    rows.forEach((values, i) =>
      values.forEach((value, j) => {
        const address = addressOf(top + i, left + j);
        if (cells.has(address)) throw new Error(`The block at ${block.at} runs into ${address}.`);
        cells.set(address, {
          row: top + i,
          column: left + j,
          value,
          computed,
          style: block.style,
          format: computed ? block.format : undefined,
          anchor: computed && i + j === 0 ? { formula: block.formula, range } : undefined,
        });
      }),
    );
  }
  return [...cells.values()].sort((a, b) => a.row - b.row || a.column - b.column);
}
