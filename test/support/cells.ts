import type { WorksheetFunction } from "../../src/functions/define";
import { toCellError } from "../../src/hosts/cellError";
import { DEER, deerTimes, STUDY, WEEKS } from "./deer";
import { column } from "./near";
import { draws } from "./problems";

const RESPONSES = [1900, 2400, 2550, 2480, 2390, 2270, 1850, 1530];

/** A good value for each argument, by name. An argument that is not listed is omitted. */
const USUAL = {
  theta: [[DEER], column(DEER)],
  low: [[deerTimes(0.9)]],
  high: [[deerTimes(1.1)], [deerTimes(0.9)]],
  scenarios: [[DEER, deerTimes(2)]],
  design: [column(STUDY), STUDY.map((u) => [u, 2])],
  u: [column(STUDY)],
  y: [column(RESPONSES)],
  lower: [1, 0],
  upper: [14],
  criterion: ["D", "E", "D1", "CE", "PEAK", "A", "I"],
  target: [21, 5],
  model: [null, "IQ2", "HALDANE", "EMAX", "WOOD", "x/(a+b*x+c*x^2)"],
  variance: [null, null, 1, 2],
  runs: [9],
  sigma: [200],
  stats: [true, false],
  allowed: [null, column(WEEKS)],
  existing: [null, [[1, 5, 5]]],
  levels: [2],
};

const NUMBERS = [0, 1, -1, 2, 3, 0.5, 14, 1e5, 1e-7, -1e-7, 1e15, 1e-150, 1e150, 5e-324, 1e308, -1e308];
const OTHERS = [
  ...[null, "", " ", true, false, NaN, Infinity, { error: "#REF!" }],
  ...["abc", "n/a", "#N/A", "1,400", "2,5", " 3 ", "−1", "50%", "1e999", "Inf", "∞", "θ0", "=1+1", "<b>"],
  ...["C", "DS", "D, E", "cv", "IP", "POLY", "IP11", "4PL", "MM", "HAINES", "ONECOMP", "LOGISTIC", "HILL"],
  ...["a*x^b+c", "a*sin(b*x+c)", "a/(x-b)+c", "a*ln(b*x)^c", "x^(", "constructor", "__proto__", "\u0000"],
];

/** Good arguments for a function, with one or more of them spoiled. */
export function randomArguments({ spec }: WorksheetFunction, random: () => number): any[] {
  const { pick, chance, decades, between } = draws(random);
  const number = () => (chance(0.6) ? pick(NUMBERS) : pick([1, 1, -1]) * decades(-30, 30));
  const cell = () => (chance(0.5) ? number() : pick(OTHERS));
  const some = <T>(make: () => T) => Array.from({ length: pick([0, 1, 1, 2, 3, 3, 4, 8, 13]) }, make);

  function spoiled(value: any) {
    if (Array.isArray(value) && chance(0.6)) {
      const other = chance(0.5) ? number : cell;
      return value.map((row) => row.map((old) => (chance(0.3) ? other() : old)));
    }
    if (chance(0.6)) return cell();
    const row = some(() => 0);
    const make = pick([cell, number, () => between(0, 14)]);
    return some(() => (chance(0.95) ? row.map(make) : some(make)));
  }

  const certain = pick(spec.parameters);
  return spec.parameters.map((parameter) => {
    const value = pick(USUAL[parameter.name] ?? [null]);
    return parameter === certain || chance(0.12) ? spoiled(value) : value;
  });
}

/** What is wrong with the outcome of a call, or undefined if it is a clean result or an explained error. */
export function outcomeFault(compute: WorksheetFunction, args: any[]): string | undefined {
  try {
    const result = compute(...args);
    const rows = typeof result === "number" ? [[result]] : result;
    const isClean = (cell) => Number.isFinite(cell) || (typeof cell === "string" && !/\bNaN\b/.test(cell));
    const isTable = rows[0]?.length > 0 && rows.every((row) => row.length === rows[0].length);
    return isTable && rows.flat().every(isClean) ? undefined : `gave ${JSON.stringify(result)}`;
  } catch (error) {
    const { message } = toCellError(compute.spec.name, error);
    const unquoted = message.replace(/holds NaN\. Use a finite|"[^"]*"/g, "");
    return /fault in IQDesign|\bNaN\b|\[object|(is|at|holds|gives|=) undefined\b(?!\.| at| for| from)/.test(
      unquoted,
    )
      ? message
      : undefined;
  }
}
