import { fCritical } from "../../../src/core/fit/distributions";
import { seededRandom } from "../../../src/core/plan/random";
import { IQESTIMATE, IQFIT } from "../../../src/functions";
import { coverage, EXPERIMENTS, generated } from "../../core/fit/simulation";
import { expectNear, seeds } from "../../support/near";
import { byLabel, INHIBITED, refusal, SUBSTRATE, UNINHIBITED } from "./support";

const rowsOf = (table) => table.slice(1).map((row) => row.slice(1));
const squaresOf = (table: any) => byLabel(table)["Residual SD"] ** 2 * byLabel(table)["Degrees of freedom"];

test("estimates, errors and profile limits are SciPy's", () => {
  const table = IQESTIMATE("Ki, Vmax/Km, PEAK(), AT(12)", SUBSTRATE, INHIBITED, "HALDANE");
  expectNear(
    table,
    [
      ["Quantity", "Estimate", "Standard error", "Lower 95%", "Upper 95%"],
      ["Ki", 12.6898573, 1.58703592, 9.49152302, 16.6730895],
      ["Vmax/Km", 52.8834844, 2.87433844, 47.0770255, 59.6053098],
      ["PEAK()", 5.82620413, 0.15569955, 5.49388366, 6.18757841],
      ["AT(12)", 65.2327158, 0.94137612, 63.1724796, 67.3025812],
    ],
    1e-6,
  );
});

test("limits do not depend on the form of the model, and follow a change of scale", () => {
  const [[, , low, high]] = rowsOf(IQESTIMATE("Ki", SUBSTRATE, INHIBITED, "HALDANE"));
  for (const [model, ki] of [
    ["IQ1", "θ1/θ2"],
    ["IQ2", "1/θ2"],
    ["v*x/(k+x+x^2/i)", "i"],
  ]) {
    const [plain, logged] = rowsOf(IQESTIMATE([ki, `LN(${ki})`], SUBSTRATE, INHIBITED, model));
    expectNear(
      [plain.slice(2), logged.slice(2).map(Math.exp)],
      [
        [low, high],
        [low, high],
      ],
      1e-6,
    );
  }
});

test("a linear model has the limits of IQFIT, and no quantity means every parameter", () => {
  const wald = IQFIT(SUBSTRATE, INHIBITED, "POLY2", null, true).slice(0, 4);
  expectNear(IQESTIMATE(null, SUBSTRATE, INHIBITED, "POLY2"), wald, 1e-6);
});

test.each([
  ["4PL, 8 runs", "EC50"],
  ["QUADRATICPLATEAU, 4 blocks of 7", "Join"],
  ["COMPETITIVE, 16 runs", "Ki"],
])("in %s, a fit with %s fixed at a limit is worse by the critical F", (name, parameter) => {
  const [u, y, model, , , , blocks] = generated(EXPERIMENTS[name], 3);
  const fitOf = (text) => IQFIT(u, y, text, null, true, null, null, blocks);
  const { "Residual SD": sigma, "Degrees of freedom": freedom } = byLabel(fitOf(model)) as any;
  const [[, , ...limits]] = rowsOf(IQESTIMATE(parameter, u, y, model, null, null, null, blocks));
  const rises = limits.map(
    (limit) => squaresOf(fitOf(`${model}; ${parameter}=${limit}`)) / sigma ** 2 - freedom,
  );
  expectNear(rises, [fCritical(0.05, freedom), fCritical(0.05, freedom)], 1e-5);
});

test("an LD95 has the limits of SciPy's binomial likelihood", () => {
  const data = [
    [-2, -1, 0, 1, 2],
    [0.05, 0.25, 0.4, 0.72, 0.9],
    "LOGIT",
    "binomial",
    null,
    [20, 20, 30, 25, 20],
  ] as const;
  const [[value, , ...limits]] = rowsOf(IQESTIMATE("WHERE(0.95)", ...data));
  expectNear([value, ...limits], [2.7106315, 1.9071661, 4.0878068], 1e-5);
});

test("counts have the limits of SciPy's quasi-likelihood", () => {
  const table = IQESTIMATE("k", [0, 1, 2, 3, 4, 6, 8, 10], [52, 27, 19, 9, 3, 0, 1, 0], "DECAY", "poisson");
  expectNear(table[1].slice(3), [0.4906035, 0.7780172], 1e-5);
});

test.each([
  ["Ki, PEAK()", [1, 2, 4, 8, 16, 32], [3, 5.2, 6.4, 8.1, 8.5, 8.7], "HALDANE"],
  ["Vmax, Km", [1, 2, 3, 4, 5], [1.1, 1.8, 3.1, 3.5, 4.6], "MM"],
  ["Top, EC50", [0.01, 0.03, 0.1, 0.3, 1, 3, 10], [2.2, 1.03, 4.34, 5.16, 20.08, 34.65, 58], "4PL"],
])("%s have a lower limit, and words for the upper one", (quantities, u, y, model) => {
  for (const [value, , low, high] of rowsOf(IQESTIMATE(quantities, u, y, model))) {
    expect(low).toBeGreaterThan(0);
    expect(low).toBeLessThan(value);
    expect(high).toBe("No upper limit");
  }
});

test("an EC50 that could be as low as one likes has words for its lower limit", () => {
  const [[, , low]] = rowsOf(
    IQESTIMATE("EC50", [1, 2, 4, 8, 16, 32, 64], [50, 45, 31, 24, 14, 13, 9], "4PL"),
  );
  expect(low).toBe("No lower limit above 0");
});

test("a bound is a limit", () => {
  expectNear(rowsOf(IQESTIMATE("Km", SUBSTRATE, INHIBITED, "HALDANE; Km<=3"))[0].slice(2), [2.0921, 3], 1e-4);
  const [onBound] = rowsOf(IQESTIMATE("c", SUBSTRATE, UNINHIBITED, "V*x/(K+x+c*x^2); c>=0"));
  expectNear(onBound, [0, "At its bound", 0, 0.0012271], 1e-4);
});

test("a quantity that does not exist keeps its row, or is the error if it is the only one", () => {
  const table = IQESTIMATE("Km, PEAK()", SUBSTRATE, UNINHIBITED, "MM");
  expect(table[2][1]).toMatch(/^The quantity "PEAK\(\)" does not exist .* no peak/);
  expect(refusal(() => IQESTIMATE("PEAK()", SUBSTRATE, UNINHIBITED, "MM"))).toMatch(/^#VALUE! .* no peak/);
});

test("exact data and data with no freedom have no profile to follow", () => {
  expectNear(rowsOf(IQESTIMATE("Km", [1, 2, 3], [5, 20 / 3, 7.5], "MM")), [[1, 0, 1, 1]], 1e-9, 1e-12);
  expectNear(rowsOf(IQESTIMATE("Km", [1, 3], [5, 7.5], "MM")), [[1, "No degrees of freedom", "", ""]], 1e-9);
});

test("a number is no quantity", () => {
  expect(refusal(() => IQESTIMATE(50, SUBSTRATE, INHIBITED))).toMatch(/^#VALUE! quantities holds 50/);
});

test("limits from five runs hold the truth about 95 times in 100", () => {
  const { shares, refused } = coverage(EXPERIMENTS["MM, 5 runs"], 100, 0);
  expectNear([refused, ...shares.map(({ profile }) => profile)], [0, 0.95, 0.95, 0.95], 0, 0.045);
});

test("a mixed inhibitor fits competitive data, and Kiu has the limit that its reciprocal has", () => {
  const u = [0.6, 3, 20].flatMap((s) =>
    [0, 5, 30].flatMap((i) => [
      [s, i],
      [s, i],
    ]),
  );
  const signs = new Set();
  for (const seed of seeds(12)) {
    const random = seededRandom(seed);
    const y = u.map(([s, i]) => [(100 * s) / (0.8 * (1 + i / 5) + s) + 3 * (random() + random() - 1)]);
    const [, kiu, ...cautions] = IQESTIMATE("Kiu", u, y, "MIXED") as any;
    const [, w] = IQESTIMATE("w", u, y, "v(S,I) = V*S/(K*(1+I/c)+S*(1+I*w))") as any;
    signs.add(Math.sign(kiu[1]));
    expectNear([1 / kiu[1], 1 / kiu[w[1] > 0 ? 3 : 4]], [w[1], w[w[1] > 0 ? 4 : 3]], 1e-3);
    expect(cautions.map(([, text]) => /use COMPETITIVE/.test(text))).toEqual(w[1] > 0 ? [] : [true]);
  }
  expect(signs.size).toBe(2);
});
