import {
  IQASSESS,
  IQCOMPOUND,
  IQDESIGN,
  IQEFFICIENCY,
  IQEXACT,
  IQMAXIMIN,
  IQPLAN,
  IQPOWER,
  IQPRECISION,
  IQROUND,
} from "../../../src/functions";
import { column, expectNear, pointsOf } from "../../support/near";
import { assessed, HALDANE, MM, overall, total, withRows } from "./support";

const THETA = [100, 0.8, 12];
const STOCKS = column([0, 0.2, 0.5, 1, 2, 5, 10, 20, 50]);
const REQUEST = withRows(HALDANE, ["Parameter", "Ki", 12, 3, 48], ["Aim", "Ki"], ["Aim", "Vmax/Km"]);

describe("the positional functions state the same studies", () => {
  test("several aims", () => {
    const aims = [
      ["Aim", "D", 1],
      ["Aim", "PEAK", 3],
    ];
    expect(IQPLAN([...HALDANE, ...aims])).toEqual(
      IQCOMPOUND(THETA, 0, 50, "D,PEAK", null, "HALDANE", null, [1, 3]),
    );
    expect(IQPLAN([...HALDANE, ...aims, ["Judge", "worst"]])).toEqual(
      IQCOMPOUND(THETA, 0, 50, "D,PEAK", null, "HALDANE"),
    );
  });

  test("a box", () => {
    expect(IQPLAN(withRows(MM, ["Parameter", "Km", 3, 0.5, 9]))).toEqual(
      IQMAXIMIN([60, 0.5], [60, 9], 0, 20, "D", null, "MM"),
    );
  });

  test("whole runs", () => {
    const done = column([1, 4, 4, 80]);
    expect(IQPLAN([...HALDANE, ["Runs", 7], ["Repeats", 2]], STOCKS, done)).toEqual(
      IQEXACT(7, THETA, 0, 50, "D", null, "HALDANE", null, STOCKS, done, 2),
    );
  });

  test("quantities, alone, summed and together", () => {
    const design = (criterion, target) => IQDESIGN(THETA, 0, 50, criterion, target, "HALDANE");
    expectNear(design("C", "Vmax/Km"), design("C", [1 / 0.8, -100 / 0.64, 0]), 1e-7);
    expectNear(
      design("C", "Km, Ki"),
      design("C", [
        [0, 1, 0],
        [0, 0, 1],
      ]),
      1e-7,
    );
    expectNear(design("DS", "Km, Ki"), design("DS", [2, 3]), 1e-7);
    expectNear(IQPLAN([...HALDANE, ["Aim", "Km, Ki, Km*Ki"]]), design("DS", [2, 3]), 1e-7);
  });
});

test("IQEXACT takes missing limits from allowed, and runs done outside the limits", () => {
  const logs = column([-4, -3, -2.5, -2, -1.5, -1, 0]);
  const best = [
    [-4, 2],
    [-2.5, 2],
    [-1.5, 2],
    [0, 2],
  ];
  for (const lower of [-4, null])
    expect(IQEXACT(8, [0, 100, -1.9, 0.5], lower, null, "D", null, "LOGISTIC", null, logs)).toEqual(best);
  expect(IQEXACT(8, [10, 2], null, null, "D", null, "MM", "cv", column([0.5, 1, 2, 5, 10, 20]))).toEqual([
    [0.5, 4],
    [20, 4],
  ]);
  const controls = column(["0", "0", "0", "0", "0", "0", 100]);
  expect(
    IQEXACT(5, [0, 100, 5], 1, 100, "D", null, "EMAX", null, column([1, 2, 4, 10, 50, 100]), controls),
  ).toEqual([
    [4, 3],
    [100, 2],
  ]);
  expect(() => IQEXACT(5, [10, 2], 1, 9, "D", null, "MM", null, null, column([-2, 3]))).toThrow(
    /existing holds -2.*pole/,
  );
});

test("a model in the target's place is refused by IQEXACT and IQCOMPOUND too", () => {
  expect(() => IQEXACT(6, THETA, 0.1, 50, "D", "HALDANE")).toThrow("one place further on");
  expect(() => IQCOMPOUND(THETA, 0.1, 50, "D,E", "HALDANE")).toThrow("one place further on");
});

test("aims, doubt, stocks, a pilot, blanks, a cap and checks combine", () => {
  const block = [...REQUEST, ["Runs", 24], ["Repeats", 7]];
  const plan = IQPLAN(block, STOCKS, column([1, 4, 4, 80]), column([0, 0, 0]));
  expect([total(plan), plan[0]]).toEqual([24, [0, 3]]);
  expect(Math.max(...plan.map(([, runs]) => runs))).toBeLessThanOrEqual(7);
  const rows = assessed(plan, block, column([1, 4, 4, 80]), STOCKS, column([0, 0, 0]));
  expect(rows.Overall[0]).toBe(Math.min(rows.Ki[0], rows["Vmax/Km"][0]));
  expect(rows["Share of best possible"][0]).toBeGreaterThan(0.93);
  expect(rows.Runs[0]).toBe(28);

  const checked = IQPLAN([...HALDANE, ["Runs", 12], ["Checks", 2, 1], ["Digits", 2]]);
  expect([total(checked), checked.length >= 5]).toEqual([12, true]);
});

test("whole runs are no worse than rounding, and Digits holds for shares too", () => {
  const shares = IQPLAN(REQUEST);
  expect(overall(IQPLAN([...REQUEST, ["Runs", 11]]), REQUEST)).toBeGreaterThanOrEqual(
    overall(IQROUND(shares, 11), REQUEST),
  );
  const short = IQPLAN([...REQUEST, ["Digits", 1]]);
  expect(pointsOf(short)).toEqual(pointsOf(short).map((u) => Number(u.toPrecision(1))));
  expect(overall(short, REQUEST)).toBeGreaterThan(0.97 * overall(shares, REQUEST));
});

test("a cap without a list spreads the runs over settings that can be told apart", () => {
  const plan = IQPLAN([...MM, ["Runs", 6], ["Repeats", 1]]);
  expect(pointsOf(plan).slice(3)).toEqual([18, 19, 20]);
  expect(plan).toHaveLength(6);
});

describe("the fewest runs", () => {
  test("for a precision", () => {
    const block = [...MM, ["Noise", "constant", 3], ["Aim", "Km"]];
    const stocks = column([0.5, 1, 2, 5, 10, 20]);
    expect(IQPLAN([...block, ["Precision", "25%"]], stocks)).toEqual([
      [2, 9],
      [20, 4],
    ]);
    expect(assessed(IQPLAN([...block, ["Runs", 12]], stocks), block).Km[3]).toBeGreaterThan(0.75);
  });

  test("says when the runs already done are enough", () => {
    const block = [
      ...MM,
      ["Noise", "constant", 3],
      ["Precision", 0.25],
      ["Existing", 2, 20],
      ["Existing", 20, 20],
    ];
    expect(IQPLAN.run([block]).cautions[0].cause).toMatch(/no new run is needed/);
  });

  test("for the power to find the last term", () => {
    const block = [...HALDANE, ["Noise", "constant", 20], ["Aim", "D1"]];
    const power = (plan) => IQPOWER(plan, THETA, 20, null, 0.01, "HALDANE");
    const plan = IQPLAN([...block, ["Power", 0.9, 0.01]]);
    expect(power(plan)).toBeGreaterThanOrEqual(0.9);
    expect(power(IQPLAN([...block, ["Runs", total(plan) - 1]]))).toBeLessThan(0.9);
    expectNear(assessed(plan, [...block, ["Power", 0.9, 0.01]]).Power[0], power(plan), 1e-9);
  });
});

describe("IQASSESS", () => {
  const SERIES = column([0.25, 1, 1, 4, 16, 50]);

  test.each(["constant", "poisson", "1+(0.1*mean)^2"])(
    "agrees with IQEFFICIENCY and IQPRECISION for %s noise",
    (noise) => {
      const table = IQASSESS(SERIES, [
        ...HALDANE,
        ["Noise", noise, 2],
        ["Aim", "Ki"],
        ["Aim", "PEAK"],
        ["Aim", "D"],
      ]);
      const efficiency = (criterion) =>
        IQEFFICIENCY(SERIES, THETA, 0, 50, criterion, null, "HALDANE", noise) as number;
      const precision = IQPRECISION(SERIES, THETA, 2, null, "HALDANE", noise);
      expectNear(
        table.slice(0, 5),
        [
          ["Aim", "Efficiency", "Value", "Standard error", "95% half-width"],
          ["Overall", Math.min(...["D1", "PEAK", "D"].map(efficiency)), "", "", ""],
          ["Ki", efficiency("D1"), ...precision[3].slice(1)],
          ["PEAK", efficiency("PEAK"), ...precision[4].slice(1)],
          ["D", efficiency("D"), "", "", ""],
        ],
        1e-8,
      );
    },
  );

  test("says when a design serves its aim but cannot be fitted", () => {
    const block = [...HALDANE, ["Noise", "constant", 2], ["Aim", "AT(3)"]];
    const rows = assessed([[3, 16]], block);
    expectNear(rows["AT(3)"].slice(0, 3), [1, 300 / 4.55, 0.5], 1e-9);
    expect(rows["Parameter: Km"][2]).toBe("Cannot be estimated");
    expect(rows.Caution[0]).toMatch(/cannot estimate the model's parameters.*D as a further aim/);
    expect(IQPLAN.run([block]).cautions[0].cause).toMatch(/cannot be fitted/);
  });

  test("names the setting most worth adding", () => {
    expect(
      assessed(
        [
          [1, 2],
          [2, 2],
          [3, 2],
        ],
        MM,
      )["Setting most worth adding"][0],
    ).toBe(20);
    expect(assessed([[20, 4]], MM)["Setting most worth adding"][0]).toBeCloseTo(60 / 26, 6);
    expect(assessed(IQPLAN(MM), MM)["Setting most worth adding"][0]).toBe("None");
  });
});

test("criterion I averages over a box", () => {
  // For a + b·x + c·y on the square, the mean variance is 5/3 on the corners, and 1 + 2/(3·h²) on a square of side 2h.
  const plane = [
    ["Model", "z(x,y) = a+b*x+c*y"],
    ...["a", "b", "c"].map((name) => ["Parameter", name, 1]),
    ["Setting", "x", -1, 1],
    ["Setting", "y", -1, 1],
    ["Aim", "I"],
  ];
  const inner = [-0.5, 0.5].flatMap((x) => [-0.5, 0.5].map((y) => [x, y, 1]));
  expectNear(overall(inner, plane), 5 / 11, 1e-8);
});
