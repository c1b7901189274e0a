import type { Page } from "playwright-core";
import { byLabels } from "../taskpane/labels";

/** Drives the pane of an open playground as a user would, by the words on its controls. */
export function paneOf(page: Page) {
  const root = page.locator("#pane");
  const summary = root.getByRole("region", { name: "Summary" });
  const field = (label: string) => root.getByLabel(label, { exact: true });
  const button = (name: string | RegExp) => root.getByRole("button", { name, exact: true });
  const insertButton = button("Insert").last();

  /** Waits until nothing in the pane is being worked out. */
  const settled = () =>
    page.evaluate(async () => {
      const idle = () =>
        document.querySelector("#pane main") && !document.querySelector('#pane [aria-busy="true"]');
      // One result may start the next piece of work, or a plot, in the following frames.
      for (let calm = 0; calm < 3; calm = idle() ? calm + 1 : 0) await new Promise(requestAnimationFrame);
    });

  return {
    root,
    summary,
    field,
    button,
    settled,
    insertButton,
    goTo: (step: string) => root.getByRole("navigation").getByRole("button", { name: step }).click(),
    unfold: (title: string) => root.locator("summary", { hasText: title }).click(),
    choose: (name: string | RegExp) => root.getByRole("radio", { name }).check(),
    tick: (name: string | RegExp, checked = true) => root.getByRole("checkbox", { name }).setChecked(checked),
    shows: (text: string | RegExp) => root.getByText(text).first().waitFor(),
    summaryShows: (text: string | RegExp) => summary.filter({ hasText: text }).waitFor(),
    async fill(entries: Record<string, string>) {
      for (const [label, text] of Object.entries(entries)) await field(label).fill(text);
    },
    /** The texts of a table, once the work is done. */
    async table(name: string) {
      const table = root.getByRole("group", { name, exact: true });
      await table.waitFor();
      await settled();
      return table
        .locator("tr")
        .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));
    },
    /** The message that a screen reader gives with a field that is at fault. */
    async faultOf(label: string) {
      const faulty = field(label).and(root.locator('[aria-invalid="true"]'));
      return faulty.evaluate(
        (input) =>
          document.getElementById(input.getAttribute("aria-describedby")!.split(" ")[0])!.textContent,
      );
    },
    /** The share of a plot's width over which something is drawn in this colour. */
    async drawn(description: RegExp, hex: string) {
      const color = hex.match(/\w\w/g)!.map((level) => parseInt(level, 16));
      const plot = root.getByRole("img", { name: description });
      await plot.waitFor();
      await settled();
      return plot.evaluate((canvas: HTMLCanvasElement, color) => {
        const { data, width } = canvas.getContext("2d")!.getImageData(0, 0, canvas.width, canvas.height);
        const columns = new Set();
        for (let i = 0; i < data.length; i += 4) {
          if (data[i + 3] > 128 && color.every((level, k) => Math.abs(data[i + k] - level) < 4))
            columns.add((i / 4) % width);
        }
        return columns.size / width;
      }, color);
    },
    async insert() {
      await settled();
      await insertButton.click();
      await root.getByText(/^Inserted /).waitFor();
    },
  };
}

/** Runs `action` in the page, on the active sheet and its workbook. */
export function onSheet(
  page: Page,
  action: (sheet: any, argument: any, book: any) => unknown,
  argument?: unknown,
): Promise<any> {
  const book = "univerAPI.getActiveWorkbook()";
  return page.evaluate(`(${action})(${book}.getActiveSheet(), ${JSON.stringify(argument)}, ${book})`);
}

export const select = (page: Page, range: string) =>
  onSheet(page, (sheet, range) => void sheet.getRange(range).activate(), range);

/** Puts a value or a formula in one cell. */
export const enter = (page: Page, cell: string, value: unknown) =>
  onSheet(page, (sheet, [cell, value]) => void sheet.getRange(cell).setValue(value), [cell, value]);

/** Writes rows of values, from a first cell counted from 0. */
export function write(page: Page, [row, column]: number[], rows: unknown[][]) {
  return onSheet(
    page,
    (sheet, [row, column, rows]) =>
      void sheet
        .getRange(row, column, rows.length, rows[0].length)
        .setValues(rows.map((cells) => cells.map((v) => ({ v })))),
    [row, column, rows],
  );
}

export async function readSheet(page: Page) {
  return byLabels(
    await onSheet(page, (sheet) => sheet.getRange(0, 0, 90, sheet.getMaxColumns()).getValues()),
  );
}

/** Repeats `check` on the active sheet until it passes, since formulas are worked out in their own time. */
export async function expectSheet(page: Page, check: (sheet: ReturnType<typeof byLabels>) => void) {
  for (let tries = 600; ; tries--) {
    const sheet = await readSheet(page);
    try {
      check(sheet);
      return sheet;
    } catch (error) {
      if (tries === 0) throw error;
      await page.waitForTimeout(100);
    }
  }
}

/** Adds an empty sheet and goes to it. */
export const addSheet = (page: Page) =>
  onSheet(page, (_, __, book) => void book.setActiveSheet(book.insertSheet("Empty")));
