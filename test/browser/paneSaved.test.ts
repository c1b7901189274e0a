import fs from "node:fs";
import path from "node:path";
import { useBrowser } from "./harness";
import { paneOf } from "./paneDriver";
import { inExcel, settingsOf } from "./paneInExcel";

const { open } = useBrowser();
const VERSION_1 = fs.readFileSync(path.join(__dirname, "../taskpane/fixtures/state-version-1.json"), "utf8");

test("a state of format 1 opens where it was left, and a change comes back when the workbook is reopened", async () => {
  const { page, errors } = await open("taskpane.html", inExcel({ stored: VERSION_1 }));
  const pane = paneOf(page);
  await pane.summaryShows(/Measure at 1 ×4.*78\.8%/);
  expect(await settingsOf(page)).toEqual({ stored: VERSION_1, writes: 0 });
  await pane.fill({ "New runs": "9" });
  await page.waitForFunction("settings.writes > 0");

  const next = await open("taskpane.html", inExcel({ stored: (await settingsOf(page)).stored }));
  await paneOf(next.page).shows(/^9 runs/);
  expect([...errors, ...next.errors]).toEqual([]);
});

test.each([
  ["cut short", VERSION_1.slice(0, 200), "are damaged"],
  ["with a field of the wrong type", VERSION_1.replace('"upper": "14"', '"upper": 14'), "are damaged"],
  ["from a newer version", '{"version":3,"state":{}}', "saved by a newer IQDesign"],
])("a state %s gets a message, and is replaced only on request", async (_, stored, message) => {
  const { page, errors } = await open("taskpane.html", inExcel({ stored }));
  const pane = paneOf(page);
  await pane.shows(message);
  await page.clock.install();
  await pane.field("Example").selectOption({ label: "Red deer lactation" });
  await page.clock.runFor(5000);
  await pane.summaryShows("3.4 ×8");
  expect(await settingsOf(page)).toEqual({ stored, writes: 0 });

  await pane.button("Replace them with these").click();
  await pane.root.getByText(message).waitFor({ state: "detached" });
  expect(JSON.parse((await settingsOf(page)).stored!)).toMatchObject({
    version: 2,
    state: { study: { Setting: [["Week", 1, 14]] } },
  });
  expect(errors).toEqual([]);
});

test("markup in a saved state stays text, and a model that is not known is named", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  const stored = VERSION_1.replace('"Week"', JSON.stringify(markup));
  const { page, errors } = await open("taskpane.html", inExcel({ stored }));
  expect((await paneOf(page).table("Runs to do"))[0]).toEqual([markup, "Runs"]);
  expect(await page.locator("img").count()).toBe(0);

  const unknown = await open("taskpane.html", inExcel({ stored: VERSION_1.replace('"IQ1"', '"UNKNOWN"') }));
  const pane = paneOf(unknown.page);
  await pane.button("Go to Curve").click();
  expect(await pane.faultOf("Model")).toContain("UNKNOWN");
  expect([...errors, ...unknown.errors]).toEqual([]);
});

test("entries that an example replaces can be brought back", async () => {
  const pane = paneOf((await open("taskpane.html", inExcel())).page);
  await pane.press("Inverse quadratic");
  await pane.fill({ "Peaks at": "7" });
  await pane.field("Example").selectOption({ label: "Fertilizer trial" });
  await pane.shows("The numbers are illustrative");
  await pane.button("Bring back my entries").click();
  expect(await pane.field("Peaks at").inputValue()).toBe("7");
});
