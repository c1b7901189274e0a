import { IQDESIGN, IQFIT } from "../../src/functions";
import { buildBlock, type Contents } from "../../src/taskpane/block";
import { DEER, EXAMPLES } from "../../src/taskpane/state/examples";
import { withParameters, type PaneState } from "../../src/taskpane/state/state";
import { readPilot } from "../../src/taskpane/study/pilot";
import { merged } from "../../src/taskpane/study/question";
import type { Area } from "../../src/taskpane/workbook/block";
import { DEER as THETA } from "../support/deer";
import { calculate } from "./calculate";
import { RUN_SHEET } from "./labels";
import { about, run, stateWith, studyOf, PILOT, WEEKS } from "./support";

async function blockOf(state: PaneState, options: Partial<Contents> = {}) {
  const study = await studyOf(state);
  return {
    ...study,
    block: await buildBlock({ ...study, live: true, seed: 1, chart: true, ...options }, run),
  };
}

function setBeside(label: string, value: unknown) {
  return ({ grid, find }) => (grid[find(label)[0]][find(label)[1] + 1] = value);
}

const STUDIES: [string, PaneState][] = [
  ...EXAMPLES.map(({ title, state }): [string, PaneState] => [title, state]),
  [
    "no upper limit, and no design of the user's",
    stateWith({ interval: { lower: "", upper: "" }, own: { design: "" } }),
  ],
  [
    "one setting in every design",
    stateWith({ aim: { criteria: ["CE"], predictAt: "5" }, own: { design: "Week\tRuns\n5\t4" } }),
  ],
  ["one earlier setting", stateWith({ runs: { existing: "Week\tRuns\n2\t7" } })],
  ["one check", stateWith({ runs: { checks: "1", checkRepeats: "2" } })],
  [
    "all that the bench can ask",
    stateWith({
      runs: { count: "12", allowed: WEEKS, maxRepeats: "3", existing: "1 1 4", checks: "2", sigma: "400" },
    }),
  ],
  ["a power", stateWith({ aim: { criteria: ["D1"] }, runs: { size: "power", sigma: "400" } })],
  ["a combination", stateWith({ aim: { criteria: ["C"], combination: ["", "1", "-2"] } })],
  [
    "a subset, and a design in weights",
    stateWith({
      aim: { criteria: ["DS"], subset: ["θ0", "θ2"] },
      own: { design: "1\t0.2\n4\t0.3\n14\t0.5" },
    }),
  ],
  ["several aims and a check", stateWith({ aim: { criteria: ["D", "D1", "CE"] }, runs: { checks: "1" } })],
  ["the worst case", stateWith({ doubt: { kind: "percent", percent: "20" } })],
  [
    "an average, at allowed settings",
    stateWith({ doubt: { kind: "factor", factor: "1.5", strategy: "average" }, runs: { allowed: WEEKS } }),
  ],
  ["the fit's uncertainty", stateWith({ doubt: { kind: "fit" } }, PILOT)],
  [
    "a log axis, and noise that grows",
    stateWith({ interval: { lower: "0.01", upper: "5000" }, model: { variance: "1" } }),
  ],
  ["names that read as numbers", stateWith({ labels: { setting: "2", response: "5 mM" } })],
  [
    "a typed formula, below 0 and aimed at 0",
    stateWith({
      model: { name: "FORMULA", formula: "=a+b*x+c*x^2" },
      guess: { parameters: withParameters([], "FORMULA", ["a", "b", "c"], ["1", "0", "-2"]) },
      interval: { lower: "-3", upper: "-1" },
      aim: { criteria: ["CE"], predictAt: "0" },
      own: { design: "-3 -2,5 -1" },
    }),
  ],
  [
    "a polynomial with a real setting of 0",
    stateWith({
      model: { name: "POLY", degree: "1" },
      guess: { parameters: withParameters([], "POLY", ["θ0", "θ1"], ["1", "2"]) },
      interval: { lower: "0", upper: "4" },
      own: { design: "0 1 4" },
      runs: { allowed: "0 1 2 3" },
    }),
  ],
];

describe.each(STUDIES)("the block for %s", (_, state) => {
  const bestTitle = (grid: any[][]) => grid[3].find((cell) => /^Best/.test(cell));

  test.each([
    ["formulas", true, null],
    ["formulas, with blanks that arrive as 0,", true, 0],
    ["values", false, null],
  ])("as %s holds what the pane showed", async (_, live, blank) => {
    const { block, best, plan } = await blockOf(state, { live });
    const sheet = calculate(block, { blank });
    expect(sheet.errors).toEqual([]);
    expect(sheet.under(bestTitle(sheet.grid))).toEqual(about(best, 9));

    const [top, column] = sheet.find(sheet.grid[3].find((cell) => /^Runs/.test(cell)));
    const runs = sheet.grid
      .slice(top)
      .map((cells) => cells.slice(column, column + 2))
      .filter((cells) => cells.every((cell) => typeof cell === "number"));
    expect(merged(runs as any)).toEqual(about(merged(plan.request.bench.existing, plan.toDo), 9));
    const efficiencies = sheet.grid
      .filter(([label]) => /^Efficiency of the runs/.test(label))
      .map(([, value]) => value);
    expect(Math.min(...efficiencies)).toBeCloseTo(plan.efficiency, 9);
    if (plan.power !== undefined) expect(sheet.beside("Power for the last term")).toBeCloseTo(plan.power, 9);

    const order = sheet.under(live ? RUN_SHEET : "Run sheet", 3);
    expect(merged(order.map(([, setting]) => [setting, 1]))).toEqual(plan.toDo);
    expect(order.map(([number, , response]) => [number, response])).toEqual(
      order.map((_, i) => [i + 1, null]),
    );
    expect(block.pieces.some(({ contents }) => contents.flat().some((content) => content?.["formula"]))).toBe(
      live,
    );
  });

  test.each([true, false])("charts only points of the curve, over no other cell (live: %s)", async (live) => {
    const { block, best, question } = await blockOf(state, { live });
    const { grid } = calculate(block);
    const cells = ({ row, column, rows, columns }: Area) =>
      grid.slice(row, row + rows).flatMap((line) => line.slice(column, column + columns));
    const { area, series } = block.chart!;
    expect(new Set(cells(area))).toEqual(new Set([null]));
    for (const { x, y } of series)
      expect(cells(y)).toEqual(
        about(
          cells(x).map((u) => question.guess.curve.mean(u)),
          10,
        ),
      );
    expect([...new Set(cells(series[1].x))]).toEqual(
      about(
        best.map(([setting]) => setting),
        9,
      ),
    );
    expect(cells(series[0].x).at(-1)).toBeGreaterThanOrEqual(best.at(-1)![0] - 1e-9);
  });
});

test("the deer block gives the published figures", async () => {
  const sheet = calculate((await blockOf(DEER.state)).block);
  expect(sheet.under("Runs to do")).toEqual(
    about(
      [
        [1, 8],
        [3.40901, 8],
        [14, 8],
      ],
      6,
    ),
  );
  expect(sheet.beside("Efficiency of your design")).toBeCloseTo(0.7878, 4);
  const compared = sheet.under("Efficiency of each design (rows) under each aim (columns)", 6);
  expect(compared[1]).toEqual([
    "D-optimal",
    expect.closeTo(1, 9),
    expect.closeTo(0.7463, 4),
    expect.any(Number),
    expect.closeTo(0.5123, 4),
    expect.closeTo(0.9396, 4),
  ]);
});

describe("a live block follows", () => {
  test("its limits, criterion and number of runs, chart included", async () => {
    const { block } = await blockOf(stateWith({ own: { design: "1 4 9" } }));
    const changes = [
      setBeside("Highest setting", 10),
      setBeside("Criterion", "D1"),
      setBeside("New runs", 7),
    ];
    const sheet = calculate(block, { edit: (typed) => changes.forEach((change) => change(typed)) });
    expect(sheet.errors).toEqual([]);
    expect(sheet.under("Best design")).toEqual(IQDESIGN(THETA, 1, 10, "D1"));
    expect(sheet.under("Runs to do").reduce((sum, [, runs]) => sum + runs, 0)).toBe(7);
    expect(sheet.under("Chart: curve").at(-1)[0]).toBe(10);
    expect(sheet.under(RUN_SHEET)).toHaveLength(24);
  });

  test("the pilot data, through the fit", async () => {
    const { block, fit } = await blockOf(PILOT);
    const sheet = calculate(block, {
      edit: ({ grid, find }) => (grid[find("Pilot data")[0] + 2][find("Pilot data")[1] + 1] = 30),
    });
    const table = IQFIT(fit!.pilot.settings, [30, ...fit!.pilot.responses.slice(1)], "HALDANE", 0, true);
    const theta = table.slice(1, 4).map(([, estimate]) => estimate);
    expect(sheet.under("Best design")).toEqual(about(IQDESIGN(theta, 0.25, 64, "D", null, "HALDANE"), 9));
    expect(sheet.beside("Noise σ, from the pilot fit")).toBe(
      table.find(([label]) => label === "Residual SD")![1],
    );
  });

  test("the doubt, for a negative parameter too", async () => {
    const { block } = await blockOf(
      stateWith({ doubt: { kind: "percent", percent: "20", strategy: "average" } }),
    );
    const changes = [setBeside("θ1", -0.00001), setBeside("Each parameter may be off by", 0.1)];
    const sheet = calculate(block, { edit: (typed) => changes.forEach((change) => change(typed)) });
    expect([sheet.beside("Lowest θ1"), sheet.beside("Highest θ1")]).toEqual(
      about([-0.000011, -0.000009], 12),
    );
  });
});

test("a list that outgrows its room is an error, not a shorter list", async () => {
  const allowed = Array.from({ length: 27 }, (_, i) => 1 + i / 2).join(" ");
  const { block } = await blockOf(stateWith({ runs: { count: "3", allowed, maxRepeats: "1" } }));
  expect(calculate(block, { edit: setBeside("New runs", 27) }).under("Runs to do")).toHaveLength(27);

  const { block: deer } = await blockOf(DEER.state);
  const longer = ({ grid, find }) =>
    (grid[5][find("Best design")[1]] = {
      formula: ["IQRUNSHEET(", { row: 5, column: find("Your design")[1], rows: 8, columns: 2 }, ")"],
    });
  expect(calculate(deer, { edit: longer }).errors).toContain("#SPILL!");
});

test("a filled run sheet is fitted beside it, and reads as pilot data", async () => {
  const { block } = await blockOf(DEER.state);
  const sheet = calculate(block, {
    edit({ grid, find, under }) {
      const [row, column] = find(RUN_SHEET);
      under(RUN_SHEET).forEach(
        ([, week], i) =>
          (grid[row + 2 + i][column + 2] = week / (THETA[0] + THETA[1] * week + THETA[2] * week ** 2)),
      );
    },
  });
  expect(
    sheet
      .under("Fit of the run sheet")
      .slice(0, 3)
      .map(([, estimate]) => estimate),
  ).toEqual(about(THETA, 7));
  const pilot = readPilot(
    [["Run", "Week", "Milk yield"], ...sheet.under(RUN_SHEET, 3)].map((row) => row.join("\t")).join("\n"),
  );
  expect(pilot.settings).toEqual(sheet.under(RUN_SHEET).map(([, week]) => week));
});
