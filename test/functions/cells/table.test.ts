import { within } from "../../../src/core/context";
import { readData, readPilot } from "../../../src/functions/cells/data";
import { describeTable } from "../../../src/functions/cells/describe";
import { readAllowed, readDesign } from "../../../src/functions/cells/design";
import { seeds } from "../../support/near";
import { cautionsOf, range, turned } from "./range";
import { readLayout } from "./survey";

const WEEKS = { lower: 1, upper: 14 };

describe("a design", () => {
  const read = (cells) => readDesign(cells, { domain: WEEKS });

  test.each([
    "Week|Hinds / 1|2 / 3|1 / 14|3",
    "Runs|Week / 2|1 / 1|3 / 3|14",
    "Hinds|Woche / 2|1 / 1|3 / 3|14",
    "Week|No / 1|2 / 3|1 / 14|3",
    "Week|Runs / 1|n=2 / 3|n=1 / 14|n=3",
    "Alter|Tiere / 1 Woche|2 / 3 Wochen|1 / 14 Wochen|3",
    "Week|Runs / 1 wk|2 / 3 wks|1 / 14 wk|3",
    "Age|Runs / Week 1|2 / Week 3|1 / Week 14|3",
    "No.|Week|n / 1|1|2 / 2|3|1 / 3|14|3",
    "Run|Annos / 1|14 / 2|1 / 3|3 / 4|14 / 5|1 / 6|14",
    "Week|Rep / 1|1 / 1|2 / 3|1 / 14|1 / 14|2 / 14|3",
    "Block|Week / 1|14 / 1|1 / 1|3 / 2|14 / 2|1 / 3|14",
    "Run|Week|Milk / 1|14|1510 / 2|1|1860 / 3|3|2400 / 4|14| / 5|1|1902 / 6|14|1488",
    "Week|Milch (kg) / 1|1.9 / 1|1.8 / 3|2.4 / 14|1.5 / 14|1.6 / 14|1.4",
    "Week|Runs|Share / 1|2|0.33 / 3|1|0.17 / 14|3|0.5",
  ])("%s is read, down or across", (text) => {
    for (const cells of [range(text), turned(range(text))]) {
      expect(read(cells)).toMatchObject({ points: [1, 3, 14], counts: [2, 1, 3] });
    }
  });

  test.each([
    "Temperature|25 / Week|Runs / 1|2 / 3|1 / 14|3 / Total|6",
    "Week|Runs / 1|2 / 3|1 / Week|Runs / 14|3",
    "25 °C|1|2 / 25 °C|3|1 / 25 °C|14|3",
    "2024-03-01|1|2 / 2024-03-15|3|1 / 2024-05-30|14|3",
    "1st|1|2 / 2nd|3|1 / 3rd|14|3",
    "Dose 1|1|2 / Dose 2|3|1 / Dose 3|14|3",
  ])("%s is read", (text) =>
    expect(read(range(text))).toMatchObject({ points: [1, 3, 14], counts: [2, 1, 3] }),
  );

  test.each([
    "Point|Weight",
    "Sample|Hinds",
    "Weight|Runs",
    "Cell count|Wells",
    "Year|Trees",
    "N|Plots",
    "Week|Group",
    "Week|Total",
    "Dose|Rats per dose",
    "Dose|Hinds (head)",
    "Title|0 / 0|0 / Week|Runs",
  ])("settings before their runs stay so under %s", (headers) => {
    expect(read(range(`${headers} / 1|2 / 3|1 / 14|3`))).toMatchObject({
      points: [1, 3, 14],
      counts: [2, 1, 3],
    });
  });

  test.each([
    ["1|3 / 2|3 / 3|3 / 4|3 / 5|3 / 6|3", 18],
    ["1|4 / 2|0 / 3|2 / 4|2 / 5|0 / 6|4", 12],
    ["Week|Hinds / 1|40 / 2|10 / 3|10 / 4|3 / 5|12", 75],
  ])("the weeks in %s are no run numbers", (text, runs) => expect(read(range(text)).runs).toBe(runs));

  test.each([
    ["1|14 / 2|1 / 3|3 / 4|14 / 5|1 / 6|14", /could be settings or number the runs/],
    ["4|1 / 3|3 / 2|6 / 4|14", /could be settings or their runs/],
    ["Week|Maito / 1|1.86 / 3|2.41 / 14|1.51", /"Maito", which could be weights or responses/],
    ["Week|Maito / 1|1860 / 3|2410 / 14|1510", /"Maito", which could be weights or responses/],
    ["Week|Dose / 1|5 / 3|10 / 14|20", /"Dose", which could be runs or another setting/],
    ["Age|Runs / 1-2 wk|4 / 3-4 wk|4", /"1-2 wk"/],
    ["Age|Runs / early|4 / late|4", /"Runs", but too few of settings/],
    ["W1|4 / W3|3 / W14|2", /"W1"/],
    ["Week|Weight / 1|210.5 / 3|260.1 / 9|333.7", /"Weight", which could be weights or responses/],
    ["3 d|2 / 2 wk|2", /mixes the units "d" and "wk"/],
    ["Week / Control / 3 / 14", /"Control" among its numbers/],
  ])("%s is refused", (text, message) => expect(() => read(range(text))).toThrow(message));

  test.each([
    "1|0.1 / 2|0.1 / 3|0.2 / 4|0.2 / 5|0.1 / 6|0.1",
    "1|1.37 / 2|4.2 / 3|2.9 / 4|7.1",
    "1|0.31 / 1|2.7 / 3|0.9 / 3|1.2 / 14|5 / 14|0.2",
  ])("with no headers, the weights in %s need not add up to anything", (text) => {
    const rows = range(text) as number[][];
    const total = (some: number[][]) => some.reduce((sum, [, weight]) => sum + weight, 0);
    const { weights } = readDesign(rows, { domain: { lower: 0, upper: 14 } });
    expect(weights[0]).toBeCloseTo(total(rows.filter(([u]) => u === 1)) / total(rows), 12);
  });

  test("a bare run sheet is known by settings that no weights would be", () => {
    expect(read(range("1|12.5 / 2|1.5 / 3|3 / 4|1.5 / 5|3 / 6|12.5"))).toMatchObject({
      points: [1.5, 3, 12.5],
      counts: [2, 2, 2],
    });
  });

  test("a likely reading carries a caution, and a certain one none", () => {
    expect(cautionsOf(() => read(range("Week|Yield / 1|1.9 / 3|2.4 / 14|1.5")))).toEqual([
      'The column of design headed "Yield" is left out: it holds responses, not runs.',
    ]);
    expect(cautionsOf(() => read(range("1|1.9 / 3|2.4 / 14|1.5")))[0]).toMatch(/read as runs or weights/);
    expect(cautionsOf(() => read(range("Run|Week / 1|14 / 2|1 / 3|3")))).toEqual([]);
  });

  test("runs already done may lie outside the limits, where a lone 0 is still a blank", () => {
    const done = (text: string) => readDesign(range(text), { domain: WEEKS, beyond: true });
    expect(done("'0 / 20 / 0")).toMatchObject({ points: [0, 20], counts: [1, 1] });
    expect(done("0|6 / 20|1 / 0|0")).toMatchObject({ points: [0, 20], counts: [6, 1] });
  });
});

test.each([
  "1|3 / 6|14",
  "No|Week / 1|1 / 2|3 / 3|6 / 4|14",
  "Week|Runs / 1|2 / 3|2 / 6|5 / 14|2",
  "1 wk|3 wk|6 wk|14 wk",
])("the allowed settings in %s are read", (text) =>
  expect(readAllowed(range(text), WEEKS)).toEqual([1, 3, 6, 14]),
);

describe("a mark that may group thousands", () => {
  const read = (texts: string, decimalMark?: "." | ",", response = "7") =>
    within(
      { decimalMark },
      () =>
        readData(
          texts.split(" "),
          texts.split(" ").map(() => response),
        ).settings,
    );

  test.each<[string, "." | "," | undefined, string, number[]]>([
    ["250 500 1.000 2.000", ",", "7", [250, 500, 1000, 2000]],
    ["250 500 1.000 2.000", undefined, "7,5", [250, 500, 1000, 2000]],
    ["250 500 1,000 2,000", ".", "7", [250, 500, 1000, 2000]],
    ["0.500 1.000 2.000", ",", "7", [0.5, 1, 2]],
    ["1 3.409 14", ",", "7", [1, 3.409, 14]],
    ["1.125 2.405 3.511", undefined, "7", [1.125, 2.405, 3.511]],
    ["0,5 1,250 2", ".", "7", [0.5, 1.25, 2]],
  ])("in %s, with the host's %s and a response of %s", (texts, mark, response, settings) => {
    expect(read(texts, mark, response)).toEqual(settings);
  });

  test.each<[string, "." | "," | undefined]>([
    ["250 500 1.000 2.000", undefined],
    ["250 500 1.000 2.000", "."],
    ["0 10 100 1.000 10.000", undefined],
    ["1.125 2.405 3.511", ","],
  ])("in %s is asked about, with the host's %s", (texts, mark) => {
    expect(() => read(texts, mark)).toThrow(/u holds "1\.\d+", which is ambiguous\. Write 1\d{3} or 1/);
  });
});

describe("columns of responses", () => {
  const U = [1, 2, 4, 8, 16, 32];
  const A = [15.62, 25.56, 34.09, 45.69, 49.53, 55.38];
  const B = [16.36, 24.14, 33.17, 42.25, 49.84, 55.19];
  const MEAN = A.map((a, i) => Number(((a + B[i]) / 2).toFixed(1)));
  const SD = A.map((a, i) => Number((Math.abs(a - B[i]) / Math.SQRT2).toPrecision(3)));
  const read = (headers: any[], ...columns: number[][]) =>
    readData([["S"], ...U.map((u) => [u])], [headers, ...turned(columns)]).responses;

  test.each(["SD", "v_SD", "±", "σ", "Stabw", "Écart-type", "s.e.m.", "%CV", "n", "Rate (SD)"])(
    "one headed %s is left out",
    (header) => {
      expect(read(["Rate", header], MEAN, SD)).toEqual(MEAN);
      expect(cautionsOf(() => read(["Rate", header], MEAN, SD))[0]).toContain(`"${header}" is left out`);
    },
  );

  test("summaries, counters and a mean's small neighbour are known by their values", () => {
    const both = turned([A, B]).flat();
    expect(read(["A", "B", "Keskiarvo", "Hajonta"], A, B, MEAN, SD)).toEqual(both);
    expect(read([null, "B", "C"], [2, 3, 4, 5, 6, 7], A, B)).toEqual(both);
    expect(read([1, 2], A, B)).toEqual(both);
    expect(read(["Mean", "Hajonta"], MEAN, SD)).toEqual(MEAN);
  });

  test.each([
    ["size", ["Nopeus", "Hajonta"], SD],
    ["size, with no headers", [null, null], SD],
    ["steepness", ["Rate", "Lämpö"], [37.1, 36.9, 37, 37.2, 36.8, 37]],
    ["trend", ["Alive", "Dead"], A.map((a) => 70 - a)],
    ["level", ["Control", "Treated"], B.map((b) => 0.6 * b)],
    ["kind", ["v", "Time"], [10, 20, 30, 40, 50, 60]],
    ["unit", ["Rate (µM/s)", "Mass (g)"], B],
  ])("that differ in %s are not pooled", (_, headers, other) => {
    expect(() => read(headers, A, other)).toThrow(/too unlike to be replicates/);
  });

  test.each(["Anna|Max", "Plate|Repeat", "first (Mon)|second (Tue)", "Media A|Broth", "Lower|Upper"])(
    "headed %s are replicates",
    (headers) => {
      expect(read(headers.split("|"), A, B)).toHaveLength(12);
    },
  );

  test("a header that the values contradict is asked about, and limits are left out", () => {
    expect(() => read(["N", "S"], A, B)).toThrow(/"N", whose values look like a replicate's/);
    expect(
      read(
        ["v", "low", "high"],
        A,
        A.map((a) => a - 1),
        A.map((a) => a + 2),
      ),
    ).toEqual(A);
  });

  test("one wild response, or a shift between named replicates, is no reason to refuse", () => {
    expect(
      read(
        ["A", "B"],
        A,
        B.map((b, i) => (i === 2 ? 1000 * b : b)),
      ),
    ).toHaveLength(12);
    expect(
      cautionsOf(() =>
        read(
          ["Rep 1", "Rep 2"],
          A,
          B.map((b) => b / 3),
        ),
      )[0],
    ).toMatch(/differ throughout/);
  });
});

describe("a table that is shown to the user", () => {
  const roles = (text: string, rules = {}) =>
    describeTable("data", "pilot", range(text), rules).columns.map(({ role }) => role);
  const SHEET = "Well|Plate|Dose (mM)|Rate|SD / A1|1|1|10|1 / A2|1|2|20|2 / A3|2|4|25|1";

  test("says what each column is", () => {
    expect(roles(SHEET)).toEqual(["ignored", "ignored", "setting", "response", "ignored"]);
    expect(describeTable("data", "pilot", turned(range(SHEET)))).toMatchObject({
      across: true,
      problem: undefined,
    });
    expect(describeTable("data", "pilot", range(SHEET)).columns[2]).toMatchObject({
      header: "Dose (mM)",
      unit: "mM",
      values: [1, 2, 4],
    });
    expect(roles("Dose|Total|Dead / 1|20|0.1 / 2|25|0.4 / 4|20|0.9", { binomial: true })).toEqual([
      "setting",
      "trials",
      "response",
    ]);
  });

  test.each([
    "Block|N (kg/ha)|Yield (t/ha)",
    "Block|N|Yield",
    "Rep|N|Sato",
    "Rep|Typpi|Yield",
    "Year|Typpi|Sato",
    "Plate|PAR|ETR",
  ])("under %s, a field trial's first column is no setting", (headers) => {
    expect(roles(`${headers} / 1|0|4.1 / 1|50|6.2 / 1|100|7.3 / 2|0|4.4 / 2|50|6 / 2|100|7.7`)).toEqual([
      "ignored",
      "setting",
      "response",
    ]);
  });

  test("keeps its columns when it is in doubt, and the user's word settles it", () => {
    const cells = range("1|14 / 2|1 / 3|3 / 4|14 / 5|1 / 6|14");
    const { columns, problem } = describeTable("design", "design", cells);
    expect([columns.length, problem?.argument]).toEqual([2, "design"]);
    expect(readDesign(cells, { overrides: { roles: { 0: "ignored" } } }).runs).toBe(6);
    expect(readDesign(cells, { overrides: { roles: { 1: "setting" } } }).runs).toBe(6);
    expect(readDesign(cells, { overrides: { roles: { 1: "amount" } } }).runs).toBe(47);
    expect(readDesign(cells, { overrides: { roles: { 0: "setting" } } }).runs).toBe(47);
  });

  test("takes blocks, an orientation and a decimal mark from the user", () => {
    expect(readPilot("pilot", range(SHEET), { overrides: { roles: { 1: "block" } } }).blocks).toEqual([
      "1",
      "1",
      "2",
    ]);
    expect(readDesign(range("1|14 / 2|3"), { overrides: { across: true } }).counts).toEqual([2, 3]);
    expect(readDesign([["500"], ["1.000"]], { overrides: { decimalMark: "," } }).points).toEqual([500, 1000]);
  });
});

test("generated layouts with headers are nearly all read, and next to none is misread in silence", () => {
  const outcomes = seeds(1500)
    .map(readLayout)
    .filter(({ layout }) => layout.style.includes("headed"));
  const share = (kind: string) => outcomes.filter(({ outcome }) => outcome === kind).length / outcomes.length;
  expect(share("right")).toBeGreaterThan(0.92);
  expect(share("silently wrong")).toBeLessThan(0.003);
});
