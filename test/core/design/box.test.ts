import { D } from "../../../src/core/criteria/d";
import { boxMaxima } from "../../../src/core/design/maxima/box";
import { Sensitivity } from "../../../src/core/design/sensitivity";
import { solveLocal } from "../../../src/core/solve";
import { expectNear } from "../../support/near";
import type { Case } from "./cases";
import { basisFor } from "./trial";

const SQUARE: Case["limits"] = [
  [0, 1],
  [0, 1],
];

/** The maxima of the square of a formula. */
function maximaOf(formula: string, limits = SQUARE) {
  const names = ["x", "y", "z", "w"].slice(0, limits.length);
  const basis = basisFor({ model: `f(${names}) = a*(${formula})`, theta: { a: 1 }, limits });
  const row = [1 / basis.express([1])[0]];
  return boxMaxima(new Sensitivity([{ basis, rows: [row] }]), basis.grids, []);
}

describe("the highest point of a box", () => {
  test.each<[string, string, number[], number]>([
    ["a hill", "3-(x-0.3)^2-(y-0.6)^2-(x-0.3)*(y-0.6)", [0.3, 0.6], 3],
    ["an oblique ridge", "1+EXP(-((x+2*y-1.5)/0.0001)^2)*(2-(x-0.3)^2)", [0.3, 0.6], 3],
    ["a ridge that meets an edge", "1+EXP(-((x-y+0.123)/0.0001)^2)*(1+y)", [0.877, 1], 3],
    ["a ring", "1+EXP(-((SQRT((x-0.5)^2+(y-0.4)^2)-0.2)/0.001)^2)*(2-(x-0.5)^2-(y-0.6)^2)", [0.5, 0.6], 3],
    ["a spot", "1+2*EXP(-((x+y-0.9)^2+(x-y+0.3)^2)/1E-8)", [0.3, 0.6], 3],
    ["two ridges' crossing", "1+2*EXP(-((x+y-0.9)/0.0001)^2)*EXP(-((x-y+0.3)/0.0001)^2)", [0.3, 0.6], 3],
    ["a join", "3-ABS(x-0.3)-(y-0.6)^2", [0.3, 0.6], 3],
    ["an oblique join", "3-ABS(x+2*y-1.5)-(y-0.6)^2", [0.3, 0.6], 3],
    ["an oblique cliff", "IF(x+2*y<1.5,1.5+x+2*y-(y-0.6)^2,1)", [0.3, 0.6], 3],
    ["two joins' crossing", "3-ABS(x+2*y-1.5)-ABS(x-y+0.3)", [0.3, 0.6], 3],
  ])("is found on %s", (_, formula, point, height) => {
    const [top] = maximaOf(formula);
    expectNear(top.value, height ** 2, 2e-12);
    expectNear(top.point, point, 1e-5);
  });

  test("is found on a narrow sheet in three settings", () => {
    const [top] = maximaOf("1+EXP(-((x+y+z-1.4)/0.001)^2)*(2-(x-0.3)^2-(y-0.6)^2)", [...SQUARE, [0, 1]]);
    expectNear(top.value, 9, 2e-12);
  });

  test("comes first among those on faces, edges and corners, which equal their limits", () => {
    const maxima = maximaOf("10+(x-0.4)^2-(y-0.6)^2+z-w", [[0.1, 0.9], ...SQUARE, [0.3, 0.7]]);
    expect(maxima.map(({ point: [x, , z, w] }) => [x, z, w])).toEqual([
      [0.9, 1, 0.3],
      [0.1, 1, 0.3],
    ]);
    expectNear(
      maxima.map(({ value }) => value),
      [10.95 ** 2, 10.79 ** 2],
      1e-13,
    );
  });
});

describe("the basis of a box", () => {
  const inhibition = (s: number, j: number, upper = 60 * j): Case => ({
    model: "v(S,J) = V*S/(Km*(1+J/Ki)+S)",
    theta: { V: 7, Km: 4 * s, Ki: 2 * j },
    limits: [
      [0, 30 * s],
      [0, upper],
    ],
  });

  test.each([
    [1, 1],
    [1e-9, 1e6],
  ])("gives the known design in units of %d and %d", (s, j) => {
    const { points } = solveLocal(D.goal(basisFor(inhibition(s, j)), [])).design;
    // S·Km/(S + 2·Km) without inhibitor, and Ki·(1 + S/Km) at the highest S.
    const expected = [
      [(120 / 38) * s, 0],
      [30 * s, 0],
      [30 * s, 17 * j],
    ];
    expectNear(points, expected, 1e-7);
  });

  test("keeps its digits on a narrow box far from 0", () => {
    const model = "v(x1,x2) = a+b*x1+c*x2+d*x1^2+e*x2^2+f*x1*x2";
    const limits: Case["limits"] = [
      [9999, 10001],
      [299, 301],
    ];
    const basis = basisFor({ model, theta: { a: 1, b: 1, c: 1, d: 1, e: 1, f: 1 }, limits });
    const { points, weights } = solveLocal(D.goal(basis, [])).design;
    expect(points).toHaveLength(9);
    expectNear(Math.max(...weights), 0.1457909, 1e-6);
  });

  test("needs every upper limit", () => {
    expect(() => basisFor(inhibition(1, 1, Infinity))).toThrow(/^upper is missing, and setting 2 needs one/);
  });
});
