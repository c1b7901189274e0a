// Reading alone: IQINFORMATION and a straight line's fit do little else.
import { deer, near } from "../calls.mjs";

const weeks = (count) => Array.from({ length: count }, (_, i) => 1 + (i % 14));
const runSheet = (count) => [["Run", "Week"], ...weeks(count).map((week, i) => [i + 1, `${week} wk`])];
const replicates = (count) => [
  ["A", "B", "C", "SD"],
  ...weeks(count).map((week) => [near(week), near(week), near(week), near(0.1)]),
];

export const GROWTH = [
  {
    name: "Reading a run sheet with units, rows",
    usual: 1000,
    args: (count) => ["IQINFORMATION", runSheet(count), deer()],
  },
  {
    name: "Reading replicates and their SD, rows",
    usual: 300,
    args: (count) => ["IQFIT", [["Week"], ...weeks(count).map((week) => [week])], replicates(count), "POLY1"],
  },
];
