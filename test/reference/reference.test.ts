import { readFileSync } from "node:fs";
import path from "node:path";
import { findFunction } from "../../src/hosts/catalogue";
import { expectNear } from "../support/near";

// A case has `expect` (within rtol and atol), `atLeast` (an efficiency) or `error` (a pattern for the message).
// An argument may itself be a call.
function evaluate({ call, args }) {
  return findFunction(call)(...args.map((arg) => (arg?.call ? evaluate(arg) : arg)));
}

const asTable = (value) => (Array.isArray(value) ? value : [[value]]);

describe.each(["cases", "cells", "formulas", "planning"])("%s.json", (file) => {
  const cases = JSON.parse(readFileSync(path.join(__dirname, `${file}.json`), "utf8"));

  test.each(cases.map((one) => [one.id, one]))("%s", (_, one: any) => {
    if (one.error) {
      expect(() => evaluate(one)).toThrow(
        expect.objectContaining({
          name: expect.stringMatching(/^(Input|NoAnswer)Error$/),
          message: expect.stringMatching(new RegExp(one.error, "i")),
        }),
      );
    } else if ("atLeast" in one) {
      const efficiency = evaluate(one);
      expect(efficiency).toBeGreaterThanOrEqual(one.atLeast);
      expect(efficiency).toBeLessThanOrEqual(1);
    } else expectNear(asTable(evaluate(one)), asTable(one.expect), one.rtol ?? 1e-8, one.atol);
  });
});
