import type { Area, Block, BlockChart, Content, Format, Formula } from "../workbook/block";

export const LOOKS = {
  lead: { bold: true, size: 12, color: "#0B6E75" },
  heading: { bold: true, color: "#0B6E75" },
  header: { fill: "#E8F2F3", align: "right", wrap: true },
  note: { size: 9, color: "#595959" },
  input: { fill: "#FFF6DD" },
  percent: { numberFormat: "0.0%" },
  left: { align: "left" },
  right: { align: "right" },
  well: { border: true, align: "center" },
} satisfies Record<string, Format>;

/** The width that A4 and Letter leave between their margins, in pixels. */
export const PAGE_WIDTH = 640;

/** Of text in the default font, in pixels for each point of its size. They err on the side of room. */
const [CHARACTER_WIDTH, LINE_HEIGHT] = [0.7, 1.75];
const DEFAULT_SIZE = 11;

/** Joins text and references: formula`MIN(${a},${b})`. */
export function formula(text: TemplateStringsArray, ...parts: (Formula | Area | number)[]): Formula {
  const spread = (part: Formula | Area | number): Formula =>
    typeof part === "number" ? [String(part).toUpperCase()] : "row" in part ? [part] : part;
  return text.flatMap((piece, i) => (i < parts.length ? [piece, ...spread(parts[i])] : [piece]));
}

export function columnOf(area: Area, column: number): Area {
  return { ...area, column: area.column + column, columns: 1 };
}

export function cellOf(area: Area, row: number, column = 0): Area {
  return { row: area.row + row, column: area.column + column, rows: 1, columns: 1 };
}

/** A block in the making, which reads from the top down. */
export class Page {
  private readonly pieces: Block["pieces"][number][] = [];
  private readonly formats: Block["formats"][number][] = [];
  private readonly heights: { row: number; pixels: number }[] = [];
  /** The next free row. */
  row = 0;

  /** With columns so many pixels wide. */
  constructor(readonly widths: readonly number[]) {}

  /** The next rows, to be filled now or later. */
  reserve(rows: number, columns: number): Area {
    this.row += rows;
    return { row: this.row - rows, column: 0, rows, columns };
  }

  write({ row, column }: Area, contents: readonly (readonly Content[])[]): void {
    this.pieces.push({ row, column, contents });
  }

  format(area: Area, ...formats: Format[]): void {
    for (const format of formats) if (area.rows > 0) this.formats.push({ area, format });
  }

  put(contents: readonly (readonly Content[])[], ...formats: Format[]): Area {
    const area = this.reserve(contents.length, contents[0].length);
    this.write(area, contents);
    this.format(area, ...formats);
    return area;
  }

  /** Starts a section, a row below the one before. */
  heading(text: string): void {
    this.row += 1;
    this.put([[text]], LOOKS.heading);
  }

  /** Room for a text of about this length across the page. A merged cell does not find its own height. */
  across(length: number, format: Format = {}): Area {
    const area = this.reserve(1, this.widths.length);
    const size = format.size ?? DEFAULT_SIZE;
    const lines = Math.ceil((length * size * CHARACTER_WIDTH) / this.widths.reduce((a, b) => a + b));
    this.heights.push({
      row: area.row,
      pixels: Math.min(540, Math.ceil(Math.max(1, lines) * size * LINE_HEIGHT) + 4),
    });
    this.format(area, { ...format, merge: true });
    return area;
  }

  paragraph(text: string, format?: Format): void {
    this.write(this.across(text.length, format), [[text]]);
  }

  /** A table whose first row is its header, and whose first column holds labels. */
  table(rows: readonly (readonly Content[])[]): Area {
    const area = this.put(rows);
    this.dress(area);
    return area;
  }

  dress(area: Area): void {
    this.format({ ...area, rows: 1 }, LOOKS.header);
    this.format(columnOf(area, 0), LOOKS.left);
  }

  finish(name: string, chart?: BlockChart): Block {
    const { pieces, formats, heights } = this;
    const widths = this.widths.map((pixels, column) => ({ column, pixels }));
    return { name, rows: this.row, columns: widths.length, pieces, formats, widths, heights, chart };
  }
}
