import { MODELS } from "../../src/core/models";
import { seededRandom } from "../../src/core/plan/random";
import { IQDESIGN, IQMODELS, IQPREDICT } from "../../src/functions";
import { expectNear } from "../support/near";
import { draws, FAMILIES } from "../support/problems";

/** Each model as a user would type it, with its parameters' names in theta's order. */
const TYPED = {
  IQ1: ["x/(a+b*x+c*x^2)", "a b c"],
  IQ2: ["=a*X/(b+X+c*X^2)", "a b c"],
  HALDANE: ["Vmax*u/(Km+u+POWER(u,2)/Ki)", "Vmax Km Ki"],
  IL: ["x/(a+b*x)", "a b"],
  MM: ["V/(1+K/x)", "V K"],
  IP: ["x/(a+x*(b+x*(c+x*d)))", "a b c d"],
  HAINES: ["(x+s)/(a+b*(x+s)+c*(x+s)^2)", "s a b c"],
  EMAX: ["e0+emax*x/(ed50+x)", "e0 emax ed50"],
  HILL: ["v*x^h/(k^h+x^h)", "v k h"],
  "4PL": ["top+(bottom-top)/(1+(x/c)^h)", "bottom top c h"],
  LOGISTIC: ["lo+(hi-lo)*(1+tanh((x-mid)/(2*s)))/2", "lo hi mid s"],
  DECAY: ["a/exp(k*x)", "a k"],
  ONECOMP: ["a*EXP(-ke*x)-a*EXP(-ka*x)", "a ke ka"],
  WOOD: ["a*x^b/EXP(c*x)", "a b c"],
  POLY: ["a+b*x+c*x^2", "a b c"],
};
const FIXED = { IP: [2, 1, 0.5, 0.1], POLY: [1, 2, 3] };

test.each(Object.keys(TYPED))("%s typed as a formula gives the same designs", (name) => {
  const [formula, names] = TYPED[name];
  const theta = FIXED[name] ?? FAMILIES[name].theta(3, 20, draws(seededRandom(7)));
  const labelled = [names.split(" "), theta];
  expectNear(IQPREDICT([0, 1, 5], labelled, formula), IQPREDICT([0, 1, 5], theta, name), 1e-13);
  for (const criterion of ["D", "A", "E", "I", "CE", ...(FAMILIES[name].peaks ? ["PEAK"] : [])]) {
    for (const [lower, variance] of [
      [0, 0],
      [0.5, 1],
    ]) {
      const design = (parameters, model) => IQDESIGN(parameters, lower, 12, criterion, 15, model, variance);
      expectNear(design(labelled, formula), design(theta, name), 1e-7);
    }
  }
});

test.each([1e-20, 1e20])("with no upper limit, a peak near %d is found", (unit) => {
  const design = (scale: number) => IQDESIGN([5, 0.1 / scale, 1 / scale], 0, null, "PEAK", null, "ONECOMP");
  expectNear(
    design(unit),
    design(1).map(([u, weight]) => [u * unit, weight]),
    1e-8,
  );
});

test("IQMODELS lists every model, with a formula that can be typed back in", () => {
  const [header, ...rows] = IQMODELS() as string[][];
  expect(header).toEqual(["Name", "Formula", "Parameters"]);
  expect(rows.map(([name]) => name)).toEqual(MODELS.map(({ name }) => name));
  expect(rows.map(([name]) => name).slice(0, 15)).toEqual(Object.keys(TYPED));
  for (const [name, formula, parameters] of rows.filter(([name]) => TYPED[name] && !FIXED[name])) {
    const theta = FAMILIES[name].theta(3, 20, draws(seededRandom(1)));
    expectNear(IQPREDICT(2, [parameters.split(", "), theta], formula), IQPREDICT(2, theta, name), 1e-13);
  }
});

test.each([
  ["parameters that cannot be told apart", [1, 2], 0, 1, "D", "a*b*x", /identifiable/],
  ["a pole", [1, 2], 0, 5, "D", "a/(x-b)", /pole.* 2\b/],
  ["an undefined value", [1, 2], 0, 5, "D", "a*SQRT(x-b)", /undefined/],
  ["a missing upper limit", [1, 2], 0, null, "D", "a+b*x", /upper limit/],
  ["PEAK with no peak", [1, 2], 0, 5, "PEAK", "a*EXP(b*x)", /no peak/],
  ["an unknown model", [1, 2], 0, 5, "D", "HALDAN", /"HALDAN" is not known.*HALDANE/],
])("%s has its own message", (_, theta, lower, upper, criterion, model, message) => {
  expect(() => IQDESIGN(theta, lower, upper, criterion, null, model)).toThrow(message);
});
