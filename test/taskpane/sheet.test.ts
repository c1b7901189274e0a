import { SheetSync } from "../../src/taskpane/sheet/sync";
import { withModel } from "../../src/taskpane/state/changeModel";
import { filledRows, keywordsOf, withValue, type Facts } from "../../src/taskpane/state/facts";
import { writeSaved } from "../../src/taskpane/state/saved";
import { BLANK, type PaneState } from "../../src/taskpane/state/state";
import { Store } from "../../src/taskpane/state/store";

const BLOCK = [
  ["My enzyme"],
  ["model", "HALDANE"],
  ["Parameter", "Vmax", 100],
  ["Parameter", "Km", "0,8"],
  ["Parameter", "Ki", 12, 3, 48],
  [],
  ["Setting", "Substrate", 0, 50],
  ["Runs", 24],
];

const formula = (value: unknown) => ({ value });

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** A pane beside a sheet with these rows, in which a formula is an object that holds its value. */
async function paneWith(rows: any[][], saved?: PaneState) {
  const sheet = rows.map((row) => [...row]);
  let listener = (_: any) => {};
  let cell = { row: 0, column: 0 };
  const store = new Store({ loadState: async () => saved && writeSaved(saved), saveState: async () => {} });
  const writeCells = jest.fn(async (_: string, cells: readonly any[]) => {
    for (const { row, column, content } of cells) (sheet[row] ??= [])[column] = content;
    listener("cells");
  });
  const sync = new SheetSync(
    {
      writeCells,
      watch: (given) => ((listener = given), () => {}),
      activeCell: async () => ({ ...cell, sheetId: "1", sheetName: "Sheet" }),
      async readArea(_, { row, column, rows, columns }) {
        const grid = (pick: (content: any) => any) =>
          Array.from({ length: rows }, (_, r) =>
            Array.from({ length: columns }, (_, c) => pick(sheet[row + r]?.[column + c] ?? null)),
          );
        return {
          values: grid((content) => content?.value ?? content),
          formulas: grid((content) => content?.value !== undefined),
        };
      },
    },
    store,
  );
  await store.open(BLANK, async () => BLANK);
  await sync.start();
  const then = (action: () => unknown) => (action(), jest.runAllTimersAsync());
  return {
    ...{ sheet, store, sync, writeCells },
    state: () => store.snapshot().state!,
    select: (row: number, column = 0) => then(() => ((cell = { row, column }), listener("selection"))),
    inSheet: (edit: () => unknown) => then(() => (edit(), listener("cells"))),
    inPane: (edit: (study: Facts) => Facts) => then(() => store.editStudy(edit)),
  };
}

const stated = (study: Facts) =>
  Object.fromEntries(
    keywordsOf(study)
      .map((key) => [key, filledRows(study, key)])
      .filter(([, rows]) => rows.length),
  );

test("selecting a block opens it, and changes no cell", async () => {
  const pane = await paneWith(BLOCK.map((row) => [null, ...row]));
  await pane.select(4, 5);
  expect(stated(pane.state().study)).toEqual({
    Model: [["HALDANE"]],
    Parameter: [
      ["Vmax", 100],
      ["Km", 0.8],
      ["Ki", 12, 3, 48],
    ],
    Setting: [["Substrate", 0, 50]],
    Runs: [[24]],
  });
  expect(pane.state().link).toEqual({ sheetId: "1", row: 1, column: 1, rows: 7, columns: 5 });
  expect(pane.writeCells).not.toHaveBeenCalled();
});

test.each([
  [
    "the labelled inputs of a released block",
    [
      ["Model", "IQ1"],
      ["Lowest setting", 1],
    ],
  ],
  [
    "a table of estimates",
    [
      ["Parameter", "Estimate"],
      ["Km", 2],
    ],
  ],
])("%s is no study", async (_, rows) => {
  const pane = await paneWith(rows);
  await pane.select(0);
  expect(pane.state()).toEqual(BLANK);
});

test("a block ends where a result or another study begins, and keeps a misspelt keyword", async () => {
  const assessment = [
    [formula("Aim"), "Efficiency"],
    ["Runs", 5],
    ["Power", 0.8],
  ];
  const second = [
    ["Model", "MM"],
    ["Parametr", "Km", 1],
    ["Parameter", "Vmax", 2],
  ];
  const pane = await paneWith([...second, [], ...BLOCK, ...assessment]);
  await pane.select(6);
  expect(pane.state().link).toMatchObject({ row: 5, rows: 7 });
  await pane.select(0);
  expect(stated(pane.state().study)).toEqual({
    Model: [["MM"]],
    Parameter: [["Vmax", 2]],
    Parametr: [["Km", 1]],
  });
});

test("an edit in either place shows in the other, even when both come at once", async () => {
  const pane = await paneWith(BLOCK);
  await pane.select(1);
  await pane.inPane((study) => withValue(study, "Runs", 0, 0, 48));
  expect(pane.writeCells.mock.calls).toEqual([["1", [{ row: 7, column: 1, content: 48 }]]]);
  pane.sheet[2][2] = 90;
  await pane.inPane((study) => withValue(study, "Setting", 0, 0, "=A1"));
  expect([pane.state().study.Parameter![0][1], pane.sheet[2][2], pane.sheet[6][1]]).toEqual([90, 90, "=A1"]);
});

test("no row moves: a new fact takes an empty row, or a new one, of which the user is told", async () => {
  const pane = await paneWith(BLOCK);
  await pane.select(1);
  await pane.inPane((study) => ({ ...study, Aim: [["Km"], ["Ki"]] }));
  expect([pane.sheet[5], pane.sheet[7], pane.sheet[8]]).toEqual([
    ["Aim", "Km"],
    ["Runs", 24],
    ["Aim", "Ki"],
  ]);
  expect(pane.sync.snapshot()?.message).toContain("now covers A2:E9");
  pane.store.change((state) => withModel(state, "MM"));
  await jest.runAllTimersAsync();
  expect(pane.sheet.map(([first]) => first)).toEqual([
    "My enzyme",
    "model",
    "Parameter",
    "Parameter",
    null,
    null,
    "Setting",
    "Runs",
    null,
  ]);
});

test.each([
  ["a formula", 7, ["Runs", formula(24)], { Runs: [[9]] }, "B8"],
  [
    "a note beside the block",
    4,
    ["Parameter", "Ki", 12, null, null, "mine"],
    {
      Parameter: [
        ["Vmax", 100],
        ["Km", 0.8],
        ["Ki", 12, 3, 48, "normal"],
      ],
    },
    "F5",
  ],
  ["a table below it", 8, [1, 2], { Aim: [["Km"], ["Ki"]] }, "A9:B9"],
])("%s is replaced only when the user says so", async (_, row, cells, facts, address) => {
  for (const replace of [false, true]) {
    const rows = Object.assign([...BLOCK], { [row]: cells });
    const pane = await paneWith(rows);
    await pane.select(1);
    await pane.inPane((study) => ({ ...study, ...facts }));
    expect([pane.sheet, pane.sync.snapshot()]).toEqual([
      rows,
      { asking: true, message: expect.stringContaining(address) },
    ]);
    await pane.sync.answer(replace);
    await jest.runAllTimersAsync();
    expect([pane.writeCells.mock.calls.length, pane.state().link !== null]).toEqual([
      Number(replace),
      replace,
    ]);
    expect(pane.state().study).toMatchObject(facts);
  }
});

test("while a formula is yet to be typed, the block keeps its model", async () => {
  const pane = await paneWith(BLOCK);
  await pane.select(1);
  await pane.inSheet(() => pane.store.change((state) => withModel(state, "")));
  expect(pane.sheet).toEqual(BLOCK);
  await pane.inSheet(() => pane.store.change((state) => withModel(state, "a*x")));
  expect(pane.sheet[1][1]).toBe("a*x");
});

test("a block that has moved is followed, and one that has gone is never written to", async () => {
  const pane = await paneWith(BLOCK);
  await pane.select(1);
  pane.sheet.unshift([1], [2]);
  await pane.inPane((study) => withValue(study, "Runs", 0, 0, 48));
  expect(pane.sheet[9]).toEqual(["Runs", 48]);
  await pane.inSheet(() => pane.sheet.fill([7, 7]));
  await pane.inPane((study) => withValue(study, "Runs", 0, 0, 96));
  expect([pane.state().link, pane.writeCells.mock.calls.length]).toEqual([null, 1]);
});

test("a block that was edited while the pane was closed wins over the saved state", async () => {
  const first = await paneWith(BLOCK);
  await first.select(1);
  const later = await paneWith(Object.assign([...BLOCK], { 7: ["Runs", 30] }), first.state());
  expect(filledRows(later.state().study, "Runs")).toEqual([[30]]);
  expect(later.writeCells).not.toHaveBeenCalled();
});

test("entries that a selected block replaces can be brought back, and leave the block alone", async () => {
  const pane = await paneWith(BLOCK);
  await pane.inPane((study) => withValue(study, "Runs", 0, 0, 5));
  await pane.select(1);
  await pane.inSheet(() => pane.store.settleReplaced(true));
  expect([pane.state().study.Runs, pane.state().link, pane.sheet]).toEqual([[[5]], null, BLOCK]);
});

test("after any run of edits, the block opens as the study that the pane holds", async () => {
  let seed = 1;
  const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
  const pane = await paneWith(BLOCK);
  await pane.select(1);
  for (let edit = 0; edit < 60; edit++) {
    const keyword = ["Aim", "Setting", "Existing", "Required", "Allowed"][below(5)];
    const rows = Array.from({ length: below(5) }, () => Array.from({ length: 1 + below(5) }, () => below(9)));
    await pane.inPane((study) => ({ ...study, [keyword]: rows }));
    const fresh = await paneWith(Array.from(pane.sheet, (row) => row ?? []));
    await fresh.select(1);
    expect(stated(fresh.state().study)).toEqual(stated(pane.state().study));
    expect(filledRows(pane.state().study, keyword)).toEqual(rows);
  }
});
