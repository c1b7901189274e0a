// The figures of Dette and Kiss (2007), corrected where docs/preprint.md says that they differ.
import { IQCOMPARE, IQDESIGN, IQEFFICIENCY, IQPREDICT } from "../../src/functions";
import { DEER, STUDY } from "../support/deer";
import { expectDecimals, expectNear, pointsOf, weightsOf } from "../support/near";

const efficiency = (design, criterion) => IQEFFICIENCY(design, DEER, 1, 14, criterion, 21) as number;

describe("Table 5.1", () => {
  test("the D-optimal middle point is 3.409010, not 3.4089", () => {
    const design = IQDESIGN(DEER, 1, 14, "D");
    expectDecimals(pointsOf(design), [1, 3.40901, 14], 6);
    expectNear(weightsOf(design), [1 / 3, 1 / 3, 1 / 3], 1e-12);
  });

  test.each([
    ["E", [0.3972, 0.3914, 0.2114]],
    ["D1", [0.1239, 0.2884, 0.5877]],
    ["CE", [0.0582, 0.1535, 0.7883]],
  ])("%s", (criterion, weights) => {
    const design = IQDESIGN(DEER, 1, 14, criterion, 21);
    expectDecimals([pointsOf(design), weightsOf(design)], [[1, 3.3561, 14], weights], 4);
  });
});

describe("Table 5.2", () => {
  test("a row is a design and a column a criterion", () => {
    expectDecimals(
      IQCOMPARE(STUDY, DEER, 1, 14, null, 21),
      [
        ["Design", "D", "E", "D1", "CE"],
        ["Your design", 0.7878, 0.5033, 0.4585, 0.3382],
        ["D-optimal", 1, 0.9396, 0.7463, 0.5123],
        ["E-optimal", 0.9608, 1, 0.5304, 0.3323],
        ["D1-optimal", 0.8276, 0.5189, 1, 0.8573],
        ["CE-optimal", 0.5749, 0.2571, 0.8039, 1],
      ],
      4,
    );
  });

  test("the printed D-efficiency is the right one to the power 1.5", () => {
    expectDecimals(efficiency(STUDY, "D") ** 1.5, 0.6992, 4);
  });

  test("the D1-optimal design's interval is 32% shorter, not 66%", () => {
    expectDecimals(1 - Math.sqrt(efficiency(STUDY, "D1")), 0.32, 2);
  });
});

test("Remark 3.1: the Chebyshev points of Haines's model", () => {
  const design = IQDESIGN([0.1, 1, -1.8, 1], 0, "Inf", "D1", null, "HAINES");
  expectDecimals(pointsOf(design), [0, 0.6272, 0.9861, 1.8714], 4);
});

test("Theorem 3.2: w₁ is 0.29289, not 0.39337", () => {
  expectDecimals(IQDESIGN([2, 0.7, 0.3], 0, "Inf", "D1", null, "IQ2")[1][1], 0.29289, 5);
});

test("Theorem 3.4: w₀ is 0.08183, not 0.07832", () => {
  expectDecimals(IQDESIGN([2, 0.7, 0.3], 0, 20, "CE", 60, "IQ2")[0][1], 0.08183, 5);
});

test.each([
  [0.9, 6, 1.53297],
  [0.2, 2, 0.874],
])("fixing one end moves the other: both limits of [%d, %d] are points", (lower, upper, middle) => {
  const [first, , last] = pointsOf(IQDESIGN([1, 0, 1], 0, "Inf", "D1"));
  expect([lower < first, upper > last]).toContain(true);
  expectDecimals(pointsOf(IQDESIGN([1, 0, 1], lower, upper, "D1")), [lower, middle, upper], 5);
});

test("all runs at the target are best near the peak, but not in the tail", () => {
  expect(IQDESIGN(DEER, 0, 100, "CE", 5)).toEqual([[5, 1]]);
  expect(IQDESIGN(DEER, 0, 100, "CE", 60)).toHaveLength(3);
  expectDecimals(IQEFFICIENCY([[60]], DEER, 0, 100, "CE", 60), 0.5238, 4);
});

test("IQ2 peaks at θ0/(1 + 2√(θ1θ2))", () => {
  const [a, b, c] = [2, 0.7, 0.3];
  expectNear(IQPREDICT(Math.sqrt(b / c), [a, b, c], "IQ2"), [[a / (1 + 2 * Math.sqrt(b * c))]], 1e-14);
});

test("the condition on θ is a positive denominator, not |γ| ≤ 2", () => {
  expect(DEER[1] / Math.sqrt(DEER[0] * DEER[2])).toBeGreaterThan(2);
  expect(() => IQDESIGN([1, -2, 1], 0, 10)).toThrow(/pole|denominator/);
  expect(IQDESIGN([1, -3, 1], 3, 10)).toHaveLength(3);
});
