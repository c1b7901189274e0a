import { BINOMIAL, formulaNoise, powerNoise } from "../../../src/core/noise";
import { IQDESIGN } from "../../../src/functions";
import { expectNear, pointsOf } from "../../support/near";

const LOGIT = "1/(1+EXP(-a-b*x))";
/** The D-optimal points of a logistic are where a + b·x is ± the root of z·tanh(z/2) = 1. */
const LOGIT_POINT = 1.54340463841821;

describe("a noise", () => {
  test.each([-1, 0.5, 1, 2, 3])("that is a formula for mean^%d agrees with the power", (power) => {
    const [typed, exact] = [formulaNoise(`mean^(${power})`), powerNoise(power)];
    for (const [y, mean] of [
      [3, 5],
      [40, 0.5],
      [5.05, 5],
      [5 + 1e-9, 5],
    ]) {
      expectNear(
        [typed.variance(mean), typed.slope(mean), typed.deviance(y, mean)],
        [exact.variance(mean), exact.slope(mean), exact.deviance(y, mean)],
        1e-10,
      );
    }
  });

  test("has a deviance that does not cancel beside the mean", () => {
    expectNear(powerNoise(1).deviance(4 + 2 ** -30, 4), 2 ** -62, 1e-9);
    expectNear(BINOMIAL.deviance(0.25 + 2 ** -30, 0.25), 2 ** -60 / (0.25 * 0.75), 1e-8);
    expectNear(BINOMIAL.deviance(1, 1, 1e-30), 2e-30, 1e-12);
    expectNear(BINOMIAL.deviance(0, 0.5), 2 * Math.LN2, 1e-15);
  });

  test("may name only the mean", () => {
    expect(() => formulaNoise("1+k*mean")).toThrow(/^variance "1\+k\*mean" has the unknown name "k"/);
  });
});

describe("a design", () => {
  test.each([
    [LOGIT, 20, 10],
    [LOGIT, -900, 300],
    ["EXP(a+b*x)/(1+EXP(a+b*x))", 20, 10],
    ["(1+TANH((a+b*x)/2))/2", 20, 10],
  ])("for a steep %s (%d, %d) with binomial noise has the known points", (model, a, b) => {
    const expected = [-LOGIT_POINT, LOGIT_POINT].map((z) => (z - a) / b);
    expectNear(pointsOf(IQDESIGN([[a, b]], -5, 5, "D", null, model, "binomial")), expected, 1e-7);
  });

  test("for a mean that rounds to 0 at a limit is not refused", () => {
    // For the complementary log-log, a + b·x = −1.338 and 0.980.
    const design = IQDESIGN([[0, 30]], -5, 5, "D", null, "1-EXP(-EXP(a+b*x))", "binomial");
    expectNear(pointsOf(design), [-1.338 / 30, 0.98 / 30], 1e-3);
  });

  test.each([
    ["MM", [100, 2], "mean", 1],
    ["HALDANE", [100, 0.8, 12], "mean^1.5", 1.5],
    ["EMAX", [5, 100, 2], "0.01*mean^2", 2],
  ])("for %s is the same by a formula as by a power", (model, theta, formula, power) => {
    const design = (variance: string | number) => IQDESIGN([theta], 0, 50, "D", null, model, variance);
    expectNear(design(formula), design(power), 1e-6);
  });

  test("for a rational curve with binomial noise is that of the same curve typed", () => {
    const design = (model: string) => IQDESIGN([[0.9, 2]], 0, 50, "A", null, model, "binomial");
    expectNear(design("MM"), design("V*x/(K+x)"), 1e-6);
  });

  test("has a point where a floor under the noise ends", () => {
    // The mean is 20 at 0.5.
    expectNear(
      pointsOf(IQDESIGN([[100, 2]], 0, 50, "D", null, "MM", "MAX(4,0.01*mean^2)")),
      [0.5, 50],
      1e-12,
    );
  });

  test.each([
    ["MM", [100, 2], "binomial", /needs a proportion between 0 and 1, but the curve gives 96.15385 at 50/],
    ["a+b*x", [-0.1, 0.01], "binomial", /needs a proportion between 0 and 1, but the curve gives -0.1 at 0/],
    ["a+b*x", [0, 0.01], "binomial", /needs a proportion between 0 and 1, but the curve gives 0 at 0/],
    ["a+b*EXP(-((x-31.7)/0.001)^2)", [0.5, 0.6], "binomial", /needs a proportion between 0 and 1/],
    ["MM", [100, 2], "50-mean", /"50-mean" must be above 0/],
    ["MM", [100, 2], "mean^2", /must be above 0, but is not where the curve gives 0 at 0/],
  ])("is refused for %s %j with noise %s", (model, theta, variance, message) => {
    expect(() => IQDESIGN([theta], 0, 50, "D", null, model, variance)).toThrow(message);
  });
});
