// Studies: several aims, doubt and whole runs.
import { near } from "../calls.mjs";

const block = (...rows) => rows.map((row) => Array.from({ length: 6 }, (_, j) => row[j] ?? ""));

const plate = (...more) =>
  block(
    ["Model", "HALDANE"],
    ["Parameter", "Vmax", 100],
    ["Parameter", "Km", 0.8, near(0.4), near(1.6)],
    ["Parameter", "Ki", 12, near(3), near(48)],
    ["Setting", "S", 0, 50],
    ...["Km", "Ki", "Vmax/Km"].map((aim) => ["Aim", aim]),
    ...more,
  );

/** Three exponentials, whose criterion depends on all six parameters. */
const sixInDoubt = () =>
  block(
    ["Model", "a*EXP(-b*x)+c*EXP(-d*x)+f*EXP(-g*x)"],
    ...Object.entries({ a: 10, b: 5, c: 4, d: 0.6, f: 2, g: 0.05 }).map(([name, value]) => [
      "Parameter",
      name,
      value,
      near(0.7 * value),
      1.4 * value,
    ]),
    ["Setting", "t", 0, 48],
    ["Aim", "A-optimal"],
    ["Judge", "average"],
  );

const precision = () =>
  block(
    ["Model", "MM"],
    ["Parameter", "Vmax", 60],
    ["Parameter", "Km", near(3)],
    ["Setting", "S", 0, 20],
    ["Noise", "constant", 3],
    ["Aim", "Km"],
    ["Precision", 0.25],
  );

const dilutions = (count) => Array.from({ length: count }, (_, i) => [50 * 0.002 ** (i / (count - 1))]);

export const CALLS = [
  {
    name: "IQPLAN, 96-run HALDANE plate",
    target: 500_000,
    args: () => ["IQPLAN", plate(["Runs", 96], ["Digits", 2])],
  },
  { name: "IQASSESS, that plate's study", args: () => ["IQASSESS", dilutions(8), plate()] },
  {
    name: "IQMAXIMIN, EC50 of 4PL",
    target: 800_000,
    args: () => [
      "IQMAXIMIN",
      [[80, -10, near(10), 0.5]],
      [[120, 10, near(1000), 2]],
      0,
      10_000,
      "DS",
      3,
      "4PL",
    ],
  },
  { name: "IQPLAN, prior on six parameters", args: () => ["IQPLAN", sixInDoubt()] },
  { name: "IQPLAN, fewest runs for a precision", args: () => ["IQPLAN", precision()] },
];

export const GROWTH = [
  { name: "IQPLAN, runs", usual: 24, args: (runs) => ["IQPLAN", plate(["Runs", runs], ["Digits", 2])] },
  {
    name: "IQPLAN, allowed settings",
    usual: 12,
    args: (count) => ["IQPLAN", plate(["Runs", 24]), dilutions(count)],
  },
  { name: "IQASSESS, points", usual: 12, args: (count) => ["IQASSESS", dilutions(count), plate()] },
];
