import { IQDESIGN, IQEFFICIENCY, IQFIT, IQPREDICT } from "../../src";
import { LIGHT } from "../../src/taskpane/palette";
import { DEER } from "../support/deer";
import { RUN_SHEET } from "../taskpane/labels";
import { about } from "../taskpane/support";
import { useBrowser } from "./harness";
import { addSheet, expectSheet, onSheet, paneOf, readSheet, select, write } from "./paneDriver";

const { openPlayground } = useBrowser();

test("the deer example goes through every step into a block that follows its inputs", async () => {
  const { page, errors, blocked } = await openPlayground();
  const pane = paneOf(page);
  await pane.summaryShows(/3\.409.*78\.8%/);
  expect(await pane.drawn(/^The expected curve.*peaks at 3.085/, LIGHT.curve)).toBeGreaterThan(0.5);

  await pane.button("Next: Aim").click();
  await pane.tick("Predict at week 21");
  await pane.tick("Pin down the whole curve", false);
  await pane.summaryShows("33.8%");
  await pane.tick("Predict at week 21", false);
  await pane.unfold("More aims");
  await pane.tick(/^Improve the worst/);
  await pane.shows("E depends on the units of the parameters");
  await pane.summaryShows("50.3%");
  await pane.tick(/^Improve the worst/, false);
  await pane.tick("Pin down the whole curve");

  await pane.button("Next: Compare").click();
  await pane.shows("The optimal design needs 19 runs to match your 24");
  await pane.shows("cannot reveal a wrong model");
  expect(await pane.table("Your design under each aim")).toContainEqual([
    "Does the curve really turn down? (D1)",
    "45.8%",
  ]);
  await pane.unfold("Every design under every aim");
  const [header, ...rows] = await pane.table("Comparison");
  expect(rows.find(([name]) => name === "D-optimal")![header.indexOf("E")]).toBe("94.0");
  await pane.unfold("Where another run would help most");
  expect(await pane.drawn(/^The sensitivity.*a run near 1\./, LIGHT.best)).toBeGreaterThan(0.5);

  await pane.button("Next: Runs").click();
  expect(await pane.table("Runs to do")).toEqual([
    ["Week", "Runs"],
    ["1", "8"],
    ["3.409", "8"],
    ["14", "8"],
  ]);

  await pane.button("Next: Insert").click();
  await pane.insert();
  const sheet = await expectSheet(page, (sheet) => {
    expect(sheet.under("Best design")).toEqual(
      about(
        [1, 3.40901, 14].map((week) => [week, 1 / 3]),
        6,
      ),
    );
    expect(sheet.under("Runs to do")).toEqual(
      about(
        [1, 3.40901, 14].map((week) => [week, 8]),
        6,
      ),
    );
    expect(sheet.beside("Efficiency of your design")).toBeCloseTo(0.788, 3);
  });
  expect(sheet.under(RUN_SHEET)).toHaveLength(24);

  await write(page, [sheet.find("Highest setting")[0], 1], [[10]]);
  await expectSheet(page, (changed) => {
    expect(changed.under("Best design")).toEqual(about(IQDESIGN(DEER, 1, 10), 8));
    expect(changed.under(RUN_SHEET)).toEqual(sheet.under(RUN_SHEET));
  });
  expect([...errors, ...blocked]).toEqual([]);
});

test("a sketched curve and a dilution series are inserted as values, with labels that stay text", async () => {
  const { page, errors } = await openPlayground();
  const pane = paneOf(page);
  await pane.button("Start afresh").click();
  await pane.fill({ "Peaks at": "2,5", "Peak height": "100", "Half height at": "3" });
  expect(await pane.faultOf("Half height at")).toContain("before it peaks");
  await pane.fill({ "Half height at": "0,5", "Highest setting": "1,600" });
  expect(await pane.faultOf("Highest setting")).toContain("Write 1600 or 1.600");
  await pane.fill({ "Highest setting": "16" });
  await pane.unfold("Names and units");
  await pane.fill({ "What you set": "=1+1", "What you measure": "<b>Rate</b>" });

  await pane.goTo("Compare");
  await pane.button("Generate a series").click();
  await pane.choose("Serial dilution");
  await pane.button("Fill in").click();
  await pane.shows("Read as 6 runs");
  await pane.goTo("Runs");
  expect((await pane.table("Runs to do"))[0]).toEqual(["=1+1", "Runs"]);
  await pane.goTo("Insert");
  await pane.choose(/^Values/);
  await pane.insert();

  // This curve peaks at 2.5 with 100, and is at 50 by 0.5.
  const theta = [0.0078125, 0.00375, 0.00125];
  expect(IQPREDICT([0.5, 2.5], theta)).toEqual(about([[50, 100]], 9));
  const sheet = await readSheet(page);
  expect(sheet.under("Best design")).toEqual(about(IQDESIGN(theta, 0, 16), 7));
  expect(sheet.beside("Efficiency of your design")).toEqual(
    about(IQEFFICIENCY([0.5, 1, 2, 4, 8, 16], theta, 0, 16), 7),
  );
  const [top, left] = sheet.find("Run sheet");
  expect(sheet.grid[top + 1].slice(left, left + 3)).toEqual(["Run", "=1+1", "<b>Rate</b>"]);
  expect(await onSheet(page, (sheet) => sheet.getDataRange().getFormulas().flat().filter(Boolean))).toEqual(
    [],
  );
  expect(errors).toEqual([]);
});

// This is the path of docs/tutorial.md, with its figures.
test("pilot data lead to a run sheet, whose responses start the next round", async () => {
  const { page, errors } = await openPlayground();
  const pane = paneOf(page);
  const pilot = [
    [0.5, 25.1, 22.9],
    [1, 35.2, 39.6],
    [2, 60.4, 57.8],
    [4, 66.1, 71.5],
    [8, 74.8, 70.3],
    [16, 55.9, 59],
    [32, 45.6, 41.9],
  ];
  await addSheet(page);
  await write(page, [1, 0], [["Substrate (mM)", "Rate 1", "Rate 2"], ...pilot]);
  await select(page, "A:C");
  await pane.button("Start afresh").click();
  await pane.field("Model").selectOption("HALDANE");
  await pane.choose("Pilot data");
  await pane.button("Use selected cells as pilot data").click();
  await pane.shows("14 responses at 7 settings");
  await pane.button("Use the pilot's range, 0.5 to 32").click();
  expect((await pane.table("The fit")).slice(1, 4).map((row) => row.slice(0, 2))).toEqual([
    ["Vmax", "121.9"],
    ["Km", "2.052"],
    ["Ki", "17.55"],
  ]);
  expect(await pane.drawn(/^Each response less the fitted curve/, LIGHT.other)).toBeGreaterThan(0.1);

  await pane.summaryShows("1.06 (33%) 5.93 (33%) 32 (33%)");

  await pane.goTo("Compare");
  await pane.fill({ "Your settings": "0.5 1 2 4 8 16 32", "Times you repeat it all": "2" });
  await pane.shows("85.9% efficient. The optimal design needs 13 runs to match your 14");

  await pane.goTo("Runs");
  await pane.unfold("Only certain settings");
  await pane.fill({ "New runs": "12", "Settings you can run": "0.5 1 1.5 2 3 4 6 8 12 16 24 32" });
  await pane.unfold("Runs already done");
  await pane.button("Use the pilot's runs").click();
  await pane.unfold("Check the model");
  await pane.fill({ "Extra settings": "1" });
  await pane.shows("12 runs, with the 14 done: 93.2% efficient. Without the checks it would be 93.6%");
  const planned = (await pane.table("Runs to do")).slice(1);
  expect(planned.map((row) => row.join(" ×"))).toEqual(["1 ×3", "6 ×4", "24 (check) ×1", "32 ×4"]);
  await pane.goTo("Insert");
  await pane.insert();

  const first = pilot.flatMap(([u, ...rates]) => rates.map((rate) => [u, rate]));
  const fitOf = (rows: number[][]) =>
    IQFIT(
      rows.map(([u]) => u),
      rows.map(([, y]) => y),
      "HALDANE",
    )[0];
  const sheet = await expectSheet(page, (sheet) => {
    expect(["Vmax", "Km", "Ki"].map((name) => sheet.grid.find((row) => row[0] === name)![1])).toEqual(
      about(fitOf(first), 8),
    );
    expect(sheet.beside("Efficiency of the runs")).toBeCloseTo(0.932, 3);
  });
  const runs = sheet.under(RUN_SHEET, 3);
  expect(runs.map(([run, , response]) => [run, response])).toEqual(
    Array.from({ length: 12 }, (_, i) => [i + 1, null]),
  );
  expect(runs.map(([, u]) => u).sort((a, b) => a - b)).toEqual(
    planned.flatMap(([u, count]) => Array(Number(count)).fill(parseFloat(u!))),
  );

  const second = runs.map(([run, u]) => [u, (110 * u) / (2 + u + (u * u) / 20) + Math.sin(run)]);
  const [top, left] = sheet.find(RUN_SHEET);
  await write(
    page,
    [top + 2, left + 2],
    second.map(([, rate]) => [rate]),
  );
  await expectSheet(page, (sheet) => {
    expect(
      sheet
        .under("Fit of the run sheet")
        .slice(0, 3)
        .map(([, value]) => value),
    ).toEqual(about(fitOf(second), 8));
  });

  await onSheet(page, (sheet, [row, column]) => void sheet.getRange(row, column, 14, 3).activate(), [
    top,
    left,
  ]);
  await pane.goTo("Curve");
  await pane.button("Add selected cells to pilot data").click();
  await pane.shows("26 responses");
  expect((await pane.table("The fit")).slice(1, 4).map(([, value]) => Number(value))).toEqual(
    fitOf([...first, ...second]).map((value) => Number(Number(value).toPrecision(4))),
  );
  await pane.goTo("Insert");
  await pane.insert();
  await pane.shows("on the sheet “IQDesign 2”");
  expect((await readSheet(page)).under("Pilot data")).toHaveLength(26);
  expect(errors).toEqual([]);
});

test("a typed formula gets a field for each parameter, a curve and a design", async () => {
  const { page, errors } = await openPlayground();
  const pane = paneOf(page);
  await pane.button("Start afresh").click();
  await pane.field("Model").selectOption({ label: "Type your own formula" });
  await pane.fill({ Formula: "=top*x/(half+x" });
  expect(await pane.faultOf("Formula")).toMatch(/never closed at character \d/);
  await pane.fill({ Formula: "=top*x/(half+x)", top: "10", half: "2" });
  expect(await pane.drawn(/^The expected curve.*no peak/, LIGHT.curve)).toBeGreaterThan(0.5);
  await pane.button("Show why").click();
  expect(await pane.faultOf("Highest setting")).toMatch(/limit/);
  await page.keyboard.type("12");

  // For this curve the inner setting is half·upper / (2·half + upper).
  await pane.summaryShows("1.5 (50%) 12 (50%)");
  await pane.goTo("Insert");
  await pane.insert();
  await expectSheet(page, (sheet) => {
    expect(sheet.beside("Model")).toContain("top*x/(half+x)");
    expect(sheet.under("Best design")).toEqual(
      about(
        [
          [1.5, 0.5],
          [12, 0.5],
        ],
        7,
      ),
    );
  });
  expect(errors).toEqual([]);
});
