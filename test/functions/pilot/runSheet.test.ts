import { IQFIT, IQPREDICT, IQROUND, IQRUNSHEET } from "../../../src/functions";
import { DEER } from "../../support/deer";
import { column, expectNear, seeds } from "../../support/near";
import { refusal } from "./support";

const DESIGN = [
  [1, 2],
  [3.4, 2],
  [14, 2],
];
const order = (design, seed?) => IQRUNSHEET(design, seed).map(([, setting]) => setting);

test("the order for a design and a seed never changes, since saved workbooks rest on it", () => {
  expect(IQRUNSHEET(DESIGN, 7)).toEqual([3.4, 14, 14, 3.4, 1, 1].map((setting, i) => [i + 1, setting]));
  expect(order(seeds(12))).toEqual([11, 9, 7, 5, 3, 10, 6, 0, 4, 1, 2, 8]);
});

test("the order does not depend on how the design is laid out", () => {
  const list = [14, 1, 3.4, 3.4, 1, 14];
  for (const design of [list, column(["Week", ...list]), [["Week", "Runs"], ...[...DESIGN].reverse()]]) {
    expect(order(design, "7")).toEqual(order(DESIGN, 7));
  }
  expect(order(DESIGN, null)).toEqual(order(DESIGN, 0));
});

test("consecutive seeds give every order equally often", () => {
  const tally = new Map<string, number>();
  for (const seed of seeds(4800)) {
    const key = String(order([1, 2, 3, 4], seed));
    tally.set(key, (tally.get(key) ?? 0) + 1);
  }
  const chiSquared = [...tally.values()].reduce((total, count) => total + (count - 200) ** 2 / 200, 0);
  expect(tally.size).toBe(24);
  // R's qchisq(0.999, 23).
  expect(chiSquared).toBeLessThan(49.73);
});

test("two cells side by side are one setting and its runs", () => {
  expect(order([[3.4, 3]])).toEqual([3.4, 3.4, 3.4]);
});

test("the sheet can be fitted when its responses are filled in", () => {
  const u = column(order(DESIGN));
  expectNear(IQFIT(u, IQPREDICT(u, DEER)), [DEER], 1e-10);
});

test("it takes 100,000 runs and no more", () => {
  const settings = order([
    [1, 60_000],
    [2, 40_000],
  ]);
  expect([settings.length, settings.filter((u) => u === 2).length]).toEqual([100_000, 40_000]);
  expect(
    refusal(() =>
      order([
        [1, 60_000],
        [2, 40_001],
      ]),
    ),
  ).toMatch(/^#VALUE! design .* limit is 100,000/);
});

test("weights, and a seed that is no number, are refused", () => {
  expect(
    refusal(() =>
      order([
        [1, 0.5],
        [3, 0.5],
      ]),
    ),
  ).toMatch(/^#VALUE! design has weights.* IQROUND/);
  expect(refusal(() => order(DESIGN, "Monday"))).toMatch(/^#VALUE! seed is "Monday"/);
});

test.each([
  ["N (kg/ha)", "P (kg/ha)", "K (kg/ha)"],
  ["x1", "x2", "x3"],
])("a last column of whole numbers is a setting where its header is a symbol: %s, %s, %s", (...header) => {
  const rows = [
    [0, 0, 30],
    [0, 40, 60],
    [100, 0, 60],
    [100, 40, 30],
  ];
  const runs = IQRUNSHEET([header, ...rows]).map(([, ...settings]) => settings);
  expect(runs).toHaveLength(4);
  expect(runs).toEqual(expect.arrayContaining(rows));
});

test("a run sheet of two settings is read back as its design", () => {
  const design = [
    [3.4, 0, 4],
    [30, 0, 4],
    [30, 20, 4],
  ];
  expect(IQROUND(IQRUNSHEET(design), 12)).toEqual(design);
});
