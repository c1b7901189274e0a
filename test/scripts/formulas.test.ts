// Runs every formula of the manual on the cells that its page describes, and checks the numbers stated after it.
import fs from "node:fs";
import vm from "node:vm";
import { manualSources } from "../../scripts/generate/manual";
import * as functions from "../../src/functions";

const NUMBER = /(?<![\p{L}\d.])\d+(\.\d+)?/gu;

/** The checklist changes its cells from step to step, and the reference shows each function's signature too. */
const NOT_RUN = /^docs\/excel|\[|\([a-z]/;

const cellsOf = (line: string) =>
  line
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim());

/** A page's ranges: the table with lettered columns, and lists such as "H3:H5 (0, 1, 2)". */
function rangesIn(text: string): Record<string, any[][]> {
  const ranges = {};
  for (const [, name, list] of text.matchAll(/([A-Z]\d+:[A-Z]\d+)\s\(([\d.,\s]+)\)/g)) {
    const values = list.split(",").map(Number);
    ranges[name] = /^(.)\d+:\1/.test(name) ? values.map((value) => [value]) : [values];
  }
  const [, name, table] = /(A\d+:E\d+)[^|]*\| A +\| B.*\n.*\n((?:\|.*\n)+)/.exec(text) ?? [];
  if (name)
    ranges[name] = table
      .trim()
      .split("\n")
      .map((line) => cellsOf(line).map((cell) => (cell && !isNaN(+cell) ? +cell : cell)));
  return ranges;
}

function evaluate(formula: string, ranges: object, spill: unknown): any {
  const code = formula.replace(
    /"[^"]*"|\{(?:"[^"]*"|[^}])*\}|[A-Z]\d+(:[A-Z]\d+|#)|(?<=,)\s*(?=,)/g,
    (part) => {
      if (part.startsWith('"')) return part;
      if (part.startsWith("{"))
        return `[[${part.slice(1, -1).replace(/"[^"]*"|;/g, (item) => (item === ";" ? "],[" : item))}]]`;
      return part.trim() === "" ? "null" : part.endsWith("#") ? "spill" : `ranges["${part}"]`;
    },
  );
  return vm.runInThisContext(`({ ${Object.keys(functions)} }, ranges, spill, TRUE = true) => ${code}`)(
    functions,
    ranges,
    spill,
  );
}

/** The numbers in the rest of the sentence or, if that ends in a colon, in the body of the table after it. */
function statedIn(rest: string): string[] {
  const [, sentence, table] = /^([^]*?)(?:\.(?:\s|$)|:\n\n((?:\|.*\n)+))/.exec(rest) ?? [];
  const text = table?.replace(/95%/g, "") ?? sentence ?? "";
  return text.replace(/`[^`]*`|\(.*?\)/g, "").match(NUMBER) ?? [];
}

const cases = manualSources()
  .filter((source) => source.endsWith(".md"))
  .map((source) => {
    const text = fs.readFileSync(source, "utf8").replace(/\r/g, "");
    const formulas = [...text.matchAll(/`=(IQ[^`]+)`|^=(IQ.*)$/gm)]
      .map(({ 0: all, 1: inLine, 2: alone, index }) => ({
        formula: inLine ?? alone,
        stated: inLine ? statedIn(text.slice(index + all.length)) : [],
      }))
      .filter(({ formula }) => !NOT_RUN.test(source + formula.replace(/"[^"]*"/g, "")));
    return { source, formulas, ranges: rangesIn(text) };
  })
  .filter(({ formulas }) => formulas.length > 0);

test.each(cases)("$source", ({ formulas, ranges }) => {
  let last;
  for (const { formula, stated } of formulas) {
    last = evaluate(formula, ranges, last);
    const found = [last].flat(2).flatMap((cell) => (typeof cell === "number" ? [cell, 100 * cell] : []));
    const isFound = (text: string) =>
      found.some((value) => value.toFixed(text.split(".")[1]?.length ?? 0) === text);
    expect([formula, stated.filter((text) => !isFound(text))]).toEqual([formula, []]);
  }
});

test("the formulas and their results are found", () => {
  const of = (page: string) => cases.find(({ source }) => source === page)!.formulas;
  expect(of("README.md")[0].stated).toHaveLength(8);
  expect(of("docs/study.md").map(({ stated }) => stated.length)).toEqual([14, 11]);
  expect(of("docs/reference.md").length).toBeGreaterThanOrEqual(Object.keys(functions).length);
});
