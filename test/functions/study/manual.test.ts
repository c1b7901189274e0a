// The figures of docs/study.md.
import { IQPLAN } from "../../../src/functions";
import { column, expectDecimals } from "../../support/near";
import { assessed, HALDANE, total, withRows } from "./support";

test("the request", () => {
  const block = withRows(
    HALDANE,
    ["Parameter", "Ki", 12, 3, 48],
    ["Noise", "constant", 3],
    ["Aim", "Ki"],
    ["Aim", "Vmax/Km"],
    ["Runs", 24],
  );
  const [stocks, pilot, blanks] = [
    [0, 0.2, 0.5, 1, 2, 5, 10, 20, 50],
    [1, 4, 4, 16],
    [0, 0, 0],
  ].map(column);
  const plan = IQPLAN(block, stocks, pilot, blanks);
  expect(plan.join(" ")).toBe("0,3 0.2,6 0.5,3 1,1 2,3 10,3 50,5");
  const rows = assessed(plan, block, pilot, stocks, blanks);
  const labels = ["Overall", "Ki", "Vmax/Km", "Best possible", "Share of best possible"];
  expectDecimals(
    labels.map((label) => rows[label][0]),
    [0.435, 0.435, 0.437, 0.446, 0.975],
    3,
  );
  expectDecimals([...rows.Ki.slice(1, 4), ...rows["Vmax/Km"].slice(1, 3)], [12, 1.35, 2.78, 125, 7.85], 2);
  const series = stocks.filter(([u]) => u !== 0.2).map(([u]) => [u, 3]);
  expectDecimals(assessed(series, block, pilot, stocks, blanks)["Share of best possible"][0], 0.37, 2);
});

const inhibition = (model: string, ...guess: number[]) => [
  ["Model", model],
  ...["Vmax", "Km", "Ki"].map((name, j) => ["Parameter", name, guess[j]]),
  ["Setting", "S", 0, 30],
  ["Setting", "I", 0, 60],
  ["Digits", 2],
];

test("several settings", () => {
  expect(IQPLAN([...inhibition("COMPETITIVE", 7.3, 4.4, 2.6), ["Runs", 12]]).join(" ")).toBe(
    "3.4,0,4 30,0,4 30,20,4",
  );
});

test("a rival", () => {
  const block = [
    ...inhibition("NONCOMPETITIVE", 8.7, 8, 12),
    ["Noise", "constant", 0.5],
    ["Rival", "COMPETITIVE"],
    ["Power", 0.9],
  ];
  const plan = IQPLAN(block);
  expect([total(plan), plan[1]]).toEqual([13, [5.6, 11, 7]]);
  expectDecimals(assessed(plan, block)["Parameter: Km"][3], 4.8, 1);
});
