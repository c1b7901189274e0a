import fs from "node:fs";
import path from "node:path";
import { IQFIT, IQPLAN, IQPREDICT } from "../../src/functions";
import { layoutOf, pipettingOf } from "../../src/taskpane/answers/bench";
import { fitOf } from "../../src/taskpane/answers/fit";
import { planOf, worthOf } from "../../src/taskpane/answers/plan";
import { analyse } from "../../src/taskpane/answers/result";
import { BENCH_TITLES, benchSheet } from "../../src/taskpane/block/benchSheet";
import { PAGE_WIDTH } from "../../src/taskpane/block/page";
import { reportSheet } from "../../src/taskpane/block/reportSheet";
import { studySheet } from "../../src/taskpane/block/studySheet";
import { merged } from "../../src/taskpane/input/allocation";
import { readBench } from "../../src/taskpane/sheet/readBench";
import { DEER, EXAMPLES } from "../../src/taskpane/state/examples";
import { blockOf, type Facts } from "../../src/taskpane/state/facts";
import { BLANK } from "../../src/taskpane/state/state";
import type { Area, Block } from "../../src/taskpane/workbook/block";
import { DEER as THETA } from "../support/deer";
import { calculate } from "./calculate";
import { about, described, run } from "./support";

const STUDY = DEER.state.study;
const OWN = [1, 2, 3, 4, 5, 6, 10, 14].map((week) => [week, 3]);
const INHIBITOR: Facts = {
  Model: [["COMPETITIVE"]],
  Parameter: [
    ["Vmax", 10],
    ["Km", 2],
    ["Ki", 3],
  ],
  Setting: [
    ["Substrate", 0, 30],
    ["Inhibitor", 0, 60],
  ],
  Runs: [[12]],
  Digits: [[2]],
};

async function sheetOf(study: Facts, live: boolean, own?: number[][]) {
  const assessed = async (design: any) => ({ design, table: (await worthOf({ design, study }, run)).table });
  const plan = await assessed(await planOf(study, run));
  return studySheet({ ...described(study), plan, own: own && (await assessed(own)), live, chart: true })
    .block;
}

const widthOf = ({ widths }: Block) => widths.reduce((sum, { pixels }) => sum + pixels, 0);
const valuesIn = (grid: any[][], { row, column, rows }: Area) =>
  grid.slice(row, row + rows).map((cells) => cells[column]);

describe("the study's sheet", () => {
  test.each([
    ["the deer, with a design of the user's", STUDY, OWN],
    ["no upper limit", { ...STUDY, Setting: [["Week", 0]] }, undefined],
    ["one setting in each design", { ...STUDY, Aim: [["AT(5)"]] }, [[5, 4]]],
    ["controls and aims", EXAMPLES[2].state.study, undefined],
    ["two settings", INHIBITOR, undefined],
  ] as const)("for %s calculates to its values, however a blank arrives", async (_, study, own) => {
    const [live, fixed] = [await sheetOf(study, true, own as any), await sheetOf(study, false, own as any)];
    expect(JSON.stringify(fixed.pieces)).not.toContain("formula");
    expect(widthOf(live)).toBeLessThanOrEqual(PAGE_WIDTH);
    const values = calculate(fixed);
    const width = study.Setting!.length + 1;
    for (const blank of [null, "", 0]) {
      const sheet = calculate(live, { blank });
      expect(sheet.errors).toEqual([]);
      expect(sheet.under("Runs to do", width)).toEqual(values.under("Runs to do", width));
      expect(sheet.beside("Overall")).toBeCloseTo(values.beside("Overall"), 9);
    }
  });

  test("keeps the data that its guesses came from, with their fit", async () => {
    const rows = [1, 2, 4, 8, 14].flatMap((u) =>
      ["a", "b"].map((block, k) => ({
        settings: [u],
        response: Number(IQPREDICT(u, THETA)) + 50 * k + (u % 3),
        block,
      })),
    );
    const fit = await fitOf({ rows, family: described(STUDY).family, variance: null }, run);
    const plan = { design: OWN, table: (await worthOf({ design: OWN, study: STUDY }, run)).table };
    const { block } = studySheet({ ...described(STUDY), plan, fit, live: true, chart: false });
    const sheet = calculate(block);
    expect([sheet.errors, sheet.beside("Block b shift")]).toEqual([[], expect.closeTo(25, 6)]);
  });

  test("starts with the plan in a sentence", async () => {
    expect(calculate(await sheetOf(STUDY, false)).grid[0][0]).toBe(
      "Do 24 runs. Week: 1 (×8); 3.4 (×8); 14 (×8).",
    );
  });

  test("follows its block, chart and all, even to another model", async () => {
    const block = await sheetOf(STUDY, true, OWN);
    const other = {
      ...STUDY,
      Model: [["MM"]],
      Parameter: [
        ["Km", 2],
        ["Vmax", 9],
      ],
      Setting: [["Week", 1, 20]],
    };
    const sheet = calculate(block, {
      edit({ grid, find }) {
        const [top] = find("Model");
        [
          ["Model", "MM"],
          ["Parameter", "Km", 2],
          ["Parameter", "Vmax", 9],
          [],
          ["Setting", "Week", 1, 20],
        ].forEach((cells, r) => (grid[top + r] = grid[top + r].map((_, c) => cells[c] ?? null)));
      },
    });
    expect([sheet.errors, sheet.under("Runs to do")]).toEqual([[], IQPLAN(blockOf(other))]);
    for (const { x, y } of block.chart!.series)
      expect(valuesIn(sheet.grid, y)).toEqual(
        about(
          valuesIn(sheet.grid, x).map((u) => (9 * u) / (2 + u)),
          9,
        ),
      );
    expect(valuesIn(sheet.grid, block.chart!.series[0].x).at(-1)).toBe(20);
  });
});

describe("the bench's sheet", () => {
  async function benchOf(study: Facts, changes: object) {
    const bench = { ...BLANK.bench, ...changes };
    const { family, labels } = described(study);
    const design = await planOf(study, run);
    const pipetting = bench.stocks.length > 0 ? await pipettingOf({ design, bench }, run) : undefined;
    const layout = await layoutOf({ design, bench }, run);
    return {
      design,
      block: benchSheet({ design, labels, layout, bench, pipetting, fit: { family, variance: null } }),
    };
  }
  const readBack = (grid: any[][]): Promise<any> =>
    readBench({
      activeCell: async () => ({ sheetId: "1", sheetName: "", row: 0, column: 0 }),
      readArea: async (_, { rows, columns }) => ({
        values: Array.from({ length: rows }, (_, r) =>
          Array.from({ length: columns }, (_, c) => grid[r]?.[c] ?? null),
        ),
        formulas: [],
      }),
    });

  test("holds a plate as values, from which the plan can be read back", async () => {
    const { design, block } = await benchOf(INHIBITOR, {
      layout: "plate",
      avoidEdge: true,
      stocks: [100, 200],
      volume: 500,
      strength: 1.5,
    });
    expect(JSON.stringify(block.pieces)).not.toContain("formula");
    expect(widthOf(block)).toBeLessThanOrEqual(PAGE_WIDTH);
    const { plate, readings } = await readBack(calculate(block).grid);
    expect(merged(plate.flat().flatMap((well) => (well.length ? [[...well, 1]] : [])))).toEqual(design);
    expect([readings.length, readings[0].length, plate[0].flat()]).toEqual([8, 12, []]);
  });

  test("holds a long run sheet as values, and fits it once it is filled in", async () => {
    const { design, block } = await benchOf({ ...STUDY, Runs: [[300]] }, {});
    const sheet = calculate(block, {
      edit({ grid, find }) {
        const top = find(BENCH_TITLES.runs)[0] + 2;
        for (const row of grid.slice(top, top + 300))
          row[2] = Number(IQPREDICT(row[1], THETA)) + (row[0] % 2);
      },
    });
    const { runs } = await readBack(sheet.grid);
    expect(merged(runs.slice(1).map(([, week]) => [week, 1]))).toEqual(design);
    expect(sheet.beside("θ2")).toEqual(about(THETA[2], 2));
  });
});

test("a report gives the fit, and its methods name only what was done", async () => {
  const rows = [1, 2, 4, 8, 16].flatMap((u, i) =>
    ["a", "b"].map((block, k) => ({
      settings: [u],
      response: (10 * u) / (3 + u) + 0.3 * k + 0.05 * Math.sin(7 * i + 3 * k * i),
      block,
    })),
  );
  const study = {
    Model: [["MM"]],
    Parameter: [
      ["Vmax", 9],
      ["Km", 2],
    ],
    Setting: [["=Dose", 0, 16]],
    Aim: [["Vmax/Km"]],
  };
  const { family, labels, guess } = described(study);
  const reportOf = async (kept: typeof rows, leftOut: typeof rows) => {
    const analysis = await analyse({ rows: kept, family, variance: null, study }, run);
    return calculate(reportSheet({ analysis, guess, labels, leftOut, chart: true }));
  };
  const methodsOf = ({ grid, find }: any) => grid[find("Methods")[0] + 1][0];

  const plain = rows.map(({ block, ...row }) => row) as typeof rows;
  const sheet = await reportOf(plain, []);
  const [[top, half]] = IQFIT(
    plain.map(({ settings }) => settings),
    plain.map(({ response }) => [response]),
    "MM",
  ) as number[][];
  expect(sheet.under("Estimates").slice(0, 3)).toEqual(
    about(
      [
        ["Vmax/Km", top / half],
        ["Vmax", top],
        ["Km", half],
      ],
      4,
    ),
  );
  expect(methodsOf(sheet)).toContain("was fitted to 10 responses by least squares");
  expect(methodsOf(sheet)).not.toMatch(/block|Left out|AICc|optimal/);
  expect(methodsOf(await reportOf(rows.slice(1), rows.slice(0, 1)))).toMatch(
    /2 blocks had its own shift.*Left out before the fit: 2.5 at 1 \(block a\)/,
  );
});

// Workbooks hold these. Each is a live block of the first release, with every number that it showed.
const RELEASED: any[] = JSON.parse(
  fs.readFileSync(path.join(__dirname, "fixtures/blocks-version-1.json"), "utf8"),
);

test.each(RELEASED)("a released block with $title keeps calculating", ({ block, values }) => {
  const { grid, errors } = calculate(block);
  expect(errors).toEqual([]);
  expect(values.map(([row, column]) => grid[row][column])).toEqual(
    about(
      values.map(([, , value]) => value),
      4,
    ),
  );
});
