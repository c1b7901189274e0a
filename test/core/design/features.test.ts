import { IQCHECK, IQDESIGN, IQEFFICIENCY } from "../../../src/functions";
import { column, expectNear, pointsOf, weightsOf } from "../../support/near";

const THIRDS = [1 / 3, 1 / 3, 1 / 3];
const cautionsOf = (...problem: unknown[]) => IQDESIGN.run(problem as never, {}).cautions;

describe("a narrow feature that no parameter places", () => {
  test.each([2, 0.02, 0.0002])("is found at a width of %d", (s) => {
    const model = "c+a*(EXP(-((x-486.1)/s)^2)+3*EXP(-((x-656.3)/s)^2))";
    const missing = column([400, 486.1 - s, 486.1]);
    // The other line is three times as high, for two of the three parameters.
    expectNear(IQEFFICIENCY(missing, [[0.1, 1, s]], 400, 800, "D", null, model), 3 ** (-4 / 3), 1e-7);
  });

  test.each([
    "EXP(-((x-656.3)/0.01)^2)",
    "EXP(-(LN(x/656.3)/0.00001)^2)",
    "1/(1+((x-656.3)/0.001)^4)",
    "1/COSH((x-656.3)/0.01)",
    "EXP(10000*(COS((x-656.3)/100)-1))",
    "MAX(0,1-ABS(x-656.3)/0.001)",
    "COS((x-656.3)/300)^1000000",
  ])("such as %s gets its runs", (bump) => {
    const points = pointsOf(IQDESIGN([[1, 1, 1]], 400, 800, "D", null, `a+b*x+c*${bump}`));
    expectNear(points, [400, 656.3, 800], 1e-6);
  });

  test("is found where it adds a hundredth to an entry of the gradient", () => {
    const model = "a*(x+0.01*EXP(-((x-0.995)/0.00001)^2))";
    expectNear(IQDESIGN([[1]], 0, 1, "D", null, model), [[0.995, 1]], 1e-7);
  });

  test("is seen by PEAK", () => {
    const model = "c+a*(EXP(-((x-486.1-d)/20)^2)+3*EXP(-((x-656.3-d)/0.01)^2))";
    const design = IQDESIGN([[1, 1, 0]], 400, 800, "PEAK", null, model);
    expectNear(pointsOf(design), [656.3 - 0.01 / Math.SQRT2, 656.3 + 0.01 / Math.SQRT2], 1e-7);
  });

  test("is seen by I", () => {
    // With g the bump, the means of g and g² are 0.01·√π and 0.01·√(π/2), over 400.
    const [mean, square] = [Math.sqrt(Math.PI), Math.sqrt(Math.PI / 2)].map((area) => (0.01 * area) / 400);
    const [off, on] = [Math.sqrt(1 - 2 * mean + square), Math.sqrt(square)];
    const design = IQDESIGN([[1, 1]], 400, 800, "I", null, "c+a*EXP(-((x-656.3)/0.01)^2)");
    expectNear(design.find(([u]) => Math.abs(u - 656.3) < 1e-4)![1], on / (on + off), 1e-5);
  });
});

describe("a join", () => {
  test("is a support point, exactly", () => {
    const design = IQDESIGN([[2, 0.05, 120]], 0, 300, "D", null, "a+b*MIN(x,c)");
    expect(pointsOf(design).slice(0, 2)).toEqual([0, 120]);
    expectNear(weightsOf(design), THIRDS, 1e-9);
  });

  test("gets runs on both sides where the gradient jumps, which keep their sides to 15 digits", () => {
    const problem = [[[2, 1, -0.5, 3.7]], 0, 10, "D", null, "a+b*x+d*MAX(0,x-c)"] as const;
    const design = IQDESIGN(...problem);
    expectNear(pointsOf(design), [0, 3.7, 3.7, 10], 1e-12);
    const kept = design.map((row) => row.map((value) => Number(value.toPrecision(15))));
    expectNear(IQEFFICIENCY(kept, ...problem), 1, 1e-9);
  });
});

describe("a wave", () => {
  const RHYTHM = "m+a*COS(2*PI()*(x-p)/24)";

  test.each([60, 3650])("that repeats over %d days is measured within a day or so", (days) => {
    const design = IQDESIGN([[37, 0.5, 16]], 0, 24 * days, "D", null, RHYTHM);
    expectNear(weightsOf(design), THIRDS, 1e-6);
    const phases = pointsOf(design).map((u) => u % 24);
    phases.sort((a, b) => a - b);
    expectNear([phases[1] - phases[0], phases[2] - phases[1]], [8, 8], 1e-4);
    expect(Math.max(...pointsOf(design))).toBeLessThan(48);
  });

  test("whose period is a parameter is measured at both ends of a year", () => {
    const points = pointsOf(IQDESIGN([[37, 0.5, 16, 24]], 0, 8760, "D", null, "m+a*COS(2*PI()*(x-p)/T)"));
    expect(points[0]).toBeLessThan(24);
    expect(points.at(-1)).toBeGreaterThan(8760 - 24);
  });

  test("that dies away needs no upper limit and no caution", () => {
    expect(cautionsOf([[1, 0.3, 2]], 0, null, "D", null, "a*EXP(-k*x)*SIN(w*x)")).toEqual([]);
  });

  test("too fine to follow is a caution where it is slight, and a refusal where it is not", () => {
    const problem = (size: number) => [[[1, 1]], 0, 1, "D", null, `a+b*(x+${size}*SIN(1000000*x))`] as const;
    const rows = IQCHECK(column([0, 1]), ...problem(1e-6));
    expect(rows.at(-1)).toEqual([
      "Caution",
      expect.stringMatching(/more fine detail than could be searched/),
    ]);
    expect(() => IQDESIGN(...problem(1))).toThrow(/changes too quickly/);
  });
});
