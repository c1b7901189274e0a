import betainc from "@stdlib/math-base-special-betainc";
import gammaln from "@stdlib/math-base-special-gammaln";
import { incompleteBeta, logGamma } from "../../../src/core/numeric/special";

const SHAPES = [0.5, 1, 1.5, 2, 4.5, 14.5, 15, 60, 1000.5, 5e4];

test("ln Γ agrees with stdlib's", () => {
  for (const z of [1e-5, ...SHAPES, 1e15])
    expect(Math.abs(logGamma(z) - gammaln(z))).toBeLessThan(1e-14 * Math.max(1, Math.abs(gammaln(z))));
});

test("the incomplete beta function agrees with stdlib's, far into both tails", () => {
  let worst = 0;
  for (const a of SHAPES) {
    for (const b of SHAPES) {
      for (const spreads of [-30, -8, -2, -0.3, 0, 0.01, 1, 5, 30]) {
        const odds = (a / b) * Math.exp(spreads * Math.sqrt(1 / a + 1 / b));
        const [x, y] = [odds / (1 + odds), 1 / (1 + odds)];
        const expected = x < y ? betainc(x, a, b, true, false) : betainc(y, b, a, true, true);
        if (expected > 1e-280) worst = Math.max(worst, Math.abs(incompleteBeta(x, y, a, b) / expected - 1));
      }
    }
  }
  expect(worst).toBeLessThan(1e-10);
});

test("with one shape endless it is χ²'s tail, and at the ends it is 0 and 1", () => {
  const endless = 1e15;
  // On two degrees of freedom that tail is exp(−χ²/2).
  for (const chi of [1e-8, 1, 2, 7, 900]) {
    const tail = incompleteBeta(endless / (chi + endless), chi / (chi + endless), endless / 2, 1);
    expect(tail / Math.exp(-chi / 2)).toBeCloseTo(1, 9);
  }
  expect([incompleteBeta(0, 1, 2, 3), incompleteBeta(1, 0, 2, 3)]).toEqual([0, 1]);
  expect([incompleteBeta(0.3, 0.7, 1e300, 2), incompleteBeta(0.3, 0.7, 2, 1e300)]).toEqual([0, 1]);
});
