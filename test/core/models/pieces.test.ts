import { findModel } from "../../../src/core/models";
import { expectNear } from "../../support/near";

const curveOf = (text: string, theta: number[]) => findModel(text).curve(theta);

describe("MIN, MAX and IF", () => {
  test.each<[string, number[]]>([
    ["IF(x<c, 1, 0)", [1, 0, 0]],
    ["IF(x<=c, 1, 0)", [1, 1, 0]],
    ["IF(x>c, 1, 0)", [0, 0, 1]],
    ["if(x ≥ c; 1; 0)", [0, 1, 1]],
    ["IF(x=c, 1, 0)", [0, 1, 0]],
    ["IF(x<>c, 1, 0)", [1, 0, 1]],
    ["MIN(x, c, 4-x)", [1, 2, 1]],
    ["MAX(c, x)", [2, 2, 3]],
    ["IF(x<=c, 0, LN(x-c)+1)", [0, 0, 1]],
    ["MAX(x-c, 0)^-1.5", [Infinity, Infinity, 1]],
  ])("%s at 1, 2 and 3, with c = 2", (text, means) => {
    expect([1, 2, 3].map((u) => curveOf(text, [2]).mean(u))).toEqual(means);
  });

  test.each<[string, number[], number[]]>([
    ["LINEARPLATEAU", [4, 0.04, 7.3], [7.3]],
    ["LINEARPLATEAU", [4, 0.04, 70], []],
    ["a*(x+c-ABS(x-c))", [1, 0.1], [0.1]],
    ["MAX(0, MIN(a+b*x, c))", [-2, 2, 8], [1, 5]],
    ["MIN(a*x*(10-x), c)", [1, 16], [2, 8]],
    ["QUADRATICPLATEAU", [4, 1, 3], [3]],
  ])("%s at %j has the joins %j", (text, theta, joins) => {
    expectNear(curveOf(text, theta).joins!({ lower: 0, upper: 10 }), joins, 1e-15);
  });

  test("a power of a lagged time has a gradient all through the lag", () => {
    const curve = curveOf("a*(1-EXP(-(MAX(x-c,0)/s)^h))", [1, 2, 3, 2.5]);
    curve.requireDefined({ lower: 0, upper: 20 });
    for (const u of [0, 1, 2]) {
      const gradient: number[] = [];
      curve.gradient(u, gradient);
      expect(gradient.map(Math.abs)).toEqual([0, 0, 0, 0]);
    }
  });

  test("only the piece in use need be defined", () => {
    const isDefined = (text: string) => curveOf(text, [3, 1]).isDefined({ lower: 0, upper: 10 });
    expect(["IF(x<c, a, a/(x-1))", "IF(x<c, a, a/(x-5))", "IF(x<c, a, a*LN(x-4))"].map(isDefined)).toEqual([
      true,
      false,
      false,
    ]);
  });

  test.each<[string, RegExp]>([
    ["IF(x<c, a)", /2 arguments for IF.*takes 3/],
    ["IF(a<x<b, 1, 0)", /second comparison, "<", at character 7/],
    ["IF(AND(x>a, x<b), 1, 0)", /IF with no comparison/],
    ["a*(x<c)", /"<" at character 5. A comparison belongs in IF/],
    ["a*MIN(x)", /takes 2 or more/],
    ["NORM.S.DIST(a*x, FALSE)", /Write NORM.S.DIST\(z, TRUE\)/],
  ])("%s is refused", (text, message) => expect(() => findModel(text)).toThrow(message));
});

describe("1 − mean keeps its digits", () => {
  const tail = Math.exp(-70);
  test.each<[string, number[], number, number]>([
    ["LOGIT", [20, 10], 5, tail],
    ["EXP(a+b*x)/(1+EXP(a+b*x))", [20, 10], 5, tail],
    ["c+(1-c)/(1+EXP(-a-b*x))", [0.1, 20, 10], 5, 0.9 * tail],
    ["EXP(-EXP(-a-b*x))", [20, 10], 5, tail],
    ["1-EXP(-b*x)", [14], 5, tail],
    ["(1+TANH((a+b*x)/2))/2", [20, 10], 5, tail],
    ["LOGISTIC; Top=1", [0.1, -2, 0.1], 5, 0.9 * tail],
    ["x^h/(c^h+x^h)", [10, 1], 1e7, 1e-70],
    ["PROBIT", [20, 10], -1, 7.619853024160527e-24],
    ["a*x", [0.25], 1, 0.75],
  ])("%s", (text, theta, u, complement) =>
    expectNear(curveOf(text, theta).complement!(u), complement, 1e-12),
  );

  test.each<[string, number[], number, number]>([
    ["1-1/(1+EXP(-a-b*x))", [20, 10], 5, tail],
    ["LOGISTIC; Bottom=1; Top=0", [-2, 0.1], 5, tail],
    ["1-NORMSDIST(a+b*x)", [20, 10], -1, 7.619853024160527e-24],
  ])("and so does a mean that is one: %s", (text, theta, u, mean) => {
    expectNear([curveOf(text, theta).mean(u), curveOf(text, theta).complement!(-4 - u)], [mean, mean], 1e-12);
  });

  test("and so does the gradient of a share", () => {
    const gradient: number[] = [];
    curveOf("EXP(a+b*x)/(1+EXP(a+b*x))", [20, 10]).gradient(5, gradient);
    expectNear(gradient, [tail, 5 * tail], 1e-12);
  });

  test("the precise normal distribution agrees with the ordinary one", () => {
    const curve = curveOf("a*NORMSDIST(x)", [1]);
    for (const u of [-9, -7.9, -3, 0, 0.5, 7.9, 9])
      expectNear(curve.preciseGradient!(u, false)[0].high, curve.mean(u), 1e-13);
  });
});

describe("several settings", () => {
  const unit = { lower: 0, upper: 1 };

  test("slopes agree with central differences along each axis", () => {
    const curve = curveOf("f(x,y,z) = a*x^b*EXP(-c*y*z)/(1+x*z)", [1.3, 0.4, 0.7]);
    const u = [1.2, 0.8, 2];
    for (const axis of [0, 1, 2]) {
      const [ahead, behind] = [1e-5, -1e-5].map((step) =>
        u.map((value, k) => value + (k === axis ? step : 0)),
      );
      const [slopes, first, second]: number[][] = [[], [], []];
      curve.gradientSlope(u, slopes, axis);
      curve.gradient(ahead, first);
      curve.gradient(behind, second);
      expectNear(
        slopes,
        first.map((value, j) => (value - second[j]) / 2e-5),
        1e-7,
      );
      expectNear(curve.slope(u, axis), (curve.mean(ahead) - curve.mean(behind)) / 2e-5, 1e-7);
    }
  });

  test.each<[string, number[], RegExp]>([
    ["COMPETITIVE", [1, 2, -0.9], /undefined at \(0, 0.9\)/],
    ["PINGPONG", [1, -2, 3], /pole at/],
    ["f(x,y) = a/((x-b)^2+(y-c)^2)", [1, 0.31, 0.77], /pole at \(0.31, 0.77\)/],
    ["f(x,y) = a/((x-b)^2+(y-c)^2-1e-8)", [1, 0.31, 0.77], /pole at \(0.3/],
    ["f(x,y) = a*x/(x+y)", [1], /undefined at \(0, 0\)/],
    ["f(x,y) = a+b*LN(x)*y", [1, 1], /pole at \(0, /],
    ["f(x,y) = a*SQRT(x-y)", [1], /undefined at/],
    ["f(x,y) = a*EXP(b*x*y)", [1, 1000], /infinite at \(1, 1\)/],
  ])("%s at %j is refused on the unit square", (text, theta, message) => {
    expect(() => curveOf(text, theta).requireDefined([unit, unit])).toThrow(message);
  });

  test.each<[string, number[]]>([
    ["PINGPONG", [1, 2, 3]],
    ["NELDER", [2, 0.3, 0.5, -0.1, 0.004, 0.003]],
    ["f(x,y) = a/((x-b)^2+(y-c)^2+1e-8)", [1, 0.31, 0.77]],
    ["f(x,y) = a*x^b*y^c", [1, 0.3, 0.7]],
    ["f(x,y) = a/(1+(k*(1+y/j)/x)^h)", [1, 2, 3, 1.5]],
    ["f(x,y) = a/(1+b/x+c/y)", [1, 2, 3]],
    ["f(x,y) = a*MIN(x/(b+x), y/(c+y))", [1, 2, 3]],
  ])("%s at %j is defined on it, and 0/0 at a corner takes its limit", (text, theta) => {
    const [curve, gradient] = [curveOf(text, theta), [] as number[]];
    curve.requireDefined([unit, unit]);
    curve.gradient([0, 0], gradient);
    expect([curve.mean([0, 0]), ...gradient].every(Number.isFinite)).toBe(true);
  });
});
