import type { Page } from "playwright-core";
import { LIGHT } from "../../src/taskpane/palette";
import { DEER } from "../../src/taskpane/state/examples";
import { useBrowser } from "./harness";
import { paneOf } from "./paneDriver";
import { inExcel } from "./paneInExcel";
import { runFirstInWorkers } from "./support";

const { open } = useBrowser();

/** The pane on the deer example, with no sheet beside it. */
async function deer(prepare?: (page: Page) => Promise<unknown>) {
  const options = inExcel({ stored: DEER.state, viewport: { width: 360, height: 900 } });
  const visit = await open("taskpane.html", {
    ...options,
    prepare: (page) => Promise.all([options.prepare!(page), prepare?.(page)]),
  });
  return { ...visit, pane: paneOf(visit.page) };
}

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

test("a plan for a doubtful guess shows its progress, can be cancelled, and is the best known", async () => {
  const { page, pane, errors } = await deer(holdAtProgress);
  await pane.summaryShows("78.8%");
  await pane.settled();
  await page.evaluate("window.hold = true");
  await pane.unfold("How sure are you");
  await pane.fill({ "Or all of them to within": "50" });
  await pane.summary.locator('[role="progressbar"][aria-valuenow]').waitFor();
  expect(await pane.summary.textContent()).not.toContain("Measure at");

  const ended = Promise.race(page.workers().map((worker) => new Promise((end) => worker.once("close", end))));
  await pane.summary.getByRole("button", { name: "Cancel" }).click();
  await ended;
  await pane.summaryShows("Finding the best plan was cancelled");
  await page.evaluate("window.hold = false");
  await pane.press("Start again");
  await pane.goTo("Plan");
  await pane.fill({ "New runs": "" });
  await pane.unfold("Settings you can run");
  await pane.fill({ "Significant digits": "" });
  await pane.summaryShows(/2\.467.*5\.273/);
  await pane.unfold("If the guess is wrong");
  expect(await pane.table("Over your ranges")).toContainEqual(["Plan", "92.5%"]);
  for (const color of [LIGHT.best, LIGHT.other, LIGHT.own])
    expect(await pane.drawn(/^The efficiency of each design/, color)).toBeGreaterThan(0.2);
  expect(errors).toEqual([]);
});

test("aims, runs done, checks, a list of settings and a power all combine", async () => {
  const { pane, errors } = await deer();
  await pane.goTo("Plan");
  await pane.unfold("What do you want to find out?");
  await pane.tick("The response at one setting");
  await pane.summaryShows("Fill in the aim");
  await pane.fill({ "Predict at": "21" });
  await pane.summaryShows("33.8%");
  await pane.tick("Whether it really turns down");
  await pane.unfold("Runs already done");
  await pane.unfold("Settings you can run");
  await pane.unfold("Check the model");
  await pane.fill({
    "Settings already run": "2 2 6",
    "Or only these": "1 2 3 4 6 10 14",
    "Most runs at one setting": "9",
    "Extra settings": "1",
  });
  await pane.shows("counting the 3 runs done");
  await pane.shows(/^The checks cost/);
  const [, ...plan] = await pane.table("Runs to do");
  expect(
    plan.filter(([week, runs]) => !"1 2 3 4 6 10 14".split(" ").includes(week!) || Number(runs) > 9),
  ).toEqual([]);

  await pane.fill({ "Or only these": "1 2 x3" });
  await pane.summaryShows("No plan yet");
  await pane.fill({ "Or only these": "", "Most runs at one setting": "" });
  await pane.pick("Plan for", "A power");
  await pane.fill({ "Size of the noise": "600" });
  await pane.shows(/The power is 8\d\.\d%/);
  await pane.unfold("Precision to expect");
  expect((await pane.table("Precision")).map(([name]) => name)).toEqual(
    expect.arrayContaining(["The response at one setting (21)", "θ2"]),
  );
  expect(errors).toEqual([]);
});

test("the deer design is judged under other aims, and by its sensitivity", async () => {
  const { pane, errors } = await deer();
  await pane.goTo("Compare");
  await pane.shows("The best design needs 19 runs to match your 24");
  await pane.unfold("Under other aims");
  expect(await pane.table("Your design under each aim")).toContainEqual([
    "Whether it really turns down (D1)",
    "45.8%",
  ]);
  await pane.unfold("Where another run would help most");
  expect(await pane.drawn(/^The sensitivity.*a run near 1\./, LIGHT.best)).toBeGreaterThan(0.5);
  expect(errors).toEqual([]);
});

test("a typed formula gets a field for each parameter, and a fault is told at its field", async () => {
  const { pane, errors } = await deer();
  await pane.press("Change the curve");
  await pane.press("Type a formula");
  await pane.field("Formula").pressSequentially("a*x/(b+x");
  expect(await pane.faultOf("Formula")).toContain("never closed");
  await pane.field("Formula").pressSequentially(")");
  await pane.fill({ a: "2", b: "3,5" });
  await pane.summaryShows("2.3 ×12 14 ×12");
  await pane.fill({ "Highest setting": "0.5" });
  expect(await pane.faultOf("Highest setting")).toContain("must be above the lowest");
  expect(errors).toEqual([]);
});

test("a table is shown as it was read, and the user can say which column is what", async () => {
  const { pane, errors } = await deer();
  await pane.choose("Data");
  await pane.fill({
    "Earlier data": "Week\tMilk\tSD\n1\t1890\t90\n2\t2410\t130\n3\t2500\t110\n6\t2290\t95\n14\t1520\t70",
  });
  await pane.shows("5 responses at 5 settings");
  await pane.unfold("How the table was read");
  expect(await pane.field("Earlier data: SD").inputValue()).toBe("ignored");
  await pane.pick("Earlier data: SD", "Response");
  await pane.shows("10 responses at 5 settings");
  await pane.pick("Earlier data: SD", "Left out");
  await pane.unfold("How sure are you");
  await pane.tick("As sure as the fit is, correlations included");
  await pane.goTo("Plan");
  await pane.shows("24 runs: 100.0% efficient over the range of your guesses");
  expect(errors).toEqual([]);
});
