// The figures that the manual states with no formula beside them.
import { IQPLAN } from "../../../src/functions";
import { column, expectDecimals } from "../../support/near";
import { assessed, HALDANE, MM, total, withRows } from "./support";

test("a dilution series for the request", () => {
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

test("aims and doubt, in plain words", () => {
  const study = [...MM.slice(0, 3), ["Setting", "S", 0, 50]];
  const plans = [[], [["Aim", "Km"]], [["Aim", "Vmax"]]].map((aim) => IQPLAN([...study, ...aim])[0]);
  expectDecimals(
    plans.map(([u]) => u),
    [2.7, 1.9, 1.9],
    1,
  );
  expectDecimals(
    plans.map(([, share]) => share),
    [0.5, 0.71, 0.18],
    2,
  );
  const doubtful = withRows(study, ["Parameter", "Km", 3, 0.3, 30]);
  expect(IQPLAN(doubtful)).toHaveLength(4);
  expectDecimals(
    [study, doubtful].map((one) => assessed(IQPLAN(one), doubtful).Overall[0]),
    [0.34, 0.71],
    2,
  );
});
