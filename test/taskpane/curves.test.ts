import { findModel, MODELS } from "../../src/core/models";
import { LOOKS, lookOf, pictured } from "../../src/taskpane/curves/gallery";
import { stretcher } from "../../src/taskpane/curves/stretch";
import { spaced } from "../../src/taskpane/input/spacing";
import { contourLines, levelsOf } from "../../src/taskpane/plots/contours";
import { scaleOf } from "../../src/taskpane/plots/scale";
import { axisOf } from "../../src/taskpane/plots/series";
import { gridOf, viewOf, zeroAt } from "../../src/taskpane/plots/view";
import { readSketch } from "../../src/taskpane/state/edits";
import { DEER } from "../support/deer";
import { about } from "./support";

test("every model of the catalogue has a picture, with a value for each parameter", () => {
  const names = LOOKS.map(({ model }) => model.replace(/^(IP|POLY)\d$/, "$1"));
  expect(MODELS.map(({ name }) => name).filter((name) => !names.includes(name))).toEqual([]);
  for (const look of LOOKS)
    expect([look.id, pictured(look).length]).toEqual([look.id, findModel(look.model).size]);
});

const FAR = 1e12;

/** What is said of a curve, and the points through which it must then pass. */
const DESCRIBED: [id: string, said: number[], through: [setting: number | number[], response: number][]][] = [
  ...["IQ1", "IQ2", "HALDANE", "WOOD"].map((id): any => [
    id,
    [160, 9, 35],
    [
      [160, 9],
      [35, 4.5],
    ],
  ]),
  ...["IL", "MM"].map((id): any => [
    id,
    [9, 35],
    [
      [35, 4.5],
      [FAR, 9],
    ],
  ]),
  [
    "HILL",
    [9, 35, 2],
    [
      [35, 4.5],
      [70, 7.2],
    ],
  ],
  ...["EMAX", "MITSCHERLICH"].map((id): any => [
    id,
    [4, 9, 35],
    [
      [0, 4],
      [35, 6.5],
      [FAR, 9],
    ],
  ]),
  [
    "LINEARPLATEAU",
    [4, 9, 120],
    [
      [0, 4],
      [60, 6.5],
      [120, 9],
      [200, 9],
    ],
  ],
  [
    "QUADRATICPLATEAU",
    [4, 9, 120],
    [
      [0, 4],
      [60, 7.75],
      [120, 9],
      [200, 9],
    ],
  ],
  [
    "POLY2",
    [4, 160, 9],
    [
      [0, 4],
      [160, 9],
      [320, 4],
    ],
  ],
  [
    "IC50",
    [100, 10, 30, 2],
    [
      [0, 100],
      [30, 55],
      [60, 28],
      [FAR, 10],
    ],
  ],
  [
    "4PL",
    [10, 100, 30, 1],
    [
      [0, 10],
      [30, 55],
      [FAR, 100],
    ],
  ],
  [
    "5PL",
    [100, 10, 30, 1, 2],
    [
      [30, 55],
      [FAR, 10],
    ],
  ],
  [
    "LOGISTIC",
    [100, 10, -7, -6],
    [
      [-7, 55],
      [-6, 19],
      [-50, 100],
    ],
  ],
  ...["LOGIT", "PROBIT"].map((id): any => [
    id,
    [3, 1],
    [
      [3, 0.5],
      [1, 0.9],
    ],
  ]),
  ...["GROWTH", "GOMPERTZ"].map((id): any => [
    id,
    [1, 40, 12],
    [
      [0, 1],
      [12, 20],
      [1000, 40],
    ],
  ]),
  [
    "DECAY",
    [8, 3],
    [
      [0, 8],
      [6, 2],
    ],
  ],
  [
    "BIEXP",
    [8, 1, 4, 2],
    [
      [0, 12],
      [2, 4],
    ],
  ],
  ["ONECOMP", [2, 7, 5], [[2, 7]]],
  [
    "COMPETITIVE",
    [10, 2, 3],
    [
      [[2, 0], 5],
      [[4, 3], 5],
    ],
  ],
  ["UNCOMPETITIVE", [10, 2, 3], [[[FAR, 3], 5]]],
  ["NONCOMPETITIVE", [10, 2, 3], [[[2, 3], 2.5]]],
  [
    "MIXED",
    [10, 2, 3, 7],
    [
      [[FAR, 7], 5],
      [[1 / FAR, 3], 2.5 / FAR],
    ],
  ],
];

test("each sketch is described below", () => {
  expect(DESCRIBED.map(([id]) => id).sort()).toEqual(
    LOOKS.flatMap(({ id, sketch }) => (sketch ? id : [])).sort(),
  );
});

test.each(DESCRIBED)("a sketch of %s gives the curve that was described", (id, said, through) => {
  const { model, sketch } = LOOKS.find((look) => look.id === id)!;
  const typed = Object.fromEntries(sketch!.features.map(({ label }, i) => [label, said[i]]));
  const curve = findModel(model).curve(readSketch(sketch!, typed));
  expect(through.map(([setting]) => curve.mean(setting))).toEqual(
    about(
      through.map(([, response]) => response),
      7,
    ),
  );
  if ("Peaks at" in typed)
    expect(curve.peak({ lower: 1, upper: 1000 })!.position).toEqual(about(typed["Peaks at"], 7));
});

test.each([
  ["IQ1", { "Peaks at": 3, "Peak height": 1 }, "Fill in “Half height at”"],
  ["IQ1", { "Peaks at": 3, "Peak height": -1 }, "“Peak height” needs a number above 0"],
  ["IQ1", { "Peaks at": 3, "Peak height": 1, "Half height at": 3 }, "before it peaks"],
  ["HALDANE", { "Peaks at": 3, "Peak height": 1, "Half height at": 1 }, "at half its height by 0.804"],
  ["ONECOMP", { "Peaks at": 9, "Peak height": 1, "Half-life": 1 }, "peaks before 1.44"],
])("a sketch of %s that no such curve fits is refused", (model, typed, message) => {
  expect(() => readSketch(lookOf(model)!.sketch!, typed)).toThrow(message);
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

test("a view holds the peak with no upper limit, and gives 0 a place of its own on a log axis", () => {
  const open = viewOf({ curve: findModel("IQ1").curve(DEER), limits: [{ lower: 0, upper: Infinity }] });
  expect(open).toEqual({ from: 0, to: about(5 * 3.0852, 4), log: false });
  const view = viewOf(
    { curve: findModel("4PL").curve([0, 100, 100, -1]), limits: [{ lower: 0, upper: 1e5 }] },
    [[0.5]],
  );
  expect(view).toEqual({ from: 0.5, to: 1e5, log: true, zero: true });
  expect(zeroAt(view)).toBeLessThan(Math.min(...gridOf(view)));
});

test("an axis ends on round numbers, and a log axis marks its 0", () => {
  const texts = (axis: object, values: number[]) =>
    scaleOf({ title: "", ...axis }, values, [0, 100], 5).ticks.map(({ text }) => text);
  expect(texts({}, [-0.02, 0.27])).toEqual(["-0.1", "0", "0.1", "0.2", "0.3"]);
  expect(texts({}, [4, 4 + 1e-15])).toEqual(["2", "3", "4", "5", "6"]);
  expect(texts({}, [])).toContain("0");
  const dose = axisOf("", { from: 2, to: 1e4, log: true, zero: true });
  expect(texts(dose, [])).toEqual(["0", "10", "100", "1000", "10000"]);
  expect([0, 1e4].map(scaleOf(dose, [], [0, 100], 5).pixelOf)).toEqual([0, 100]);
});

test("contours of a cone are circles, closed or cut by the border", () => {
  const axis = spaced(-1, 1, 41);
  const heights = axis.map((x) => axis.map((y) => Math.hypot(x, y)));
  expect(levelsOf(heights)).toEqual([0.5, 1]);
  const [circle, ...others] = contourLines(axis, axis, heights, 0.52);
  expect([others, circle[0]]).toEqual([[], circle.at(-1)]);
  for (const { x, y } of circle) expect(Math.hypot(x, y)).toBeCloseTo(0.52, 2);
  expect(contourLines(axis, axis, heights, 1.21)).toHaveLength(4);
});
