import { inverse } from "ml-matrix";
import {
  IQCHECK,
  IQCOMPARE,
  IQDESIGN,
  IQEFFICIENCY,
  IQINFORMATION,
  IQPREDICT,
  IQSENSITIVITY,
} from "../../../src/functions";
import { DEER, STUDY } from "../../support/deer";
import { column, expectNear, pointsOf, seeds } from "../../support/near";
import { gradient, information, varianceOf } from "../../support/textbook";

const UNIFORM = STUDY.map((u) => [u, 1]);
const FINE = seeds(1301).map((i) => 1 + i / 100);
const textbookSensitivity = (u: number) =>
  varianceOf(inverse(information(DEER, UNIFORM)), gradient(DEER, u)) / 3;
const check = (design, ...rest) => Object.fromEntries(IQCHECK(design, DEER, ...rest) as any);

describe("IQEFFICIENCY", () => {
  test("a range of criteria spills in its own shape, with blanks kept", () => {
    const [d, e, a] = ["D", "E", "A"].map((criterion) => IQEFFICIENCY(STUDY, DEER, 1, 14, criterion));
    expect(IQEFFICIENCY(STUDY, DEER, 1, 14, column(["D", "", "a"]))).toEqual(column([d, "", a]));
    expect(IQEFFICIENCY(STUDY, DEER, 1, 14, "E, D")).toEqual([[e, d]]);
  });

  test("a singular design is judged by what it can estimate", () => {
    expect(IQEFFICIENCY([[5]], DEER, 1, 14, [["CE", "D", "D1"]], 5)).toEqual([[1, 0, 0]]);
    expectNear(IQEFFICIENCY(column([5, 14]), DEER, 1, 14, "CE", 5), 0.5, 1e-9);
  });

  test("a control at 0 is a wasted run where 0 can be run, and a blank where it cannot", () => {
    const design = pointsOf(IQDESIGN(DEER, 0, 14));
    expectNear(IQEFFICIENCY([...design, 0], DEER, 0, 14), 0.75, 1e-9);
    expect(IQEFFICIENCY([...STUDY, 0], DEER, 1, 14)).toBe(IQEFFICIENCY(STUDY, DEER, 1, 14));
  });
});

test("IQCOMPARE takes D, E and D1 by default, or the aims listed", () => {
  expect(IQCOMPARE(STUDY, DEER, 1, 14)[0]).toEqual(["Design", "D", "E", "D1"]);
  const table = IQCOMPARE(STUDY, DEER, 1, 14, column(["PEAK", "A"]));
  expect(table.map(([label]) => label)).toEqual(["Design", "Your design", "PEAK-optimal", "A-optimal"]);
  expect(table[2][2]).toBe(0);
});

describe("IQCHECK", () => {
  test("bounds the study's efficiency by its highest sensitivity", () => {
    expectNear(
      IQCHECK(STUDY, DEER, 1, 14),
      [
        ["Verdict", "Not optimal"],
        ["Efficiency", 0.7877663675184],
        ["Lower bound", 1 / Math.max(...FINE.map(textbookSensitivity))],
        ["Setting most worth adding", 1],
        ["Bound found by", "Exact maximum of the sensitivity"],
        ["Why", ""],
      ],
      1e-9,
    );
  });

  test.each(["D", "E", "D1", "CE", "PEAK", "A", "I"])("passes the %s optimum", (criterion) => {
    const found = check(IQDESIGN(DEER, 1, 14, criterion, 5), 1, 14, criterion, 5);
    expect(found).toMatchObject({ Verdict: "Optimal", "Setting most worth adding": "None" });
    expect(found["Lower bound"]).toBeGreaterThan(1 - 1e-9);
  });

  test("tells nearly optimal from optimal", () => {
    expect(check([1, 3.409, 14], 1, 14).Verdict).toBe("Optimal");
    expect(check([1, 3.5, 14], 1, 14).Verdict).toBe("Nearly optimal");
  });

  test("says why an efficiency is 0, and where to add a run", () => {
    const found = check(column([1, 14]), 1, 14);
    expect(found).toMatchObject({ Verdict: "Cannot estimate", Efficiency: 0, "Lower bound": 0 });
    expect(found.Why).toMatch(/2 informative settings for 3 parameters\. Add 1 more/);
    expectNear(found["Setting most worth adding"], 3.40901, 1e-5);
  });

  test("says that a formula's maximum was searched for", () => {
    expect(check(STUDY, 1, 14, "D", null, "x/(a+b*x+c*x^2)")["Bound found by"]).toMatch(/^Search/);
  });
});

describe("IQSENSITIVITY", () => {
  test("is f′M⁻¹f/p for D, in the shape of u", () => {
    const expected = column(["", ...[1, 2.5, 14].map(textbookSensitivity)]);
    expectNear(IQSENSITIVITY(column(["Week", 1, 2.5, 14]), STUDY, DEER, 1, 14), expected, 1e-9);
  });

  test.each(["D", "E", "D1", "CE", "PEAK", "A", "I"])("touches 1 at the %s optimum's points", (criterion) => {
    const optimum = IQDESIGN(DEER, 1, 14, criterion, 5);
    const at = (u: number[]) => IQSENSITIVITY(u, optimum, DEER, 1, 14, criterion, 5)[0] as number[];
    expectNear(
      at(pointsOf(optimum)),
      optimum.map(() => 1),
      1e-7,
    );
    expect(Math.max(...at(FINE))).toBeLessThan(1 + 1e-8);
  });

  test("refuses a setting outside the interval, and a design that estimates nothing", () => {
    expect(() => IQSENSITIVITY(15, STUDY, DEER, 1, 14)).toThrow(/u holds 15, outside/);
    expect(() => IQSENSITIVITY(2, column([1, 14]), DEER, 1, 14)).toThrow(/cannot estimate/);
  });
});

test.each([0, 1, 2])("IQINFORMATION is the textbook's matrix, with variance %d", (power) => {
  expectNear(IQINFORMATION(STUDY, DEER, "IQ1", power), information(DEER, UNIFORM, power).to2DArray(), 1e-12);
});

test("IQINFORMATION follows the order of theta's labels", () => {
  const [[a, b], [, c]] = IQINFORMATION(STUDY, [5, 2], "MM");
  const swapped = [
    ["Km", 2],
    ["Vmax", 5],
  ];
  expect(IQINFORMATION(STUDY, swapped, "MM").flat()).toEqual([c, b, b, a]);
});

test("IQPREDICT keeps the shape of u, and refuses a pole", () => {
  expectNear(IQPREDICT(column([0, "", "2"]), [1, 2, 3]), column([0, "", 2 / 17]), 1e-15);
  expect(() => IQPREDICT([0, 1], [1, -2, 1])).toThrow(/u holds 1, where the curve has a pole/);
});
