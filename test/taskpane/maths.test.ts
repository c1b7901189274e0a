import { inverse, Matrix } from "ml-matrix";
import { findModel } from "../../src/core/models";
import { counted, listed, repeated, short } from "../../src/taskpane/format";
import { fitScenarios } from "../../src/taskpane/maths/scenarios";
import { shapeReader } from "../../src/taskpane/maths/shape";
import { checkingSettings, evenlySpaced, serialDilution, spaced } from "../../src/taskpane/maths/spacing";
import { stretcher } from "../../src/taskpane/maths/stretch";
import { gridOf, viewOf } from "../../src/taskpane/maths/view";
import { DEER } from "../support/deer";
import { about } from "./support";

const EVERYWHERE = { lower: 0, upper: Infinity };

describe("a described curve", () => {
  test.each(["IQ1", "IQ2", "HALDANE", "WOOD"])("of %s peaks and reaches half height as described", (name) => {
    for (const scale of [1e-6, 1, 1e5]) {
      const shape = { peakAt: 160 * scale, height: 9, halfAt: 35 * scale };
      const curve = findModel(name).curve(shapeReader(name)!.parameters(shape));
      const found = [
        curve.peak({ lower: scale, upper: 1000 * scale })!.position,
        curve.mean(shape.peakAt),
        curve.mean(shape.halfAt),
      ];
      expect(found).toEqual(about([shape.peakAt, 9, 4.5], 8));
    }
  });

  test.each(["IL", "MM"])("of %s levels off as described", (name) => {
    const curve = findModel(name).curve(
      shapeReader(name)!.parameters({ peakAt: Infinity, height: 9, halfAt: 35 }),
    );
    expect([curve.mean(35), curve.mean(1e15)]).toEqual(about([4.5, 9], 10));
  });

  test("of HALDANE has positive parameters just as long as its half height is early enough", () => {
    const { latestHalf, parameters } = shapeReader("HALDANE")!;
    const signs = (share: number) =>
      parameters({ peakAt: 1, height: 1, halfAt: share * latestHalf }).map(Math.sign);
    expect([signs(0.999), signs(1.001)]).toEqual([
      [1, 1, 1],
      [-1, -1, -1],
    ]);
  });
});

test.each([
  ["IQ1", DEER],
  ["HALDANE", [120, 2, 18]],
  ["a*x^b*EXP(-c*x)", [3, 1.4, 0.3]],
  ["ONECOMP", [10, 0.1, 1.2]],
])("stretching %s moves its peak and keeps its height", (name, theta) => {
  const model = findModel(name);
  const curve = model.curve(theta);
  const stretched = model.curve(stretcher(model, curve, spaced(1, 14, 40))!(3));
  expect([2, 9].map((u) => stretched.mean(3 * u))).toEqual(about([curve.mean(2), curve.mean(9)], 7));
});

test("a formula with no parameter for its scale cannot be stretched", () => {
  const model = findModel("a*x/(1+x)+b");
  expect(stretcher(model, model.curve([2, 1]), spaced(1, 14, 40))).toBeUndefined();
});

test.each([
  ["IQ1", DEER, 0],
  ["IQ1", DEER, 2],
  ["POLY5", [1, 1, 1, 1, 1, 1], 0],
])("scenarios from a fit of %s have its mean and covariance", (name, theta, variance) => {
  const curve = findModel(name).curve(theta);
  const settings = name === "IQ1" ? [1, 2, 3, 4, 5, 6, 10, 14] : spaced(-1, 1, 9);
  const gradients = new Matrix(
    settings.map((u) => {
      const gradient = theta.map(() => 0);
      curve.gradient(u, gradient);
      return gradient.map((entry) => entry / curve.mean(u) ** (variance / 2));
    }),
  );
  const covariance = inverse(gradients.transpose().mmul(gradients)).mul(0.3 ** 2);
  const scenarios = fitScenarios(curve, settings, variance, 0.3);
  const mean = (of: (theta: readonly number[]) => number) =>
    scenarios.reduce((sum, one) => sum + one.weight * of(one.theta), 0);
  expect(theta.map((_, j) => mean((one) => one[j]))).toEqual(about(theta, 10));
  theta.forEach((a, i) =>
    theta.forEach((b, j) => {
      const scale = Math.sqrt(covariance.get(i, i) * covariance.get(j, j));
      expect(mean((one) => (one[i] - a) * (one[j] - b)) / scale).toBeCloseTo(covariance.get(i, j) / scale, 8);
    }),
  );
});

test("generated series are tidy, and keep their ends exactly", () => {
  expect(evenlySpaced(-0.3, 0.3, 7)).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  expect(evenlySpaced(1e6 + 1, 1e6 + 4, 4)).toEqual([1e6 + 1, 1e6 + 2, 1e6 + 3, 1e6 + 4]);
  expect(serialDilution(100, 10, 4)).toEqual([0.1, 1, 10, 100]);
});

test("settings for checking the model fill the widest gaps", () => {
  const line = findModel("POLY1").curve([0, 1]);
  const whole = evenlySpaced(0, 12, 13);
  expect(checkingSettings(line, [0, 4, 12], whole, [0, 12], 1)).toEqual([8]);
  expect(checkingSettings(line, [0, 4, 12], [0, 4, 5], [0, 12], 3)).toEqual([5]);
});

test("a view holds the peak with no upper limit, and turns to a log axis for a cramped curve", () => {
  const curve = findModel("IQ1").curve(DEER);
  const open = viewOf({ curve, interval: EVERYWHERE, variance: 0 }, [12]);
  expect(open).toEqual({ from: 0, to: about(5 * Math.sqrt(DEER[0] / DEER[2]), 8), log: false });
  const wide = viewOf({ curve, interval: { lower: 0.01, upper: 1e4 }, variance: 0 });
  expect(wide).toEqual({ from: 0.01, to: 1e4, log: true });
  expect([gridOf(wide)[0], gridOf(wide).at(-1)]).toEqual([0.01, 1e4]);
});

test("numbers and lists are put into words", () => {
  expect([3.40901, 14, 123456.7, 0.0000301, 1.23456e-7, -2e12, 0].map((value) => short(value))).toEqual([
    "3.409",
    "14",
    "123457",
    "0.0000301",
    "1.235e-7",
    "-2e+12",
    "0",
  ]);
  expect([counted(1, "run"), counted(2, "run"), listed(["a"]), listed(["a", "b", "c"])]).toEqual([
    "1 run",
    "2 runs",
    "a",
    "a, b and c",
  ]);
  expect(
    repeated(
      [
        [1, 3],
        [4, 2],
        [9, 1],
      ],
      2,
    ),
  ).toBe("1\u00a0×3, 4\u00a0×2, …");
});
