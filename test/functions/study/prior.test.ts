import { Distribution } from "../../../src/core/numeric/distribution";
import { gaussLegendre } from "../../../src/core/numeric/quadrature";
import { sparseIntegral } from "../../../src/core/numeric/sparseGrid";
import { Z95 } from "../../../src/core/robust/prior";
import { rulesFor } from "../../../src/core/robust/rules";
import { effectivePrior } from "../../../src/core/study/inert";
import { rangesOfFit } from "../../../src/core/study/pilot";
import { IQBAYES, IQEFFICIENCY, IQPLAN } from "../../../src/functions";
import { expectNear } from "../../support/near";
import { assessed, HALDANE, MM, overall, withRows, readStudy } from "./support";

const DESIGN = [
  [0.5, 1],
  [2, 1],
  [6, 1],
  [20, 2],
];
const AVERAGE = ["Judge", "average"];
const bell = (z: number) => Math.exp((-z * z) / 2);

/** Nodes from one value to another, with weights in proportion to a density. */
function rule(from: number, to: number, density: (x: number) => number, count = 200) {
  const { nodes, weights } = gaussLegendre(count);
  const masses = nodes.map((node, i) => [
    from + node * (to - from),
    weights[i] * density(from + node * (to - from)),
  ]);
  const mass = masses.reduce((sum, [, weight]) => sum + weight, 0);
  return masses.map(([x, weight]) => [x, weight / mass]);
}

const geometricMean = (scenarios: number[][], model: string, upper: number) =>
  scenarios.reduce(
    (product, row) =>
      product * (IQEFFICIENCY(DESIGN, row.slice(0, -1), 0, upper, "D", null, model) as number) ** row.at(-1)!,
    1,
  );

test.each([
  ["uniform", 0.1, 30, rule(0.1, 30, () => 1)],
  ["loguniform", 0.03, 30, rule(Math.log(0.03), Math.log(30), () => 1).map(([x, w]) => [Math.exp(x), w])],
  ["normal", 2, 4, rule(-5.8, 6, bell).map(([z, w]) => [3 + z / Z95, w])],
  ["normal", 0.5, 5.5, rule((-3 * Z95) / 2.5, 6, bell).map(([z, w]) => [3 + (2.5 * z) / Z95, w])],
  ["lognormal", 0.3, 30, rule(-7, 7, bell).map(([z, w]) => [3 * 10 ** (z / Z95), w])],
])("a %s prior from %f to %f is integrated, and planned for, to 1e-4", (shape, low, high, nodes) => {
  const block = withRows(MM, ["Parameter", "Km", 3, low, high, shape], AVERAGE);
  const scenarios = nodes.map(([km, weight]) => [60, km, weight]);
  expectNear(overall(DESIGN, block), geometricMean(scenarios, "MM", 20), 0, 1e-4);
  expectNear(overall(IQPLAN(block), block), overall(IQBAYES(scenarios, 0, 20, "D", null, "MM"), block), 1e-4);
});

test("a normal prior that reaches a pole is cut off there, with a caution", () => {
  expect(
    assessed(DESIGN, withRows(MM, ["Parameter", "Km", 3, 0.5, 5.5, "normal"], AVERAGE)).Caution[0],
  ).toMatch(/Km is cut off 2.4/);
});

describe("a pilot fit's correlated prior", () => {
  const { ranges, correlation } = rangesOfFit(
    [0.8, 12],
    [
      [0.01, -0.12],
      [-0.12, 2.25],
    ],
  );
  const block = withRows(
    HALDANE,
    ["Parameter", "Km", 0.8, ranges[0].low, ranges[0].high],
    ["Parameter", "Ki", 12, ranges[1].low, ranges[1].high],
    ["Correlation", "Km", "Ki", correlation[0][1]],
  );
  const thetaAt = (a: number, b: number) => [100, 0.8 + 0.1 * a, 12 + 1.5 * (-0.8 * a + 0.6 * b)];

  test("has the fit's covariance", () => {
    const nodes = rule(-5, 5, bell, 20);
    const scenarios = nodes.flatMap(([a, v]) => nodes.map(([b, w]) => [...thetaAt(a, b), v * w]));
    expectNear(overall(DESIGN, [...block, AVERAGE]), geometricMean(scenarios, "HALDANE", 50), 0, 2e-5);
  });

  test("has its worst case on the ellipse that the limits bound", () => {
    const rim = Array.from({ length: 400 }, (_, i) =>
      thetaAt(Z95 * Math.cos(i / 63), Z95 * Math.sin(i / 63)),
    );
    expectNear(
      overall(DESIGN, block),
      Math.min(...rim.map((theta) => geometricMean([[...theta, 1]], "HALDANE", 50))),
      1e-4,
    );
  });
});

test("a parameter is left out of the search only if it changes no efficiency", () => {
  const block = withRows(MM, ["Parameter", "Vmax", 60, 30, 90], ["Parameter", "Km", 3, 1, 9]);
  const doubted = (...rows) =>
    effectivePrior(readStudy([...block, ...rows])).ranges.map(({ position }) => position);
  expect(doubted(["Aim", "Vmax/Km"])).toEqual([1]);
  expect(doubted(["Aim", "A-optimal"])).toEqual([0, 1]);
  expect(doubted(["Aim", "WHERE(10)"])).toEqual([0, 1]);
  expect(doubted(["Noise", "1+mean^2"])).toEqual([0, 1]);
});

describe("in six dimensions", () => {
  const axes = Array.from({ length: 6 }, () => new Distribution(() => 1, -1, 1));
  const integrand = (x: readonly number[]) => Math.exp(x.reduce((sum, value) => sum + value / 3, 0));
  const exact = (3 * Math.sinh(1 / 3)) ** 6;

  test("a sparse grid meets its tolerance with few nodes", () => {
    let nodes = 0;
    const { values } = sparseIntegral(axes, (x) => [integrand(x), ++nodes === 5 ? Infinity : 0], 2e-5, 6000);
    expectNear(values, [exact, Infinity], 2e-5);
    expect(nodes).toBeLessThan(2500);
  });

  test("the rules for a plan stay small, and converge", () => {
    const { nodes, weights } = [...rulesFor(axes, [1, 1, 1, 1, 1, 1])].at(-1)!;
    expect(nodes.length).toBeLessThan(2500);
    expectNear(
      nodes.reduce((sum, x, i) => sum + weights[i] * integrand(x), 0),
      exact,
      1e-4,
    );
  });
});

describe("a corner whose place is in doubt", () => {
  const block = [
    ["Model", "LINEARPLATEAU"],
    ["Parameter", "a", 3],
    ["Parameter", "b", 0.04],
    ["Parameter", "Join", 120, 80, 160, "uniform"],
    ["Setting", "N", 0, 240],
  ];
  const design = [
    [0, 3],
    [70, 1],
    [93, 1],
    [131, 2],
    [200, 2],
  ];
  const at = (join: number) =>
    IQEFFICIENCY(design, [3, 0.04, join], 0, 240, "D", null, "LINEARPLATEAU") as number;

  test("is judged on both sides of each jump", () => {
    expectNear(overall(design, block), Math.min(...[80, 93 - 1e-6, 131 - 1e-6, 160].map(at)), 1e-5);
    const pieces = [
      [80, 93],
      [93, 131],
      [131, 160],
    ];
    const nodes = pieces.flatMap(([from, to]) =>
      rule(from, to, () => 1, 8).map(([join, weight]) => [join, (weight * (to - from)) / 80]),
    );
    expectNear(
      overall(design, [...block, AVERAGE]),
      nodes.reduce((product, [join, weight]) => product * at(join) ** weight, 1),
      0,
      1e-4,
    );
  });

  test("is planned for on a list of round settings", () => {
    const { result, cautions } = IQPLAN.run([[...block, AVERAGE]]);
    expect(result.filter(([u]) => u % 5 !== 0)).toEqual([]);
    expect(cautions[0].cause).toMatch(/join whose place is in doubt/);
    expect(overall(result, [...block, AVERAGE])).toBeGreaterThan(0.83);
  });
});
