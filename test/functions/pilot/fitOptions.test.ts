import { seededRandom } from "../../../src/core/plan/random";
import { IQFIT, IQPREDICT, IQTEST } from "../../../src/functions";
import { normal } from "../../core/fit/noise";
import { EXPERIMENTS, generated } from "../../core/fit/simulation";
import { expectNear, seeds } from "../../support/near";
import { byLabel, INHIBITED, refusal, SUBSTRATE, UNINHIBITED } from "./support";

const rowOf = (table, label) => table.find(([first]) => first === label).slice(1);

describe("fixed and bounded parameters", () => {
  test("a fixed one leaves the result, and frees a degree of freedom", () => {
    const table = byLabel(
      IQFIT(
        [0.01, 0.03, 0.1, 0.3, 1, 3],
        [2.2, 2.03, 2.34, 5.16, 27.08, 54.65],
        "4PL; Bottom=0; Top=100",
        null,
        true,
      ),
    );
    expectNear([table.EC50, table.h, table["Degrees of freedom"]], [2.5053011, 1.1722216, 4], 1e-6);
  });

  test.each([
    ["HALDANE", "Km", "<=", 2],
    ["HALDANE", "Vmax", ">=", 200],
    ["4PL", "Bottom", ">=", 25],
    ["POLY2", "θ2", ">=", 0],
    ["a*x/(b+x+c*x^2)", "a", "<=", 110],
  ])("%s with %s %s %d is the fit with it fixed there", (model, name, relation, value) => {
    const [bounded, fixed] = [relation, "="].map((sign) =>
      IQFIT(SUBSTRATE, INHIBITED, `${model}; ${name}${sign}${value}`, null, true),
    );
    expect(rowOf(bounded, name)).toEqual([value, "At its bound", "", ""]);
    const estimates = (table) =>
      table.filter(([label]) => label !== name && label !== "Caution").map((row) => row.slice(0, 3));
    expectNear(estimates(bounded), estimates(fixed), 1e-5);
  });

  test("a bound that is not reached changes nothing", () => {
    expectNear(
      IQFIT(SUBSTRATE, INHIBITED, "HALDANE; Ki>=0; Km<=50"),
      IQFIT(SUBSTRATE, INHIBITED, "HALDANE"),
      1e-7,
    );
  });

  test("a bound that sends a parameter to infinity points to the smaller model", () => {
    expect(refusal(() => IQFIT(SUBSTRATE, UNINHIBITED, "HALDANE; Ki>=0"))).toMatch(/infinite Ki.* Use MM/);
  });

  test("a curve with no plateau is offered text that works", () => {
    const [u, y] = [
      [1, 2, 4, 8, 16, 32, 64],
      [50, 38, 30, 24, 15, 14, 9],
    ];
    const [, offered] = /as in "(.*)"/.exec(refusal(() => IQFIT(u, y, "4PL")));
    expect(offered).toBe("4PL; Bottom=0; Top=100");
    expect(IQFIT(u, y, offered)[0]).toHaveLength(2);
  });

  test("a negative Ki raises a caution, and the table keeps its shape", () => {
    const { result, cautions } = IQFIT.run([SUBSTRATE, UNINHIBITED, "HALDANE", null, true]);
    expect(result).toHaveLength(10);
    expect(cautions).toMatchObject([{ cause: expect.stringMatching(/^Ki is negative/) }]);
  });
});

test("the covariance of a line is the textbook's", () => {
  // σ² = 1.2, the settings' mean is 3 and their sum of squares 10.
  expectNear(
    IQFIT([5, 1, 2, 3, 4], [4, 1, 3, 2, 5], "POLY1", null, "covariance"),
    [
      [1.32, -0.36],
      [-0.36, 0.12],
    ],
    1e-12,
  );
});

describe("blocks", () => {
  // Unbalanced, and for a curve with no constant, so that the shifts' sum of 0 matters.
  const u = [1, 2, 4, 8, 16, 1, 4, 16, 32, 2, 8, 32];
  const y = [2.9, 4.4, 6.3, 7.6, 8.9, 1.8, 5.2, 7.7, 8.6, 4.1, 7.5, 9.2];
  const blocks = [..."AAAAABBBBCCC"];
  const coded = u.map((x, i) => [x, ...{ A: [1, 0], B: [0, 1], C: [-1, -1] }[blocks[i]]]);

  test.each([null, "cv", "1+mean^2"])("are the model with a term for each, for variance %s", (variance) => {
    const table = IQFIT(u, y, "MM", variance, true, null, null, blocks);
    const terms = IQFIT(
      coded,
      y.map((one) => [one]),
      "v(x,f,g) = Vmax*x/(Km+x)+sa*f+sb*g",
      variance,
      true,
    );
    const same = [
      ["Vmax"],
      ["Km"],
      ["Block A shift", "sa"],
      ["Block B shift", "sb"],
      ["Residual SD"],
      ["Degrees of freedom"],
    ];
    for (const [label, other = label] of same) expectNear(rowOf(table, label), rowOf(terms, other), 1e-6);
    expectNear(
      table.slice(-3).reduce((total, row) => total + Number(row[1]), 0),
      0,
      0,
      1e-12,
    );
  });

  test("count in the test of the last term", () => {
    expect(byLabel(IQTEST(u, y, "HALDANE", null, null, blocks))["Denominator degrees of freedom"]).toBe(7);
  });

  test("that leave nothing for the curve are refused", () => {
    const each = u.map((x) => `day ${x}`);
    expect(refusal(() => IQFIT(u, y, "EMAX", null, null, null, null, each))).toMatch(
      /^#VALUE! blocks has 6 blocks, too many/,
    );
  });

  test("may be a thousand", () => {
    const shifts = seeds(1000).map((k) => (k % 2 ? 1 : -1) * Math.ceil((k + 1) / 2) * 0.002);
    const [x, response, model, , , , labels] = generated(
      { ...EXPERIMENTS["MM, 5 runs"], repeats: 1000, shifts, sigma: 0.05 },
      0,
    );
    expectNear(IQFIT(x, response, model, null, null, null, null, labels), [[10, 3]], 0.005);
  });
});

describe("proportions", () => {
  const doses = [-2, -1, 0, 1, 2];
  const fitOf = (y, trials = doses.map(() => 20), model = "LOGIT") =>
    IQFIT(doses, y, model, "binomial", true, null, trials);

  test("are fitted by maximum likelihood, with σ = 1", () => {
    const [value, error, low] = rowOf(fitOf([0.05, 0.25, 0.4, 0.72, 0.9], [20, 20, 30, 25, 20]), "b");
    expectNear([value, error, (value - low) / error], [1.18113187, 0.22138272, 1.95996398], 1e-7);
  });

  test("give the same fit as their single trials", () => {
    const deaths = [0, 1, 2, 4, 3];
    const u = doses.flatMap((dose) => [dose, dose, dose, dose]);
    const single = IQFIT(
      u,
      u.map((dose, i) => Number(i % 4 < deaths[dose + 2])),
      "PROBIT",
      "binomial",
      true,
    );
    expectNear(
      single.slice(0, 3),
      fitOf(
        deaths.map((count) => count / 4),
        doses.map(() => 4),
        "PROBIT",
      ).slice(0, 3),
      1e-7,
    );
  });

  test("far out on a plateau change nothing", () => {
    const y = [0.05, 0.25, 0.4, 0.7, 0.9];
    const wide = IQFIT(
      [-900, -30, ...doses, 30, 900],
      [0, 0, ...y, 1, 1],
      "LOGIT",
      "binomial",
      true,
      null,
      new Array(9).fill(20),
    );
    expectNear(wide.slice(0, 3), fitOf(y).slice(0, 3), 1e-6);
  });

  test.each([[[0, 0, 0, 1, 1]], [[0, 0, 0.5, 1, 1]], [[1, 1, 0.3, 0, 0]]])(
    "%j are named as separated",
    (y) => {
      expect(refusal(() => fitOf(y))).toMatch(/^#N\/A y shows complete separation/);
    },
  );

  test("that are over-dispersed get a caution", () => {
    expect(byLabel(fitOf([0.1, 0.9, 0.2, 0.9, 0.6])).Caution).toMatch(/over-dispersion/);
  });

  test("are all that trials go with", () => {
    expect(refusal(() => IQFIT(doses, doses, "POLY1", null, null, null, [5, 5, 5, 5, 5]))).toMatch(
      /^#VALUE! trials is given/,
    );
  });
});

describe("the right minimum", () => {
  const WAVE = "m+a*COS(2*PI()*(x-p)/T)";
  function noisy(u, theta, model, sigma) {
    const random = seededRandom(1);
    return IQPREDICT(u, theta, model)[0].map((mean: number) => mean + sigma * normal(random));
  }

  test.each([
    [13, 4, 0],
    [240, 1, 0],
    [60, 3, 45000],
    [5000, 2, 0],
  ])("of a daily rhythm in %d readings, %d h apart from %d, is no alias", (count, gap, first) => {
    const u = seeds(count).map((i) => first + gap * i);
    const [[, , , period]] = IQFIT(u, noisy(u, [37, 0.5, 16, 24], WAVE, 0.1), WAVE);
    expectNear(period, 24, 0.03);
  });

  test("is a fast wave where uneven settings prove it", () => {
    const random = seededRandom(5);
    const u = seeds(80).map(() => 100 * random());
    expectNear(IQFIT(u, noisy(u, [0, 1, 0.2, 1.1], WAVE, 0.1), WAVE)[0][3], 1.1, 1e-3);
  });

  test.each(["a+b*(x+c-ABS(x-c))/2", "a+b*MIN(x,c)", "LINEARPLATEAU"])(
    "of %s may have its join on a setting",
    (model) => {
      expectNear(IQFIT([0, 50, 100, 150, 200], [4, 6, 8.4, 8, 7.9], model), [[3.98125, 0.041125, 100]], 1e-9);
    },
  );

  test("may have on a setting a join that no one parameter places", () => {
    expectNear(
      IQFIT([0, 50, 100, 150, 200], [4, 6, 8.4, 8, 7.9], "MIN(a,b*x+c)"),
      [[8.09375, 0.041125, 3.98125]],
      1e-8,
    );
  });

  test.each([
    ["(a/s)*EXP(-0.5*((x-m)/s)^2)", [2, 3, 10], [1, 9, 30], [2, 3, 10]],
    ["(a/s)*EXP(-0.5*((x-m)/s)^2)", [2, 3, 10], [-1, -9, 30], [-2, -3, 10]],
    ["a*SIN(w*x)", [2, 0.4], [-1, -3], [-2, -0.4]],
    ["a*COS(w*x+p)", [2, 0.4, 1], [-1, 0.39, -1], [-2, 0.4, 1 - Math.PI]],
  ])("of %s at %j has the signs of the start %j", (model, theta, start, expected) => {
    const u = seeds(25).map((i) => 0.9 * i + 0.3 * Math.sin(i));
    const [found] = IQFIT(u, IQPREDICT(u, theta, model), model, null, null, start) as number[][];
    expect(found.map(Math.sign)).toEqual(expected.map(Math.sign));
    expectNear(IQPREDICT(u, found, model), IQPREDICT(u, theta, model), 1e-7, 1e-9);
  });

  test.each(["4PL", "HILL", "4PL; Bottom=0"])("of %s on log doses is LOGISTIC's", (model) => {
    const y = [4.58, 14.75, 47.48, 76.41, 89.51, 94.64];
    for (const u of [
      [-9, -8, -7, -6.5, -6, -5],
      [-2, -1, 0, 0.5, 1, 2],
    ]) {
      expect(refusal(() => IQFIT(u, y, model))).toMatch(
        /^#VALUE! u holds -\d, .* log doses the model is LOGISTIC/,
      );
    }
  });
});
