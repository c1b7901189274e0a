import { IQDESIGN, IQFIT, IQPOWER, IQPRECISION, IQSAMPLESIZE } from "../../../src/functions";
import { DEER, STUDY } from "../../support/deer";
import { expectNear, seeds } from "../../support/near";
import { byLabel, REFERENCE, refusal, U, Y } from "./support";

const LEVEL = [DEER[0], DEER[1], 0];
const SHARES = STUDY.map((u) => [u, 1 / 8]);

describe("against SciPy", () => {
  test.each(REFERENCE)("precision of $model with variance power $variance", (study) => {
    const { model, variance, theta, u, plan, fit } = study;
    const table = IQPRECISION(u, theta, plan.sigma, null, model, variance);
    expectNear(
      table.slice(1, 1 + plan.estimates.length).map((row) => row.slice(1)),
      plan.estimates.map(([value, error]) => [value, error, fit.t * error]),
      1e-7,
    );
  });

  test.each(REFERENCE.filter(({ plan }) => plan.power))(
    "power and sample size of $model with variance power $variance",
    ({ model, variance, theta, u, plan }) => {
      expectNear(IQPOWER(u, theta, plan.sigma, null, null, model, variance), plan.power, 1e-7);
      expect([
        IQSAMPLESIZE(u, theta, plan.sigma, null, null, model, variance),
        IQSAMPLESIZE(u, theta, plan.sigma, 0.95, 0.01, model, variance),
      ]).toEqual(plan.runs);
    },
  );
});

describe("IQPRECISION", () => {
  test("has a row for each parameter, two for the peak, the runs and the degrees of freedom", () => {
    // A line through two points: each mean of 4 runs has a standard error of 1.5, and t is R's qt(0.975, 6).
    const t = 2.44691185114497;
    expectNear(
      IQPRECISION(
        [
          [0, 4],
          [1, 4],
        ],
        [5, 2],
        3,
        null,
        "POLY1",
      ),
      [
        ["Quantity", "Value", "Standard error", "95% half-width"],
        ["θ0", 5, 1.5, 1.5 * t],
        ["θ1", 2, 1.5 * Math.SQRT2, 1.5 * Math.SQRT2 * t],
        ["Peak position", "The curve has no peak", "", ""],
        ["Peak height", "The curve has no peak", "", ""],
        ["Runs", 8, "", ""],
        ["Degrees of freedom", 6, "", ""],
      ],
      1e-12,
    );
  });

  test.each([0, 2])("gives back the standard errors of a fit, with variance power %d", (variance) => {
    const fit = IQFIT(U, Y, null, variance, true);
    const table = IQPRECISION(
      U,
      IQFIT(U, Y, null, variance),
      byLabel(fit)["Residual SD"],
      null,
      null,
      variance,
    );
    const [found, expected] = [table, fit].map((rows) => rows.slice(1, 6).map((row) => row.slice(0, 3)));
    expectNear(found, expected, 1e-7);
  });

  test("has no half-width when the runs leave no degrees of freedom", () => {
    expect(IQPRECISION([1, 3, 14], DEER, 100)[1][3]).toBe("No degrees of freedom");
  });

  test("counts no run at a control whose noise is 0", () => {
    const [within, without] = [[0, ...STUDY], STUDY].map((u) => IQPRECISION(u, DEER, 0.1, null, null, "cv"));
    expectNear(within.slice(0, 6), without.slice(0, 6), 1e-12);
    expect(byLabel(within)).toMatchObject({ Runs: 9, "Degrees of freedom": 5 });
  });
});

describe("IQPOWER", () => {
  test("takes the runs from the design, or scales its weights without rounding", () => {
    expect(IQPOWER([...STUDY, ...STUDY], DEER, 400)).toBe(IQPOWER(SHARES, DEER, 400, 16));
    const powers = seeds(12).map((extra) => IQPOWER(STUDY, DEER, 400, 4 + extra));
    expect(powers.every((power, i) => i === 0 || power > powers[i - 1])).toBe(true);
  });

  test("does not depend on the parameterization", () => {
    const [a, b, c] = DEER;
    const power = IQPOWER(STUDY, DEER, 400, 16);
    expectNear(IQPOWER(STUDY, [1 / b, a / b, c / b], 400, 16, null, "IQ2"), power, 1e-9);
    expectNear(IQPOWER(STUDY, [1 / b, a / b, b / c], 400, 16, null, "HALDANE"), power, 1e-9);
    expectNear(IQPOWER(STUDY, DEER, 400, 16, null, "x/(a+b*x+c*x^2)"), power, 1e-9);
  });

  test("is alpha where there is no last term or only noise, and 1 where there is no noise", () => {
    expect(IQPOWER(STUDY, LEVEL, 400, 16, "1%")).toBe(0.01);
    expectNear(
      [1e30, 1e-30].map((sigma) => IQPOWER(STUDY, DEER, sigma, 16)),
      [0.05, 1],
      1e-12,
    );
  });
});

describe("IQSAMPLESIZE", () => {
  test.each([100, 400, 1500, 30_000])("is the first count that reaches the power, for sigma %d", (sigma) => {
    const runs = IQSAMPLESIZE(SHARES, DEER, sigma, 0.9);
    expect([runs - 1, runs].map((n) => IQPOWER(SHARES, DEER, sigma, n) >= 0.9)).toEqual([false, true]);
  });

  test("leaves a degree of freedom for the noise", () => {
    expect(IQSAMPLESIZE(STUDY, DEER, 1e-6)).toBe(4);
  });

  test("is smaller for the design that aims at the last term", () => {
    const aimed = IQDESIGN(DEER, 1, 14, "D1");
    expect(IQSAMPLESIZE(aimed, DEER, 800)).toBeLessThan(IQSAMPLESIZE(STUDY, DEER, 800));
  });
});

test.each<[string, () => unknown, RegExp]>([
  ["weights and no runs", () => IQPOWER(SHARES, DEER, 400), /^#VALUE! runs is missing/],
  ["no run to spare", () => IQPOWER(STUDY, DEER, 400, 3), /^#VALUE! runs is 3: .* noise. Use 4 or more/],
  ["too few runs", () => IQPRECISION(STUDY, DEER, 400, 2), /^#VALUE! runs is 2: .* Use 3 or more/],
  ["part of a run", () => IQPRECISION(STUDY, DEER, 400, 7.5), /^#VALUE! runs is 7.5. Give a whole number/],
  ["too many runs", () => IQPOWER(STUDY, DEER, 400, 100_001), /^#VALUE! runs .* limit is 100,000/],
  ["no noise", () => IQPRECISION(STUDY, DEER, 0), /^#VALUE! sigma is 0/],
  ["alpha in percent", () => IQPOWER(STUDY, DEER, 400, 16, 5), /^#VALUE! alpha is 5. .* such as 0.05/],
  ["certainty", () => IQSAMPLESIZE(STUDY, DEER, 400, 1), /^#VALUE! power is 1. .* such as 0.8/],
  ["two settings", () => IQPRECISION([1, 1, 14], DEER, 400), /^#VALUE! design has 2 distinct settings/],
  ["two settings and 0", () => IQPOWER([0, 1, 14], DEER, 400, 9), /^#VALUE! design has 2 .* besides 0/],
  ["a pole", () => IQPRECISION(STUDY, [7, -1, 0], 1), /^#VALUE! .* pole at 7.* keep the design to one side/],
  ["a CV below 0", () => IQPRECISION(STUDY, [4.5, -1], 1, 8, "POLY1", 2), /^#VALUE! variance 2 .* -0.5 at 5/],
  ["merged parameters", () => IQPRECISION(STUDY, [1, 2], 1, 8, "a*b*x"), /^#N\/A .* not identifiable/],
  ["no smaller model", () => IQPOWER(STUDY, [9, 2], 1, 8, null, "MM"), /^#VALUE! model MM has no smaller/],
  ["no last term", () => IQSAMPLESIZE(STUDY, LEVEL, 400), /^#N\/A theta gives a curve that IL fits exactly/],
  ["hopeless noise", () => IQSAMPLESIZE(STUDY, DEER, 1e6), /^#N\/A power 0.8 is out of reach: .* 100,000/],
])("a plan with %s is refused by name", (_, call, message) => {
  expect(refusal(call)).toMatch(message);
});
