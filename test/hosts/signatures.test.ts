// Formulas live on in saved workbooks, so signatures.json is only ever added to.
import * as exported from "../../src";
import { findCriterion, CRITERIA } from "../../src/core/criteria";
import { findModel, MODELS } from "../../src/core/models";
import { findFunction, FUNCTIONS } from "../../src/hosts/catalogue";
import { DEER, deerTimes, STUDY } from "../support/deer";
import released from "./signatures.json";

const PROBLEM = [DEER, 1, 14];
const BOX = [deerTimes(0.9), deerTimes(1.1)];
const PILOT = [STUDY, [1900, 2390, 2520, 2450, 2400, 2260, 1870, 1510]];

const BLOCK = [...DEER.map((value, j) => ["Parameter", `θ${j}`, value]), ["Setting", "Week", 1, 14]];

/** A call of each function, whose result has the recorded shape. */
const CALLS = {
  IQASSESS: [STUDY, BLOCK],
  IQBAYES: [BOX, 1, 14],
  IQCHECK: [STUDY, ...PROBLEM],
  IQCOMPARE: [STUDY, ...PROBLEM],
  IQCOMPOUND: [...PROBLEM, ["D", "D1"]],
  IQDESIGN: PROBLEM,
  IQDIAGNOSE: PILOT,
  IQDILUTE: [STUDY, 100, 200],
  IQEFFICIENCY: [STUDY, ...PROBLEM],
  IQESTIMATE: ["PEAK()", ...PILOT],
  IQEXACT: [12, ...PROBLEM],
  IQFIT: [...PILOT, "IQ1", 0, true],
  IQINFORMATION: [STUDY, DEER],
  IQMAXIMIN: [...BOX, 1, 14],
  IQMODELS: [],
  IQPLAN: [BLOCK],
  IQPLATE: [STUDY],
  IQPOWER: [STUDY, DEER, 400],
  IQPRECISION: [STUDY, DEER, 400],
  IQPREDICT: [STUDY, DEER],
  IQRANK: [...PILOT, ["IQ1", "IL"]],
  IQRESIDUALS: PILOT,
  IQROBUSTNESS: [STUDY, ...BOX, 1, 14],
  IQROUND: [STUDY, 16],
  IQRUNSHEET: [STUDY],
  IQSAMPLESIZE: [STUDY, DEER, 400],
  IQSCENARIOS: [...BOX, 2],
  IQSENSITIVITY: [STUDY, STUDY, ...PROBLEM],
  IQTEST: PILOT,
};

/** [name] is optional, and name:range takes a range. */
function argumentsOf(name: string) {
  return findFunction(name).spec.parameters.map(({ name, range, optional }) => {
    const text = range ? `${name}:range` : name;
    return optional ? `[${text}]` : text;
  });
}

function shapeOf(name: string) {
  const result = findFunction(name)(...CALLS[name]);
  if (typeof result === "number") return "number";
  // The catalogue gains a row with each new model.
  return `${name === "IQMODELS" ? "n" : result.length}×${result[0].length}`;
}

describe.each(Object.entries(released.functions))("%s", (name, signature) => {
  const [text, shape] = signature.split(" → ");

  test("keeps its arguments, and gains only optional ones at the end", () => {
    const before = text.split(", ").filter(Boolean);
    const now = argumentsOf(name);
    expect(now.slice(0, before.length)).toEqual(before);
    expect(now.slice(before.length).filter((added) => !added.startsWith("["))).toEqual([]);
  });

  test("keeps the shape of its result", () => {
    expect(shapeOf(name)).toBe(shape);
  });
});

test("every criterion and model keeps its name, and every model the order of its parameters", () => {
  expect(released.criteria.map((name) => findCriterion(name)?.name)).toEqual(released.criteria);
  for (const [name, parameters] of Object.entries(released.models)) {
    const model = findModel(name);
    expect([name, model.parameterNames(model.size ?? 3).join(", ")]).toEqual([name, parameters]);
  }
});

test("whatever is new is recorded, so that it is guarded too", () => {
  const names = (list: readonly { name: string }[]) => list.map(({ name }) => name).sort();
  expect(Object.keys(released.functions).sort()).toEqual(names(FUNCTIONS.map(({ spec }) => spec)));
  expect([...released.criteria].sort()).toEqual(names(CRITERIA));
  expect(Object.keys(released.models).sort()).toEqual(names(MODELS));
});

test("the package exports each function under its own name, the two errors, and nothing else", () => {
  expect(Object.keys(exported).sort()).toEqual(
    [...Object.keys(released.functions), "InputError", "NoAnswerError"].sort(),
  );
  for (const compute of FUNCTIONS) expect(exported[compute.spec.name]).toBe(compute);
});
