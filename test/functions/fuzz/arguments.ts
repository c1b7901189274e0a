import { Refusal } from "../../../src/core/errors";
import type { WorksheetFunction } from "../../../src/functions/define";
import { DEER, deerTimes, STUDY, WEEKS } from "../../support/deer";
import { column } from "../../support/near";
import { draws } from "../../support/problems";

const RESPONSES = [1900, 2400, 2550, 2480, 2390, 2270, 1850, 1530];

const block = (...rows: any[][]) => rows.map((row) => Array.from({ length: 6 }, (_, j) => row[j] ?? ""));
const HALDANE = [
  ["Model", "HALDANE"],
  ["Parameter", "Vmax", 100],
  ["Parameter", "Km", 0.8],
  ["Setting", "S", 0, 14],
];
const KI = ["Parameter", "Ki", 12];
const GRID = [1, 5, 30].flatMap((s) => [0, 4, 20].map((i) => [s, i]));

/** Good values for each argument, by name. */
const USUAL: Record<string, any[]> = {
  theta: [[DEER], column(DEER)],
  low: [[deerTimes(0.9)]],
  high: [[deerTimes(1.1)], [deerTimes(0.9)]],
  scenarios: [[DEER, deerTimes(2)]],
  design: [column(STUDY), STUDY.map((u) => [u, 2]), [["Run", "Week"], ...STUDY.map((u, i) => [i + 1, u])]],
  u: [column(STUDY)],
  y: [column(RESPONSES), RESPONSES.map((y, i) => [y, y + 60 * (-1) ** i])],
  lower: [1, 0],
  upper: [14],
  criterion: ["D", "E", "D1", "CE", "PEAK", "A", "I"],
  target: [21, 5],
  model: [null, "IQ2", "HALDANE", "EMAX", "WOOD", "x/(a+b*x+c*x^2)"],
  models: [null, [["MM"], ["HALDANE"]]],
  variance: [null, null, 1, 2, "1+(0.1*mean)^2"],
  runs: [9],
  sigma: [200],
  stats: [true, false],
  allowed: [null, column(WEEKS)],
  existing: [null, [[1, 5, 5]]],
  required: [null, null, [[1], [14]]],
  levels: [2],
  quantities: [null, "PEAK()", [["AT(3)"], ["AREA(1,14)"]], "ED(50)"],
  blocks: [null, null, STUDY.map((_, i) => [i % 2 ? "A" : "B"])],
  stock: [100],
  volume: [200],
  smallest: [null, 2],
  wells: [null, 24],
  study: [
    block(...HALDANE, KI, ["Aim", "Ki"], ["Aim", "Vmax/Km"], ["Runs", 8]),
    block(...HALDANE, [...KI, 6, 24], ["Judge", "average"], ["Runs", 8], ["Digits", 2]),
    block(...HALDANE, KI, ["Rival", "MM"], ["Noise", "constant", 5], ["Power", 0.8]),
    block(...HALDANE, KI, ["Noise", "cv", 0.1], ["Precision", 0.3], ["Checks", 1]).map((row) =>
      row[0] === "Setting" ? ["Setting", "S", 0.5, 14, "", ""] : row,
    ),
  ],
};

/** Arguments that go together, in place of the usual ones. */
const SITUATIONS: Record<string, any[]>[] = [
  {},
  {},
  {
    model: ["COMPETITIVE", "v(S,I) = V*S/(Km*(1+I/Ki)+S)"],
    models: [null],
    theta: [[[7, 4, 2.5]]],
    design: [GRID, GRID.map((point) => [...point, 2])],
    u: [GRID],
    y: [GRID.map(([s, i], n) => [(7 * s) / (4 + 1.6 * i + s) + 0.05 * (-1) ** n])],
    allowed: [null, GRID],
    ...{
      existing: [null],
      required: [null],
      blocks: [null],
      quantities: [null, "Ki"],
      stock: [[[100, 100]]],
    },
    study: [
      block(
        ["Model", "COMPETITIVE"],
        ...HALDANE.slice(1, 3),
        KI,
        ["Setting", "S", 0, 30],
        ["Setting", "I", 0, 60],
        ["Runs", 6],
      ),
    ],
  },
  {
    ...{
      model: ["LOGIT", "PROBIT"],
      variance: ["binomial"],
      theta: [[[-2, 0.4]]],
      low: [[[-2.2, 0.35]]],
      high: [[[-1.8, 0.45]]],
    },
    ...{ scenarios: [[[-2, 0.4]]], sigma: [1], trials: [20], quantities: ["WHERE(0.5)"], models: [null] },
    y: [column([0.15, 0.2, 0.35, 0.4, 0.45, 0.65, 0.85, 1])],
  },
];

const NUMBERS = [0, 1, -1, 2, 3, 0.5, 14, 1e5, 1e-7, -1e-7, 1e15, 1e-150, 1e150, 5e-324, 1e308, -1e308];
const OTHERS = [
  ...[null, "", " ", true, false, NaN, Infinity, { error: "#REF!" }],
  ...["abc", "n/a", "#N/A", "1,400", "2,5", " 3 ", "−1", "50%", "1e999", "Inf", "∞", "θ0", "=1+1", "<b>"],
  ...["C", "DS", "D, E", "cv", "IP", "POLY", "IP11", "4PL", "MM", "HAINES", "ONECOMP", "LOGISTIC", "HILL"],
  ...["a*x^b+c", "a*sin(b*x+c)", "a/(x-b)+c", "a*ln(b*x)^c", "x^(", "constructor", "__proto__", "\u0000"],
  ...[
    "3 wk",
    "1.000",
    "<0.5",
    "Run",
    "Runs",
    "SD",
    "Total",
    "binomial",
    "1/mean",
    "4PL; Top=1",
    "MM; Km>=2",
    "a*MIN(x,b)+c",
  ],
  ...[
    "Aim",
    "Rival",
    "Setting",
    "Parameter",
    "Repeats",
    "Checks",
    "worst",
    "lognormal",
    "WHERE(1e9)",
    "Km, Ki",
  ],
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
      const share = pick([0.3, 1.5 / value.flat().length]);
      return value.map((row) => row.map((old) => (chance(share) ? other() : old)));
    }
    if (chance(0.6)) return cell();
    const row = some(() => 0);
    const make = pick([cell, number, () => between(0, 14)]);
    return some(() => (chance(0.95) ? row.map(make) : some(make)));
  }

  // Most spoiled calls are refused at once, so some only have odd numbers, which reach the mathematics.
  const gentle = chance(0.4);
  function rescaled(value: any) {
    if (Array.isArray(value)) return value.map(rescaled);
    return typeof value === "number" && chance(0.4) ? value * pick([0, -1, 2, 10, decades(-6, 6)]) : value;
  }

  const [certain, situation] = [pick(spec.parameters), pick(SITUATIONS)];
  return spec.parameters.map((parameter) => {
    const value = pick(situation[parameter.name] ?? USUAL[parameter.name] ?? [null]);
    if (gentle) return parameter === certain ? rescaled(value) : value;
    return parameter === certain || chance(0.12) ? spoiled(value) : value;
  });
}

class TooLong extends Error {}

/**
 * What is wrong with the outcome of a call, or undefined if it is a clean result or an explained error. Work is
 * stopped, with no fault, once `isOverdue` says so.
 */
export function outcomeFault(
  compute: WorksheetFunction,
  args: any[],
  isOverdue: () => boolean,
): string | undefined {
  function checkpoint(): void {
    if (isOverdue()) throw new TooLong();
  }
  try {
    const { result } = compute.run(args, { checkpoint });
    const rows = typeof result === "number" ? [[result]] : result;
    const isClean = (cell) => Number.isFinite(cell) || (typeof cell === "string" && !/\bNaN\b/.test(cell));
    const isTable = rows[0]?.length > 0 && rows.every((row) => row.length === rows[0].length);
    return isTable && rows.flat().every(isClean) ? undefined : `gave ${JSON.stringify(result)}`;
  } catch (error) {
    if (error instanceof TooLong) return undefined;
    if (!(error instanceof Refusal)) return String(error.stack);
    const unquoted = error.message.replace(/holds NaN\. Use a finite|"[^"]*"/g, "");
    return /\bNaN\b|\[object|(is|at|holds|gives|=) undefined\b(?!\.| at| for| from| in| on| there|,)/.test(
      unquoted,
    )
      ? error.message
      : undefined;
  }
}
