import { IQINFORMATION, IQPREDICT, IQROUND, IQRUNSHEET } from "../../../src/functions";
import { readData, readPilot } from "../../../src/functions/cells/data";
import { readAllowed, readDesign } from "../../../src/functions/cells/design";
import { expectNear } from "../../support/near";
import { range, turned } from "./range";

const settings = ["S", "I"];
const POINTS = [
  [3, 0],
  [30, 0],
  [30, 20],
];

describe("a design with two settings", () => {
  const read = (cells) =>
    readDesign(cells, {
      settings,
      domain: [
        { lower: 0, upper: 30 },
        { lower: 0, upper: 60 },
      ],
    });

  test.each([
    "30|20|1 / 3|0|2 / 30|0|1",
    "3|0 / 30|20 / 30|0 / 3|0",
    "[I] (µM)|Runs|S / 20|1|30 / 0|2|3 / 0|1|30",
    "Inhibitor|Substrate / 0|3 / 20|30 / 0|30 / 0|3",
    "Run|A|B|Rate / 1|3|0|1.2 / 2|30|20|0.4 / 3|30|0|6.1 / 4|3|0|1.4",
  ])("%s", (text) => expect(read(range(text))).toMatchObject({ points: POINTS, counts: [2, 1, 1] }));

  test("its own run sheet is read back", () => {
    const sheet = IQRUNSHEET(range("3|0|4 / 30|0|2 / 30|20|2"), 5);
    expect(sheet.map(([run]) => run)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(read(IQRUNSHEET(range("3|0|2 / 30|0|2 / 30|20|1"))).counts).toEqual([2, 2, 1]);
    expect(read(IQRUNSHEET(range("3|0|5 / 30|0|5 / 30|20|5"))).counts).toEqual([5, 5, 5]);
    expect(read(sheet)).toMatchObject({ points: POINTS, counts: [4, 2, 2] });
  });

  test.each([
    ["3 / 30 / 10", /Give a column for each of S, I/],
    ["S|Runs / 3|2 / 30|2", /too few of settings/],
    ["3|0 / 30| / 30|20", /lacks a setting in row 2/],
    ["3|0 / 30|70", /70, outside the interval from 0 to 60/],
  ])("%s is refused", (text, message) => expect(() => read(range(text))).toThrow(message));

  test("N is nitrogen, and n the runs", () => {
    expect(readDesign(range("n|P|N / 2|0|3 / 1|0|30 / 1|20|30"), { settings: ["N", "P"] })).toMatchObject({
      points: POINTS,
      counts: [2, 1, 1],
    });
  });
});

test("allowed combinations come distinct and in order", () => {
  expect(readAllowed(range("I|S / 20|30 / 0|3 / 0|30 / 0|3"), undefined, { settings })).toEqual(POINTS);
  expect(() => readAllowed(range("1|2|3 / 4|5|6 / 7|8|9"), undefined, { settings })).toThrow(/each of S, I/);
});

test.each([
  ["3|0|0.5 / 30|0|0.25 / 30|20|0.25", "3|0|4 / 30|0|2 / 30|20|2"],
  ["3.4|0|0.5 / 30|20|0.5", "3.4|0|4 / 30|20|4"],
  ["3|0|6 / 30|20|6", "3|0|4 / 30|20|4"],
  ["1|3|14 / 2|1|1", "1|4 / 3|2 / 14|2"],
  ["14|1|3 / 0.25|0.5|0.25", "1|4 / 3|2 / 14|2"],
  ["S|I / 1|0 / 1|2 / 5|0 / 5|2", "1|0|2 / 1|2|2 / 5|0|2 / 5|2|2"],
  ["ATP (mM)|Drug (µM) / 1|1 / 1|2 / 5|1 / 5|2", "1|1|2 / 1|2|2 / 5|1|2 / 5|2|2"],
  ["Dose|Time / 1|5 / 2|10", "1|5|4 / 2|10|4"],
])("with no model to ask, IQROUND makes of %s the design %s", (design, rounded) => {
  expect(IQROUND(range(design), 8)).toEqual(range(rounded));
});

test("IQPREDICT gives a response beside each row, or under each column", () => {
  const u = range("I|S / 0|4 / | / 2|4");
  expect(IQPREDICT(u, [6, 4, 2], "COMPETITIVE")).toEqual([[""], [3], [""], [2]]);
  expect(IQPREDICT(turned(u), [6, 4, 2], "COMPETITIVE")).toEqual([["", 3, "", 2]]);
  expect(IQPREDICT([4, 2], [6, 4, 2], "COMPETITIVE")).toEqual([[2]]);
  expect(IQPREDICT(range("Dose / 1 mM / 4 mM"), [10, 4], "MM")).toEqual([[""], [2], [5]]);
});

test("IQINFORMATION takes several settings and any noise", () => {
  expect(IQINFORMATION(range("1|0 / 1|2"), [1, 1], "y(A,B) = p*A+q*B")).toEqual([
    [1, 1],
    [1, 2],
  ]);
  const p = 1 / (1 + Math.exp(-1));
  expectNear(
    IQINFORMATION([[0], [1]], [0, 1], "LOGIT", "binomial").flat(),
    [0.25, 0, 0, 0].map((atZero) => (atZero + p * (1 - p)) / 2),
    1e-12,
  );
  expectNear(IQINFORMATION(2, 1, "a*x", "1+mean^2").flat(), [0.8], 1e-14);
  expect(() => IQINFORMATION([[1], [4]], [3, 1], "MM", "binomial")).toThrow(/between 0 and 1.* 1.5 at 1/);
});

describe("data", () => {
  test("with two settings follows the headers, in cells or in one table", () => {
    const expected = { settings: POINTS, responses: [1, 6, 2] };
    expect(readData(range("I|S / 0|3 / 0|30 / 20|30"), range("v / 1 / 6 / 2"), { settings })).toMatchObject(
      expected,
    );
    expect(readData(turned(POINTS), [1, 6, 2], { settings })).toMatchObject(expected);
    expect(readPilot("pilot", range("v|I|S / 1|0|3 / 6|0|30 / 2|20|30"), { settings })).toMatchObject(
      expected,
    );
    expect(() => readData(POINTS, range("1 / 6 / 2"))).toThrow(
      /u has 2 columns of numbers, but the model takes 1/,
    );
  });

  const read = (rules, y = "A|B / 0.1|0.2 / NA|0.5 / 0.8|0.9") =>
    readData(range("Dose / 1 / 2 / 4"), range(y), rules);

  test("keeps each response's place, trials and block", () => {
    const data = read({ trials: range("n / 10 / 20 / 30"), blocks: range("Mon|Tue") });
    expect(data).toMatchObject({
      trials: [10, 10, 20, 30, 30],
      blocks: ["Mon", "Tue", "Tue", "Mon", "Tue"],
      skipped: 1,
    });
    expect([data.placeOf(2), data.placeOf(2, "u")]).toEqual([
      { row: 2, column: 1 },
      { row: 2, column: 0 },
    ]);
    expect(read({ trials: 20 }).trials).toEqual([20, 20, 20, 20, 20]);
  });

  test.each([
    [{ trials: range("n / 10 / 2.5 / 30") }, undefined, "trials holds 2.5 in row 3"],
    [{ trials: range("n / 10 /  / 30") }, undefined, "trials is blank in row 3"],
    [{ trials: range("10 / 20 / 30") }, undefined, "trials is 3 by 1 cells and y is 4 by 2"],
    [{ binomial: true }, "p / 0.1 / 1.2 / 0.9", "y holds 1.2 in row 3, which is no proportion"],
    [{ blocks: range("Day / a /  / b") }, undefined, "blocks names no block in row 3"],
    [{ blocks: range("Day / a / b / a") }, "y / 1 / NA / 3", 'the block "b" in row 3, which has no response'],
  ])("with %j is refused by its cell", (rules, y, message) => expect(() => read(rules, y)).toThrow(message));
});
