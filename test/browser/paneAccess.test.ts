import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import type { Locator, Page } from "playwright-core";
import { DARK, LIGHT } from "../../src/taskpane/palette";
import { DEER, EXAMPLES } from "../../src/taskpane/state/examples";
import { BLANK, STEP_TITLES, type PaneState } from "../../src/taskpane/state/state";
import { DIST, useBrowser } from "./harness";
import { expectSheet, paneOf } from "./paneDriver";
import { inExcel } from "./paneInExcel";

const { open, openPlayground } = useBrowser();

const { state: PILOT } = EXAMPLES.at(-1)!;
const FULL: PaneState = {
  ...PILOT,
  study: {
    ...PILOT.study,
    Parameter: [["Ki", 18, 9, 36]],
    Aim: [["A-optimal"], ["AT(8)"], ["Km, Ki"]],
    Judge: [["average"]],
    Checks: [[2]],
    Required: [[0.25, 1]],
  },
  own: { ...PILOT.own, design: { ...PILOT.own.design, text: "0.5 4 32" } },
  bench: { ...BLANK.bench, layout: "plate", stocks: [100], volume: 200, smallest: 2 },
  result: { ...BLANK.result, data: PILOT.guess.pilot, leftOut: [3] },
};

/** What axe finds, and every element that sticks out sideways or scrolls so without being a table or a field. */
async function faultsOf(page: Page, rules = {}) {
  if (!(await page.evaluate("'axe' in window")))
    await page.addScriptTag({ path: require.resolve("axe-core") });
  return page.evaluate(async (rules) => {
    const { violations } = await (window as any).axe.run("#pane", { rules });
    const wide = [...document.querySelectorAll("html, #pane, #pane main, #pane main > *")].filter(
      (element) => element.scrollWidth > element.clientWidth,
    );
    return [
      ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      ...wide.map((element) => `too wide: ${element.textContent!.slice(0, 40)}`),
    ];
  }, rules);
}

test.each([
  ["light", {}, LIGHT.curve],
  ["Office's dark theme", { background: "#262626" }, DARK.curve],
  ["high contrast", { colorScheme: "dark", forcedColors: "active" }, "#ffffff"],
] as const)("in %s, every step unfolded fits 320 pixels and passes axe", async (theme, options, ink) => {
  const { page, errors } = await open("taskpane.html", inExcel({ stored: FULL, ...options }));
  const pane = paneOf(page);
  expect(await pane.drawn(/^The expected curve/, ink)).toBeGreaterThan(0.5);
  // Axe reads the page's own colours, which the system replaces in high contrast.
  const rules = { "color-contrast": { enabled: theme !== "high contrast" } };
  for (const step of Object.values(STEP_TITLES)) {
    await pane.goTo(step);
    await pane.settled();
    const folded = pane.root.locator("details:not([open]) > summary");
    while (await folded.count()) await folded.first().click();
    await pane.settled();
    expect([step, await faultsOf(page, rules)]).toEqual([step, []]);
  }
  expect(errors).toEqual([]);
});

test.each(["light", "dark"] as const)(
  "the gallery and messages fit and pass axe, in a %s system",
  async (colorScheme) => {
    const { page } = await open("taskpane.html", inExcel({ stored: "damaged", colorScheme }));
    const pane = paneOf(page);
    expect(await faultsOf(page)).toEqual([]);
    await pane.press("Inverse quadratic");
    await pane.fill({ "Peaks at": "x".repeat(80), "Lowest setting": "1,400" });
    expect(await pane.faultOf("Peaks at")).toContain("is not a number");
    expect(await faultsOf(page)).toEqual([]);
  },
);

test("the keyboard alone gets from an empty pane to a design in the sheet", async () => {
  const { page, errors } = await openPlayground();
  const pane = paneOf(page);
  const { keyboard } = page;
  async function tabTo(control: Locator) {
    for (let presses = 0; !(await control.evaluate((one) => one === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(25);
      await keyboard.press("Tab");
    }
  }
  async function press(name: string) {
    await tabTo(pane.button(name).last());
    await keyboard.press("Enter");
  }
  async function type(label: string, text: string) {
    await tabTo(pane.field(label));
    await keyboard.type(text);
  }

  await pane.button("Curve").focus();
  await press("Start afresh");
  await press("Inverse quadratic");
  await type("Peaks at", "4");
  await type("Peak height", "10");
  await type("Half height at", "1");
  await tabTo(pane.root.locator("summary", { hasText: "Noise" }));
  await keyboard.press("Enter");
  await pane.shows("How large is the scatter?");
  await press("Next: Plan");
  await type("New runs", "6");
  await tabTo(pane.field("As"));
  await keyboard.press("ArrowDown");
  await pane.settled();
  await keyboard.press("Shift+Tab");
  await press("Insert the study");
  await pane.shows(/^Inserted /);

  // With no limits, the middle setting is the peak.
  await expectSheet(page, (sheet) => {
    expect(sheet.grid[1][0]).toBe("Values from IQDesign.");
    expect(sheet.under("Runs to do")[1]).toEqual([expect.closeTo(4, 0), 2]);
  });
  expect(await faultsOf(page)).toEqual([]);
  expect(errors).toEqual([]);
});

test("all that the pane loads to show a design, workers included, is under 400 KB gzipped", async () => {
  const { page } = await open("taskpane.html", inExcel({ stored: DEER.state }));
  await paneOf(page).summaryShows("78.8%");
  const loaded = await page.evaluate(() =>
    [location.href, ...performance.getEntriesByType("resource").map(({ name }) => name)].map(
      (url) => new URL(url).pathname,
    ),
  );
  const workers = page.workers().map((worker) => new URL(worker.url()).pathname);
  const files = [...new Set([...loaded, ...workers])].filter((file) => !file.endsWith("/office.js"));
  expect(workers).not.toEqual([]);
  expect(files).toContainEqual(expect.stringMatching(/^\/pane\./));
  const contents = files.map((file) => fs.readFileSync(path.join(DIST, file)));
  expect(contents.reduce((sum, content) => sum + gzipSync(content).length, 0)).toBeLessThan(400_000);
  expect(contents.filter((content) => /univerjs|univer-/.test(content.toString()))).toEqual([]);
});
