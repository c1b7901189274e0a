import { IQPREDICT, IQTEST } from "../../../src/functions";
import { DEER } from "../../support/deer";
import { expectNear } from "../../support/near";
import { byLabel, REFERENCE, refusal, U, Y } from "./support";

test.each(REFERENCE.filter(({ fit }) => fit.test))(
  "$model with variance power $variance agrees with SciPy",
  ({ model, variance, u, y, fit }) => {
    const table = byLabel(IQTEST(u, y, model, variance));
    expectNear([table["Full model RSS"], table["Smaller model RSS"]], fit.test.squares, 1e-7);
    expectNear([table["F"], table["p-value"]], [fit.test.f, fit.test.p], 1e-6);
  },
);

test("the table for polynomials is R's anova", () => {
  expectNear(
    IQTEST([...U, 20], [...Y, null], "POLY2"),
    [
      ["Verdict", "The data do not show that the last term is needed (p ≥ 0.05)"],
      ["p-value", 0.13929142167],
      ["F", 3.3925903691],
      ["Numerator degrees of freedom", 1],
      ["Denominator degrees of freedom", 4],
      ["Full model", "POLY2"],
      ["Smaller model", "POLY1"],
      ["Full model RSS", 258650.56078],
      ["Smaller model RSS", 478024.41113],
      ["Rows used", 7],
      ["Rows skipped", 1],
    ],
    1e-9,
  );
});

test("by default it sets the inverse quadratic against the inverse linear", () => {
  expect(byLabel(IQTEST(U, Y))).toMatchObject({
    Verdict: "The last term is needed (p < 0.05)",
    "Full model": "IQ1",
    "Smaller model": "IL",
  });
});

test.each([0, 1, 2])("neither the form nor the units change F, with variance power %d", (variance) => {
  const [u, y] = [U.map((x) => x * 1e-9), Y.map((x) => x * 1e7)];
  for (const model of ["IQ1", "IQ2", "HALDANE", "x/(a+b*x+c*x^2)", "v*x/(k+x+x^2/i)"]) {
    expectNear(IQTEST(u, y, model, variance)[2], IQTEST(U, Y, null, variance)[2], 1e-6);
  }
});

test("F is 0 where the replicates' means lie on the smaller model, though Ki is then infinite", () => {
  const y = IQPREDICT(U, [10, 2], "MM")[0].map((mean: number) => [mean - 0.1, mean + 0.1]);
  const table = byLabel(
    IQTEST(
      U.map((u) => [u]),
      y,
      "HALDANE",
    ),
  );
  expectNear([table["F"], table["p-value"]], [0, 1], 0, 1e-9);
});

test("the smaller model may come closest with its pole at the edge of the data", () => {
  // Any curve u/(θ0 + θ1·u) through 0 without a pole keeps one sign and never falls, so the best one is level.
  const [u, y] = [
    [0, 1, 2, 4, 8],
    [0, 9, 8, 5.2, 3],
  ];
  expectNear(byLabel(IQTEST(u, y))["Smaller model RSS"], 2.7 ** 2 + 1.7 ** 2 + 1.1 ** 2 + 3.3 ** 2, 1e-6);
});

test.each<[string, any[], RegExp]>([
  ["a model with no last term", [U, Y, "HILL"], /^#VALUE! model HILL has no smaller model/],
  ["a formula with no last term", [U, Y, "a*exp(-b*x)"], /^#VALUE! model .* has no smaller model/],
  ["as many runs as parameters", [U.slice(0, 3), Y.slice(0, 3)], /^#VALUE! y has 3 usable .* Add a run/],
  ["data with no noise", [U, IQPREDICT(U, DEER)], /^#N\/A y lies exactly on a curve of IQ1/],
  ["a fit that fails", [U, U.map((x) => x / (5 - x))], /^#N\/A The fit of IQ1 did not converge/],
])("says why it cannot test %s", (_, args, message) => {
  expect(refusal(() => (IQTEST as any)(...args))).toMatch(message);
});
