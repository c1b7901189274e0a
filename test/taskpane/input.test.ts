import { counted, listed, percent, repeated, setDecimalMark, short } from "../../src/taskpane/format";
import { labelledGrids, pairedWith, plateOf, readingsIn } from "../../src/taskpane/input/plate";
import { joinAreas } from "../../src/taskpane/input/selection";
import { evenlySpaced, serialDilution } from "../../src/taskpane/input/spacing";
import {
  areAmong,
  blankOf,
  joined,
  pastedTable,
  readMeasurements,
  tableOf,
} from "../../src/taskpane/input/measurements";
import { gridOf, pastedFrom, readOwn, readRows } from "../../src/taskpane/input/tables";
import { readTyped } from "../../src/taskpane/input/typed";
import { pasted } from "./support";

const FRAME = { settings: ["Dose"] };
const LABELS = { settings: ["Dose"], response: "Rate" };

afterEach(() => setDecimalMark("."));

describe("the user's design", () => {
  test("has its runs multiplied by the repeats, but not its weights", () => {
    expect(readOwn(pasted("1 2 2 8"), 3, FRAME)).toEqual([
      [1, 3],
      [2, 6],
      [8, 3],
    ]);
    expect(readOwn(pasted("1\t0.25\n8\t0.75"), 3, FRAME)).toEqual([
      [1, 0.25],
      [8, 0.75],
    ]);
    expect(() => readOwn(pasted("1 2 8"), 1.5, FRAME)).toThrow("whole number of times");
  });

  test("is read in the locale in which it was entered, wherever it is opened", () => {
    const text = "250; 500; 1.000; 2.000";
    expect(readOwn({ ...pasted(text), mark: "," }, 1, FRAME).map(([u]) => u)).toEqual([250, 500, 1000, 2000]);
  });
});

test("lists become rows of the study", () => {
  expect(readRows("Allowed", pasted("0 1 2 3 4 5 6"), FRAME)).toEqual([
    [0, 1, 2, 3, 4],
    [5, 6],
  ]);
  expect(readRows("Existing", pasted("2 2 60"), { ...FRAME, domain: { lower: 0, upper: 9 } })).toEqual([
    [2, 2],
    [60, 1],
  ]);
});

describe("measurements", () => {
  const { rows, headers } = readMeasurements(pasted("Dose\tRate\n1\t5\n2\t\n4\t0"), FRAME);

  test("keep a 0, and lose a blank", () => {
    expect([rows.map(({ settings, response }) => [...settings, response]), headers]).toEqual([
      [
        [1, 5],
        [4, 0],
      ],
      LABELS,
    ]);
  });

  test("of each round are a block, under any labels", () => {
    const labels = { settings: ["Yield"], response: "Dose" };
    const three = joined(joined(rows, rows), rows);
    expect(three.map(({ block }) => block)).toEqual([1, 1, 2, 2, 3, 3].map((n) => `Round ${n}`));
    expect(readMeasurements(pastedTable(tableOf(three, labels), labels), FRAME).rows).toEqual(three);
  });

  test.each([".", ","] as const)(
    "that are selected keep every digit, where the decimal mark is %s",
    (mark) => {
      setDecimalMark(mark);
      const table = [
        ['Dose; "net", mg', "Rate"],
        [1 / 3, 1.25],
        [1.625, 1e-7],
        [1000, 2.5],
      ];
      const read = readMeasurements(pastedFrom(table), FRAME);
      expect(read.rows.map(({ settings, response }) => [...settings, response])).toEqual(table.slice(1));
      expect(read.headers.settings).toEqual([table[0][0]]);
    },
  );
});

describe("a plate", () => {
  const numbers = [1, 2, 3, 4, 5, 6];
  const [map] = labelledGrids([
    ["", ...numbers],
    ["A", 0, 5, 5, 9, "", ""],
    ["B", 9, 0, "", "", "", 5],
  ]);
  const plate = plateOf([map]);
  const readings = [
    [10, 11, 12, 13, 14, 15],
    [20, null, 22, 23, 24, 25],
  ];
  const lettered = readings.map((row, r) => ["AB"[r], ...row]);

  test.each([
    ["bare", readings],
    ["under its column numbers", [numbers, ...readings]],
    ["with its row letters", lettered],
    ["inside a reader's export", [["Plate 1"], ["", ...numbers], ...lettered.map((row) => [...row, 450])]],
  ])("of readings, %s, is paired well by well", (_, table) => {
    const paired = pairedWith(plate, readingsIn(gridOf(pastedFrom(table)), plate)!, LABELS);
    const { rows } = readMeasurements(pastedTable(paired, LABELS), FRAME);
    expect(rows.map(({ well, settings, response }) => `${well} ${settings} ${response}`)).toEqual([
      "A1 0 10",
      "A2 5 11",
      "A3 5 12",
      "A4 9 13",
      "B1 9 20",
      "B6 5 25",
    ]);
  });

  test("that lacks only unused wells is laid on the plate, and its column numbers are never readings", () => {
    const row = (value) => Array.from({ length: 8 }, (_, c) => (c % 7 === 0 ? null : value + c));
    const [none, header] = [new Array(8).fill(null), [1, 2, 3, 4, 5, 6, 7, 8]];
    const whole = [none, row(10), row(20), none];
    const inner = plateOf([whole]);
    const read = (table) => pairedWith(inner, readingsIn(gridOf(pastedFrom(table)), inner)!, LABELS).slice(1);
    for (const table of [whole, [header, ...whole], whole.slice(1, 3).map((cells) => cells.slice(1, 7))]) {
      expect(read(table).map(([, setting, reading]) => reading === setting)).toEqual(
        new Array(12).fill(true),
      );
    }
    expect(() => read([header, row(10), row(20), row(30)])).toThrow("Give the whole plate");
    expect(() => read([none, row(10), row(20).with(3, "OVER")])).toThrow("Well C4 reads “OVER”");
  });

  test("of another size, or with no map, is refused, and an ordinary table is no plate", () => {
    expect(() => readingsIn([...readings, ...readings], plate)).toThrow("are 4 × 6, but the plate is 2 × 6");
    const blocks = [0, 40].flatMap((rate) => [..."AB"].map((block) => [block, rate, 5]));
    expect(readingsIn([["Block", "N", "Yield"], ...blocks], plate)).toBeUndefined();
    expect(() => readingsIn(lettered, [])).toThrow("no plate map");
    expect(
      readingsIn(
        [
          [1, 5],
          [2, 6],
        ],
        plate,
      ),
    ).toBeUndefined();
    expect(readingsIn([["Dose", ..."abcde"], ...readings], plate)).toBeUndefined();
  });
});

describe("a selection", () => {
  const area = (row: number, column: number, ...values: any[][]) => ({ row, column, values });

  test("of columns apart is joined in the order selected", () => {
    const grid = joinAreas([area(0, 5, ["Dose"], [1], [null], [2]), area(0, 1, ["Rate"], [7], [null], [0])]);
    expect(grid).toEqual([
      ["Dose", "Rate"],
      [1, 7],
      [null, null],
      [2, 0],
    ]);
  });

  test("of blocks one above another, or of scattered cells, is stacked", () => {
    expect(joinAreas([area(0, 0, [1, 2]), area(5, 0, [3, 4], [5, 6])])).toEqual([
      [1, 2],
      [3, 4],
      [5, 6],
    ]);
    expect(joinAreas([area(0, 0, [1]), area(5, 3, [2])])).toEqual([[1], [2]]);
  });

  test("that is empty or does not line up is refused", () => {
    expect(() => joinAreas([area(0, 0, [null, " "])])).toThrow("are empty");
    expect(() => joinAreas([area(0, 0, [1], [2]), area(1, 3, [1], [2])])).toThrow("do not line up");
  });
});

test("generated series are tidy, and keep their ends exactly", () => {
  expect(evenlySpaced(-0.3, 0.3, 7)).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  expect(evenlySpaced(1e6 + 1, 1e6 + 4, 4)).toEqual([1e6 + 1, 1e6 + 2, 1e6 + 3, 1e6 + 4]);
  expect(serialDilution(100, 10, 4)).toEqual([0.1, 1, 10, 100]);
});

test("numbers and lists are put into words", () => {
  expect([3.40901, 14, 123456.7, 0.0000301, 1.23456e-7, -2e12, 0].map((value) => short(value))).toEqual([
    "3.409",
    "14",
    "123457",
    "0.0000301",
    "1.235e-7",
    "-2e+12",
    "0",
  ]);
  expect([counted(1, "run"), counted(2, "run"), listed(["a"]), listed(["a", "b", "c"])]).toEqual([
    "1 run",
    "2 runs",
    "a",
    "a, b and c",
  ]);
  expect(
    repeated(
      [
        [1, 3],
        [4, 2],
        [9, 1],
      ],
      2,
    ),
  ).toBe("1\u00a0×3, 4\u00a0×2, …");
});

test("a German workbook's numbers are read and written as it writes them", () => {
  expect(["1.125", "1,125", "0,5"].map(readTyped)).toEqual([1.125, "1,125", 0.5]);
  setDecimalMark(",");
  expect(["1.125", "1,125", "0,5", "0.125", "1.250,5"].map(readTyped)).toEqual([
    1125, 1.125, 0.5, 0.125, 1250.5,
  ]);
  expect([
    short(3.40901),
    percent(0.788),
    repeated([
      [0.5, 2],
      [1000, 1],
    ]),
  ]).toEqual(["3,409", "78,8%", "0,5\u00a0×2; 1000\u00a0×1"]);
});

describe("measurements", () => {
  const table = (...header) => pastedFrom([header, [0, 4.1, 4.4], [80, 7.2, 7.6], [160, 8.3, 8.5]]);

  test("in columns headed as blocks can be taken as blocks", () => {
    const { rows, inBlocks } = readMeasurements(table("Dose", "Block 1", "Block 2"), FRAME);
    expect(inBlocks).toEqual(rows.map((row, i) => ({ ...row, block: `Block ${1 + (i % 2)}` })));
    expect(readMeasurements(table("Dose", "Rate 1", "Rate 2"), FRAME).inBlocks).toBeUndefined();
  });

  test("that were read before are known again, and their blank is the mean at 0", () => {
    const { rows } = readMeasurements(table("Dose", "Rate 1", "Rate 2"), FRAME);
    expect(areAmong(rows, joined(rows, rows.slice(2)))).toBe(true);
    expect(areAmong(rows, rows.slice(2))).toBe(false);
    expect([blankOf(rows), blankOf(rows.slice(2))]).toEqual([4.25, undefined]);
  });
});
