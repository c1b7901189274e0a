import * as exported from "../../src";
import { FUNCTIONS } from "../../src/hosts/catalogue";
import released from "./signatures.json";

// Formulas live on in saved workbooks, so signatures.json is only ever added to. In it, [name] is optional
// and name:range takes a range.
const current = Object.fromEntries(
  FUNCTIONS.map(({ spec }) => [
    spec.name,
    spec.parameters.map(({ name, range, optional }) => {
      const text = range ? `${name}:range` : name;
      return optional ? `[${text}]` : text;
    }),
  ]),
);

test.each(Object.entries(released))(
  "%s keeps its arguments, and gains only optional ones at the end",
  (name, text) => {
    const before = text.split(", ").filter(Boolean);
    expect(current[name]?.slice(0, before.length)).toEqual(before);
    expect(current[name].slice(before.length).filter((added) => !added.startsWith("["))).toEqual([]);
  },
);

test("the package exports each function under its own name, the two errors, and nothing else", () => {
  expect(Object.keys(exported).sort()).toEqual(
    [...Object.keys(current), "InputError", "NoAnswerError"].sort(),
  );
  for (const compute of FUNCTIONS) expect(exported[compute.spec.name]).toBe(compute);
});
