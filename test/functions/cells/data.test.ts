import { IQFIT, IQTEST } from "../../../src/functions";
import { readData as read } from "../../../src/functions/cells/data";
import { column, seeds } from "../../support/near";
import { byLabel, refusal, U, Y } from "../pilot/support";

function readData(...args: Parameters<typeof read>) {
  const { placeOf: _, headerOf: __, ...data } = read(...args);
  return data;
}

/** Reads a table whose first column is u and whose others are y. */
const readTable = (rows) =>
  readData(
    rows.map(([u]) => [u]),
    rows.map(([, ...y]) => y),
  );
const across = (rows) => rows[0].map((_, c) => rows.map((row) => row[c]));

const CLEAN = { settings: [1, 2.5, 4], responses: [10, 0, -0.5], skipped: 0 };
const ROWS = [
  [1, 10],
  [2.5, 0],
  [4, -0.5],
];
const TWICE = [
  [1, 10, 11],
  [2.5, 20, 21],
  [4, 30, 31],
];
const REPLICATED = { settings: [1, 1, 2.5, 2.5, 4, 4], responses: [10, 11, 20, 21, 30, 31], skipped: 0 };

test.each<[string, any[][]]>([
  ["headers with units", [["Dose (mM)", "Rate (µM/s)"], ...ROWS]],
  ["a row of units", [["Dose", "Rate"], ["mM", "1/s"], ...ROWS]],
  ["a title and empty rows", [["Trial 3", null], ["", ""], ["Dose", "Rate"], ...ROWS, [null, null]]],
  ["a title beside a blank that arrived as 0", [["Trial 3", 0], [0, "Rate"], ...ROWS]],
  ["a header that looks like a value", [["Dose", "25 °C"], ...ROWS]],
  ["an empty row inside", [ROWS[0], [null, " "], ...ROWS.slice(1)]],
  ["a note below", [...ROWS, [null, null], ["Measured on Monday", null]]],
  [
    "a column of notes",
    [
      [1, 10, null],
      [2.5, 0, "cloudy"],
      [4, -0.5, ""],
    ],
  ],
  [
    "numbers stored as text",
    [
      [" 1", "10\u00a0"],
      ["2,5", "0"],
      ["4", "−50%"],
    ],
  ],
  ["a note that says total", ROWS.map((row, i) => [...row, i === 2 ? "total" : null])],
  ["a row of totals", [...ROWS, ["Total", 9.5]]],
  ["a unit in every setting", ROWS.map(([u, y]) => [`${u} mM`, y])],
  ["headers that start with a digit", [["5-FU", "24 h"], ...ROWS]],
  ["one column of means", [["Dose", "Mean"], ...ROWS]],
])("a table with %s gives the clean data, down or across", (_, rows) => {
  expect(readTable(rows)).toEqual(CLEAN);
  const [u, ...y] = across(rows);
  expect(readData([u], y)).toEqual(CLEAN);
});

test("a row pairs with a column", () => {
  expect(readData(CLEAN.settings, column(CLEAN.responses))).toEqual(CLEAN);
  expect(readData(column(CLEAN.settings), CLEAN.responses)).toEqual(CLEAN);
});

test("u may take in a column of labels", () => {
  const u = CLEAN.settings.map((setting) => ["Tube", setting]);
  expect(readData(u, column(CLEAN.responses))).toEqual(CLEAN);
});

describe("replicates", () => {
  test.each([
    [[]],
    [[["Dose", "Rep 1", "Rep 2"]]],
    [[["Dose", "Mean 1", "Mean 2"]]],
    [[["Dose", "Force (N)", "Second"]]],
    [
      [
        [null, "Mean yield by dose", null],
        ["Dose", "A", "B"],
      ],
    ],
  ])("may lie side by side, under %j", (titles) => {
    expect(readTable([...titles, ...TWICE])).toEqual(REPLICATED);
  });

  test("may lie one above the other", () => {
    const [u, ...y] = across(TWICE);
    expect(readData(u, y)).toEqual(REPLICATED);
  });

  test("may lie on a plate, with a block of settings", () => {
    expect(
      readData(
        [
          [1, 3],
          [2, 4],
        ],
        [
          [10, 30],
          [20, null],
        ],
      ),
    ).toEqual({
      settings: [1, 2, 3],
      responses: [10, 20, 30],
      skipped: 1,
    });
  });

  test("give the fit of one long column", () => {
    const wide = IQFIT(
      column(U),
      Y.map((y, i) => [y, i === 2 ? "" : y + 40]),
      null,
      "cv",
      true,
    );
    const long = IQFIT([...U, ...U], [...Y, ...Y.map((y, i) => (i === 2 ? null : y + 40))], null, "cv", true);
    expect(wide).toEqual(long);
    expect(byLabel(wide)).toMatchObject({ "Rows used": 13, "Rows skipped": 1 });
  });
});

test("a blank response is skipped, and a response of 0 is fitted", () => {
  const withLast = (cell) => IQFIT([...U, 20], [...Y, cell]);
  for (const blank of [null, "", " ", "NA", "n/a", "NaN", "#N/A"])
    expect(withLast(blank)).toEqual(IQFIT(U, Y));
  expect(withLast(0)).toEqual(withLast("0"));
  expect(withLast(0)).not.toEqual(IQFIT(U, Y));
  for (const { spec } of [IQFIT, IQTEST]) {
    expect(spec.parameters.slice(0, 2).map(({ blanksMatter }) => blanksMatter)).toEqual([true, true]);
  }
});

test.each<[string, any[][], string]>([
  ...["<0.5", "n.d.", "#DIV/0!", "12.3*"].map((text): any => [
    text,
    [...ROWS, [5, text]],
    `y holds "${text}" among`,
  ]),
  [
    "a word beside the last of settings with units",
    [
      ["1 mM", 3],
      ["2 mM", 4],
      ["4 mM", "overflow"],
    ],
    'y holds "overflow"',
  ],
  ["a control below the limit", [[0, "BLQ"], ...ROWS], 'y holds "BLQ"'],
  ["a missing setting", [...ROWS, ["NA", 5]], 'u holds "NA" among its numbers'],
  ["a control with no number", [["Dose", "A", "B"], ["Control", 1, 2], ...TWICE], 'u holds "Control" among'],
  ["a remark for a response", [[0.5, "spilled"], ...ROWS], 'y holds "spilled" among its numbers'],
  ["a unit in a setting", [["0.5 mM", 3], ...ROWS], 'u holds "0.5 mM" among its numbers'],

  ["an ambiguous number", [...ROWS, [5, "1,400"]], 'y holds "1,400", which is ambiguous'],
  ["a response with no setting", [...ROWS, [null, 7]], "u is blank beside the response 7"],
  ["a replicate that is all text", ROWS.map((row) => [...row, "12 g"]), 'y holds "12 g" among its numbers'],
  [
    "lines that were never split",
    [
      ["1;10", null],
      ["2;20", null],
    ],
    'u holds "1;10" but no number',
  ],
  [
    "no responses yet",
    [
      ["Dose", "Rate"],
      [1, null],
    ],
    'y holds "Rate" but no number',
  ],
  ["the settings again", ROWS.map(([u, y]) => [u, u, y]), "y has a column that repeats u"],
])("a table with %s is refused by name", (_, rows, message) => {
  expect(refusal(() => readTable(rows))).toContain(`#VALUE! ${message}`);
});

test("ranges that do not pair up are refused", () => {
  expect(refusal(() => readData(column(U), column(["y", ...Y])))).toMatch(/y is 8 by 1 .* u is 7 by 1/);
  expect(refusal(() => readData(ROWS, ROWS))).toContain("y has a column that repeats u");
  expect(refusal(() => readData(null, Y))).toContain("u is empty");
});

test("the limit counts measurements, and not empty rows", () => {
  const many = seeds(100_001);
  expect(refusal(() => IQFIT(many, many))).toMatch(/^#VALUE! u has 100,001 rows.* limit is 100,000/);
  const half = many.slice(50_000);
  expect(refusal(() => IQTEST(half, [half.map(Math.sqrt), half.map(Math.sqrt)]))).toMatch(
    /y has 100,002 rows.* each replicate.* 100,000/,
  );
  expect(readTable([...ROWS, ...many.map(() => [null, null])])).toEqual(CLEAN);
});

test("proportions that one trial cannot give need their trials", () => {
  expect(() => IQFIT([0, 1, 2, 3], [0, 0.35, 0.65, 1], "LOGIT", "binomial")).toThrow(
    /0.35 .* one trial cannot give/,
  );
});

test("headers that show u and y the other way round bring a caution", () => {
  const [rate, substrate] = [
    column(["Rate", 9.5, 16, 26, 38, 45]),
    column(["Substrate (mM)", 0.5, 1, 2, 5, 10]),
  ];
  expect(byLabel(IQFIT(rate, substrate, "POLY1", null, true)).Caution).toMatch(/swapped/);
  expect(byLabel(IQFIT(substrate, rate, "POLY1", null, true)).Caution).toBeUndefined();
});
