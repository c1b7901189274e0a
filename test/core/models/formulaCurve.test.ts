import { findModel } from "../../../src/core/models";
import { FUNCTIONS } from "../../../src/core/models/formula/functions";
import type { Curve } from "../../../src/core/models/model";

const curveOf = (text: string, theta: number[]) => findModel(text).curve(theta);

function gradientOf(curve: Curve, u: number, method: "gradient" | "gradientSlope" = "gradient") {
  const out: number[] = [];
  curve[method](u, out);
  return out.map((value) => value + 0);
}

const close = (values: number[], digits = 12) => values.map((value) => expect.closeTo(value, digits));

describe("derivatives agree with central differences", () => {
  const difference = (f: (step: number) => number) => (f(1e-5) - f(-1e-5)) / 2e-5;
  const calls = [...FUNCTIONS].filter(([, { counts }]) => counts.includes(1));
  const formulas = calls.map(([name]) => `a*${name}(b*x + ${name === "ACOSH" ? 2 : 0.1})`);

  test.each([...formulas, "a*x^b", "a^(b*x)", "(a+x)^(b*x)", "LOG(a*x, b)", "(a*x)^-2.5/(b-x)^3"])(
    "%s",
    (text) => {
      const [theta, u] = [[1.3, 0.4], 1.2];
      const curve = curveOf(text, theta);
      const moved = (j: number, step: number) =>
        curveOf(
          text,
          theta.map((value, k) => value + (k === j ? step : 0)),
        );
      const gradient = [0, 1].map((j) => difference((step) => moved(j, step).mean(u)));
      const slopes = [0, 1].map((j) => difference((step) => gradientOf(curve, u + step)[j]));
      expect(gradientOf(curve, u)).toEqual(close(gradient, 6));
      expect(gradientOf(curve, u, "gradientSlope")).toEqual(close(slopes, 6));
      expect(curve.slope(u)).toBeCloseTo(
        difference((step) => curve.mean(u + step)),
        6,
      );
    },
  );
});

describe("limits at 0", () => {
  test.each<[string, number[], number, number[]]>([
    ["a*x^h", [2, 0.3], 0, [0, 0]],
    ["a*x^h", [2, 1e-3], 0, [0, 0]],
    ["a+b*x^h/(c^h+x^h)", [1, 2, 0.5, 3], 1, [1, 0, 0, 0]],
    ["d+(a-d)/(1+(x/c)^h)", [1, 5, 3, 0.7], 5, [0, 1, 0, 0]],
    ["d+(a-d)/(1+(c/x)^h)", [1, 5, 3, 0.7], 1, [1, 0, 0, 0]],
    ["d+(a-d)/(1+(c/x)^h)", [1, 5, 3, -2], 5, [0, 1, 0, 0]],
    ["d/(1+EXP(b*(LN(x)-LN(e))))", [4, 1.5, 3], 4, [1, 0, 0]],
    ["a*x^b*exp(-c*x)", [2, 0.2, 0.1], 0, [0, 0, 0]],
    ["a*(1-EXP(-k*x))^b", [2, 0.5, 0.3], 0, [0, 0, 0]],
    ["a*(1-EXP(-(x/b)^c))", [2, 5, 3], 0, [0, 0, 0]],
    ["a*(1-EXP(-k*x))/x", [2, 0.5], 1, [0.5, 2]],
    ["a*SIN(k*x)/x", [2, 0.5], 1, [0.5, 2]],
    ["a*EXP(-b/x)", [2, 5], 0, [0, 0]],
    ["a+b*x*LN(x)", [2, 5], 2, [1, 0]],
    ["a*SQRT(b*x)", [2, 5], 0, [0, 0]],
    ["a/(1+b/x+x/c)", [2, 5, 7], 0, [0, 0, 0]],
  ])("%s at %j", (text, theta, mean, gradient) => {
    const curve = curveOf(text, theta);
    expect(curve.mean(0)).toBeCloseTo(mean, 12);
    expect(gradientOf(curve, 0)).toEqual(close(gradient));
    expect(() => curve.requireDefined({ lower: 0, upper: 100 })).not.toThrow();
    expect(gradientOf(curve, 0, "gradientSlope")).not.toContain(NaN);
  });

  test("slopes are finite or infinite as the power decides", () => {
    expect([2, 1, 0.5].map((h) => curveOf("a*x^h", [3, h]).slope(0))).toEqual([0, 3, Infinity]);
    expect(gradientOf(curveOf("a*x^h", [3, 1]), 0, "gradientSlope")).toEqual([1, -Infinity]);
    expect(curveOf("a*(1-EXP(-k*x))/x", [2, 3]).slope(0)).toBeCloseTo(-9, 12);
  });
});

describe("overflow on the way to an ordinary number", () => {
  test.each<[string, number[], number, number, number[]]>([
    ["a/(1+EXP(-k*(x-m)))", [2, 50, 30], 0, 0, [0, 0, 0]],
    ["a*EXP(k*x)/(b+EXP(k*x))", [2, 50, 3], 100, 2, [1, 0, 0]],
    ["a*x^h/(c^h+x^h)", [2, 60, 1e9], 1e9, 1, [0.5, 0, -3e-8]],
    ["a*x^h/(c^h+x^h)", [2, 60, 1e-9], 1e-3, 2, [1, 0, 0]],
    ["a*LN(1+EXP(k*x))", [2, 50], 100, 10000, [5000, 200]],
    ["a*EXP(-EXP(b-k*x))", [2, 900, 1], 0, 0, [0, 0, 0]],
    ["a/COSH(k*x)", [2, 10], 100, 0, [0, 0]],
  ])("%s at %j", (text, theta, u, mean, gradient) => {
    const curve = curveOf(text, theta);
    expect(curve.mean(u)).toBeCloseTo(mean, 9);
    expect(gradientOf(curve, u)).toEqual(close(gradient, 9));
    expect(gradientOf(curve, u, "gradientSlope").every(Number.isFinite)).toBe(true);
    expect(() => curve.requireDefined({ lower: u, upper: u + 100 })).not.toThrow();
  });
});

describe("requireDefined", () => {
  test.each<[string, number[], number, number, RegExp]>([
    ["a*x/(b+x)", [1, -3], 0, 10, /pole at 3,/],
    ["a*x/(b+x)", [1, -3], 3, 10, /pole at 3,/],
    ["a*x/(b+x)", [1, -3], 0, Infinity, /pole at 3,/],
    ["a*x/(b+x)", [1, -3e-7], 0, 1e9, /pole at 3e-7,/],
    ["a/(x^2-b)", [1, 2], 0, 10, /pole at 1.41421,/],
    ["a/(x-b)^2", [1, Math.PI], 0, 10, /pole at 3.14159,/],
    ["x/(a+b*x+c*x^2)", [0.09, -0.6, 1], 0, 1000, /pole at 0.3,/],
    ["x/(a+b*x+c*x^2)", [2, -2 * Math.SQRT2, 1], 0, 1000, /pole at 1.41421,/],
    ["x/(a+b*x+c*x^2)", [1 - 1e-10, -2, 1], 0, 1000, /pole at (0.99999|1.00001),/],
    ["a/(1+SIN(b*x))", [1, 1], 0, 10, /pole at 4.71239,/],
    ["a*TAN(b*x)", [1, 1], 0, 2, /pole at 1.5708,/],
    ["a/LN(b*x)", [1, 0.3], 1, 10, /pole at 3.33333,/],
    ["a/(1+b/(x-1))", [1, -2], 0, 10, /pole at 3,/],
    ["a/x", [1], -1, 2, /pole at 0,/],
    ["a*x^h", [1, -1.5], 0, 2, /pole at 0,/],
    ["a+b*LN(x)", [1, 1], 0, 2, /pole at 0,/],
    ["a+b*LN(x)", [1, 1], -2, -1, /undefined at -/],
    ["a*SQRT((x-1)*(x-1.000001))", [1], 0, 9, /undefined at 1,/],
    ["a*ASIN(x/b)", [1, 2], 0, 3, /undefined at 2,/],
    ["a*ATAN(1/x)", [1], -1, 3, /undefined at 0,/],
    ["a*EXP(-b/x)", [1, 1], -1, 3, /undefined at 0,/],
    ["a*x^h", [1, 2], -2, -1, /derivative in a parameter undefined/],
    ["a*SQRT(x-b)", [1, 2], 2, 5, /derivative in a parameter undefined at 2/],
    ["a*EXP(b*x)", [1, 10], 0, 100, /infinite at 100/],
    ["a*x/b", [1, 0], 1, 100, /infinite at 1,/],
  ])("refuses %s at %j from %d to %d", (text, theta, lower, upper, message) => {
    expect(() => curveOf(text, theta).requireDefined({ lower, upper })).toThrow(message);
  });

  test.each<[string, number[], number, number]>([
    ["x/(a+b*x+c*x^2)", [1 + 1e-10, -2, 1], 0, 1e6],
    ["x/(a+b*x+c*x^2)", [8.96, -1.17, 0.177], 0, Infinity],
    ["a*x/(b+x)", [1, -3], 3.000001, 10],
    ["a*SQRT(0.3-0.1*x)", [1], 0, 3],
    ["a*SIN(x)/x", [1], -5, 5],
    ["a*ABS(x)^h", [1, 1.5], -5, 5],
    ["a/(2+SIN(b*x))", [1, 1e6], 0, 1e3],
    ["a*x/(EXP(-b*x)-EXP(-c*x))", [1, 0.1, 0.2], 0, 100],
    ["a*ACOS(x)", [1], -1, 1],
  ])("accepts %s at %j from %d to %d", (text, theta, lower, upper) => {
    expect(() => curveOf(text, theta).requireDefined({ lower, upper })).not.toThrow();
  });
});

describe("peak", () => {
  test.each<[string, number[], number, number, number]>([
    ["WOOD", [2, 0.3, 0.05], 0, 40, 6],
    ["WOOD", [2, 0.3, 0.05], 0, 2, 6],
    ["WOOD", [2, 0.3, 0.05], 10, 40, 6],
    ["WOOD", [2, 0.3, 0.05], 0, 6, 6],
    ["WOOD", [2, 0.3, 3e5], 0, 40, 1e-6],
    ["ONECOMP", [2, 0.1, 2], 0, Infinity, Math.log(20) / 1.9],
    ["a*EXP(-((x-m)/s)^2)", [2, 523.4567, 0.01], 0, 1000, 523.4567],
    ["a+b*x+c*x^2", [1, 0, -1], -1, 1, 0],
    ["a*x+SIN(x)", [0.5], 0, 10, (8 * Math.PI) / 3],
    ["POLY", [1, 4, -1], 0, 1, 2],
    ["POLY", [0, -3, 0, 1], -2, 2, -1],
  ])("of %s at %j from %d to %d", (text, theta, lower, upper, position) => {
    const curve = curveOf(text, theta);
    const peak = curve.peak({ lower, upper });
    expect(Math.abs(peak!.position - position)).toBeLessThanOrEqual(1e-12 * Math.abs(position));
    const step = 1e-8 * (Math.abs(position) || 1);
    const curvature = (curve.slope(position + step) - curve.slope(position - step)) / (2 * step);
    expect(peak!.curvature / curvature).toBeCloseTo(1, 5);
  });

  test.each<[string, number[]]>([
    ["EMAX", [1, 2, 3]],
    ["a*x^h/(c^h+x^h)", [2, 3.3, 0.7]],
    ["a-a*x^h/(c^h+x^h)", [2, 3.3, 0.7]],
    ["LOGISTIC", [0, 1, 5, 0.1]],
    ["DECAY", [1, 2]],
    ["a/(b-x)-(x-20)^2/1000", [1, 15]],
    ["-a/(x-b)^2", [-1, 15]],
    ["POLY", [1, -4, 1]],
  ])("is absent for %s at %j", (text, theta) => {
    const peak = curveOf(text, theta).peak({ lower: 0, upper: 10 });
    expect(peak).toBeUndefined();
  });
});

describe("the model without its last term", () => {
  test.each<[string, number]>([
    ["x/(a+b*x+c*x^2)", 2 / 7],
    ["a*x/(b+x+x^2/c)", 1.5],
    ["a*x/(b+x*(1+x/c))", 1.5],
    ["a*x/(b+x+(x/c)^2)", 1.5],
    ["a*EXP(-b*x)+c", 3 * Math.exp(-4)],
    ["a*EXP(b*x-c*x^2)", 3 * Math.exp(4)],
    ["IQ1", 2 / 7],
    ["HALDANE", 1.5],
    ["POLY2", 7],
  ])("%s", (text, mean) => {
    expect(findModel(text).withoutLastTerm?.(3)?.curve([3, 2]).mean(2)).toBeCloseTo(mean, 12);
  });

  test.each(["a*x/(b+x)", "a*EXP(-b*x)", "a+b*x^c", "a+b*x*c", "a*x", "a+c*x+x^2/c", "MM", "HILL"])(
    "%s has none",
    (text) => {
      const model = findModel(text);
      expect(model.withoutLastTerm?.(model.size!)).toBeUndefined();
    },
  );
});

test.each<[string, number[]]>([
  ["HALDANE", [10, 1, 12]],
  ["HAINES", [0.5, 2, 0.5, 0.1]],
  ["POLY", [1, 2, 3, 4]],
  ["WOOD", [2, 0.3, 0.05]],
])("the curvature of %s is the derivative of its slope", (text, theta) => {
  const curve = curveOf(text, theta);
  expect(curve.curvature(2)).toBeCloseTo((curve.slope(2 + 1e-5) - curve.slope(2 - 1e-5)) / 2e-5, 7);
});

test("a pole beyond the limits is no peak", () => {
  const curve = curveOf("a+b*x/(K+x)", [0, 9.292508780924043, 1.6710211853842813]);
  expect(curve.peak({ lower: -0.8355105926921407, upper: 10.5 })).toBeUndefined();
});
