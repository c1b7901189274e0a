import * as iq from "../../src/functions";
import { DEER, STUDY } from "../support/deer";
import { column, expectNear, seeds } from "../support/near";

const spread = (count: number) => seeds(count).map((i) => [1 + (13 * i) / (count - 1)]);
const ones = (count: number) => seeds(count).map(() => 1);
const withAllowed = (allowed) => iq.IQEXACT(6, DEER, 1, 14, "D", null, null, null, allowed);
const withFormula = (formula: string) => iq.IQPREDICT(2, [3], formula);
const nested = (depth: number) => `${"(".repeat(depth)}a*x${")".repeat(depth)}`;
const THIRTEEN = seeds(13).map((k) => `p${k}_*x^${k}`);

test.each([
  ["rows of data", () => iq.IQFIT(spread(100_001), spread(100_001)), "100,000"],
  ["design points", () => iq.IQEFFICIENCY(spread(100_001), DEER, 1, 14), "100,000"],
  ["settings to predict at", () => iq.IQPREDICT(spread(100_001), DEER), "100,000"],
  ["runs to round to", () => iq.IQROUND(STUDY, 100_001), "100,000"],
  ["runs to place", () => iq.IQEXACT(100_001, DEER), "100,000"],
  [
    "runs to shuffle",
    () =>
      iq.IQRUNSHEET([
        [1, 60_000],
        [2, 60_000],
      ]),
    "100,000",
  ],
  ["allowed settings", () => withAllowed(spread(10_001)), "10,000"],
  ["scenarios given", () => iq.IQBAYES(seeds(10_001).map(() => DEER)), "10,000"],
  ["scenarios asked for", () => iq.IQSCENARIOS([1, 1, 1], [2, 2, 2], 22), "10,000"],
  ["parameters in theta", () => iq.IQDESIGN(ones(13), 0, 1, "D", null, "IP"), "12"],
  ["parameters in a formula", () => withFormula(THIRTEEN.join("+")), "12"],
  ["characters in a formula", () => withFormula(`a*x${"+1".repeat(999)}`), "2,000"],
  ["levels of nesting", () => withFormula(nested(65)), "64"],
])("too many %s are refused, with the limit named", (_, call, limit) => {
  expect(call).toThrow(new RegExp(`limit is ${limit}\\b`));
});

test("work right at a limit is done", () => {
  expectNear(iq.IQEFFICIENCY(spread(100_000), DEER, 1, 14), iq.IQEFFICIENCY(spread(9000), DEER, 1, 14), 1e-3);
  expectNear(withAllowed(spread(10_000)).flat(), [1, 2, 3.40901, 2, 14, 2], 3e-4);
  expect(iq.IQROUND(column([1, 2]), 100_000).flat()).toEqual([1, 50_000, 2, 50_000]);
  expect(iq.IQDESIGN(ones(12), -1, 1, "D", null, "POLY")).toHaveLength(12);
  expect(withFormula(`a*x${"+1".repeat(998)} `)).toEqual([[1004]]);
  expect(withFormula(nested(64))).toEqual([[6]]);
});
