import type { Page, Worker } from "playwright-core";

/** Matches a table of numbers to so many decimals. */
export function closeTo(rows: any[][], decimals: number) {
  return rows.map((row) => row.map((value) => expect.closeTo(value, decimals)));
}

export const DEER_DESIGN = closeTo(
  [1, 3.40901, 14].map((week) => [week, 1 / 3]),
  5,
);

/** A job with this among its arguments never ends, once `allowEndlessJobs` has prepared the page. */
export const ENDLESS = 13;

function spinOn(endless: number) {
  self.addEventListener("message", ({ data }) => {
    if (!data.args.includes(endless)) return;
    self.postMessage({ kind: "started" });
    console.log("spinning");
    for (;;);
  });
}

/** Has each of the page's workers run `code` ahead of its script. */
export function runFirstInWorkers(page: Page, code: string) {
  return page.context().route(/(functions|taskpane)\.js\b/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `if (!self.document) ${code};${await response.text()}` });
  });
}

/** Makes the page's clock leap at every reading, so that each call overstays at its first checkpoint. */
export function hurry(page: Page) {
  return page.evaluate(() => {
    const { now } = Date;
    let leaps = 0;
    Date.now = () => now() + 100 * ++leaps;
  });
}

/** With a job that never ends, no test depends on how slow a computer is. */
export const allowEndlessJobs = (page: Page) => runFirstInWorkers(page, `(${spinOn})(${ENDLESS})`);

/** Does `begin`, and gives the worker that took the endless job. */
export async function spinningWorker(page: Page, begin: () => Promise<unknown>): Promise<Worker> {
  const [message] = await Promise.all([
    page.waitForEvent("console", (message) => message.text() === "spinning"),
    begin(),
  ]);
  return message.worker()!;
}
