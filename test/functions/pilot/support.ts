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
export const byLabel = (table: Table) => Object.fromEntries(table.map(([label, value]) => [label, value]));

/** The error that a call shows in its cell, and then the message. */
export function refusal(call: () => unknown): string {
  try {
    return `no refusal, but ${JSON.stringify(call())}`;
  } catch (error) {
    return `${{ InputError: "#VALUE!", NoAnswerError: "#N/A" }[error.name]} ${error.message}`;
  }
}
