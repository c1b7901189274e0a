import { findFunction } from "../../src/hosts/catalogue";
import { createRunner } from "../../src/taskpane/calls/calls";
import { labelsOf, readFamily, readGuess } from "../../src/taskpane/curves/guess";
import type { Facts } from "../../src/taskpane/state/facts";
import type { Pasted } from "../../src/taskpane/state/state";

/** Calls the real worksheet functions, in line. */
export const run = createRunner({ calculate: async (name, args) => findFunction(name).run(args, {}) })();

export const pasted = (text: string): Pasted => ({ text, mark: ".", overrides: {} });

/** What the pane reads from a study before it calls any function. */
export function described(study: Facts) {
  const family = readFamily(study);
  const labels = labelsOf(study, family);
  return { study, family, labels, guess: readGuess(study, family, labels) };
}

/** Matches nested lists in which each number is right to so many significant digits. */
export function about(expected: any, digits: number): any {
  if (Array.isArray(expected)) return expected.map((one) => about(one, digits));
  if (typeof expected !== "number" || expected === 0) return expected;
  return expect.closeTo(expected, digits - 1 - Math.floor(Math.log10(Math.abs(expected))));
}
