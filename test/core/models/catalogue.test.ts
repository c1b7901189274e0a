import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findModel, MODELS } from "../../../src/core/models";
import { parameterLabelled } from "../../../src/core/models/names";
import { IQDESIGN, IQFIT } from "../../../src/functions";
import { column, expectNear, pointsOf } from "../../support/near";
import { judge, TRUTHS } from "./sweep";

const REFERENCE = readFileSync(join(__dirname, "reference.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

describe("fits", () => {
  test.each(REFERENCE)("$model agrees with SciPy, with no start", ({ model, u, y, theta }) => {
    expectNear(IQFIT(u, column(y), model), [theta], 1e-6);
  });

  test("the cases cover the catalogue from MITSCHERLICH on", () => {
    const names = MODELS.map(({ name }) => name);
    expect(REFERENCE.map(({ model }) => model)).toEqual(names.slice(names.indexOf("MITSCHERLICH")));
  });

  test.each(Object.keys(TRUTHS))("%s finds its own start in any units", (name) => {
    expect(judge(name, 0)).toBe("fitted");
  });
});

describe("designs that are known in closed form", () => {
  const points = (model, theta, lower, upper, variance?) =>
    pointsOf(IQDESIGN(theta, lower, upper, "D", null, model, variance) as number[][]);

  test("MITSCHERLICH: the limits, and the middle point of any exponential with an offset", () => {
    expectNear(points("MITSCHERLICH", [9, 0.02, 30], 0, 200), [0, 50 - 200 / Math.expm1(4), 200], 1e-7);
  });

  test("the plateaus: 0, the join or half of it, and one run beyond", () => {
    for (const [model, middle] of [
      ["LINEARPLATEAU", 120],
      ["QUADRATICPLATEAU", 60],
    ] as const) {
      const found = points(model, [4, 0.04, 120], 0, 200);
      expectNear(found.slice(0, 2), [0, middle], 1e-7);
      expect(found.slice(2).map((u) => u >= 120)).toEqual([true]);
    }
  });

  test("GROWTH: 1.0436 either side of the middle, and the plateau", () => {
    expectNear(points("GROWTH", [1.2, 0.5, 8], 0, 45), [8 - 2.0873, 8 + 2.0873, 45], 1e-4);
  });

  test.each([
    ["LOGIT", 1.5434],
    ["PROBIT", 1.1381],
    ["EXP(a+b*x)/(1+EXP(a+b*x))", 1.5434],
    ["NORM.S.DIST(a+b*x, TRUE)", 1.1381],
  ])("%s, steep and binary: where the line is ±%d", (model, z) => {
    expectNear(points(model, [20, 10], -5, 5, "binomial"), [-2 - z / 10, -2 + z / 10], 0, 1e-5);
  });
});

describe("names", () => {
  test.each(MODELS.map((model) => [model.name, model] as const))(
    "%s answers to its titles",
    (name, model) => {
      for (const title of [name.toLowerCase(), model.title, ...(model.titles ?? [])]) {
        expect([title, findModel(title).name]).toEqual([title, name]);
      }
    },
  );

  test.each([
    ["the Michaelis-Menten equation", "MM"],
    ["substrate inhibition", "HALDANE"],
    ["4-parameter logistic curve", "4PL"],
    ["Non-competitive inhibition", "NONCOMPETITIVE"],
    ["linear plateau", "LINEARPLATEAU"],
    ["logistic", "LOGISTIC"],
    ["logistic growth", "GROWTH"],
    ["quadratic", "POLY2"],
    ["Polynomial 4", "POLY4"],
  ])("%s is %s", (title, name) => expect(findModel(title).name).toBe(name));

  test("every alias leads to its own parameter and to no other", () => {
    for (const model of MODELS) {
      const names = model.parameterNames(model.size ?? 3);
      for (const [j, name] of names.entries()) {
        for (const alias of model.aliases?.[name] ?? []) {
          expect([model.name, alias, parameterLabelled(model, names.length, `${alias} (mM)`)]).toEqual([
            model.name,
            alias,
            j,
          ]);
        }
      }
    }
  });

  test("5PL is half way at EC50, whatever its asymmetry", () => {
    for (const s of [0.2, 1, 7])
      expect(findModel("5PL").curve([10, 90, 3, -1.4, s]).mean(3)).toBeCloseTo(50, 11);
  });
});

test.each<[string, number[], string]>([
  ["5PL", [1, 9, 3, 2], "4PL"],
  ["MIXED", [7, 4, 3], "COMPETITIVE"],
  ["SEQUENTIAL", [7, 4, 3], "PINGPONG"],
  ["COMPETITIVE", [7, 4], "v(S,I) = V*S/(K+S)"],
  ["NONCOMPETITIVE; Km=4", [7], "v(S,I) = V*S/(4+S)"],
  ["5PL; Bottom=0", [9, 3, 2], "HILL"],
  ["PROBIT", [0.3], "NORMSDIST(a+0*x)"],
])("%s without its last term", (name, theta, same) => {
  const smaller = findModel(name).withoutLastTerm!(theta.length + 1)!;
  const u = smaller.settings.length > 1 ? [2, 5] : 2;
  expect(smaller.size).toBe(theta.length);
  expect(smaller.curve(theta).mean(u)).toBeCloseTo(findModel(same).curve(theta).mean(u), 12);
});
