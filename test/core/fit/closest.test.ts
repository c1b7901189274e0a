import { solveWithin } from "../../../src/core/fit/bounded";
import { closestFitFrom, closestFits } from "../../../src/core/fit/closest";
import { findModel } from "../../../src/core/models";
import { BINOMIAL, CONSTANT, powerNoise } from "../../../src/core/noise";
import { addRow, dot, sum, zeroMatrix } from "../../../src/core/numeric/linear";
import { seededRandom } from "../../../src/core/plan/random";
import { expectNear, seeds } from "../../support/near";

const familyOf = (text) => ((model) => ({ model, size: model.size }))(findModel(text));
const sampleOf = (settings, responses) => ({
  settings,
  responses,
  weights: settings.map(() => 1 / settings.length),
  range: { lower: 0, upper: 10 },
});

test.each([CONSTANT, powerNoise(1), powerNoise(2), BINOMIAL])(
  "the closest constant is the mean, under variance $name",
  (noise) => {
    const responses = [0.1, 0.3, 0.8];
    const fits = closestFits(familyOf("POLY0"), sampleOf([9, 1, 4], responses), noise);
    expect(fits).toHaveLength(1);
    expectNear(
      [fits[0].theta[0], fits[0].distance],
      [0.4, sum(responses.map((y) => noise.deviance(y, 0.4))) / 3],
      1e-8,
    );
  },
);

test("too few points give a distance of 0, and no error", () => {
  expectNear(closestFits(familyOf("4PL"), sampleOf([1, 5], [2, 3]), CONSTANT)[0].distance, 0, 0, 1e-20);
});

test("a value that rests on a bound, or has run off, is held", () => {
  const sample = sampleOf([1, 2, 5, 10], [1, 1.6, 2.8, 4.4]);
  const [plain] = closestFits(familyOf("MM"), sample, CONSTANT);
  const [onBound] = closestFits(familyOf("V*x/(K+x+c*x^2); c>=0"), sample, CONSTANT);
  const [runOff] = closestFits(familyOf("HALDANE; Ki>=0"), sample, CONSTANT);
  expectNear([onBound.distance, runOff.distance], [plain.distance, plain.distance], 1e-7);
  expect([onBound.held, runOff.held]).toEqual([
    [false, false, true],
    [false, false, true],
  ]);
});

test("each of two minima is listed, and is found again from its own values", () => {
  const [family, sample] = [familyOf("a*EXP(-(x-m)^2)"), sampleOf([1, 2, 3, 7, 8, 9], [1, 3, 1, 1, 2, 1])];
  const fits = closestFits(family, sample, CONSTANT).slice(0, 2);
  expectNear(
    fits.map(({ theta }) => theta[1]),
    [2, 8],
    1e-5,
  );
  expectNear(closestFitFrom(family, sample, CONSTANT, [1, 7.6]).distance, fits[1].distance, 1e-9);
});

test("bounded least squares meets the Kuhn–Tucker conditions", () => {
  for (const seed of seeds(100)) {
    const random = seededRandom(seed);
    const factor = zeroMatrix(5, 5);
    for (let i = 0; i < 6; i++)
      addRow(
        factor,
        seeds(5).map(() => random() - 0.3),
      );
    const x = solveWithin(
      factor,
      seeds(4).map(() => ({ lower: 0, upper: 0.3 })),
    );
    const residual = factor.map((line) => line[4] - dot(x, line));
    const moved = x.map(
      (value, j) =>
        value +
        dot(
          residual,
          factor.map((line) => line[j]),
        ),
    );
    expectNear(
      moved.map((value) => Math.min(Math.max(value, 0), 0.3)),
      x,
      0,
      1e-12,
    );
  }
});
