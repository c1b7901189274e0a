import { IQPREDICT } from "../../src";
import { DEER } from "../support/deer";
import { RUN_SHEET } from "../taskpane/labels";
import { readCells, useBrowser, waitForCell } from "./harness";
import { addSheet, enter, expectSheet, onSheet, paneOf, readSheet, select, write } from "./paneDriver";

const { openPlayground } = useBrowser();

test("an insert asks before it replaces a cell, and is one undo step", async () => {
  const { page, errors } = await openPlayground();
  const pane = paneOf(page);
  const before = await readCells(page, "A1:G8");
  const sheetNames = () => onSheet(page, (_, __, book) => book.getSheets().map((one) => one.getSheetName()));
  const names = await sheetNames();
  await select(page, "A1");
  await pane.goTo("Plan");
  await pane.pick("Where", "At the selected cell");
  await pane.settled();
  await pane.press("Insert the study");
  await pane.button("Keep them").click();
  expect(await readCells(page, "A1:G8")).toEqual(before);

  await pane.press("Insert the study");
  await pane.button("Replace them").click();
  await pane.shows(/^Inserted at A1:/);
  await expectSheet(page, (sheet) =>
    expect(sheet.under("What your design is worth")[0][1]).toBeCloseTo(0.788, 3),
  );
  await page.evaluate("univerAPI.undo()");
  await expectSheet(page, ({ grid }) => {
    expect(grid.slice(0, 8).map((row) => row.slice(0, 7))).toEqual(before);
    expect(grid[14][1]).toBeCloseTo(0.788, 3);
    expect(grid.flat()).not.toContain("Runs to do");
  });

  await pane.pick("Where", "On a new sheet");
  await pane.insert();
  await page.evaluate("univerAPI.undo()");
  expect(await sheetNames()).toEqual(names);
  expect(errors).toEqual([]);
});

test("the cells of a spill can be selected, and count as in use", async () => {
  const { page, errors } = await openPlayground();
  const pane = paneOf(page);
  await addSheet(page);
  await enter(page, "A1", "=IQDESIGN(Deer!B2:D2,1,14)");
  await waitForCell(page, "B3");
  await select(page, "A:B");
  await pane.goTo("Compare");
  await pane.button("Use selected cells as your settings").click();
  await pane.summaryShows("100.0% efficient");

  await select(page, "B2");
  await pane.goTo("Plan");
  await pane.pick("Where", "At the selected cell");
  await pane.settled();
  await pane.press("Insert the study");
  await pane.shows("some of those cells are in use");
  expect(errors).toEqual([]);
});

test("odd selections, a cell being edited and a protected sheet get a result or a message", async () => {
  const { page, errors } = await openPlayground();
  const pane = paneOf(page);
  const take = pane.button("Use selected cells as parameters");
  const selectAll = (...ranges: string[]) =>
    onSheet(
      page,
      (sheet, ranges) =>
        (window as any).univerAPI.executeCommand("sheet.operation.set-selections", {
          unitId: sheet.getSheet().getUnitId(),
          subUnitId: sheet.getSheetId(),
          selections: ranges.map((range) => ({ range: sheet.getRange(range).getRange(), primary: null })),
        }),
      ranges,
    );
  await addSheet(page);
  await select(page, "A1:C3");
  await take.click();
  await pane.shows("The selected cells are empty");

  await write(
    page,
    [0, 0],
    [
      ["θ0", "note", 3],
      ["θ1", "note", "0,5"],
      ["θ2", "note", 0.25],
    ],
  );
  await selectAll("A1:A3", "C2:C3");
  await take.click();
  await pane.shows("The 2 selected areas do not line up");
  await selectAll("A1:A3", "C1:C3");
  await take.click();
  await pane.root.locator('input[value="0.25"]').waitFor();
  expect(await Promise.all(["θ0", "θ1"].map((name) => pane.field(name).inputValue()))).toEqual(["3", "0.5"]);

  await select(page, "E5");
  await onSheet(page, (_, __, book) => book.startEditing());
  await page.waitForFunction("univerAPI.getActiveWorkbook().isCellEditing()");
  await take.click();
  await pane.shows("A cell is being edited");
  await onSheet(page, (_, __, book) => book.endEditingAsync(false));

  const before = (await readSheet(page)).grid;
  await onSheet(page, async (sheet) => {
    await sheet.getWorksheetPermission().protect();
    await sheet.getWorksheetPermission().setReadOnly();
  });
  await pane.goTo("Plan");
  await pane.pick("Where", "At the selected cell");
  await pane.settled();
  await pane.press("Insert the study");
  await pane.shows("This sheet is protected");
  expect((await readSheet(page)).grid).toEqual(before);
  expect(errors).toEqual([]);
});

test("a workbook holds many studies, and the pane edits the one that is selected", async () => {
  const { page, errors } = await openPlayground();
  const pane = paneOf(page);
  const study = (km: number) => [
    ["Model", "MM", null, null],
    ["Parameter", "Vmax", 10, null],
    ["Parameter", "Km", km, null],
    ["Setting", "Dose", 0, 12],
    ["Runs", 8, null, null],
  ];
  await addSheet(page);
  await write(page, [0, 0], [...study(4), [null, null, null, null], ...study(12)]);
  await enter(page, "H1", "=IQPLAN(A1:D5)");
  await enter(page, "B11", "=2*5");
  await select(page, "C3");
  await pane.summaryShows(/2\.4 ×4 12 ×4.*at A1:D5/);
  await pane.fill({ Km: "6" });
  await expectSheet(page, ({ grid }) => expect([grid[2][2], grid[0][7]]).toEqual([6, expect.closeTo(3, 6)]));
  await pane.unfold("Names and units");
  await pane.fill({ "What you set": "=1+1" });
  await expectSheet(page, ({ grid }) => expect(grid[3][1]).toBe("=1+1"));

  await select(page, "A8");
  await pane.summaryShows(/4 ×5 12 ×5.*at A7:D11/);
  await pane.goTo("Plan");
  await pane.fill({ "New runs": "6" });
  await pane.shows("would replace a formula or other entry in B11");
  await pane.press("Keep the cells");
  await pane.summaryShows("4 ×3 12 ×3");
  expect(await onSheet(page, (sheet) => sheet.getRange("B11").getFormula())).toBe("=2*5");
  expect(errors).toEqual([]);
});

test("a run sheet stays as it is when the study changes, and its responses give the result", async () => {
  const { page, errors } = await openPlayground();
  const pane = paneOf(page);
  await pane.goTo("Bench");
  await pane.insert("the run sheet");
  const blank = await readSheet(page);
  const runs = blank.under(RUN_SHEET);
  const milk = ([run, week]: number[]) => [Number(IQPREDICT(week, DEER)) + Math.sin(run * run)];
  await write(page, [blank.find(RUN_SHEET)[0] + 2, 2], runs.map(milk));
  await pane.goTo("Plan");
  await pane.fill({ "New runs": "9" });
  await pane.goTo("Result");
  await pane.press("Read this sheet");
  await pane.shows("24 responses at 3 settings of “Week”");
  expect(Number((await pane.table("Estimates"))[3][1])).toBeCloseTo(DEER[2], 7);
  await expectSheet(page, (sheet) => {
    expect(sheet.under(RUN_SHEET)).toEqual(runs);
    expect(sheet.beside("θ2")).toBeCloseTo(DEER[2], 7);
  });
  expect(errors).toEqual([]);
});
