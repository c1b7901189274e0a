// Whole runs on long lists, and quantities.
import { deer, near, spread } from "../calls.mjs";

const block = (...rows) => rows.map((row) => Array.from({ length: 6 }, (_, j) => row[j] ?? ""));

const doubtful = () =>
  block(
    ["Model", "HALDANE"],
    ["Parameter", "Vmax", 100],
    ["Parameter", "Km", 0.8, near(0.4), 1.6],
    ["Parameter", "Ki", 12, near(3), 48],
    ["Setting", "S", 0, 50],
    ["Judge", "average"],
    ["Runs", 13],
  );

const inhibition = () =>
  block(
    ["Model", "COMPETITIVE"],
    ["Parameter", "Vmax", 7.3],
    ["Parameter", "Km", near(4.4)],
    ["Parameter", "Ki", near(2.6)],
    ["Setting", "S", 0, 30],
    ["Setting", "I", 0, 60],
    ["Runs", 13],
  );

/** Points spread over the box by multiples of two irrational numbers. */
const pairs = (count) =>
  Array.from({ length: count }, (_, i) => [30 * (((i + 1) * Math.SQRT2) % 1), 60 * ((i * Math.sqrt(3)) % 1)]);

export const CALLS = [
  { name: "IQPLAN, 13 runs in two settings", args: () => ["IQPLAN", inhibition()] },
  {
    name: "IQDESIGN, ED(90) of 4PL",
    args: () => ["IQDESIGN", [[100, 5, near(3), 1.2]], 0, 300, "C", "ED(90)", "4PL"],
  },
];

export const GROWTH = [
  {
    name: "IQEXACT, settings for one run each",
    usual: 100,
    args: (count) => [
      "IQEXACT",
      Math.round(count / 4),
      [deer()],
      1,
      14,
      "D",
      null,
      null,
      null,
      spread(count),
      null,
      1,
    ],
  },
  {
    name: "IQPLAN, allowed settings under a prior",
    usual: 100,
    args: (count) => ["IQPLAN", doubtful(), spread(count)],
  },
  {
    name: "IQPLAN, allowed pairs of settings",
    usual: 100,
    args: (count) => ["IQPLAN", inhibition(), pairs(count)],
  },
];
