import { certify } from "../../../src/core/design/certificate";
import { meanOf } from "../../../src/core/design/objective";
import { seededRandom } from "../../../src/core/plan/random";
import { solveLocal } from "../../../src/core/solve";
import { closedForm } from "../../../src/core/solve/closedForm";
import { solveGenerally } from "../../../src/core/solve/general";
import { IQCHECK, IQDESIGN, IQEFFICIENCY } from "../../../src/functions";
import { goalsAt } from "../../../src/core/study/study";
import { problemArguments } from "../../../src/functions/cells/problem";
import { readProblem } from "../../../src/functions/study/problem";
import { DEER } from "../../support/deer";
import { expectNear, seeds } from "../../support/near";
import { draws } from "../../support/problems";
import { loss } from "../../support/textbook";

/** An IQ1 curve with a positive θ1, and an interval about its peak. */
function ordinary(seed: number) {
  const draw = draws(seededRandom(seed));
  const [peak, height, gamma] = [draw.decades(-0.5, 0.7), draw.decades(-1, 1), draw.decades(-1, 0.7)];
  const theta = [peak / height, gamma / height, 1 / (peak * height)];
  return { draw, peak, theta, lower: peak / draw.decades(0.1, 1.5), upper: peak * draw.decades(0.1, 1.5) };
}

describe("the closed forms agree with the general solver", () => {
  function compare(theta, lower, upper, criterion, target) {
    const [goal] = goalsAt(readProblem(theta, problemArguments([lower, upper, criterion, target])));
    const { points, weights } = closedForm(goal)!.design;
    const { design } = solveGenerally(meanOf([goal]), { tolerance: 1e-9 })!;
    expectNear([design.points, design.weights], [points, weights], 1e-8);
  }

  test.each(["D", "E", "D1", "CE", "PEAK"])("%s, with room for every point", (criterion) => {
    for (const seed of seeds(25)) {
      const { decades } = draws(seededRandom(seed));
      const [peak, gamma] = [decades(-1, 1), decades(-1, 1.3) - 1.5];
      compare([peak, gamma, 1 / peak], 0, 1000 * peak, criterion, 2000 * peak);
    }
  });

  test.each(["D", "E", "D1", "CE"])("%s, with a point at each limit", (criterion) => {
    for (const seed of seeds(25)) {
      const { draw, peak, theta } = ordinary(seed);
      compare(theta, peak / draw.between(1.5, 3), peak * draw.between(1.5, 3), criterion, 5 * peak);
    }
  });
});

const TARGETS = {
  CE: 40,
  C: [
    [1, -1, 0],
    [0, 1, 2],
    [1, 0, 1],
  ],
  DS: [1, 3],
};

describe.each(["D", "E", "D1", "CE", "C", "PEAK", "DS", "A", "I"])("under %s", (criterion) => {
  test.each([0, 1, 2])("no design beats the optimum, by the textbook's formulas (variance %d)", (power) => {
    for (const seed of seeds(4)) {
      const { draw, theta, lower, upper } = ordinary(seed);
      const target = TARGETS[criterion];
      const problem = [theta, lower, upper, criterion, target, "IQ1", power] as const;
      const aim = { criterion, target, lower, upper, power };
      const optimum = IQDESIGN(...problem);
      // A trace of weight at the limits lets the textbook invert a singular optimum.
      const regular = (design) => [...design, [lower, 1e-8], [upper, 1e-8], [(lower + upper) / 2, 1e-8]];
      const least = loss(theta, regular(optimum), aim);
      const inside = (u: number) => Math.min(Math.max(u, lower), upper);
      const nudged = optimum.map(([u, w]) => [
        inside(u * draw.between(0.9, 1.1)),
        w * draw.between(0.8, 1.2),
      ]);
      const scattered = seeds(5).map(() => [
        lower * (upper / lower) ** draw.between(0, 1),
        draw.between(1, 9),
      ]);
      for (const rival of [[...nudged, [lower, 0.01], [upper, 0.01]], scattered].map(regular)) {
        const efficiency = least / loss(theta, rival, aim);
        expect(efficiency).toBeLessThan(1);
        expectNear(IQEFFICIENCY(rival, ...problem), efficiency, 1e-5);
        expect(IQCHECK(rival, ...problem)[2][1]).toBeLessThanOrEqual(efficiency * (1 + 1e-5));
      }
    }
  });
});

test.each(["D", "D1", "CE", "PEAK", "DS", "I"])(
  "changing units changes only the units of %s",
  (criterion) => {
    for (const seed of seeds(12)) {
      const { draw, theta, lower, upper } = ordinary(seed);
      const [perSetting, perResponse] = [draw.decades(-9, 9), draw.decades(-9, 9)];
      const power = draw.pick([0, 1, 2]);
      const target = (unit: number) => (criterion === "CE" ? 2 * upper * unit : TARGETS[criterion]);
      const converted = theta.map((value, k) => (value * perSetting ** (1 - k)) / perResponse);
      expectNear(
        IQDESIGN(converted, lower * perSetting, upper * perSetting, criterion, target(perSetting), 1, power),
        IQDESIGN(theta, lower, upper, criterion, target(1), 1, power).map(([u, w]) => [u * perSetting, w]),
        1e-8,
      );
    }
  },
);

test.each(["D", "CE", "PEAK", "I"])("IQ1, IQ2 and HALDANE give one %s design for one curve", (criterion) => {
  for (const seed of seeds(12)) {
    const { draw, theta, lower, upper } = ordinary(seed);
    const [a, b, c] = theta;
    const rest = [lower, upper, criterion, draw.between(lower, 3 * upper)] as const;
    const design = IQDESIGN(theta, ...rest, "IQ1");
    expectNear(IQDESIGN([1 / b, a / b, c / b], ...rest, "IQ2"), design, 1e-8);
    expectNear(IQDESIGN([1 / b, a / b, b / c], ...rest, "HALDANE"), design, 1e-8);
  }
});

test("the certificate does not pass a design that is slightly off", () => {
  const [goal] = goalsAt(readProblem(DEER, problemArguments([1, 14, "A"])));
  const { design, certificate } = solveLocal(goal);
  const off = { ...design, points: design.points.map((u, i) => (i === 1 ? 1.001 * u : u)) };
  expect(certificate.bound).toBeGreaterThan(1 - 1e-9);
  expect(certify(meanOf([goal]), off, certificate).bound).toBeLessThan(1 - 1e-8);
});
