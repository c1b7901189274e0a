import { readFileSync } from "node:fs";
import path from "node:path";
import { findFunction } from "../../src/hosts/catalogue";
import { expectNear } from "../support/near";

// A case has `expect` (within rtol and atol, and in any order of rows with `anyOrder`), `atLeast` (an efficiency),
// `says` (a pattern for the result's text) or `error` (a pattern for the message). With `orError`, an error of that
// pattern passes too. An argument or an answer may itself be a call, and `pick` keeps some columns of one labelled row.
function evaluate(value) {
  if (!value?.call) return value;
  const result: any = findFunction(value.call)(...value.args.map(evaluate));
  if (!value.pick) return result;
  const [label, from, to = from] = value.pick;
  return [result.find(([first]) => new RegExp(label).test(first)).slice(from, to + 1)];
}

const tableOf = (value) =>
  [evaluate(value)].flatMap((result) => (Array.isArray(result) ? result : [[result]]));

const refusal = (pattern: string) =>
  expect.objectContaining({
    name: expect.stringMatching(/^(Input|NoAnswer)Error$/),
    message: expect.stringMatching(new RegExp(pattern, "i")),
  });

/** The row whose numbers are relatively nearest to those wanted. */
function nearestRow(rows: number[][], wanted: number[]) {
  const apart = (row: number[]) =>
    row.reduce(
      (total, value, j) =>
        total + Math.abs(value - wanted[j]) / Math.max(...rows.map((r) => Math.abs(r[j])), 1e-300),
      0,
    );
  return rows.reduce((a, b) => (apart(b) < apart(a) ? b : a));
}

describe.each(["cases", "cells", "formulas", "planning", "faults", "study", "factors", "fits"])(
  "%s.json",
  (file) => {
    const cases = JSON.parse(readFileSync(path.join(__dirname, `${file}.json`), "utf8"));

    test.each(cases.map((one) => [one.id, one]))("%s", (_, one: any) => {
      if (one.error) return expect(() => evaluate(one)).toThrow(refusal(one.error));
      let found;
      try {
        found = tableOf(one);
      } catch (error) {
        if (!one.orError) throw error;
        return expect(error).toEqual(refusal(one.orError));
      }
      if (one.says) return expect(found.flat().join(" ")).toMatch(new RegExp(one.says, "i"));
      if ("atLeast" in one) {
        expect(found[0][0]).toBeGreaterThanOrEqual(tableOf(one.atLeast)[0][0] * (1 - (one.rtol ?? 0)));
        return expect(found[0][0]).toBeLessThanOrEqual(1);
      }
      const wanted = tableOf(one.expect);
      expect(found).toHaveLength(wanted.length);
      expectNear(
        one.anyOrder ? wanted.map((row) => nearestRow(found, row)) : found,
        wanted,
        one.rtol ?? 1e-8,
        one.atol,
      );
    });
  },
);
