import { MODELS } from "../../src/core/models";
import { IQDESIGN, IQEFFICIENCY, IQPOWER } from "../../src/functions";
import { findFunction } from "../../src/hosts/catalogue";
import { DEER } from "../../src/taskpane/state/examples";
import { withParameters } from "../../src/taskpane/state/state";
import { aimWords } from "../../src/taskpane/study/aim";
import { Call, createRunner } from "../../src/taskpane/study/calls";
import { compare } from "../../src/taskpane/study/compare";
import { readFamily } from "../../src/taskpane/study/curve";
import { matchingRuns } from "../../src/taskpane/study/own";
import { attempt, problemOf } from "../../src/taskpane/study/problems";
import { totalOf } from "../../src/taskpane/study/question";
import { judgeRobustness } from "../../src/taskpane/study/robustness";
import { sensitivities } from "../../src/taskpane/study/sensitivity";
import { readSeries } from "../../src/taskpane/study/series";
import { DEER as THETA } from "../support/deer";
import { about, questionOf, run, stateWith, studyOf, PILOT, WEEKS, type Changes } from "./support";

const typed = (...values: string[]) => ({
  parameters: withParameters([], "IQ1", ["θ0", "θ1", "θ2"], values),
});
const formula = (formula: string) => ({ name: "FORMULA", formula });

describe("the deer study", () => {
  test("is compared under every aim that suits it, and 19 optimal runs match its 24", async () => {
    const { own, question } = await studyOf(DEER.state);
    const { efficiencies, table } = await compare(own!.allocation, question, run);
    expect(efficiencies.map(({ criterion }) => criterion)).toEqual(["D", "D1", "PEAK", "CE", "E", "A", "I"]);
    expect(table[1]).toEqual(["Your design", ...efficiencies.map(({ efficiency }) => efficiency)]);
    expect(efficiencies[0].efficiency).toBeCloseTo(0.7878, 4);
    expect([matchingRuns(24, efficiencies[0].efficiency), matchingRuns(24, 1 + 1e-12)]).toEqual([19, 24]);
  });

  test("has a sensitivity above the bound, which the optimal design only touches", async () => {
    const { own, question } = await studyOf(DEER.state);
    const lines = await sensitivities({ design: own!.allocation, ...question }, run);
    const top = (line) => Math.max(...line.map(({ y }) => y));
    expect(top(lines.optimal)).toBeCloseTo(1, 8);
    expect(top(lines.own)).toBeGreaterThan(1 / 0.7878);
  });

  test("with a guess off by half, gets the robust design whose worst case is best", async () => {
    const { question, best, own } = await studyOf(stateWith({ doubt: { kind: "percent", percent: "50" } }));
    const { designs } = await judgeRobustness({ question, best, own: own!.allocation }, run);
    const [local, robust, mine] = designs;
    expect(robust.lowest).toBeCloseTo(0.9253, 3);
    expect(robust.lowest).toBeGreaterThan(Math.max(local.lowest!, mine.lowest!));
    expect(local.points[10]).toEqual({ x: about(Math.sqrt(THETA[0] / THETA[2]), 8), y: about(1, 8) });
    // With the peak four times as far out, θ0 is four times as large and θ2 a quarter.
    const stretched = [4 * THETA[0], THETA[1], THETA[2] / 4];
    expect(mine.points.at(-1)!.y).toBeCloseTo(
      IQEFFICIENCY([1, 2, 3, 4, 5, 6, 10, 14], stretched, 1, 14) as number,
      7,
    );
  });
});

test("aims that make no sense for a curve are left out of its comparison", async () => {
  const state = stateWith({ guess: typed("1", "1", "0"), aim: { predictAt: "" } });
  const { efficiencies } = await compare(
    [
      [1, 1],
      [4, 1],
      [14, 1],
    ],
    (await questionOf(state)).question,
    run,
  );
  expect(efficiencies.map(({ criterion }) => criterion)).toEqual(["D", "D1", "E", "A", "I"]);
});

test("decimal commas and ∞ are read", async () => {
  const { best } = await studyOf(
    stateWith({
      guess: typed("0,0002865", " 2,117e-4", "0,0000301"),
      interval: { lower: "0,5", upper: "∞" },
    }),
  );
  expect(best).toEqual(IQDESIGN(THETA, 0.5));
});

test("every model in the catalogue has named parameters, and a degree is passed on to the fit", async () => {
  for (const { name } of MODELS)
    expect(readFamily({ ...DEER.state.model, name }).names.length).toBeGreaterThan(1);
  const { fit } = await questionOf(
    stateWith({ model: { name: "POLY", degree: "2" }, guess: { pilot: "0\t1\n1\t2\n2\t5" } }, PILOT),
  );
  expect(fit).toMatchObject({ theta: [1, 0, 1].map((value) => expect.closeTo(value, 10)), sigma: undefined });
});

describe("a plan", () => {
  test("keeps to the allowed settings and the cap, and spends the runs given", async () => {
    const { plan } = await studyOf(
      stateWith({ runs: { count: "10", allowed: WEEKS, maxRepeats: "2", checks: "2" } }),
    );
    expect(totalOf(plan.toDo)).toBe(10);
    expect(plan.toDo.filter(([week, runs]) => !Number.isInteger(week) || runs > 2)).toEqual([]);
    expect(plan.checks).toHaveLength(2);
    expect(plan.efficiency).toBeCloseTo(IQEFFICIENCY(plan.toDo, THETA, 1, 14) as number, 12);
    expect(plan.efficiencyUnchecked).toBeGreaterThan(plan.efficiency);
  });

  test("makes up for what earlier runs lack", async () => {
    const { plan } = await studyOf(stateWith({ runs: { count: "4", existing: "Week\tRuns\n1\t4\n14\t4" } }));
    expect(plan.toDo).toEqual([[about(3.40901, 5), 4]]);
    expect(plan.efficiency).toBeCloseTo(1, 8);
  });

  test.each<[string, Changes]>([
    ["for the last term", { aim: { criteria: ["D1"] } }],
    ["with checks and earlier runs", { runs: { checks: "2", existing: "2 3" } }],
    [
      "for the peak, which only its checks let be tested",
      { aim: { criteria: ["PEAK"] }, runs: { checks: "2", checkRepeats: "3", sigma: "150" } },
    ],
    [
      "under a cap, with earlier runs",
      { runs: { allowed: WEEKS, maxRepeats: "2", existing: "1 1 14 14", sigma: "350" } },
    ],
    ["for several aims", { aim: { criteria: ["D", "D1"] } }],
  ])("%s reaches the power with the fewest runs", async (_, changes) => {
    const state = stateWith(changes, stateWith({ runs: { size: "power", power: "90%", sigma: "400" } }));
    const { plan } = await studyOf(state);
    const { existing, sigma } = plan.request.bench;
    expect(IQPOWER([...existing, ...plan.toDo], THETA, sigma)).toBeGreaterThanOrEqual(0.9);
    const fewer = await studyOf(
      stateWith({ runs: { size: "runs", count: String(totalOf(plan.toDo) - 1) } }, state),
    );
    expect(fewer.plan.power).toBeLessThan(0.9);
  });

  test("takes the noise from the pilot fit, unless the user gives it", async () => {
    const { plan, fit } = await studyOf(PILOT);
    expect(plan.request.bench.sigma).toBe(fit!.table.find(([label]) => label === "Residual SD")![1]);
    expect((await studyOf(stateWith({ runs: { sigma: "2,5" } }, PILOT))).plan.request.bench.sigma).toBe(2.5);
  });
});

test.each<[Changes, string, string | RegExp]>([
  [{ guess: typed("1", "abc", "1") }, "theta", '"abc" is not a number.'],
  [{ guess: typed("1,400", "1", "1") }, "theta", "Write 1400 or 1.400."],
  [{ guess: typed("1", "", "1") }, "theta", "Enter θ1."],
  [{ guess: typed("4", "-5", "1") }, "theta", "pole"],
  [{ guess: { source: "shape", peakAt: "3", height: "9", halfAt: "4" } }, "halfAt", "before it peaks"],
  [{ doubt: { kind: "factor" }, runs: { allowed: "1 14" } }, "allowed", "cannot answer your question"],
  [{ interval: { lower: "0" }, model: { variance: "2" } }, "variance", "use scatter that is the same"],
  [{ guess: { source: "pilot", pilot: "1\t5\n2\t6" } }, "pilot", /^The column of settings has 2 distinct/],
  [{ model: formula("a*x/(b+") }, "model", /^The (model|formula)/],
  [{ model: { name: "POLY", degree: "12" } }, "degree", "from 1 to 11"],
  [{ model: { variance: "11" } }, "variance", /^The noise is 11/],
  [{ interval: { upper: "0" } }, "upper", "must be above the lower"],
  [{ interval: { upper: "infant" } }, "upper", "not a number"],
  [{ interval: { upper: "" }, aim: { criteria: ["I"] } }, "upper", /^The upper limit is missing/],
  [{ aim: { criteria: [] } }, "criterion", "Tick at least one"],
  [{ aim: { criteria: ["CE", "DS"] } }, "criterion", "CE and DS each need a target"],
  [{ aim: { criteria: ["PEAK"] }, guess: typed("1", "1", "0") }, "criterion", "no peak"],
  [{ aim: { criteria: ["CE"], predictAt: "" } }, "target", "Enter where to predict."],
  [{ doubt: { kind: "percent", percent: "100" } }, "doubt", "below 100"],
  [{ doubt: { kind: "percent", percent: "50" }, guess: typed("4", "-3", "1") }, "doubt", "pole"],
  [{ doubt: { kind: "fit" } }, "doubt", "There is no fit"],
  [{ runs: { count: "2.5" } }, "runs", "whole number"],
  [{ runs: { count: "2" } }, "runs", /^The number of runs is 2/],
  [{ runs: { count: "4", checks: "2", checkRepeats: "2" } }, "checks", "take 4 runs of your 4"],
  [{ runs: { allowed: "1 2 20" } }, "allowed", /^The list of settings holds 20, outside the interval/],
  [{ runs: { maxRepeats: "2" } }, "maxRepeats", "settings that you can run"],
  [{ runs: { size: "power" } }, "sigma", "Enter the noise"],
  [
    { runs: { size: "power", sigma: "4000", allowed: WEEKS, maxRepeats: "1", existing: "3" } },
    "power",
    "Even 13 runs",
  ],
  [{ runs: { size: "power", sigma: "400" }, aim: { criteria: ["PEAK"] } }, "power", "too few settings"],
  [
    {
      runs: { size: "power", sigma: "1" },
      model: { name: "MM" },
      guess: { source: "shape", height: "9", halfAt: "3" },
    },
    "power",
    "no last term",
  ],
])("%j is a problem beside %s", async (changes, field, message) => {
  const home = changes.guess?.source === "pilot" ? "pilot" : changes.runs ? "runs" : "criterion";
  const problem = await studyOf(stateWith(changes)).then(
    () => undefined,
    (error) => problemOf(error, home),
  );
  expect(problem).toMatchObject({
    field,
    message: typeof message === "string" ? expect.stringContaining(message) : expect.stringMatching(message),
  });
});

test("aims are put in the study's own words", () => {
  const [deer, line] = [DEER.state.model, { ...DEER.state.model, ...formula("a+b*x") }].map(readFamily);
  expect([
    aimWords("CE", deer, "21", "Week"),
    aimWords("CE", deer, "2,5", "Dose (mg)"),
    aimWords("D1", deer, "", ""),
    aimWords("D1", line, "", ""),
  ]).toEqual([
    "Predict at week 21",
    "Predict at 2.5",
    "Does the curve really turn down?",
    "Pin down the last parameter, b",
  ]);
});

test("a series is generated, or the entry at fault is named", () => {
  const series = { kind: "even", from: "0,5", to: "2", factor: "4", count: "4" } as const;
  expect(readSeries(series)).toEqual([0.5, 1, 1.5, 2]);
  expect(readSeries({ ...series, kind: "dilution", count: "3" })).toEqual([0.125, 0.5, 2]);
  const faulty = [{ to: "0.5" }, { count: "1" }, { kind: "dilution", factor: "1" } as const];
  expect(
    faulty.map((change) => attempt("design", () => readSeries({ ...series, ...change })).problem?.part),
  ).toEqual(["to", "count", "factor"]);
});

test("the runner repeats no call, and starts none once it is stopped", async () => {
  const runInBackground = jest.fn(async (name, args) => findFunction(name)(...args));
  const runner = createRunner({ runInBackground });
  const nested = new Call<any>("IQROUND", [new Call("IQDESIGN", [THETA, 1, 14]), 6]);
  expect(await runner()(nested)).toEqual(await runner()(nested));
  await expect(runner(AbortSignal.abort())(new Call<any>("IQDESIGN", [THETA]))).rejects.toMatchObject({
    name: "AbortError",
  });
  expect(runInBackground.mock.calls.map(([name]) => name)).toEqual(["IQDESIGN", "IQROUND"]);
});
