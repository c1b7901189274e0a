import { sum } from "../../../src/core/numeric/linear";
import { IQFIT, IQRANK } from "../../../src/functions";
import { EXPERIMENTS, generated } from "../../core/fit/simulation";
import { expectNear } from "../../support/near";
import { INHIBITED, refusal, SUBSTRATE, U, UNINHIBITED, Y } from "./support";

const ranked = (models) => IQRANK(SUBSTRATE, INHIBITED, models);

test("ΔAICc and the weights are SciPy's, with σ as a parameter", () => {
  expectNear(
    ranked(["MM", "HALDANE"]),
    [
      ["Model", "ΔAICc", "Weight", "Note"],
      ["HALDANE", 0, 1, ""],
      ["MM", 47.8249147, 4.12051711e-11, ""],
    ],
    1e-6,
  );
});

test("forms of one curve do not split its weight, typed or not", () => {
  const [, ...alone] = ranked(["ONECOMP", "IQ1"]);
  const [, ...rows] = ranked(["ONECOMP", "IQ1", "HALDANE", "x/(a+b*x+c*x^2)"]);
  expect(rows.slice(0, 2)).toEqual(alone);
  for (const row of rows.slice(2))
    expect(row.slice(1)).toEqual([alone[1][1], "", "The same curve as IQ1, which has the weight."]);
});

test("a model that cannot be read, fitted or afforded keeps its row, with the reason", () => {
  const [, ...rows] = IQRANK(U, Y, ["HALDAN", "a*b*x", "POLY4", "IQ1"]);
  expect(rows.map(([name, excess]) => [name, excess])).toEqual([
    ["IQ1", 0],
    ["HALDAN", ""],
    ["a*b*x", ""],
    ["POLY4", ""],
  ]);
  expect(rows.map((row) => row[3]).join("|")).toMatch(
    /not known.*\|.*not identifiable.*\|AICc needs 8 responses/,
  );
  expect(refusal(() => ranked("HALDAN"))).toMatch(/^#VALUE! models "HALDAN" is not known/);
});

test("a parameter that makes no sense is noted", () => {
  expect(IQRANK(SUBSTRATE, UNINHIBITED, ["HALDANE", "MM"])[1][3]).toMatch(/^Ki is negative/);
});

test("the usual models' weights sum to 1, and the best is model text", () => {
  const [, ...rows] = ranked(null);
  expectNear(sum(rows.map((row) => Number(row[2]))), 1, 1e-12);
  expect(rows.slice(0, 3).map(([name]) => name)).toContain("HALDANE");
  expect(IQFIT(SUBSTRATE, INHIBITED, rows[0][0])[0]).toHaveLength(3);
});

test("models are compared on the same rows when a control has no noise in some", () => {
  const models = ["HALDANE", "HAINES"];
  const table = IQRANK([0, ...SUBSTRATE], [0.2, ...INHIBITED], models, "cv");
  expectNear(table.slice(0, 3), IQRANK(SUBSTRATE, INHIBITED, models, "cv"), 1e-6);
  expect(table[3][0]).toBe("Caution");
});

test("two settings and proportions are ranked too", () => {
  const [u, y] = generated(EXPERIMENTS["COMPETITIVE, 16 runs"], 1);
  expect(IQRANK(u, y, ["UNCOMPETITIVE", "COMPETITIVE", "MM"]).map(([name]) => name)).toEqual([
    "Model",
    "COMPETITIVE",
    "UNCOMPETITIVE",
    "MM",
  ]);
  // With 100 trials, the saturated model's deviance is 0 and the level one's is 200·(0.2·ln 0.4 + 0.8·ln 1.6).
  const table = IQRANK([0, 1], [0.2, 0.8], ["POLY0", "LOGIT"], "binomial", [50, 50]);
  expectNear(table[2][1], 200 * (0.2 * Math.log(0.4) + 0.8 * Math.log(1.6)) + 200 / 98 - 400 / 97, 1e-8);
});

test("a model cannot win by skipping a blank that shows a baseline", () => {
  const doses = [0, 1, 3, 10, 30, 100, 300, 1000].flatMap((dose) => [dose, dose]);
  const signal = doses.map((x, i) => (0.05 + 2 / (1 + (80 / x) ** 1.2)) * (1 + 0.02 * Math.sin(i * i)));
  const [, first, second] = IQRANK(doses, signal, "MM, 4PL", "cv");
  expect([first[0], first[2]]).toEqual(["4PL", 1]);
  expect(second[3]).toMatch(/^It holds a control at 0, where 0.05/);
});
