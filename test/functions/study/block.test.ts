import { InputError } from "../../../src/core/errors";
import { IQDESIGN, IQPLAN } from "../../../src/functions";
import { expectNear } from "../../support/near";
import { HALDANE, MM, withRows, type Block, readStudy } from "./support";

test("rows come in any order and case, among titles, and blanks may arrive as 0", () => {
  const untidy = [
    [0, "My enzyme", 0, 0, 0, 0],
    [0, 0, 0, 0, 0, 0],
    [0, "setting", "Substrate (mM)", "0", "50", 0],
    [0, "PARAMETER", "ki", 12, 0, 0],
    [0, "Parameter:", "Km (mM)", "0,8", 0, 0],
    [0, "Runs", 0, 0, 0, 0],
    [0, "Parameter", "Vmax", 100, null, ""],
    [0, " Model ", "substrate inhibition", 0, 0, 0],
    [0, "Response", "Rate", 0, 0, 0],
  ];
  expect(IQPLAN(untidy)).toEqual(IQDESIGN([100, 0.8, 12], 0, 50, "D", null, "HALDANE"));
});

test("the default prior and judge follow the ranges and the weights", () => {
  const study = readStudy(withRows(MM, ["Parameter", "Vmax", 60, 0, 90], ["Parameter", "Km", 3, 9, 1]));
  expect(study.prior!.ranges).toMatchObject([{ shape: "uniform" }, { low: 1, high: 9, shape: "loguniform" }]);
  expect(study.judge).toBe("worst");
  expect(readStudy([...MM, ["Aim", "Km", 2], ["Aim", "D"]])).toMatchObject({
    judge: "average",
    aims: [{ weight: 2 }, { weight: 1 }],
  });
});

test("Allowed, Step, Existing and Required rows join the lists", () => {
  const block = [...MM, ["Allowed", 0, 2.5, 5], ["Allowed", 7], ["Existing", 40, 2], ["Required", 0, 3]];
  expect(
    readStudy(block, { allowed: [[20], [5]], existing: [[1], [40]], required: [[0], [0]] }),
  ).toMatchObject({
    allowed: [0, 2.5, 5, 7, 20],
    existing: { points: [1, 40], counts: [1, 3] },
    required: { points: [0], counts: [5] },
  });
  expect(readStudy([...block, ["Step", 2.5]]).allowed).toEqual([0, 2.5, 5]);
  expect(readStudy([...MM.slice(0, 3), ["Setting", "S", 0.05, 0.3], ["Step", 0.1]]).allowed).toEqual([
    0.1, 0.2, 0.3,
  ]);
});

test("required runs at 0 are controls, and two cells side by side are never guessed at", () => {
  const required = (cells) => readStudy([...MM, ["Runs", 12]], { required: cells }).required;
  expect(required([[0], [0], [0]])).toEqual({ points: [0], counts: [3] });
  expect(
    required([
      [0, 0],
      [0, 0],
    ]),
  ).toBeUndefined();
  expect(required([[0, 20]])).toEqual({ points: [0, 20], counts: [1, 1] });
  expect(() => required([[0, 3]])).toThrow("could be 3 runs at 0, or the settings 0 and 3");
});

test("allowed supplies the limits that were left out", () => {
  expect(readStudy(MM.slice(0, 3), { allowed: [[1], [5], [20]] }).domain).toEqual({ lower: 1, upper: 20 });
  expect(readStudy(MM, { allowed: [[1], [5]] }).domain).toEqual({ lower: 0, upper: 20 });
});

test("a letter is a criterion, a parameter or an error, and never a guess", () => {
  const decay = [
    ["Model", "DECAY"],
    ["Parameter", "A", 5],
    ["Parameter", "k", 1],
    ["Setting", "t", 0, 9],
  ];
  expect(() => IQPLAN([...decay, ["Aim", "A"]])).toThrow(
    "Write A-optimal for the criterion, or (A) for the parameter",
  );
  expectNear(IQPLAN([...decay, ["Aim", "(A)"]]), [[0, 1]], 1e-9);
  expect(IQPLAN([...decay, ["Aim", "A-optimal"]])).toEqual(IQDESIGN([5, 1], 0, 9, "A", null, "DECAY"));
  const line = [
    ["Model", "c+d*x"],
    ["Parameter", "c", 1],
    ["Parameter", "d", 1],
    ["Setting", "x", 0, 1],
  ];
  expectNear(
    IQPLAN([...line, ["Aim", "D"]]),
    [
      [0, 0.5],
      [1, 0.5],
    ],
    1e-9,
  );
  expectNear(IQPLAN([...line, ["Aim", "c"]]), [[0, 1]], 1e-9);
});

const NOISE = ["Noise", "constant", 3];
const KM = ["Parameter", "Km", 0.8, 0.4, 1.6];
const KI = ["Parameter", "Ki", 12, 8, 16];

test.each<[Block, number, RegExp]>([
  [[["Rnus", 12]], 5, /^Row 6 of study starts with "Rnus".*Runs/],
  [
    [
      ["Runs", 12],
      ["Precision", 0.1],
    ],
    6,
    /^Row 7 \(Precision\): Row 6 already gives Runs/,
  ],
  [[["Runs", 2.5]], 5, /^Row 6 \(Runs\).*whole number/],
  [[["Runs", 2]], 5, /^Row 6 \(Runs\).*too few/],
  [[["Runs", 12, 3]], 5, /3 is one value too many/],
  [
    [
      ["Runs", 2],
      ["Required", 1, 3],
    ],
    5,
    /^Row 6 \(Runs\): Runs is 2, but required has 3\. Give more runs/,
  ],
  [
    [
      ["Runs", 9],
      ["Allowed", 1, 5, 50],
      ["Repeats", 2],
    ],
    7,
    /^Row 8 \(Repeats\)/,
  ],
  [[["Repeats", 2]], 5, /^Row 6 \(Repeats\).*Add a row for Runs/],
  [[["Aim", "Km", "Ki"]], 5, /a row of its own/],
  [[["Aim", "Km", -1]], 5, /above 0/],
  [[["Aim", "Kx"]], 5, /^Row 6 \(Aim\).*Kx/],
  [[["Aim", "CE"]], 5, /AT\(21\)/],
  [[["Judge", "best"]], 5, /worst or average/],
  [[["Parameter", "Kx", 1]], 5, /no parameter "Kx".*Vmax, Km, Ki/],
  [[["Parameter", "Km", 0.8, 0.4]], 2, /lacks high/],
  [[["Parameter", "Km", 0.8, 0.4, 0]], 2, /lacks high/],
  [[["Parameter", "Km", 0.8, 1, 2]], 2, /not between 1 and 2/],
  [[["Parameter", "Km", 0.8, 0, 2, "lognormal"]], 2, /cannot reach or cross 0/],
  [[["Parameter", "Km", 0.8, -1, 2]], 2, /^Row 3 \(Parameter\): Km = -1 \(between low and high\)/],
  [[KM, ["Correlation", "Km", "Ki", 0.5]], 5, /"Ki" has no normal prior/],
  [[KM, KI, ["Correlation", "Km", "Ki", 1]], 5, /between −1 and 1/],
  [
    [
      ["Parameter", "Ki", 12, 1, 48],
      ["Aim", "WHERE(50)"],
    ],
    5,
    /^Row 6 \(Aim\): For Ki = /,
  ],
  [[["Precision", 0.1]], 5, /^Row 6 \(Precision\).*sigma.*Noise row/],
  [[NOISE, ["Precision", 25]], 6, /0\.25 or 25%/],
  [[NOISE, ["Precision", 1e-5]], 6, /^Row 7 \(Precision\): It is out of reach: 100,000 runs give/],
  [
    [NOISE, ["Precision", 0.01], ["Allowed", 1, 5, 50], ["Repeats", 3]],
    6,
    /the 9 runs that there is room for/,
  ],
  [[["Setting", "I", 0, 1]], 5, /2 Setting rows, but the model has 1/],
])("a fault names its row and its remedy: %j", (rows, row, message) => {
  let error;
  try {
    IQPLAN(withRows(HALDANE, ...rows));
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
  expect(error.message.length).toBeLessThanOrEqual(255);
  expect(error.explanation).toMatchObject({ argument: "study", place: { row } });
});

test("a fact typed into one cell is not taken for a title", () => {
  for (const text of ["Runs 12", "Aim: Ki", "digits=2"])
    expect(() => IQPLAN([...MM, [text]])).toThrow("cells of their own");
  expect(IQPLAN([["Model 2"], ["Aim: to find Km"], ...MM])).toEqual(IQPLAN(MM));
});

test("a number that may be in the wrong cell gets a caution, and an idle setting an error", () => {
  const cautions = (block: Block) => IQPLAN.run([block]).cautions.map(({ cause }) => cause);
  expect(cautions([...MM, ["Noise", 0.1]])).toEqual(["Noise 0.1 is read as a power of the mean."]);
  expect(cautions([...HALDANE.slice(0, 4), ["Setting", "S", 50]])[0]).toMatch(
    /50, is read as the lower limit/,
  );
  expect(cautions([...MM.slice(0, 3), ["Setting", "S", 1, 20], ["Noise", "cv", 10]])[0]).toMatch(/is 1000%/);
  expect(cautions(withRows(MM, ["Parameter", "Km", 3, 1, 9, "lognormal"]))[0]).toMatch(/A prior is named/);
  const idle = [["Model", "Vmax*S/(Km+S)"], ...MM.slice(1), ["Setting", "T", 20, 40]];
  expect(() => IQPLAN(idle)).toThrow("Row 5 (Setting): The model does not depend on this setting");
});

test("a missing parameter is named", () => {
  expect(() => IQPLAN(HALDANE.filter((row) => row[1] !== "Km"))).toThrow("no guess for Km");
});
