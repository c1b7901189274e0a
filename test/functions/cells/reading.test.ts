import { MODELS } from "../../../src/core/models";
import { readDesign } from "../../../src/functions/cells/design";
import { parseNumber } from "../../../src/functions/cells/number";
import { readCriteria, readInterval, readModel, readVariance } from "../../../src/functions/cells/problem";
import { readTheta } from "../../../src/functions/cells/theta";
import { column } from "../../support/near";

/** A range, written with "|" between cells and "/" between rows. */
const range = (text: string) =>
  text
    .split(" / ")
    .map((row) => row.split("|").map((cell) => (/^-?[\d.]+$/.test(cell) ? Number(cell) : cell)));

test.each([
  [" 2.5\u00a0", 2.5],
  ["−3", -3],
  ["12,5 %", 0.125],
  ["0,001", 0.001],
  ["2,117E-4", 0.0002117],
  ["1 400", 1400],
  ["1,400.5", 1400.5],
  ["1.400,5", 1400.5],
  ["1,400,000", 1_400_000],
  ["１２．５", 12.5],
  ["1,400", "ambiguous"],
  ["1,2,3", undefined],
  ["3.409,", undefined],
  ["1,400.", undefined],
  ["5 mM", undefined],
  ["0x10", undefined],
  ["1e999", undefined],
])("the text %j is read as %s", (text, value) => {
  expect(parseNumber(text)).toBe(value);
});

describe("theta", () => {
  const read = (text: string, model = "HALDANE") => readTheta(range(text), readModel(model)).values;

  test.each([
    "10|2|50",
    "Pilot fit| / | / Vmax|10 / Km|2 / Ki|50",
    "Ki (mM)|50 / vmax|10 / KM:|2",
    "Km|Ki|Vmax / 2|50|10",
    "Km|2|Vmax|10|Ki|50",
    "first|10|per s / second|2|mM / third|50|mM",
  ])("%s", (text) => expect(read(text)).toEqual([10, 2, 50]));

  test.each([
    ["10|2", /theta has 2 numbers, but HALDANE \(Vmax, Km, Ki\) takes 3/],
    ["10|n/a|50", /theta holds "n\/a"/],
    ["10|2|50 / 1|1|1", /2 rows and 3 columns/],
    ["Km|2 / top|10 / Ki|50", /label "Km" out of order/],
    ["||", /theta is empty/],
  ])("%s is refused", (text, message) => expect(() => read(text)).toThrow(message));

  test("a gap is refused where the length gives the degree", () => {
    expect(() => read("1||3", "IP")).toThrow(/blank among its numbers/);
  });
});

describe("a design", () => {
  const read = (text: string) => readDesign(range(text), { interval: { lower: 1, upper: 14 } });

  test.each([
    "14|1|3|14",
    "Deer study / Week / 1 /  / 14 / 3 / 14 / 0",
    "Week|Animals / 1|1 / 3|1 / 7|0 / 14|2 / 0|0",
    "Setting|1|3|14 / Weight|25%|0,25|0.5",
    "early|1|10 / middle|3|10 / late|14|20",
  ])("%s", (text) => expect(read(text)).toMatchObject({ points: [1, 3, 14], weights: [0.25, 0.25, 0.5] }));

  test("two by two is read as columns", () => {
    expect(read("2|3 / 8|1")).toEqual({ points: [2, 8], weights: [0.75, 0.25], counts: [3, 1], runs: 4 });
  });

  test("with no workbook to ask, a 0 that can be run is a point", () => {
    expect(readDesign(column([4, 2, 0]), { interval: { lower: 0, upper: 9 } }).points).toEqual([0, 2, 4]);
  });

  test.each([
    ["1 / 3 / 14 wk", /holds "14 wk"/],
    ["<1 / 3 / 14", /holds "<1"/],
    ["1 / 1,400 / 14", /"1,400", which is ambiguous/],
    ["1|2 / 3| / 14|2", /no weight for the setting 3/],
    ["1|2|3 / 4|5|6 / 7|8|9", /3 rows and 3 columns/],
    ["1 / 14.5", /holds 14.5, outside the interval from 1 to 14/],
  ])("%s is refused", (text, message) => expect(() => read(text)).toThrow(message));
});

test.each([
  [null, null, 0, Infinity],
  [2, 0, 2, Infinity],
  ["2", " ∞", 2, Infinity],
  [-5, 0, -5, 0],
  [-5, "", -5, Infinity],
])("lower %j and upper %j are the interval from %d to %d", (lowerCell, upperCell, lower, upper) => {
  expect(readInterval(lowerCell, upperCell)).toEqual({ lower, upper });
});

test("names are read in any letter case, and a blank gives the default", () => {
  expect(readCriteria([["d-optimal", "D₁", 0, "Peak; ce"]]).map(({ name }) => name)).toEqual([
    "D",
    "D1",
    "PEAK",
    "CE",
  ]);
  expect([0, "", 1, 2, " haldane"].map(readModel)).toEqual([0, 0, 0, 1, 2].map((i) => MODELS[i]));
  expect([null, "Constant", "POISSON", "cv", "1,5"].map(readVariance)).toEqual([0, 0, 1, 2, 1.5]);
  expect(() => readVariance("lots")).toThrow(/variance is "lots"/);
});
