import type { Table } from "../../functions/cells/cell";
import { asTable, type Call, type Run } from "../study/calls";
import type { Area, Block, BlockChart, Content, Format, Formula } from "../workbook/block";
import { cellOf, columnOf, formulaOf, placed, valuesOf, type Placed, type Source } from "./source";

export const LOOKS = {
  title: { bold: true, size: 14, color: "#0B6E75" },
  heading: { bold: true, color: "#0B6E75" },
  header: { fill: "#E8F2F3", align: "right" },
  note: { size: 9, color: "#595959" },
  input: { fill: "#FFF6DD", align: "right" },
  percent: { numberFormat: "0.0%" },
  left: { align: "left" },
  right: { align: "right" },
} satisfies Record<string, Format>;

/** Below the title and its note. */
const FIRST_ROW = 3;
const GUTTER_PIXELS = 20;

/** A block in the making: bands side by side, so that each table has room to grow downwards. */
export class Page {
  private readonly pieces: Block["pieces"][number][] = [];
  private readonly formats: Block["formats"][number][] = [];
  private readonly widths: number[] = [];
  private rows = 0;

  constructor(
    /** Whether results are written as formulas, and not as their values. */
    readonly live: boolean,
    readonly run: Run,
  ) {}

  /** The next band to the right, with columns so many pixels wide. */
  band(...widths: number[]): Band {
    if (this.widths.length > 0) this.widths.push(GUTTER_PIXELS);
    this.widths.push(...widths);
    return new Band(this, this.widths.length - widths.length, FIRST_ROW);
  }

  write(row: number, column: number, contents: readonly (readonly Content[])[], format?: Format): Area {
    const area = { row, column, rows: contents.length, columns: contents[0].length };
    this.pieces.push({ row, column, contents });
    this.reserve(area);
    if (format) this.format(area, format);
    return area;
  }

  format(area: Area, format: Format): void {
    this.formats.push({ area, format });
  }

  reserve({ row, rows }: Area): void {
    this.rows = Math.max(this.rows, row + rows);
  }

  /** A cell worked out from others. */
  derived(value: number, formula: Formula): Content {
    return this.live ? { formula } : value;
  }

  /** Only in a live block does changing a cell do anything. */
  get inputLook(): Format {
    return this.live ? LOOKS.input : LOOKS.right;
  }

  finish(chart?: BlockChart): Block {
    if (chart) this.reserve(chart.area);
    const { rows, pieces, formats, widths } = this;
    const sized = widths.map((pixels, column) => ({ column, pixels }));
    return { rows, columns: widths.length, pieces, formats, widths: sized, chart };
  }
}

export interface Spilled extends Placed {
  readonly table: Table;
}

/** Some columns of a page, filled from the top down. */
export class Band {
  private empty = true;

  constructor(
    readonly page: Page,
    readonly column: number,
    public row: number,
  ) {}

  put(contents: readonly (readonly Content[])[], format?: Format): Area {
    const area = this.page.write(this.row, this.column, contents, format);
    this.row += area.rows;
    this.empty = false;
    return area;
  }

  /** Starts a table, a row below the one before. */
  heading(text: string, ...header: string[]): void {
    if (!this.empty) this.row += 1;
    this.put([[text]], LOOKS.heading);
    if (header.length > 0) this.put([header], LOOKS.header);
  }

  note(text: string): void {
    this.put([[text]], LOOKS.note);
  }

  /** Labels with a value beside each. Gives the column of values. */
  labelled(rows: readonly (readonly [label: string, value: Content])[], ...formats: Format[]): Area {
    const values = columnOf(this.put(rows), 1);
    for (const format of formats) this.page.format(values, format);
    return values;
  }

  /** A labelled cell that the user may change. */
  input(label: string, value: number | string, ...formats: Format[]): Placed {
    return placed(this.labelled([[label, value]], this.page.inputLook, ...formats), value);
  }

  /** A labelled cell that holds the one number that a function gives. */
  async result(label: string, call: Call<Source>, format: Format): Promise<void> {
    const [[value]] = asTable(await this.page.run(valuesOf(call)));
    this.labelled([[label, this.page.live ? { formula: formulaOf(call) } : value]], format);
  }

  /** A function's table. As a formula it gets at least `room` rows, and its area covers them all. */
  async spill(call: Call<Source>, room = 0): Promise<Spilled> {
    const { page } = this;
    const table = asTable(await page.run(valuesOf(call)));
    const first = this.put(page.live ? [[{ formula: formulaOf(call) }]] : table);
    const area = {
      ...first,
      rows: page.live ? Math.max(room, table.length) : table.length,
      columns: table[0].length,
    };
    this.row = area.row + area.rows;
    page.reserve(area);
    return { ...placed(area, table), table };
  }

  /** A table with a header row and a column of labels, whose size does not depend on the inputs. */
  async report(call: Call<Source>, format?: Format): Promise<Spilled> {
    const spilled = await this.spill(call);
    this.dress(spilled.area, format);
    return spilled;
  }

  dress(area: Area, format?: Format): void {
    this.page.format({ ...area, rows: 1 }, LOOKS.header);
    this.page.format(cellOf(area, 0), LOOKS.left);
    if (format)
      this.page.format({ ...cellOf(area, 1, 1), rows: area.rows - 1, columns: area.columns - 1 }, format);
  }

  /** Blocks a spill that outgrows its room, since the formulas that read it would miss the last rows. */
  endRoom(): void {
    if (this.page.live) this.note("End of the room for this list");
  }
}
