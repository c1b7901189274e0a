import { norm, sum } from "../../../src/core/numeric/linear";
import { seededRandom } from "../../../src/core/plan/random";
import { IQDESIGN, IQFIT, IQMODELS, IQPREDICT } from "../../../src/functions";
import { normal } from "../../core/fit/noise";
import { DEER } from "../../support/deer";
import { expectNear, seeds } from "../../support/near";
import { byLabel, REFERENCE, refusal, U, Y } from "./support";

const statistics = (u, y, model = null, variance = null) => IQFIT(u, y, model, variance, true);
const exactly = (theta, model = null, u = U) => IQPREDICT(u, theta, model)[0];

describe("against SciPy", () => {
  test.each(REFERENCE)("$model with variance power $variance", ({ model, variance, u, y, theta, fit }) => {
    const table = statistics(u, y, model, variance);
    const rows = table.slice(1, 1 + fit.estimates.length).map((row) => row.slice(1));
    const expected = fit.estimates.map(([value, error]) => [value, error, fit.t * error, fit.t * error]);
    const found = rows.map(([value, error, low, high]: any) => [value, error, value - low, high - value]);
    expectNear(found, expected, 1e-6);
    expectNear(byLabel(table)["Residual SD"], fit.sigma, 1e-7);
    expect(byLabel(table)["Degrees of freedom"]).toBe(y.length - theta.length);
    if (rows.length === theta.length) expect(byLabel(table)["Peak position"]).toBe("The curve has no peak");
  });

  // test/core/models/catalogue.test.ts holds the rest against SciPy, and checks that none is missing.
  test("every model of the catalogue before MITSCHERLICH is among the cases", () => {
    const covered = REFERENCE.map(({ model }) => model.replace(/^(IP|POLY)\d$/, "$1"));
    const names = IQMODELS().map(([name]) => name);
    expect(names.slice(1, names.indexOf("MITSCHERLICH")).filter((name) => !covered.includes(name))).toEqual(
      [],
    );
  });
});

describe("against R's glm", () => {
  const estimatesOf = (table, count) => table.slice(1, 1 + count).map((row) => row.slice(1, 3));

  test("counts that die away to 0 give the quasi-Poisson fit", () => {
    const table = statistics([0, 1, 2, 3, 4, 6, 8, 10], [52, 27, 19, 9, 3, 0, 1, 0], "DECAY", "poisson");
    expectNear(
      estimatesOf(table, 2),
      [
        [53.165633, 5.2112295],
        [0.62574804, 0.058663112],
      ],
      1e-6,
    );
    expectNear(byLabel(table)["Residual SD"], 0.82313269, 1e-6);
  });

  test("a constant CV gives the gamma fit with the inverse link", () => {
    const expected = [
      [3.0797274e-4, 2.1393348e-5],
      [1.9739535e-4, 1.439041e-5],
      [3.174172e-5, 1.5727514e-6],
    ];
    expectNear(estimatesOf(statistics(U, Y, null, "cv"), 3), expected, 1e-6);
  });
});

describe("the result", () => {
  test("is a row that serves as theta", () => {
    const theta = IQFIT(U, exactly(DEER));
    expectNear(theta, [DEER], 1e-10);
    expectNear(IQDESIGN(theta, 1, 14)[1][0], 3.40901, 1e-6);
  });

  test("with stats has the same rows whether or not there is a peak", () => {
    const [peaked, rising] = [Y, [1, 2, 3.1, 4, 6.2, 10, 14.5]].map((y) => statistics(U, y));
    const peak = ["Peak position", "Peak height"];
    const rest = ["Residual SD", "Degrees of freedom", "Rows used", "Rows skipped"];
    for (const table of [peaked, rising]) {
      expect(table[0]).toEqual(["Quantity", "Estimate", "Standard error", "Lower 95%", "Upper 95%"]);
      expect(Object.keys(byLabel(table))).toEqual(["Quantity", "θ0", "θ1", "θ2", ...peak, ...rest]);
    }
    expect(rising[4]).toEqual(["Peak position", "The curve has no peak", "", "", ""]);
  });

  test("has no standard errors when there are only as many runs as parameters", () => {
    const table = statistics([1, 3, 14], exactly(DEER, null, [1, 3, 14]));
    expectNear(table[1], ["θ0", DEER[0], "No degrees of freedom", "", ""], 1e-10);
    expect(byLabel(table)["Residual SD"]).toBe("No degrees of freedom");
  });

  test("shows no far-off peak for responses that lie exactly on an inverse linear curve", () => {
    const table = byLabel(statistics(U, exactly([0.3, 0.7], "IL")));
    expect([table["θ2"], table["Peak position"]]).toEqual([0, "The curve has no peak"]);
  });

  test("does not depend on the order of the rows, to the last digit", () => {
    const { u, y } = REFERENCE[0];
    expect(statistics([...u].reverse(), [...y].reverse())).toEqual(statistics(u, y));
  });

  test("is the same curve in each form of the inverse quadratic", () => {
    for (const model of ["IQ2", "HALDANE", "IP2", "=X/(a+b*X+c*X^2)"]) {
      expectNear(statistics(U, Y, model).slice(4), statistics(U, Y).slice(4), 1e-7);
    }
  });

  test("names a formula's parameters in order of appearance", () => {
    const table = statistics(U, exactly([10, 2], "MM"), "top*x/(half+x)");
    expectNear([table[1].slice(0, 2), table[2].slice(0, 2)].flat(), ["top", 10, "half", 2], 1e-9);
  });

  test.each([
    ["ONECOMP", [-10, 0.9, 0.15], [10, 0.15, 0.9]],
    ["4PL", [10, 1, 3, 1.5], [1, 10, 3, -1.5]],
    ["LOGISTIC", [10, 1, 5, 1.5], [1, 10, 5, -1.5]],
  ])("of %s takes the usual one of two equivalent forms", (model, theta, usual) => {
    expectNear(IQFIT(U, exactly(theta, model), model), [usual], 1e-8);
  });
});

describe("scale", () => {
  test.each([0, 1, 2])("other units change only the units, with variance power %d", (variance) => {
    const [[a, b, c]] = IQFIT(U, Y, null, variance) as number[][];
    for (const [ofU, ofY] of [1e-12, 1, 1e12].flatMap((p) => [1e-15, 1e15].map((q) => [p, q]))) {
      const [u, y] = [U.map((x) => x * ofU), Y.map((x) => x * ofY)];
      expectNear(IQFIT(u, y, null, variance), [[(a * ofU) / ofY, b / ofY, c / ofU / ofY]], 1e-7);
    }
  });

  test.each([
    ["LOGISTIC", [1, 10, -6.5, 0.4], [-9, -8, -7.5, -7, -6.5, -6, -5, -4]],
    ["LOGISTIC", [1, 10, 2012, 3], seeds(12).map((i) => 2000 + 2 * i)],
    ["a*exp(-((x-m)/s)^2)", [2, 532, 4], seeds(15).map((i) => 518 + 2 * i)],
  ])("%s finds %j on settings that are negative or far from 0", (model, theta, u) => {
    expectNear(IQFIT(u, exactly(theta, model, u), model), [theta], 1e-8);
  });

  test("100,000 distinct settings give the least squares of them all", () => {
    const random = seededRandom(1);
    const u = seeds(100_000).map(() => 1 + 13 * random());
    const y = exactly(DEER, null, u).map((mean: number) => mean + 100 * normal(random));
    const table = statistics(u, y);
    const fitted = exactly(
      [1, 2, 3].map((row) => table[row][1]),
      null,
      u,
    ) as number[];
    // The residuals' pull along each column of the gradient, in standard errors, is 0 at the minimum.
    for (const power of [-1, 0, 1]) {
      const terms = u.map((x, i) => (y[i] - fitted[i]) * fitted[i] ** 2 * x ** power);
      expect(Math.abs(sum(terms)) / norm(terms)).toBeLessThan(1e-5);
    }
    expect(byLabel(table)["Rows used"]).toBe(100_000);
    expectNear(byLabel(table)["Residual SD"], 100, 0.01);
  });
});

describe("a control at u = 0", () => {
  const [u, y] = [
    [0, ...U],
    [30, ...Y],
  ];

  test("counts towards constant noise", () => {
    const [without, within] = [statistics(U, Y), statistics(u, y)].map(byLabel) as any;
    expectNear(5 * within["Residual SD"] ** 2, 4 * without["Residual SD"] ** 2 + 30 ** 2, 1e-9);
  });

  test("is skipped where the noise follows a response that the model holds at 0", () => {
    const table = statistics(u, y, null, "cv");
    expectNear(table.slice(0, -1), statistics(U, Y, null, "cv").slice(0, -1), 1e-7);
    expect(byLabel(table)["Rows skipped"]).toBe(1);
  });

  test.each([
    ["HILL", [10, 3, 2]],
    ["4PL", [1, 10, 3, -1.5]],
    ["WOOD", [4, 0.6, 0.15]],
  ])("is no obstacle to the power of u in %s", (model, theta) => {
    expectNear(IQFIT(u, exactly(theta, model, u), model), [theta], 1e-8);
  });
});

describe("start", () => {
  const from = (start, model = null) => IQFIT(U, Y, model, null, null, start);

  test("that is poor does not spoil the fit", () => {
    expectNear(from([1, 1, 1]), IQFIT(U, Y), 1e-7);
  });

  test("chooses between equal fits, and may carry labels", () => {
    const model = "a*(exp(-b*x)-exp(-c*x))";
    const [[a, ke, ka]] = IQFIT(U, Y, "ONECOMP") as number[][];
    expectNear(
      from(
        [
          ["c", "b", "a"],
          [0.05, 1, -3000],
        ],
        model,
      ),
      [[-a, ka, ke]],
      1e-6,
    );
  });

  test("gives IP its degree", () => {
    expectNear(from([1, 1, 1, 1], "IP"), IQFIT(U, Y, "IP3"), 1e-6);
  });

  test("with a pole among the data is refused", () => {
    expect(refusal(() => from([5, -1, 0]))).toMatch(/^#VALUE! start \(5, -1, 0\) gives a pole .* 1 and 14/);
  });
});

test("no fit of wild responses has a pole among the data", () => {
  let fitted = 0;
  for (const seed of seeds(40)) {
    const random = seededRandom(seed);
    const y = U.map(() => 0.5 + normal(random));
    const outcome = refusal(() => IQFIT(U, y));
    if (outcome.startsWith("#N/A The fit of IQ1 did not converge")) continue;
    const [[a, b, c]] = IQFIT(U, y) as number[][];
    const places = [1, 14, Math.min(Math.max(-b / (2 * c), 1), 14)];
    expect(new Set(places.map((x) => Math.sign(a + b * x + c * x * x))).size).toBe(1);
    fitted++;
  }
  expect(fitted).toBeGreaterThan(15);
});

test.each<[string, any[], RegExp]>([
  [
    "two settings",
    [
      [1, 3, 3],
      [5, 7, 8],
    ],
    /^#VALUE! u has 2 distinct settings: too few for the 3 param/,
  ],
  [
    "two settings and a control",
    [
      [0, 1, 3],
      [0, 7, 8],
    ],
    /^#VALUE! u has 2 distinct settings besides 0/,
  ],
  ["a pole in the data", [U, U.map((x) => x / (5 - x))], /^#N\/A .* did not converge: .* towards a pole/],
  ["responses of 0", [U, U.map(() => 0)], /^#N\/A .* did not converge: y does not fix every parameter/],
  ["a step", [U, [1, 1, 1, 1, 9, 9, 9], "4PL"], /^#N\/A The fit of 4PL did not converge/],
  ["a line for a curve that levels off", [U, U.map((x) => 2 * x), "MM"], /^#N\/A .* infinite or cancel/],
  ["negative responses with a CV", [U, Y.map((y) => -y), null, "cv"], /^#N\/A .* needs a curve above 0/],
  ["parameters that merge", [U, Y, "a*b*x"], /^#VALUE! model "a\*b\*x" .* not identifiable/],
  ["a formula with a fixed pole", [U, Y, "a/(x-5)"], /^#VALUE! model .* pole .* between 1 and 14/],
  ["no degree", [U, Y, "POLY"], /^#VALUE! model POLY does not say its degree.*"POLY2"/],
  ["13 parameters", [U, Y, "POLY12"], /^#VALUE! model has 13 parameters; the limit is 12/],
  ["huge numbers", [U, Y.map((y) => y * 1e60)], /^#VALUE! y has numbers of size 2.51e\+63, too large/],
  ["stats that is no switch", [U, Y, null, null, "all"], /^#VALUE! stats is "all". Give TRUE or FALSE/],
])("says why it cannot fit %s", (_, args, message) => {
  expect(refusal(() => (IQFIT as any)(...args))).toMatch(message);
});
