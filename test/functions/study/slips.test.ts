import { IQASSESS, IQPLAN } from "../../../src/functions";
import { HALDANE, MM, withRows, type Block } from "./support";

const cautionsOf = (study: Block, ...lists) =>
  IQASSESS(IQPLAN(study, lists[0]), study, null, lists[0]).flatMap(([label, text]) =>
    label === "Caution" ? text : [],
  );

const inhibited = (first: string, second: string): Block => [
  ["Model", "COMPETITIVE"],
  ...Object.entries({ Vmax: 7.3, Km: 4.4, Ki: 2.6 }).map((entry) => ["Parameter", ...entry]),
  ["Setting", first, 0, 60],
  ["Setting", second, 0, 30],
];
const IN_MILLIMOLAR: Block = [...MM.slice(0, 3), ["Setting", "S (mM)", 0, 20], ["Runs", 12]];

test.each<[Block, RegExp]>([
  [
    [
      ["Aim", "Km"],
      ["", "Vmax"],
    ],
    /Row 6 .* "Vmax" with no keyword/,
  ],
  [[["Aims"], ["Km"]], /Row 6 .* "Km" with no keyword/],
  [
    [
      ["Rival", "DECAY"],
      ["", "POLY1"],
    ],
    /no keyword/,
  ],
  [[["Noise", "constant", "5%"]], /write cv/],
  [[["Parameter", "Km", 3, "mM"]], /Put a unit in the name/],
])("%j is refused, not skipped or misread", (rows, message) => {
  expect(() => IQPLAN(withRows(MM, ...rows))).toThrow(message);
});

test("a title after an aim is still skipped", () => {
  expect(IQPLAN([...MM, ["Aim", "Km"], ["Budget"]])).toEqual(IQPLAN([...MM, ["Aim", "Km"]]));
});

test("a lone 0 is one required blank", () => {
  expect(IQPLAN([...MM, ["Runs", 5], ["Required", 0]])[0]).toEqual([0, 1]);
});

test("units of different sizes are refused, and spellings of one are not", () => {
  const pilot = (unit) => [[`S (${unit})`], [5], [10]];
  expect(() => IQPLAN(IN_MILLIMOLAR, null, pilot("uM"))).toThrow(/existing is in uM, but S is in mM/);
  expect(IQPLAN(IN_MILLIMOLAR, null, pilot("mmol/L"))).toEqual(IQPLAN(IN_MILLIMOLAR, null, pilot("mM")));
  const withKm = (unit) =>
    IN_MILLIMOLAR.map((row) => (row[1] === "Km" ? ["Parameter", `Km (${unit})`, 3] : row));
  expect(() => IQPLAN(withKm("µM"))).toThrow(/Km is in µM, but the setting is in mM/);
  expect(IQPLAN(withKm("mM"))).toEqual(IQPLAN(IN_MILLIMOLAR));
});

test("a drug is the inhibitor wherever it stands, and unknown names are said to be taken in order", () => {
  expect(IQPLAN(inhibited("Drug (µM)", "ATP (mM)"))).toEqual(IQPLAN(inhibited("I", "S")));
  expect(cautionsOf(inhibited("Drug (µM)", "ATP (mM)"))).toEqual([]);
  expect(cautionsOf(inhibited("ADP", "ATP"))).toEqual([expect.stringMatching(/"ADP" as S, "ATP" as I/)]);
});

test("a noise that may not be the one meant brings a caution", () => {
  expect(cautionsOf([...MM.slice(0, 3), ["Setting", "S", 1, 20], ["Noise", 2]])).toEqual([
    expect.stringMatching(/power of the mean/),
  ]);
  const logit = [
    ["Model", "LOGIT"],
    ["Parameter", "a", -4],
    ["Parameter", "b", 2.5],
    ["Setting", "x", 0, 4],
  ];
  expect(cautionsOf(logit)).toEqual([expect.stringMatching(/binomial/)]);
  expect(cautionsOf([...logit, ["Noise", "binomial"]])).toEqual([]);
});

test("a setting at its cap is not suggested, and the bound says that it ignores the cap", () => {
  const [study, allowed] = [
    [...MM, ["Runs", 10], ["Repeats", 2]],
    [[0.1], [1], [2], [10], [20]],
  ];
  expect(cautionsOf(study, allowed)).toEqual([expect.stringMatching(/no account of Repeats/)]);
  expect(IQASSESS(IQPLAN(study, allowed), study, null, allowed)).toContainEqual([
    "Setting most worth adding",
    "None",
    "",
    "",
    "",
  ]);
});

test("a plan with Digits has no two settings that look like one", () => {
  const aims = ["Km", "Ki", "Vmax/Km"].map((aim) => ["Aim", aim]);
  const plan = IQPLAN(
    withRows(
      HALDANE,
      ["Parameter", "Ki", 12, 3, 48],
      ...aims,
      ["Runs", 96],
      ["Digits", 2],
      ["Required", 0, 4],
    ),
  );
  expect(plan.slice(1).filter(([u], i) => u <= 1.1 * plan[i][0])).toEqual([]);
});
