/** Rows and columns count from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Area extends Position {
  readonly rows: number;
  readonly columns: number;
}

/** The text after "=", with each reference left as an area until the block has a place. */
export type Formula = readonly (string | Area)[];

/** A string is always text, whatever it starts with. */
export type Content = number | string | null | { readonly formula: Formula };

export interface Format {
  readonly bold?: boolean;
  readonly size?: number;
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  readonly wrap?: boolean;
  /** The area becomes one cell, whose text wraps from the top. */
  readonly merge?: boolean;
  /** A thin line around every cell. */
  readonly border?: boolean;
  readonly numberFormat?: string;
}

export interface ChartSeries {
  readonly name: string;
  readonly x: Area;
  readonly y: Area;
  readonly color: string;
  readonly mark: "line" | "circle" | "diamond";
}

export interface BlockChart {
  readonly area: Area;
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly logX: boolean;
  readonly series: readonly ChartSeries[];
}

/** What the pane writes to a sheet. Every position is counted from the block's top left cell. */
export interface Block {
  /** What a new sheet is called, with a number if that is taken. */
  readonly name?: string;
  /** The size, with the room left for spills. */
  readonly rows: number;
  readonly columns: number;
  /** Rectangles of cells. */
  readonly pieces: readonly (Position & { readonly contents: readonly (readonly Content[])[] })[];
  readonly formats: readonly { readonly area: Area; readonly format: Format }[];
  /** Column widths. On a sheet already in use, no column is made narrower. */
  readonly widths: readonly { readonly column: number; readonly pixels: number }[];
  readonly heights?: readonly { readonly row: number; readonly pixels: number }[];
  readonly chart?: BlockChart;
}

export const BORDER_COLOR = "#BFBFBF";

export const TOP_LEFT: Position = { row: 0, column: 0 };

/** `area`, counted from the sheet's corner instead of from `origin`. */
export function moved<T extends Position>(area: T, origin: Position): T {
  return { ...area, row: area.row + origin.row, column: area.column + origin.column };
}

/** The cells that a block covers. */
export function footprint({ rows, columns }: Block, { row, column }: Position): Area {
  return { row, column, rows, columns };
}

/** An area in A1 notation. */
export function address({ row, column, rows, columns }: Area): string {
  const first = `${columnName(column)}${row + 1}`;
  return rows === 1 && columns === 1 ? first : `${first}:${columnName(column + columns - 1)}${row + rows}`;
}

function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

export function formulaText(formula: Formula, origin: Position): string {
  return `=${formula.map((part) => (typeof part === "string" ? part : address(moved(part, origin)))).join("")}`;
}
