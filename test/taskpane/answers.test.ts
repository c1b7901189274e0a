import { IQEFFICIENCY } from "../../src/functions";
import { findFunction } from "../../src/hosts/catalogue";
import { bestMove, underOtherAims } from "../../src/taskpane/answers/compare";
import { fitPilot, withFit } from "../../src/taskpane/answers/fromFit";
import { planOf } from "../../src/taskpane/answers/plan";
import { nextRound } from "../../src/taskpane/answers/result";
import { Call, createRunner } from "../../src/taskpane/calls/calls";
import { quantitiesOf } from "../../src/taskpane/curves/aims";
import { LOOKS, pictured } from "../../src/taskpane/curves/gallery";
import { readFamily } from "../../src/taskpane/curves/guess";
import { totalOf } from "../../src/taskpane/input/allocation";
import { spaced } from "../../src/taskpane/input/spacing";
import { readMeasurements } from "../../src/taskpane/input/measurements";
import { problemOf } from "../../src/taskpane/messages/problems";
import { withLook, withModel } from "../../src/taskpane/state/changeModel";
import { withGuesses, withLimit } from "../../src/taskpane/state/edits";
import { DEER, EXAMPLES } from "../../src/taskpane/state/examples";
import { filledRows, type Facts } from "../../src/taskpane/state/facts";
import { BLANK } from "../../src/taskpane/state/state";
import { DEER as THETA } from "../support/deer";
import { about, described, run } from "./support";

const STUDY = DEER.state.study;

test.each(LOOKS)("the picture of $id needs only its guess and a range to give a plan", async (look) => {
  const state = withLook(BLANK, look);
  let study = withGuesses(state.study, readFamily(state.study).names, pictured(look));
  study.Setting!.forEach((_, k) => (study = withLimit(study, k, 2, 10)));
  expect(totalOf(await planOf(study, run))).toBe(12);
});

test("changing the model loses no value, and keeps no aim that names another model's parameter", () => {
  const deer = { ...DEER.state, study: { ...STUDY, Aim: [["PEAK"], ["θ2"], ["AT(21)"]] } };
  const typed = ["a", "a*x/(", "a*x/(b+x)"].reduce(withModel, deer);
  expect([filledRows(typed.study, "Parameter"), typed.study.Aim]).toEqual([
    [["a"], ["b"]],
    [["PEAK"], ["AT(21)"]],
  ]);
  expect(withModel(typed, "IQ1").study.Parameter).toEqual(STUDY.Parameter);
  const two = withModel({ ...deer, link: {} as any }, "v(S,I) = a*S/(b+S+I)");
  expect([two.study.Setting!.map(([name]) => name), two.link]).toEqual([["S", "I"], null]);
});

test("digits follow the limits, until the user chooses them", () => {
  const years = (study: Facts) => withLimit(withLimit(study, 0, 1, 2000), 0, 2, 2020).Digits;
  expect([years(BLANK.study), years({ ...BLANK.study, Digits: [[3]] })]).toEqual([[[4]], [[3]]]);
});

test.each([
  [{ Aim: [["D"], [""], ["θ9"]] }, { field: "Aim", index: 2 }],
  [{ Runs: [[2.5]] }, { field: "Runs", index: 0 }],
  [{ Noise: [["loud"]] }, { field: "Noise" }],
  [{ Allowed: [["a few"]] }, { field: "Allowed" }],
])("a fault in %j is put beside its fact", async (facts, where) => {
  const problem = await planOf({ ...STUDY, ...facts }, run).catch((error) => problemOf(error, "own"));
  expect(problem).toMatchObject(where);
});

test("the best change to a design is as good as any on a fine grid", async () => {
  const weeks = spaced(1, 14, 8);
  const move = await bestMove({ design: weeks.map((week) => [week, 1]), study: STUDY }, run);
  const tried = weeks.flatMap((_, i) =>
    spaced(1, 14, 27).map((to) => Number(IQEFFICIENCY(weeks.with(i, to), THETA, 1, 14))),
  );
  expect(move!.overall).toBeCloseTo(Math.max(...tried), 3);
});

test("the deer design is judged under every aim that makes sense", async () => {
  const design = [1, 2, 3, 4, 5, 6, 10, 14].map((week) => [week, 1]);
  const [header, own] = await underOtherAims({ ...described(STUDY), design, predictAt: 21 }, run);
  expect(["D", "D1", "E", "CE"].map((aim) => own[header.indexOf(aim)])).toEqual(
    about([0.788, 0.458, 0.503, 0.338], 3),
  );
});

describe("a fit", () => {
  const { state } = EXAMPLES.at(-1)!;
  const { rows } = readMeasurements(state.guess.pilot, { settings: ["S"] });
  const fitted = (sureAsFit: boolean) =>
    fitPilot({ rows, family: readFamily(state.study), variance: null, sureAsFit }, run);

  test("gives ranges that are its own standard errors", async () => {
    const fit = await fitted(true);
    const study = withFit(state.study, fit);
    const errors = study.Parameter!.map(([, , low, high]: any) => (high - low) / (2 * 1.959964));
    expect(errors).toEqual(
      about(
        fit.table.slice(1, 4).map((row) => row[2]),
        5,
      ),
    );
    expect(study.Correlation![0]).toEqual(["Vmax", "Km", expect.closeTo(0.9, 0)]);
    expect(withFit(study, fit)).toEqual(study);
  });

  test("starts a next round that counts the runs done, apart from the block of this one", async () => {
    const { labels } = described(withFit(state.study, await fitted(false)));
    const before = { ...state, link: {} as any, study: { ...state.study, Existing: [[1, 5]] } };
    const next = nextRound(before, await fitted(false), rows, labels);
    expect([next.link, next.study.Existing!.slice(0, 2)]).toEqual([
      null,
      [
        [0.5, 2],
        [1, 7],
      ],
    ]);
    expect(readMeasurements(next.guess.pilot, { settings: ["S"] }).rows).toEqual(rows);
  });
});

test("a result lists the quantities aimed at, and then the other parameters", () => {
  expect(quantitiesOf({ Aim: [["D"], ["PEAK"], ["(A), AREA(0,1)"]] }, ["A", "k"])).toEqual([
    "PEAK()",
    "A",
    "AREA(0,1)",
    "k",
  ]);
});

test("a call is worked out once, and its cautions are told each time", async () => {
  const caution = { cause: "Take care." };
  const calculate = jest.fn(async (name, args) => ({
    result: findFunction(name)(...args),
    cautions: [caution],
  }));
  const [runner, onCaution] = [createRunner({ calculate }), jest.fn()];
  for (let time = 0; time < 2; time++) await runner({ onCaution })(new Call<any>("IQDESIGN", [THETA, 1, 14]));
  expect([calculate.mock.calls.length, onCaution.mock.calls]).toEqual([1, [[caution], [caution]]]);
});
