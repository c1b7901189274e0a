import type { Page } from "playwright-core";
import { IQASSESS, IQDESIGN, IQEFFICIENCY, IQESTIMATE, IQPLAN } from "../../src";
import { LIGHT } from "../../src/taskpane/palette";
import { about } from "../taskpane/support";
import { useBrowser, type VisitOptions } from "./harness";
import { addSheet, enter, expectSheet, onSheet, paneOf, readSheet, select, write } from "./paneDriver";

const { openPlayground } = useBrowser();

/** The pane as Excel first shows it, since the playground opens on an example. */
async function afresh(options?: VisitOptions) {
  const visit = await openPlayground(options);
  const pane = paneOf(visit.page);
  await pane.button("Start afresh").click();
  return { ...visit, pane };
}

/** Scatter that is the same on every run of the test, with a standard deviation of about 0.7. */
const scatter = (i: number) => Math.sin(1 + 12.9898 * i * i);

const total = (rows: any[][]) => rows.reduce((sum, row) => sum + row.at(-1), 0);

/** The study block of the active sheet. */
async function studyIn(page: Page) {
  const { grid, find } = await readSheet(page);
  const rows = grid.slice(find("The study")[0] + 1, find("End of the room for the study")[0]);
  return rows.map((row) => row.slice(0, 6)).filter(([keyword]) => keyword !== null);
}

async function plateIn(page: Page, setting: string): Promise<(number | null)[][]> {
  const sheet = await expectSheet(page, ({ find }) => find("Readings"));
  const top = sheet.find(`Plate map: ${setting}`)[0] + 2;
  return sheet.grid.slice(top, top + 8).map((row) => row.slice(1, 13));
}

test("judging eight evenly spaced weeks", async () => {
  const { page, pane, errors, blocked } = await afresh();
  await pane.photograph("gallery");
  await pane.press("Inverse quadratic");
  await pane.fill({
    "Peaks at": "3",
    "Peak height": "2500",
    "Half height at": "0.5",
    "Lowest setting": "1",
    "Highest setting": "15",
  });
  await pane.photograph("judge-curve");
  await pane.goTo("Compare");
  await pane.press("Evenly spaced");

  const [theta, weeks] = [
    [0.000288, 0.000208, 0.000032],
    [1, 3, 5, 7, 9, 11, 13, 15],
  ];
  const efficiency = Number(IQEFFICIENCY(weeks, theta, 1, 15));
  await pane.shows(
    `${(100 * efficiency).toFixed(1)}% efficient. The best design needs ${Math.ceil(8 * efficiency)} runs to match your 8.`,
  );
  const advice = await pane.root.getByText("The one change that helps most").textContent();
  const [from, to, after] = advice!.match(/\d+(\.\d+)?/g)!.map(Number);
  expect(
    100 *
      Number(
        IQEFFICIENCY(
          weeks.map((week) => (week === from ? to : week)),
          theta,
          1,
          15,
        ),
      ),
  ).toBeCloseTo(after, 0);
  expect(after).toBeGreaterThan(100 * efficiency + 5);
  expect(pane.effort).toEqual({ clicks: 3, fields: 5 });
  await pane.photograph("judge-compare");

  await pane.goTo("Plan");
  await pane.insert();
  const middle = Number(IQDESIGN(theta, 1, 15)[1][0]).toPrecision(2);
  await expectSheet(page, (sheet) => {
    expect(sheet.grid[0][0]).toBe(`Do 12 runs. Setting: 1 (×4); ${middle} (×4); 15 (×4).`);
    expect(sheet.under("What your design is worth")[0]).toEqual(["Overall", expect.closeTo(efficiency, 6)]);
  });
  await pane.photograph("judge-sheet");
  expect(pane.effort).toEqual({ clicks: 5, fields: 5 });
  expect([...errors, ...blocked]).toEqual([]);
});

test("an enzyme plate, from a guess to its result and the next plate", async () => {
  const { page, pane, errors } = await afresh();
  await pane.press("Substrate inhibition");
  await pane.choose("Parameters");
  await pane.fill({ Vmax: "100", Km: "0.8", Ki: "12", "Highest setting": "50" });
  await pane.unfold("How sure are you?");
  await pane.fill({ "Ki or a factor": "4" });
  await pane.photograph("plate-curve");
  await pane.press("Next: Plan");
  await pane.fill({ "New runs": "96" });
  await pane.unfold("What do you want to find out?");
  for (const aim of ["Km", "Ki", "Vmax/Km"]) await pane.tick(aim);
  await pane.unfold("Controls and blanks");
  await pane.press("Add a control");
  await pane.fill({ "Runs of control": "4" });
  await pane.shows(/^Settings that you can run cost/);
  await pane.insert();
  const study = await studyIn(page);
  expect(study).toContainEqual(["Parameter", "Ki", 12, 3, 48, null]);
  const plan = (await expectSheet(page, (sheet) => expect(total(sheet.under("Runs to do"))).toBe(96))).under(
    "Runs to do",
  );
  expect(plan[0]).toEqual([0, 4]);
  await pane.photograph("plate-plan");

  await pane.goTo("Bench");
  await pane.choose("On a plate");
  await pane.fill({ Stock: "100", "Make of each": "200", "Nothing under": "2" });
  await pane.insert("the plate map");
  const map = await plateIn(page, "Substrate");
  expect(plan.map(([u]) => [u, map.flat().filter((well) => well === u).length])).toEqual(plan);
  const steps = (await readSheet(page)).grid
    .filter(([make]) => /^Solution/.test(make))
    .map((row) => row.filter((cell) => cell !== null));
  expect(steps.map(([, made]) => made)).toEqual(plan.map(([u]) => u));
  for (const [take, diluent, whole] of steps.slice(1).map((row) => row.slice(-3))) {
    expect([take + diluent, whole]).toEqual(about([200, 200], 9));
    expect(take).toBeGreaterThanOrEqual(2);
  }
  await pane.photograph("plate-bench");

  // One well failed.
  const rate = (u: number) => (100 * u) / (0.6 + u + u ** 2 / 20);
  const readings = map.map((wells, r) =>
    wells.map((u, c) => Number((rate(u!) + 2 * scatter(12 * r + c)).toFixed(1))),
  );
  const failed = map[2].findIndex((u) => u! > 0);
  readings[2][failed] = -3;
  await pane.goTo("Result");
  await pane.fill({ "Your results": readings.map((row) => row.join("\t")).join("\n") });
  await pane.shows("96 responses at");
  await pane.photograph("plate-outlier");
  await pane.tick(new RegExp(`^Leave out -3 at .* \\(well C${failed + 1}\\)`));
  await pane.shows(/^No fault/);
  await pane.insert("the report");
  const kept = (grid: any[][]) =>
    grid
      .flat()
      .filter((_, i) => i !== 24 + failed)
      .map((value) => [value]);
  const expected = IQESTIMATE([["Km"], ["Ki"], ["Vmax/Km"]], kept(map), kept(readings), "HALDANE").slice(1);
  const report = await expectSheet(page, (sheet) =>
    expect(sheet.under("Estimates", 5).slice(0, 3)).toEqual(about(expected, 4)),
  );
  expect(report.grid[report.find("Methods")[0] + 1][0]).toMatch(
    /fitted to 95 responses by least squares.*Left out before the fit: -3/,
  );
  expected.forEach(([, , , lower, upper], i) =>
    expect([lower < [0.6, 20, 100 / 0.6][i], upper > [0.6, 20, 100 / 0.6][i]]).toEqual([true, true]),
  );
  await pane.photograph("plate-report");

  await pane.press("Plan the next round");
  await pane.shows("counting the 95 runs done");
  await pane.insert();
  const next = await studyIn(page);
  expect(total(next.filter(([keyword]) => keyword === "Existing").map((row) => row.slice(1, 3)))).toBe(95);
  expect(next.find(([, name]) => name === "Km")![2]).toEqual(about(expected[0][1], 6));
  await expectSheet(page, (sheet) => expect(sheet.under("Runs to do")).toEqual(IQPLAN(next)));
  await pane.photograph("plate-next");
  expect(pane.effort).toEqual({ clicks: 19, fields: 11 });

  // The first plate is given again by mistake, and then as if it had a background.
  const paste = (background: number) =>
    pane.fill({
      "Your results": readings
        .map((row) => row.map((y) => (y + background).toFixed(1)).join("\t"))
        .join("\n"),
    });
  await pane.goTo("Result");
  await paste(0);
  await pane.shows("already among the earlier data");
  await pane.tick(/^Subtract the blanks/);
  await pane.tick(/^Fit them together/, false);
  const [, km] = await pane.table("Estimates");
  await paste(8);
  await pane.shows(/^Subtract the blanks, whose mean is [78]/);
  expect((await pane.table("Estimates"))[1]).toEqual(km);
  expect(errors).toEqual([]);
});

test("an enzyme plate with an inhibitor: is it competitive?", async () => {
  const { page, pane, errors } = await afresh();
  await pane.press("Mixed inhibitor");
  await pane.fill({
    "Top rate (Vmax)": "100",
    "Half of it at (Km)": "0.8",
    "Inhibitor that halves the rate at low substrate": "2",
    "Inhibitor that halves the rate at high substrate": "10",
    "Highest Substrate": "20",
    "Highest Inhibitor": "30",
  });
  await pane.press("Next: Plan");
  await pane.fill({ "New runs": "96" });
  await pane.unfold("Tell it from another model");
  await pane.pick("Rival", "Competitive inhibitor");
  await pane.root.locator("figcaption", { hasText: "Rival: COMPETITIVE" }).waitFor();
  for (const color of [LIGHT.curve, LIGHT.other, LIGHT.best])
    expect(await pane.drawn(/^Contours/, color)).toBeGreaterThan(0.05);
  await pane.photograph("inhibitor-plan");

  await pane.goTo("Bench");
  await pane.choose("On a plate");
  await pane.fill({
    "Stock of Substrate": "100",
    "Stock of Inhibitor": "100",
    "Make of each": "200",
    "Nothing under": "2",
  });
  await pane.insert("the plate map");
  const [substrate, inhibitor] = [await plateIn(page, "Substrate"), await plateIn(page, "Inhibitor")];
  const rate = (s: number, i: number) => (100 * s) / (0.8 * (1 + i / 2) + s * (1 + i / 10));
  const readings = substrate.map((wells, r) =>
    wells.map((s, c) => rate(s!, inhibitor[r][c]!) + 2 * scatter(12 * r + c)),
  );
  await write(page, [(await readSheet(page)).find("Readings")[0] + 2, 1], readings);
  await pane.photograph("inhibitor-bench");

  await pane.goTo("Result");
  await pane.press("Read this sheet");
  const [, best, worst] = await pane.table("The model and its rivals");
  expect([best, worst[0], worst[2]]).toEqual([
    ["Mixed inhibitor", "0", "100%"],
    "Competitive inhibitor",
    "0%",
  ]);
  await pane.insert("the report");
  await expectSheet(page, (sheet) => expect(sheet.beside("Kiu")).toBeCloseTo(10, 0));
  await pane.photograph("inhibitor-report");
  expect(pane.effort).toEqual({ clicks: 11, fields: 11 });
  expect(errors).toEqual([]);
});

test("a nitrogen trial, from last year's yields in four blocks", async () => {
  const { page, pane, errors } = await afresh();
  const yields = [1, 2, 3, 4].flatMap((block) =>
    [0, 40, 80, 120, 160, 200].map((rate, i) => [
      block,
      rate,
      Number(
        (9.5 - 5.5 * Math.exp(-0.012 * rate) + 0.2 * (block - 2.5) + 0.15 * scatter(6 * block + i)).toFixed(
          2,
        ),
      ),
    ]),
  );
  await addSheet(page);
  await write(page, [0, 0], [["Block", "N (kg/ha)", "Yield (t/ha)"], ...yields]);
  await select(page, "A1:C25");
  await pane.press("Find it from my data");
  await pane.press("Use selected cells as earlier data");
  await pane.tick("Let each “Block” have its own shift");
  await pane.shows("24 responses at 6 settings of “N (kg/ha)”, in 4 blocks.");

  // The inverse quadratic passes through 0, and the control yields 4.
  await pane.shows("IQ1 does not follow the data: it must be 0 at 0");
  await pane.photograph("nitrogen-data");
  await pane.press("Mitscherlich");
  await pane.shows(/^No fault/);

  await pane.press("Next: Plan");
  await pane.fill({ "New runs": "24" });
  await pane.unfold("What do you want to find out?");
  await pane.tick("The economic optimum");
  await pane.fill({ "Price ratio": "0.01" });
  await pane.shows("but your data for N (kg/ha) only run from 0 to 200");
  await pane.photograph("nitrogen-beyond");
  await pane.press("Keep to 0–200");
  await pane.unfold("Settings you can run");
  await pane.fill({ "Or in steps of": "10" });
  await pane.unfold("Controls and blanks");
  await pane.press("Add a control");
  await pane.insert();
  const study = await studyIn(page);
  expect(study).toEqual(
    expect.arrayContaining([
      ["Aim", "WHERESLOPE(0.01)", null, null, null, null],
      ["Required", 0, 1, null, null, null],
    ]),
  );
  await expectSheet(page, (sheet) => {
    const plan = sheet.under("Runs to do");
    expect([plan[0][0], total(plan), plan.filter(([rate]) => rate % 10 !== 0 || rate > 200)]).toEqual([
      0,
      24,
      [],
    ]);
    // The slope of the true curve falls to the price ratio at 157.
    expect(sheet.beside("Block 4 shift")).toBeCloseTo(0.3, 0);
    expect(Math.abs(sheet.grid[sheet.find("WHERESLOPE(0.01)")[0]][2] - 157)).toBeLessThan(10);
  });
  await pane.photograph("nitrogen-sheet");
  expect(pane.effort).toEqual({ clicks: 12, fields: 3 });
  expect(errors).toEqual([]);
});

test("an IC50 in doubt, against a serial dilution", async () => {
  const { page, pane, errors } = await afresh();
  await pane.press("Falling (IC50)");
  await pane.fill({ "Half-way at (IC50)": "100", "Highest setting": "10000" });
  await pane.unfold("How sure are you?");
  await pane.fill({ "EC50 from": "10", "EC50 to": "1000" });
  expect(await pane.drawn(/^The expected curve from 0 to 10000, on a log axis/, LIGHT.curve)).toBeGreaterThan(
    0.5,
  );
  await pane.photograph("ic50-curve");
  await pane.press("Next: Plan");
  await pane.fill({ "New runs": "24" });
  await pane.unfold("What do you want to find out?");
  await pane.tick("EC50");
  await pane.unfold("Controls and blanks");
  await pane.press("Add a control");
  await pane.fill({ "Runs of control": "3" });
  await pane.press("Next: Compare");
  await pane.press("Serial dilution");
  await pane.fill({ "Dilute by": "3" });
  await pane.shows("efficient over the range of your guesses");
  await pane.photograph("ic50-compare");

  await pane.goTo("Plan");
  await pane.insert();
  const study = await studyIn(page);
  expect(study.filter(([keyword]) => keyword === "Parameter").map((row) => row.slice(1, 5))).toEqual([
    ["Bottom", 0, null, null],
    ["Top", 100, null, null],
    ["EC50", 100, 10, 1000],
    ["h", -1, null, null],
  ]);
  const dilution = [0, ...[0, 1, 2, 3, 4, 5, 6, 7].map((n) => 10000 / 3 ** n)];
  await expectSheet(page, (sheet) => {
    const [[control, runs]] = sheet.under("Runs to do");
    expect([control, runs >= 3]).toEqual([0, true]);
    const [, own] = sheet.under("What your design is worth")[0];
    expect(own).toBeCloseTo(Number(IQASSESS(dilution, study)[1][1]), 4);
    expect(sheet.beside("Overall")).toBeGreaterThan(own);
  });
  await pane.photograph("ic50-sheet");
  expect(pane.effort).toEqual({ clicks: 11, fields: 7 });
  expect(errors).toEqual([]);
});

test("a German workbook, and a colleague who later changes the number of runs", async () => {
  const { page, pane, errors } = await afresh({ locale: "de-DE" });
  await pane.press("Find it from my data");
  await pane.fill({
    "Earlier data": "Dosis;Umsatz\n125;1,9\n250;3,4\n500;5,1\n1.000;6,6\n2.000;8,1\n4.000;8,8",
  });
  await pane.shows("6 responses at 6 settings of “Dosis”.");
  await pane.press("Michaelis–Menten");
  await pane.fill({ "Lowest setting": "0,5", "Highest setting": "2.500" });
  await pane.goTo("Compare");
  await pane.fill({ "Your settings": "62,5; 250; 1.000; 2.000" });
  await pane.shows("Read as 4 runs: 62,5 ×1; 250 ×1; 1000 ×1; 2000 ×1");
  await pane.summaryShows(/Your own design is \d\d,\d% efficient/);
  await pane.photograph("german-compare");
  await pane.goTo("Plan");
  await pane.insert();
  const study = await studyIn(page);
  expect(study).toContainEqual(["Setting", "Dosis", 0.5, 2500, null, null]);
  expect(study.find(([, name]) => name === "Km")![2]).toBeCloseTo(500, -2);
  const sheet = await expectSheet(page, (sheet) =>
    expect(sheet.under("Runs to do")).toEqual([
      [expect.any(Number), 6],
      [2500, 6],
    ]),
  );
  expect(pane.effort).toEqual({ clicks: 5, fields: 4 });

  // The colleague has the file's cells, and a pane that knows nothing of them.
  const cells = await onSheet(page, (sheet, _, book) => book.save().sheets[sheet.getSheetId()].cellData);
  const later = await openPlayground();
  const other = paneOf(later.page);
  await addSheet(later.page);
  await onSheet(later.page, (sheet, cells) => void sheet.getRange("A1:F150").setValues(cells), cells);
  const runs = `B${sheet.grid.findLastIndex(([keyword]) => keyword === "Runs") + 1}`;
  await select(later.page, runs);
  await other.summaryShows(/2500 ×6.*This study is in the sheet/);
  expect(await other.field("Lowest setting").inputValue()).toBe("0.5");
  await enter(later.page, runs, 20);
  await other.summaryShows("2500 ×10");
  await other.goTo("Plan");
  await other.fill({ "New runs": "30" });
  await expectSheet(later.page, ({ grid }) =>
    expect(grid[0][0]).toMatch(/^Do 30 runs\. Dosis: \d+ \(×15\); 2500 \(×15\)\.$/),
  );
  await other.photograph("german-colleague");
  expect([...errors, ...later.errors]).toEqual([]);
});
