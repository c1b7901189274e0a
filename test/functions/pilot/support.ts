import { readFileSync } from "node:fs";
import path from "node:path";
import type { Table } from "../../../src/functions/cells/cell";

/** Made-up data for every model, with SciPy's fits, tests and plans; see make_reference.py. */
export const REFERENCE = readFileSync(path.join(__dirname, "reference.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

export const U = [1, 2, 3, 4, 6, 10, 14];
export const Y = [1850, 2460, 2490, 2510, 2230, 1880, 1490];

/** The first value in each row of a table, by its label. */
export const byLabel = (table: Table): any =>
  Object.fromEntries(table.map(([label, value]) => [label, value]));

/** The error that a call shows in its cell, and then the message. */
export function refusal(call: () => unknown): string {
  try {
    return `no refusal, but ${JSON.stringify(call())}`;
  } catch (error) {
    return `${{ InputError: "#VALUE!", NoAnswerError: "#N/A" }[error.name]} ${error.message}`;
  }
}

/** Made-up duplicate rates, with substrate inhibition and with the opposite. */
export const SUBSTRATE = [0.5, 0.5, 1, 1, 2, 2, 4, 4, 8, 8, 16, 16, 32, 32];
export const INHIBITED = [
  19.45, 20.97, 36.15, 40.34, 55.85, 57.35, 73.05, 73.11, 72.72, 69.02, 56.57, 56.33, 40.87, 42.04,
];
export const UNINHIBITED = [
  13.61, 13.45, 25.91, 23.75, 41.02, 41.63, 58.56, 58.43, 76.77, 78.18, 93.68, 91.94, 110.21, 111.64,
];
