import type { Page } from "playwright-core";
import { LIGHT } from "../../src/taskpane/palette";
import { about } from "../taskpane/support";
import { useBrowser } from "./harness";
import { expectSheet, paneOf } from "./paneDriver";
import { runFirstInWorkers } from "./support";

const { openPlayground } = useBrowser();

/** While the page's `hold` is true, a worker never gets past its first report of progress. */
async function holdAtProgress(page: Page) {
  function inPage() {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
      post.call(this, { ...request, hold: (window as any).hold });
    };
  }
  function inWorker() {
    const post = self.postMessage.bind(self);
    let hold = false;
    self.addEventListener("message", ({ data }) => (hold = data.hold));
    self.postMessage = (message: any) => {
      post(message);
      while (hold && message.kind === "progress");
    };
  }
  await page.addInitScript(inPage);
  await runFirstInWorkers(page, `(${inWorker})()`);
}

test("a maximin design shows its progress, can be cancelled, and reaches the sheet", async () => {
  const { page, errors } = await openPlayground({ prepare: holdAtProgress });
  const pane = paneOf(page);
  await pane.goTo("Aim");
  await pane.settled();
  await page.evaluate("window.hold = true");
  await pane.unfold("How sure are you");
  await pane.choose("Right to within a percentage");
  await pane.summary.locator('[role="progressbar"][aria-valuenow]').waitFor();
  expect(await pane.summary.textContent()).not.toContain("Measure at");

  // The pane and its other calculations carry on meanwhile.
  await pane.goTo("Compare");
  await pane.fill({ "Your settings": "1 3.409 14" });
  await pane.shows("100.0% efficient if your guess is right");

  const ended = Promise.race(page.workers().map((worker) => new Promise((end) => worker.once("close", end))));
  await pane.summary.getByRole("button", { name: "Cancel" }).click();
  await ended;
  await pane.summaryShows("Finding the best design was cancelled");
  await page.evaluate("window.hold = false");
  await pane.button("Start again").click();
  await pane.summaryShows("Measure at");

  await pane.fill({ "Your settings": "1 2 3 4 5 6 10 14" });
  await pane.goTo("Aim");
  await pane.fill({ "Each may be off by": "50" });
  await pane.summaryShows(/2\.467.*5\.273/);
  expect(await pane.table("Worst cases")).toContainEqual(["Robust design", "92.5%"]);
  for (const color of [LIGHT.best, LIGHT.other, LIGHT.own])
    expect(await pane.drawn(/^The efficiency of each design/, color)).toBeGreaterThan(0.2);

  await pane.goTo("Insert");
  await pane.insert();
  await expectSheet(page, (sheet) => {
    expect(sheet.under("Best in the worst case").map(([week]) => week)).toEqual(
      about([1, 2.467, 5.273, 14], 3),
    );
  });
  expect(errors).toEqual([]);
});

test("a Bayesian design, and one for several aims, are the best known", async () => {
  const { page, errors } = await openPlayground();
  const pane = paneOf(page);
  await pane.goTo("Runs");
  await pane.unfold("Runs already done");
  await pane.fill({ "Settings already run": "2 2 6" });
  await pane.goTo("Aim");
  await pane.unfold("How sure are you");
  await pane.choose("Right to within a percentage");
  await pane.choose(/^On average/);
  await pane.fill({ "Each may be off by": "50" });
  await pane.summaryShows("1 (33%) 3.41 (33%) 14 (33%)");

  await pane.unfold("More aims");
  for (const aim of [/turn down/, /^Predict at week 21/, /^Improve the worst/]) await pane.tick(aim);
  await pane.shows("A design for several aims takes your guess as right");
  await pane.summaryShows("1 (24%) 3.577 (25%) 14 (51%)");
  await pane.goTo("Insert");
  await pane.shows("This plan ignores the runs already done");
  await pane.insert();
  await expectSheet(page, (sheet) => {
    expect(sheet.under("Best for all the aims")).toEqual(
      about(
        [
          [1, 0.2361],
          [3.5766, 0.2515],
          [14, 0.5124],
        ],
        4,
      ),
    );
  });
  expect(errors).toEqual([]);
});
