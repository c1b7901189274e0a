import { cellKey, ERRORS } from "../../../../src/hosts/excel/errorLog";
import { createExcelWorkbook } from "../../../../src/hosts/excel/workbook";
import type { Block } from "../../../../src/taskpane/workbook/block";
import { REFUSALS } from "../../../../src/taskpane/workbook/rules";
import { mockExcel } from "./mock";

const area = (row: number, column: number, rows = 1, columns = 1) => ({ row, column, rows, columns });
const WHOLE = 1_048_576;

const BLOCK: Block = {
  rows: 10,
  columns: 3,
  pieces: [
    {
      row: 0,
      column: 0,
      contents: [
        ["=1+1", "-5", 2.5],
        ["'quoted", "", null],
      ],
    },
    { row: 2, column: 1, contents: [[{ formula: ["IQDESIGN(", area(0, 2, 2), ",,", area(1, 0), ")"] }]] },
  ],
  formats: [
    { area: area(2, 1, 2, 2), format: { bold: true, fill: "#FFF6DD", align: "right", numberFormat: "0.0%" } },
  ],
  widths: [
    { column: 0, pixels: 200 },
    { column: 1, pixels: 20 },
  ],
  chart: {
    area: area(5, 0, 5, 3),
    title: "Where to measure",
    xTitle: "=A1",
    yTitle: "Rate",
    logX: true,
    series: [
      { name: "Curve", x: area(2, 0, 3), y: area(2, 1, 3), color: "#616161", mark: "line" },
      { name: "Best design", x: area(2, 0, 2), y: area(2, 2, 2), color: "#0f6cbd", mark: "circle" },
    ],
  },
};
const PLACE = { sheetId: "id of Sheet1", row: 1, column: 25, address: "Z2:AB11", occupied: true };

const formulasOf = ({ ranges }) =>
  Object.fromEntries(ranges.filter((range) => range.formulas).map(({ name, formulas }) => [name, formulas]));
const widthsOf = ({ ranges }, ...names: string[]) =>
  names.map((name) => ranges.find((range) => range.name === name).format.columnWidth);

describe("reading the selection", () => {
  const cells = [
    ["Dose", "x", "Rate"],
    [0, "x", ""],
    [2, "x", 7],
  ];

  test("cuts whole columns down to the used rows, and tells a blank from 0", async () => {
    mockExcel({ cells, selection: [area(0, 0, WHOLE), area(0, 2, WHOLE), area(0, 9, WHOLE)] });
    expect(await createExcelWorkbook().readSelection()).toEqual([
      { row: 0, column: 0, values: [["Dose"], [0], [2]] },
      { row: 0, column: 2, values: [["Rate"], [null], [7]] },
    ]);
  });

  test("refuses too many cells before fetching any", async () => {
    mockExcel({ cells: Array(200_000).fill([1, 2, 3]), selection: [area(0, 0, WHOLE, 3)] });
    await expect(createExcelWorkbook().readSelection()).rejects.toThrow(
      "600,000 cells; the limit is 500,000",
    );
  });

  test.each([
    ["InvalidOperationInCellEditMode", REFUSALS.editing],
    ["InvalidSelection", REFUSALS.noCells],
    ["ResponsePayloadSizeLimitExceeded", "Use fewer cells"],
    ["GeneralException", "Excel could not do that: Excel's own words (GeneralException)"],
  ])("puts %s into words", async (code, message) => {
    mockExcel({ failures: [code] });
    await expect(createExcelWorkbook().readSelection()).rejects.toThrow(message);
  });
});

describe("finding a place", () => {
  test.each([
    [area(0, 0), "A1:C10", true],
    [area(3, 0, 5, 5), "A4:C13", false],
  ])(
    "says whether the block would cover anything, and changes nothing",
    async (selected, address, occupied) => {
      const done = mockExcel({ cells: [[], [], ["", "", 0]], selection: [selected] });
      const place = await createExcelWorkbook().findPlace(BLOCK);
      expect(place).toEqual({ sheetId: "id of Sheet1", row: selected.row, column: 0, address, occupied });
      expect([done.actions, formulasOf(done)]).toEqual([[], {}]);
    },
  );

  test.each([
    [{ protectedSheet: true }, REFUSALS.protectedSheet],
    [{ selection: [area(WHOLE - 9, 0)] }, REFUSALS.offSheet],
  ])("refuses %j", async (scene, message) => {
    mockExcel(scene);
    await expect(createExcelWorkbook().findPlace(BLOCK)).rejects.toThrow(message);
  });
});

describe("inserting", () => {
  test("at a place writes text as text, and moves the references", async () => {
    const done = mockExcel();
    expect(await createExcelWorkbook().insert(BLOCK, PLACE)).toBe("Sheet1");
    expect(done.actions).toEqual(["unmerge Z2:AB11", "clear All Z2:AB11", "activate Sheet1"]);
    expect(formulasOf(done)).toEqual({
      "Z2:AB3": [
        ["'=1+1", "'-5", 2.5],
        ["''quoted", "", ""],
      ],
      AA4: [["=IQDESIGN(AB2:AB3,,Z3)"]],
    });
    const { format, numberFormat } = done.ranges.find(({ name }) => name === "AA4:AB5");
    expect([format.font.bold, format.fill.color, format.horizontalAlignment]).toEqual([
      true,
      "#FFF6DD",
      "Right",
    ]);
    expect(numberFormat).toEqual([
      ["0.0%", "0.0%"],
      ["0.0%", "0.0%"],
    ]);
    expect(widthsOf(done, "Z2", "AA2")).toEqual([150, 48]);
  });

  test("draws a chart of the block's cells alone, in place of the one that went with them", async () => {
    const done = mockExcel({ charts: ["IQDesign at Z2", "IQDesign at A1"] });
    await createExcelWorkbook().insert(BLOCK, PLACE);
    expect(done.actions.filter((action) => action.startsWith("delete"))).toEqual(["delete IQDesign at Z2"]);
    const [{ name, type, covers, drawn, axes }] = done.charts;
    expect([name, type, covers]).toEqual(["IQDesign at Z2", "XYScatter", "Z7:AB11"]);
    expect(drawn.map(({ label, x, y, chartType }) => [label, x, y, chartType])).toEqual([
      ["Curve", "Z4:Z6", "AA4:AA6", "XYScatterLinesNoMarkers"],
      ["Best design", "Z4:Z5", "AB4:AB5", "XYScatter"],
    ]);
    expect([axes.categoryAxis.title.text, axes.categoryAxis.scaleType]).toEqual([" =A1", "Logarithmic"]);
  });

  test("on a new sheet takes a free name, even from a protected sheet", async () => {
    const done = mockExcel({ sheets: ["Sheet1", "iqdesign", "IQDesign 2"], protectedSheet: true });
    expect(await createExcelWorkbook().insert(BLOCK)).toBe("IQDesign 3");
    expect(Object.keys(formulasOf(done))).toEqual(["A1:C2", "B3"]);
    expect(widthsOf(done, "A1", "B1")).toEqual([150, 15]);
  });

  test.each([
    [{ protectedSheet: true }, PLACE, REFUSALS.protectedSheet],
    [{ protectedWorkbook: true }, undefined, REFUSALS.protectedWorkbook],
    [{ failures: ["InvalidOperationInCellEditMode"] }, undefined, REFUSALS.editing],
    [{ failures: ["ItemNotFound"] }, PLACE, REFUSALS.deletedSheet],
  ])("with %j changes nothing, and says why", async (scene, place, message) => {
    const done = mockExcel(scene);
    await expect(createExcelWorkbook().insert(BLOCK, place)).rejects.toThrow(message);
    expect([done.actions, formulasOf(done)]).toEqual([[], {}]);
  });

  test.each([
    [19, {}],
    [20, { mergeUndoGroup: true }],
  ])("with ExcelApi 1.%d is one batch with the options %j", async (api, options) => {
    const done = mockExcel({ api });
    await createExcelWorkbook().insert(BLOCK, PLACE);
    expect(done.options).toEqual([options]);
  });

  const failingAt = (sync: number, ...codes: string[]) => [...Array(sync).fill(undefined), ...codes];
  const ungrouped = async (place?: typeof PLACE) => {
    const done = mockExcel();
    await createExcelWorkbook().insert(BLOCK, place);
    return done;
  };

  test.each([1, 2, 3, 4, 5])(
    "on a new sheet completes, once, if the undo group fails at sync %d",
    async (sync) => {
      const expected = await ungrouped();
      const done = mockExcel({ api: 20, failures: failingAt(sync, "GeneralException") });
      expect(await createExcelWorkbook().insert(BLOCK)).toBe("IQDesign");
      expect(done.options).toEqual([{}, { mergeUndoGroup: true }, {}]);
      expect([done.sheets, done.charts.length]).toEqual([["Sheet1", "IQDesign"], 1]);
      expect(formulasOf(done)).toEqual(formulasOf(expected));
    },
  );

  test.each([0, 1, 2, 3])(
    "at a place completes if the group fails at sync %d, and then does without",
    async (sync) => {
      const expected = await ungrouped(PLACE);
      const done = mockExcel({ api: 20, failures: failingAt(sync, "UndoNotSupported") });
      const workbook = createExcelWorkbook();
      await workbook.insert(BLOCK, PLACE);
      expect([formulasOf(done), done.charts.length]).toEqual([formulasOf(expected), 1]);
      await workbook.insert(BLOCK, PLACE);
      expect(done.options).toEqual([{ mergeUndoGroup: true }, {}, {}]);
    },
  );

  test("leaves no half-written sheet if it fails without the group too", async () => {
    const done = mockExcel({ api: 20, failures: failingAt(3, "AccessDenied", "AccessDenied") });
    await expect(createExcelWorkbook().insert(BLOCK)).rejects.toThrow("Excel refused the change");
    expect(done.actions).toContain("add IQDesign");
    expect(done.sheets).toEqual(["Sheet1"]);
  });

  test("takes the block's name, merges, borders and heights", async () => {
    const done = mockExcel();
    const formats = [
      { area: area(0, 0, 1, 3), format: { merge: true, border: true, align: "center" as const } },
    ];
    const block = { ...BLOCK, name: "Plate", formats, widths: [], heights: [{ row: 4, pixels: 40 }] };
    expect(await createExcelWorkbook().insert(block)).toBe("Plate");
    expect(done.actions).toEqual(expect.arrayContaining(["merge A1:C1", "border EdgeTop A1:C1"]));
    const formatOf = (cells: string) => done.ranges.find(({ name }) => name === cells).format;
    expect([formatOf("A1:C1").wrapText, formatOf("A1:C1").horizontalAlignment]).toEqual([true, "Center"]);
    expect(formatOf("A5").rowHeight).toBe(30);
  });
});

describe("following the sheet", () => {
  test("reads an area's values, and tells a formula from text that looks like one", async () => {
    mockExcel({ cells: [[0, "=text", 3]], formulas: { C1: "=1+2" } });
    expect(await createExcelWorkbook().readArea("id of Sheet1", area(0, 0, 1, 4))).toEqual({
      values: [[0, "=text", 3, null]],
      formulas: [[false, false, true, false]],
    });
  });

  test("writes single cells, text as text, and nothing else", async () => {
    const done = mockExcel();
    const edits = [5, "=x", null].map((content, column) => ({ row: 1, column, content }));
    await createExcelWorkbook().writeCells("id of Sheet1", edits);
    expect([formulasOf(done), done.actions]).toEqual([{ A2: [[5]], B2: [["'=x"]], C2: [[""]] }, []]);
  });

  test("gives the active cell and the decimal mark", async () => {
    mockExcel({ selection: [area(3, 2)], decimalMark: "," });
    const workbook = createExcelWorkbook();
    expect(await workbook.activeCell()).toEqual({
      sheetId: "id of Sheet1",
      sheetName: "Sheet1",
      row: 3,
      column: 2,
    });
    expect(await workbook.decimalMark()).toBe(",");
  });

  test("tells a listener of changes until it stops", () => {
    const { events } = mockExcel();
    const listener = jest.fn();
    const stop = createExcelWorkbook().watch(listener);
    Object.values(events).forEach((handler) => handler());
    stop();
    events.onChanged();
    expect(listener.mock.calls.flat()).toEqual(["selection", "selection", "cells", "cells"]);
  });

  test.each([
    ["#VALUE!", "=iqdesign(B1)", true],
    [3, "=IFERROR(IQDESIGN(B1),3)", false],
    ["#DIV/0!", "=1/0", false],
  ])("explains %s from %s: %s", async (value, formula, isExplained) => {
    const error = { name: "IQDESIGN", code: "#VALUE!", explanation: { cause: "theta is empty." } };
    ERRORS.note(cellKey("'My sheet'!$A$1"), "IQDESIGN", error);
    mockExcel({ sheets: ["My sheet"], cells: [[value]], formulas: { A1: formula } });
    expect(await createExcelWorkbook().activeError()).toBe(isExplained ? error : undefined);
  });
});

test("the pane's state is kept in the workbook's settings, waiting for a cell edit to end", async () => {
  mockExcel();
  expect(await createExcelWorkbook().loadState()).toBeUndefined();
  const done = mockExcel({ setting: "old" });
  const workbook = createExcelWorkbook();
  expect(await workbook.loadState()).toBe("old");
  await workbook.saveState("new");
  expect(done.settings).toEqual({ "IQDesign.pane": "new" });
  expect(done.options).toEqual([{ delayForCellEdit: true }, { delayForCellEdit: true }]);
});

test.each([
  ["#262626", true],
  ["#E6E6E6", false],
  [undefined, undefined],
])("a background of %s is dark: %s", (background, dark) => {
  mockExcel({ background });
  expect(createExcelWorkbook().isDark()).toBe(dark);
});
