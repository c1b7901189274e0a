import path from "node:path";
import type { Page } from "playwright-core";
import { byLabels } from "../taskpane/labels";

/** Drives the pane of an open playground as a user would, by the words on its controls. */
export function paneOf(page: Page) {
  const root = page.locator("#pane");
  const summary = root.getByRole("region", { name: "Summary" });
  const field = (label: string) => root.getByLabel(label, { exact: true });
  const button = (name: string | RegExp) => root.getByRole("button", { name, exact: true });

  /** Waits until nothing in the pane is being worked out. */
  const settled = () =>
    page.evaluate(async () => {
      const idle = () =>
        document.querySelector("#pane main") && !document.querySelector('#pane [aria-busy="true"]');
      // One result may start the next piece of work, or a plot, in the following frames.
      for (let calm = 0; calm < 3; calm = idle() ? calm + 1 : 0) await new Promise(requestAnimationFrame);
    });

  /** What the user has had to do so far. Choosing from a list takes two clicks. */
  const effort = { clicks: 0, fields: 0 };
  const clicked = <T>(done: T, clicks = 1) => ((effort.clicks += clicks), done);
  const press = (name: string | RegExp) => clicked(button(name).click());

  return {
    ...{ root, summary, field, button, settled, effort, press },
    goTo: (step: string) => clicked(root.getByRole("navigation").getByRole("button", { name: step }).click()),
    unfold: (title: string) => clicked(root.locator("summary", { hasText: title }).click()),
    choose: (name: string | RegExp) => clicked(root.getByRole("radio", { name, exact: true }).check()),
    tick: (name: string | RegExp, checked = true) =>
      clicked(root.getByRole("checkbox", { name, exact: true }).setChecked(checked)),
    pick: (label: string, option: string) => clicked(field(label).selectOption({ label: option }), 2),
    shows: (text: string | RegExp) => root.getByText(text).first().waitFor(),
    summaryShows: (text: string | RegExp) => summary.filter({ hasText: text }).waitFor(),
    async fill(entries: Record<string, string>) {
      for (const [label, text] of Object.entries(entries)) await field(label).fill(text);
      effort.fields += Object.keys(entries).length;
    },
    /** Keeps a picture of the page, if IQDESIGN_SCREENSHOTS names a folder for them. */
    async photograph(name: string) {
      if (!process.env.IQDESIGN_SCREENSHOTS) return;
      await settled();
      await page.screenshot({ path: path.join(process.env.IQDESIGN_SCREENSHOTS, `${name}.png`) });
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
      return faulty.evaluate((input) => {
        const ids = input.getAttribute("aria-describedby")!.split(" ");
        return ids.map((id) => document.getElementById(id)!.textContent).join(" ");
      });
    },
    /** The share of a plot's width over which something is drawn in this colour. */
    async drawn(description: RegExp, hex: string) {
      const color = hex.match(/\w\w/g)!.map((level) => parseInt(level, 16));
      const plot = root.getByRole("img", { name: description });
      await plot.waitFor();
      await settled();
      return plot.evaluate(
        (svg: SVGElement, stroke) => {
          const boxes = [...svg.querySelectorAll("[data-series] > *")]
            .filter((mark) => getComputedStyle(mark).stroke === stroke)
            .map((mark) => mark.getBoundingClientRect());
          const span =
            Math.max(...boxes.map(({ right }) => right)) - Math.min(...boxes.map(({ left }) => left));
          return span / svg.getBoundingClientRect().width;
        },
        `rgb(${color.join(", ")})`,
      );
    },
    async insert(what = "the study") {
      await settled();
      await press(`Insert ${what}`);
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
    await onSheet(page, (sheet) =>
      sheet.getRange(0, 0, Math.min(250, sheet.getMaxRows()), sheet.getMaxColumns()).getValues(),
    ),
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
