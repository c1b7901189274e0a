import { MODELS } from "../../../src/core/models";
import { readDesign } from "../../../src/functions/cells/design";
import { parseNumber } from "../../../src/functions/cells/number";
import {
  problemArguments,
  readCriteria,
  readInterval,
  readModel,
  readNoise,
} from "../../../src/functions/cells/problem";
import { readTheta } from "../../../src/functions/cells/theta";
import { column } from "../../support/near";
import { range } from "./range";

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
  const read = (text: string, model = "HALDANE") =>
    readTheta(range(text), readModel(model, range(text))).values;

  test.each([
    "10|2|50",
    "Pilot fit| / | / Vmax|10 / Km|2 / Ki|50",
    "Ki (mM)|50 / vmax|10 / KM:|2",
    "Km|Ki|Vmax / 2|50|10",
    "Km|2|Vmax|10|Ki|50",
    "Ki|mM|50 / Vmax|U/mg|10 / Km|mM|2",
    "Km|Ki|Vmax / mM|mM|U/mg / 2|50|10",
    "50|Ki / 10|Vmax / 2|Km",
    "first|10|per s / second|2|mM / third|50|mM",
  ])("%s", (text) => expect(read(text)).toEqual([10, 2, 50]));

  test.each([
    ["10|2", /theta has 2 numbers, but HALDANE \(Vmax, Km, Ki\) takes 3/],
    ["10|n/a|50", /theta holds "n\/a"/],
    ["10|2|50 / 1|1|1", /2 rows and 3 columns/],
    ["Km|2 / top|10 / Ki|50", /label "Km" out of order/],
    ["||", /theta is empty/],
  ])("%s is refused", (text, message) => expect(() => read(text)).toThrow(message));

  test("other programs' names are matched, in their order", () => {
    expect(read("Bottom|10 / Top|100 / HillSlope|1.5 / IC50|3", "4PL")).toEqual([10, 100, 3, 1.5]);
    expect(read("k|0.5 / m|8 / K|1.2", "K/(1+EXP(-k*(x-m)))")).toEqual([1.2, 0.5, 8]);
  });

  test.each([
    ["a|1 / b|2 / c|3", ""],
    ["beta0|1 / beta1|2 / beta2|3", ""],
    ["θ1|1 / θ2|2 / θ3|3", ""],
    ["intercept|1 / slope|2 / curvature|3", ""],
    ["Vmax|1 / Km|2 / 1/Ki|3", "IQ2"],
  ])("%s keeps its order", (text, model) => expect(read(text, model)).toEqual([1, 2, 3]));

  test.each([
    ["Vmax|100 / Km|0.8 / Ki|12", "", /Give model as "HALDANE"/],
    ["Vmax|100 / Km|0.8 / Ki|12", "IQ2", /Give model as "HALDANE"/],
    ["Vmax|100 / Km|0.8 / Kinh|12", "", /Give model as "HALDANE"/],
    ["Vmax|100 / Km|0.8", "", /Give model as "MM"/],
    ["Bottom|0 / Top|100 / LogIC50|-6 / HillSlope|1", "4PL", /"LogIC50", but the model takes EC50 itself/],
    ["Bottom|0 / Top|100 / LogIC50|-6 / HillSlope|1", "LOGISTIC", /"HillSlope", but Scale is/],
    ["Bottom|10 / Top|100 / EC50|3", "EMAX", /Emax is Top − Bottom/],
    ["b|1.5 / c|10 / d|100 / e|3", "4PL", /another order/],
    ["A|100 / Half-life|3", "DECAY", /0.693/],
  ])("%s is refused for the model %j", (text, model, message) =>
    expect(() => read(text, model)).toThrow(message),
  );

  test("a gap is refused where the length gives the degree", () => {
    expect(() => read("1||3", "IP")).toThrow(/blank among its numbers/);
  });
});

describe("a design", () => {
  const read = (text: string) => readDesign(range(text), { domain: { lower: 1, upper: 14 } });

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
    expect(readDesign(column([4, 2, 0]), { domain: { lower: 0, upper: 9 } }).points).toEqual([0, 2, 4]);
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
  expect([0, "", 1, 2, " haldane"].map((cell) => readModel(cell))).toEqual(
    [0, 0, 0, 1, 2].map((i) => MODELS[i]),
  );
  expect([null, "Constant", "POISSON", "cv", "1,5"].map((cell) => readNoise(cell).power)).toEqual([
    0, 0, 1, 2, 1.5,
  ]);
  expect(() => readNoise("lots")).toThrow(/variance is "lots"/);
});

test("a model in the target's place is refused with the right call, and any other unused target is not", () => {
  const stated = (criterion, target, model?) => () => problemArguments([0, 50, criterion, target, model]);
  expect(stated("E", "haldane")).toThrow('…,"E",,"haldane")');
  for (const model of ["a*x/(b+x)", "Michaelis-Menten", "4PL; Top=100", "v(S) = V*S/(K+S)"]) {
    expect(stated("D", model, "cv")).toThrow("target holds the model");
  }
  for (const target of [21, "21", "none", "Vmax/Km", "AT(2)"]) expect(stated("D", target)).not.toThrow();
  expect(stated("C", "Growth", "Growth*x")).not.toThrow();
});
