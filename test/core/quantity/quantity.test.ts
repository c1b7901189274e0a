import { within } from "../../../src/core/context";
import { InputError, messageOf } from "../../../src/core/errors";
import { findModel } from "../../../src/core/models";
import { seededRandom } from "../../../src/core/plan/random";
import { readQuantity, splitQuantities } from "../../../src/core/quantity";
import type { Domain } from "../../../src/core/types";
import { seeds } from "../../support/near";
import { draws } from "../../support/problems";

const { exp, log, sqrt, PI } = Math;
const between = (lower: number, upper: number) => ({ lower, upper });

function read(model: string, theta: number[], text: string) {
  const family = findModel(model);
  return { quantity: readQuantity(text, family, theta.length, "target"), curve: family.curve(theta) };
}

function at(model: string, theta: number[], text: string, domain: Domain) {
  const { quantity, curve } = read(model, theta, text);
  return quantity.at(curve, domain);
}

type ClosedForm = (...theta: number[]) => number;

/** The value against a closed form, and the gradient against that form's differences. */
function expectClosedForm(model: string, theta: number[], text: string, domain: Domain, form: ClosedForm) {
  const { value, gradient } = at(model, theta, text, domain);
  const wanted = form(...theta);
  expect(Math.abs(value / wanted - 1)).toBeLessThan(1e-10);
  theta.forEach((own, j) => {
    const moved = (share: number) => form(...theta.map((other, k) => (k === j ? own * (1 + share) : other)));
    const difference = (8 * (moved(2e-6) - moved(-2e-6)) - moved(4e-6) + moved(-4e-6)) / 24e-6;
    expect(Math.abs(gradient[j] * own - difference)).toBeLessThan(1e-8 * Math.abs(wanted));
  });
}

const oneComp =
  (t: number): ClosedForm =>
  (a, ke, ka) =>
    a * ((1 - exp(-ke * t)) / ke - (1 - exp(-ka * t)) / ka);
const lowerRoot = (y: number, v: number, km: number, ki: number) =>
  (2 * km) / (v / y - 1 + sqrt((v / y - 1) ** 2 - (4 * km) / ki));
const haldaneHeight: ClosedForm = (v, km, ki) => v / (1 + 2 * sqrt(km / ki));
const HALDANE = [100, 0.8, 12];
const PLATEAU = "a+b*MIN(x,c)";
const LINE = "c+a*EXP(-((x-656.3)/0.01)^2)";
const BELL = "h*EXP(-((x-m)/s)^2)";

describe("a quantity has its closed form's value and gradient", () => {
  test.each<[string, string, number[], number, number, ClosedForm]>([
    ["Vmax/Km", "HALDANE", HALDANE, 0, 50, (v, km) => v / km],
    ["=LOG10(ki)+MAX(Km,1)", "HALDANE", HALDANE, 0, 50, (_, __, ki) => Math.log10(ki) + 1],
    ["theta1/θ0", "IQ1", [2, 3, 4], 0, 9, (a, b) => b / a],
    ["Top/EC50", "4PL; Bottom=0; Top=100", [3, 2], 0, 9, (c) => 100 / c],
    ["AT(70)", "HALDANE", HALDANE, 0, 50, (v, km, ki) => (v * 70) / (km + 70 + 4900 / ki)],
    ["AT(Km)", "MM", [6, 2], 0, 9, (v) => v / 2],
    ["AT(0)+K", "HILL", [6, 2, 0.5], 0, 9, (_, k) => k],
    ["PEAK()", "HALDANE", HALDANE, 0, 1, (_, km, ki) => sqrt(km * ki)],
    ["AT(PEAK())", "HALDANE", HALDANE, 0, 50, haldaneHeight],
    ["PEAK()", "ONECOMP", [20, 0.06, 4], 0, Infinity, (_, ke, ka) => log(ka / ke) / (ka - ke)],
    ["PEAK()", "MIN(a*x,b-c*x)", [2, 9, 1], 0, 9, (a, b, c) => b / (a + c)],
    ["AT(PEAK())", "MIN(a*x,b-c*x)", [2, 9, 1], 0, 9, (a, b, c) => (a * b) / (a + c)],
    ["WHERE(30)", "HALDANE", HALDANE, 5, 50, (...theta) => lowerRoot(30, ...(theta as [0, 0, 0]))],
    ["WHERE(65.9)", "HALDANE", HALDANE, 0, 50, (...theta) => lowerRoot(65.9, ...(theta as [0, 0, 0]))],
    ["WHERE(AT(0)+0.2)", "EMAX", [1, 0.6, 25], 0, 150, (_, e, d) => (0.2 * d) / (e - 0.2)],
    ["WHERE(AT(0)/2)", "DECAY", [7, 0.3], 0, 1, (_, k) => log(2) / k],
    ["WHERE(0.95)", "LOGIT", [20, 10], -5, 5, (a, b) => (log(19) - a) / b],
    ["WHERE(0.05)", "LOGIT", [-1, 1], 0.5, 3, (a, b) => (-log(19) - a) / b],
    ["WHERE(5)", "a+b*LN(x)", [9, 0.1], 1, 9, (a, b) => exp((5 - a) / b)],
    ["WHERE(1)", "a+b*x", [9, 0.1], -1, 1, (a, b) => (1 - a) / b],
    ["WHERE(1)", BELL, [2, 700.3, 0.9], 0, 1000, (h, m, s) => m - s * sqrt(log(h))],
    ["WHERESLOPE(0.006)", "a-b*EXP(-c*x)", [9, 5, 0.015], 0, 100, (_, b, c) => log((b * c) / 0.006) / c],
    ["WHERESLOPE(0.1)", "MM", [6, 2], 0, 9, (v, k) => sqrt(10 * v * k) - k],
    ["WHERESLOPE(-0.1)", "DECAY", [7, 0.3], 0, 20, (a, k) => log(10 * a * k) / k],
    ["WHERESLOPE(0)", "POLY2", [1, -4, 3], 0, 2, (_, b, c) => -b / (2 * c)],
    ["WHERESLOPE(0.01)", PLATEAU, [4, 0.03, 120], 0, 200, (_, __, c) => c],
    ["WHERESLOPE(0)", "QUADRATICPLATEAU", [4, 0.03, 120], 0, 200, (_, __, c) => c],
    // The slope passes 0.1 on its way up first.
    ["WHERESLOPE(0.1)", "LOGIT", [-4, 1], 0, 9, (a, b) => (2 * Math.acosh(sqrt(2.5 * b)) - a) / b],
    ["ED(90)", "4PL", [100, 5, 3, 1.2], 0, 300, (_, __, c, h) => c * 9 ** (1 / h)],
    ["ED(90)", "4PL", [5, 100, 3, -0.3], 1, 2, (_, __, c, h) => c * 9 ** (-1 / h)],
    ["ED(75%)", "MM", [6, 2], 0, 9, (_, k) => 3 * k],
    ["ED(50)", "MM", [6, 2], 0, Infinity, (_, k) => k],
    ["ED(75)", "DECAY", [7, 0.3], 0, 20, (_, k) => log(4) / k],
    ["ED(90)", PLATEAU, [4, 0.03, 120], 0, 100, (_, __, c) => 0.9 * c],
    ["ED(50)", "MIN(a*x,b-c*x)", [2, 9, 1], 0, 9, (a, b, c) => b / (a + c) / 2],
    ["ED(75)", "POLY2", [1, -4, 3], 0, 2, (_, b, c) => -b / (4 * c)],
    ["ED(50)", "HALDANE", HALDANE, 0, 50, (v, km, ki) => lowerRoot(haldaneHeight(v, km, ki) / 2, v, km, ki)],
    ["ED(100)", "HALDANE", HALDANE, 0, 50, (_, km, ki) => sqrt(km * ki)],
    ["ED(10)", "LOGISTIC", [3, 90, 1, 0.8], 0, 4, (_, __, m, s) => m - s * log(9)],
    ["ED(10)", "LOGISTIC; Bottom=0", [90, -7, -0.8], -9, -4, (_, m, s) => m - s * log(9)],
    ["ED(50)", "PROBIT", [2, 3], -2, 2, (a, b) => -a / b],
    ["AREA(0,24)", "ONECOMP", [21.8, 0.05884, 4.298], 0, 48, oneComp(24)],
    ["AREA(0,1E12)", "ONECOMP", [21.8, 0.05884, 4298], 0, 48, oneComp(1e12)],
    ["AREA(24;0)", "ONECOMP", [21.8, 0.05884, 4.298], 0, 48, (...theta) => -oneComp(24)(...theta)],
    [
      "AREA(0,PEAK())",
      "ONECOMP",
      [2, 0.1, 4],
      0,
      48,
      (a, ke, ka) => oneComp(log(ka / ke) / (ka - ke))(a, ke, ka),
    ],
    ["WHERE(1)", LINE, [0.5, 2], 0, 1000, (c, a) => 656.3 - 0.01 * sqrt(log(a / (1 - c)))],
    ["AREA(0,1000)", LINE, [1e-5, 2], 0, 1000, (c, a) => 1000 * c + 0.01 * a * sqrt(PI)],
    ["AREA(0,2)", "a*x^b", [3, 0.2], 0, 9, (a, b) => (a * 2 ** (b + 1)) / (b + 1)],
    ["AREA(0,200)", PLATEAU, [4, 0.03, 120], 0, 200, (a, b, c) => 200 * a + b * c * (200 - c / 2)],
    ["AREA(-1E6,1E6)", BELL, [2, 700.3, 0.5], 0, 1000, (h, _, s) => h * s * sqrt(PI)],
  ])("%s of %s at %j", (text, model, theta, lower, upper, form) => {
    expectClosedForm(model, theta, text, between(lower, upper), form);
  });

  test("AT takes several settings", () => {
    const box = [between(0, 30), between(0, 60)];
    expectClosedForm("COMPETITIVE", [7, 4, 2], "AT(40,Ki)", box, (v, km) => (40 * v) / (2 * km + 40));
  });

  test("in any units, rising or falling, and far outside the limits", () => {
    for (const seed of seeds(150)) {
      const { decades, pick, between: anywhere } = draws(seededRandom(seed));
      const [unit, height] = [decades(-12, 12), pick([1, -1]) * decades(-12, 12)];
      const domain = between(0, pick([unit * decades(-3, 4), Infinity]));
      const theta = [height * anywhere(0.1, 0.5), height, unit, anywhere(0.4, 5)];
      expectClosedForm("4PL", theta, "ED(20)", domain, (_, __, c, h) => c * 4 ** (-1 / h));
      const y = 0.7 * height;
      expectClosedForm(
        "4PL",
        theta,
        `WHERE(${y})`,
        domain,
        (b, t, c, h) => c * ((y - b) / (t - y)) ** (1 / h),
      );
      const rates = [Math.abs(height), 0.1 / unit, decades(0, 2) / unit];
      expectClosedForm("ONECOMP", rates, `AREA(0,${50 * unit})`, domain, oneComp(50 * unit));
      const rate = Math.abs(height) / unit / 9;
      const saturating = [Math.abs(height), unit];
      expectClosedForm("MM", saturating, `WHERESLOPE(${rate})`, domain, (v, k) => sqrt((v * k) / rate) - k);
    }
  });
});

test("a quantity that one response tells has that setting for its anchor", () => {
  const anchor = (text: string) => at("MM", [6, 2], text, between(0, 9)).anchor;
  expect(anchor("LN(AT(3))")).toBe(3);
  expect(anchor("WHERE(3)")).toBeCloseTo(2, 12);
  expect(["AT(10)", "AT(3)/Vmax", "ED(50)", "Km"].map(anchor)).toEqual(Array(4).fill(undefined));
});

test("a likely slip in ED gets a caution", () => {
  function cautionsOf(model: string, theta: number[], text: string): string[] {
    const cautions: string[] = [];
    within({ caution: (caution) => cautions.push(messageOf(caution)) }, () =>
      at(model, theta, text, between(0, 9)),
    );
    return cautions;
  }
  expect(cautionsOf("MM", [6, 2], "ED(0.9)")).toEqual([expect.stringMatching(/For 90%, write ED\(90\)/)]);
  expect(cautionsOf("LOGISTIC", [0, 9, 4, -1], "ED(90)")).toEqual([expect.stringMatching(/write ED\(10\)/)]);
  expect(cautionsOf("LOGISTIC", [0, 9, 4, 1], "ED(90)+ED(0.5%)")).toEqual([]);
});

test("a bare parameter is known as one", () => {
  expect(["(Km)", "2*Km", "PEAK()"].map((text) => read("MM", [6, 2], text).quantity.parameter)).toEqual([
    1,
    undefined,
    undefined,
  ]);
});

test.each<[string, string, number[], RegExp]>([
  ["WHERE(7)", "MM", [6, 2], /"WHERE\(7\)" does not exist at Vmax = 6, Km = 2: the curve never crosses 7/],
  ["WHERE(6)", "MM", [6, 2], /never crosses 6/],
  ["WHERE(0.5)", "EMAX", [1, 6, 2], /never crosses/],
  ["WHERE(0)", "DECAY", [6, 2], /never crosses/],
  ["WHERE(1)", "LOGIT", [1, 2], /never crosses/],
  ["WHERE(0)", "4PL", [100, 0, 2, 3], /never crosses/],
  ["WHERE(-1)", "a/(b-x)", [1, 20], /never crosses/],
  ["WHERE(AT(PEAK()))", "HALDANE", HALDANE, /never crosses/],
  ["WHERESLOPE(9)", "a-b*EXP(-c*x)", [9, 5, 1], /slope never falls to 9/],
  ["WHERESLOPE(0)", "a-b*EXP(-c*x)", [9, 5, 1], /slope never falls to 0/],
  ["WHERESLOPE(0)", "4PL", [0, 5, 1, 2], /slope never falls to 0/],
  ["PEAK()", "MM", [6, 2], /no peak/],
  ["ED(50)", "a+b*x", [6, 2], /neither a peak nor a plateau/],
  ["ED(50)", "a*x/(b-x)", [6, 20], /neither a peak nor a plateau/],
  ["ED(100)", "MM", [6, 2], /between 0 and 100, not 100/],
  ["AT(30)", "a/(b-x)", [1, 20], /30 lies at or beyond a pole/],
  ["AREA(0,30)", "a/(b-x)", [1, 20], /pole or is undefined between 0 and 30/],
  ["LN(Km-Vmax)", "MM", [6, 2], /logarithm of a negative/],
  ["SQRT(Km-2)", "MM", [6, 2], /no derivative/],
])("%s of %s at %j does not exist", (text, model, theta, message) => {
  const { quantity, curve } = read(model, theta, text);
  expect(quantity.find(curve, between(0, 9))).toBeUndefined();
  expect(() => quantity.at(curve, between(0, 9))).toThrow(message);
  expect(() => quantity.at(curve, between(0, 9))).toThrow(InputError);
});

test.each<[string, string, RegExp]>([
  [
    "Vmax/Kx",
    "MM",
    /target "Vmax\/Kx" has the unknown name "Kx" at character 6. The parameters are Vmax, Km/,
  ],
  ["LD95", "MM", /Write ED\(95\), or WHERE/],
  ["AREA(0,Inf)", "MM", /Write a large number/],
  ["PEAK", "MM", /Write PEAK\(\)/],
  ["Vmax*u", "MM", /That is a setting/],
  ["AUC(0,1)", "MM", /unknown function "AUC".*AREA/],
  ["WHERE(0,5)", "MM", /2 arguments for WHERE.*decimals with a point/],
  ["2*Top", "4PL; Bottom=0; Top=100", /known number/],
  ["AT(1)", "v(S,I)=a*S+b*I", /1 argument for AT.*takes 2/],
  ["ED(50)", "v(S,I)=a*S+b*I", /for one setting/],
])("%s cannot be read for %s", (text, model, message) => {
  expect(() => read(model, [1, 2], text)).toThrow(message);
});

test("a list is split outside brackets only", () => {
  expect(splitQuantities(" Km, AREA(0,MAX(1;2)); Vmax/Km,")).toEqual(["Km", "AREA(0,MAX(1;2))", "Vmax/Km"]);
});

test("ED of a typed curve in log dose runs from plateau to plateau", () => {
  const model = "B+(T-B)/(1+10^((L-x)*h))";
  const ed = (percent, lower, upper) =>
    at(model, [0, 100, -7, 1], `ED(${percent})`, between(lower, upper)).value;
  expect([ed(50, -9, -5), ed(90, -9, -5), ed(50, -9, 1)]).toEqual(
    [-7, -7 + Math.log10(9), -7].map((value) => expect.closeTo(value, 9)),
  );
  expect(() => at("a*EXP(b*x)", [1, 1], "ED(50)", between(-9, -5))).toThrow(/settings lie below/);
});
