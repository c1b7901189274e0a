import path from "node:path";
import type { BrowserContext, BrowserContextOptions, Page } from "playwright-core";
import { launchBrowser } from "../../scripts/browser";
import { serve } from "../../src/cli/server";

/** The production build under test. */
export const DIST = path.resolve(__dirname, "../..", process.env.IQDESIGN_DIST || "dist");

/** How long a wait may last before it fails. It is generous, because a busy machine is no fault of the page. */
const PATIENCE_MILLISECONDS = 90_000;

export interface Visit {
  page: Page;
  /** Uncaught exceptions and console errors so far. */
  errors: string[];
  /** Addresses beyond this computer that the page asked for, and was refused. */
  blocked: string[];
}

export interface VisitOptions extends BrowserContextOptions {
  /** Runs before the page loads: the place for routes and init scripts. */
  prepare?: (page: Page) => Promise<unknown>;
  /** For a page that never finishes loading. */
  waitUntil?: "domcontentloaded";
}

/**
 * Call once in a test file. It serves the build and starts a browser for the file's tests, and closes what
 * each test opened.
 */
export function useBrowser() {
  let server: Awaited<ReturnType<typeof serve>>;
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  const contexts: BrowserContext[] = [];

  beforeAll(async () => {
    server = await serve(DIST, 0);
    browser = await launchBrowser();
  });
  afterEach(() => Promise.all(contexts.splice(0).map((context) => context.close())));
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  /** Opens a page of the build, such as "help/index.html". */
  async function open(file: string, { prepare, waitUntil, ...options }: VisitOptions = {}): Promise<Visit> {
    const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
    contexts.push(context);
    context.setDefaultTimeout(PATIENCE_MILLISECONDS);
    const visit: Visit = { page: await context.newPage(), errors: [], blocked: [] };
    await context.route(
      ({ protocol, hostname }) => protocol !== "file:" && hostname !== "localhost",
      (route) => {
        visit.blocked.push(route.request().url());
        return route.abort();
      },
    );
    visit.page.on("pageerror", (error) => visit.errors.push(error.message));
    visit.page.on("console", (message) => message.type() === "error" && visit.errors.push(message.text()));
    await prepare?.(visit.page);
    await visit.page.goto(`${server.url}/${file}`, { waitUntil });
    return visit;
  }

  /** Opens the playground and waits for its first results. The page has `window.univerAPI`. */
  async function openPlayground(options?: VisitOptions): Promise<Visit> {
    const visit = await open("playground/index.html", options);
    await visit.page.waitForSelector("#sheet canvas");
    await waitForCell(visit.page, "B15");
    return visit;
  }

  return { open, openPlayground };
}

/**
 * The values in a range of the playground's active sheet, before number formats. A blank is null.
 * Univer's getRawValues would miss the cells that a formula spills into.
 */
export function readCells(page: Page, range: string): Promise<any[][]> {
  return page.evaluate(
    (range) => (window as any).univerAPI.getActiveWorkbook().getActiveSheet().getRange(range).getValues(),
    range,
  );
}

/** Waits until a cell of the playground holds something other than `previous`, and gives it. */
export async function waitForCell(page: Page, cell: string, previous: unknown = null): Promise<any> {
  await page.waitForFunction(
    ([cell, previous]) => {
      const sheet = (window as any).univerAPI?.getActiveWorkbook()?.getActiveSheet();
      const value = sheet?.getRange(cell).getValues()[0][0] ?? null;
      return value !== null && value !== previous;
    },
    [cell, previous],
  );
  return (await readCells(page, cell))[0][0];
}
