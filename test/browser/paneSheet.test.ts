import { readCells, useBrowser, waitForCell } from "./harness";
import { addSheet, enter, expectSheet, onSheet, paneOf, readSheet, select, write } from "./paneDriver";

const { openPlayground } = useBrowser();

test("an insert asks before it replaces a cell, and is one undo step", async () => {
  const { page, errors } = await openPlayground();
  const pane = paneOf(page);
  const before = await readCells(page, "A1:G8");
  await select(page, "A1");
  await pane.goTo("Insert");
  await pane.choose("At the selected cell");
  await pane.settled();
  await pane.insertButton.click();
  await pane.button("Keep them").click();
  expect(await readCells(page, "A1:G8")).toEqual(before);

  await pane.insertButton.click();
  await pane.button("Replace them").click();
  await pane.shows(/^Inserted at A1:/);
  await expectSheet(page, (sheet) => expect(sheet.beside("Efficiency of your design")).toBeCloseTo(0.788, 3));
  await page.evaluate("univerAPI.undo()");
  await expectSheet(page, ({ grid }) => {
    expect(grid.slice(0, 8).map((row) => row.slice(0, 7))).toEqual(before);
    expect(grid[14][1]).toBeCloseTo(0.788, 3);
    expect(grid.flat()).not.toContain("Runs to do");
  });

  await pane.choose("On a new sheet");
  await pane.insert();
  await page.evaluate("univerAPI.undo()");
  expect(await onSheet(page, (_, __, book) => book.getSheets().map((one) => one.getSheetName()))).toEqual([
    "Deer",
    "Enzyme",
  ]);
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
  await pane.goTo("Insert");
  await pane.choose("At the selected cell");
  await pane.settled();
  await pane.insertButton.click();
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
  await pane.goTo("Insert");
  await pane.choose("At the selected cell");
  await pane.settled();
  await pane.insertButton.click();
  await pane.shows("This sheet is protected");
  expect((await readSheet(page)).grid).toEqual(before);
  expect(errors).toEqual([]);
});
