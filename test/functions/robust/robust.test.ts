import { seededRandom } from "../../../src/core/plan/random";
import {
  IQBAYES,
  IQCOMPOUND,
  IQDESIGN,
  IQEFFICIENCY,
  IQMAXIMIN,
  IQROBUSTNESS,
  IQSCENARIOS,
  IQSENSITIVITY,
} from "../../../src/functions";
import { DEER, deerTimes, STUDY } from "../../support/deer";
import { expectDecimals, expectNear, pointsOf, seeds, weightsOf } from "../../support/near";

const [LOW, HIGH] = [deerTimes(0.5), deerTimes(1.5)];
const AIMS = ["D", "E", "D1", "CE"];
const CRITERIA = [...AIMS, "C", "PEAK", "DS", "A", "I"];
const targetFor = (criterion: string) => ({ C: [1, -1, 2], DS: [1, 3] })[criterion] ?? 21;
const FINE = seeds(261).map((i) => 1 + i / 20);
const lowestOf = (design, ...box) => IQROBUSTNESS(design, ...(box as [any, any]))[0][1] as number;

/** The equivalence theorem for a mean of log efficiencies: the mean sensitivity is nowhere above 1. */
function expectOptimalMean(design, parts: { share: number; problem: any[] }[]) {
  const mean = FINE.map(() => 0);
  for (const { share, problem } of parts) {
    const [values] = IQSENSITIVITY(FINE, design, ...(problem as [any])) as number[][];
    values.forEach((value, i) => (mean[i] += share * value));
  }
  expectNear(Math.max(...mean), 1, 1e-5);
}

describe("IQCOMPOUND", () => {
  test("matches the best known lowest efficiency over the paper's four aims", () => {
    const design = IQCOMPOUND(DEER, 1, 14, AIMS, 21);
    expectDecimals(pointsOf(design), [1, 3.5766, 14], 4);
    expectDecimals(weightsOf(design), [0.2361, 0.2515, 0.5124], 4);
    expect(Math.min(...IQEFFICIENCY(design, DEER, 1, 14, AIMS, 21)[0])).toBeGreaterThan(0.7468);
  });

  test("with weights, meets the equivalence theorem", () => {
    const [aims, shares] = [
      ["PEAK", "D1", "I"],
      [0.5, 0.2, 0.3],
    ];
    const design = IQCOMPOUND(DEER, 1, 14, aims, null, null, null, [5, 2, 3]);
    expectOptimalMean(
      design,
      aims.map((aim, i) => ({ share: shares[i], problem: [DEER, 1, 14, aim] })),
    );
  });

  test("one aim, or one with weight, gives the local design", () => {
    const local = IQDESIGN(DEER, 1, 14, "A");
    expect(IQCOMPOUND(DEER, 1, 14, "A")).toEqual(local);
    expect(IQCOMPOUND(DEER, 1, 14, "D, A", null, null, null, [0, 3])).toEqual(local);
  });

  test.each([
    [[1, 2, 3], /weights has 3 numbers, but criterion lists 2/],
    [[1, -2], /weights holds -2/],
  ])("refuses the weights %j", (weights, message) => {
    expect(() => IQCOMPOUND(DEER, 1, 14, "D, A", null, null, null, weights)).toThrow(message);
  });
});

describe("IQSCENARIOS", () => {
  test("has the uniform prior's moments, and one level for a fixed parameter", () => {
    const rows = IQSCENARIOS([0, 7, 1], [2, 7, 4]);
    const mean = (of) => rows.reduce((sum, row) => sum + row[3] * of(row), 0);
    expect(rows).toHaveLength(25);
    expectNear([() => 1, ([a]) => a ** 9, ([, b, c]) => b * c].map(mean), [1, 2 ** 9 / 10, 17.5], 1e-13);
  });

  test("refuses ends of different lengths", () => {
    expect(() => IQSCENARIOS([1, 2, 3], [2, 3])).toThrow(/high has 2 numbers, but low has 3/);
  });
});

describe("IQBAYES", () => {
  test("matches the best known design for ±50%", () => {
    const design = IQBAYES(IQSCENARIOS(LOW, HIGH), 1, 14);
    expectDecimals(
      [pointsOf(design), weightsOf(design)],
      [
        [1, 3.4102, 14],
        [1 / 3, 1 / 3, 1 / 3],
      ],
      4,
    );
  });

  test.each(CRITERIA)("meets the equivalence theorem under %s", (criterion) => {
    const scenarios = IQSCENARIOS(deerTimes(0.3), deerTimes(2), 2);
    const rest = [1, 14, criterion, targetFor(criterion)] as const;
    const parts = scenarios.map((row) => ({ share: row[3], problem: [row.slice(0, 3), ...rest] }));
    expectOptimalMean(IQBAYES(scenarios, ...rest), parts);
  });

  test("finds by itself that scattered guesses need more points", () => {
    const scenarios = [0.01, 1, 100].map((peak) => [peak, 1, 1 / peak]);
    expect(IQBAYES(scenarios).length).toBeGreaterThanOrEqual(5);
  });

  test("needs the weight column only for IP", () => {
    const rows = [LOW, [DEER[0], HIGH[1], LOW[2]]];
    const weighted = rows.map((row) => [...row, 3]);
    expectNear(IQBAYES(rows, 1, 14), IQBAYES(weighted, 1, 14), 1e-9);
    expectNear(IQBAYES(weighted, 1, 14, "D", null, "IP"), IQBAYES(rows, 1, 14), 1e-9);
  });

  test("names the row that has a pole", () => {
    expect(() =>
      IQBAYES(
        [
          ["a", "b", "c"],
          [1, 1, 1],
          [1, -3, 1],
        ],
        0,
        9,
      ),
    ).toThrow(/row 3 of scenarios \(1, -3, 1\).*pole/);
  });
});

describe("IQMAXIMIN", () => {
  test("matches the best known design for ±50%, which has four points", () => {
    const design = IQMAXIMIN(LOW, HIGH, 1, 14);
    expect(design).toHaveLength(4);
    expect(lowestOf(design, LOW, HIGH, 1, 14)).toBeGreaterThan(0.9253);
  });

  test("a wide box needs five points or more, and its worst case is not at a corner", () => {
    const [low, high] = [
      [0.01, 1, 1],
      [100, 1, 1],
    ];
    const design = IQMAXIMIN(low, high, 0, 1000);
    const at = (theta0: number) => IQEFFICIENCY(design, [theta0, 1, 1], 0, 1000) as number;
    const scan = seeds(401).map((i) => at(10 ** (i / 100 - 2)));
    const dips = scan.filter((value, i) => value < scan[i - 1] && value < scan[i + 1]);
    expect(design.length).toBeGreaterThanOrEqual(5);
    expectNear(Math.min(...dips), Math.min(...scan), 1e-4);
    expectNear(lowestOf(design, low, high, 0, 1000), Math.min(...scan), 1e-4);
  });

  test.each(CRITERIA)("under %s, beats the local and Bayesian designs at their worst", (criterion) => {
    const [low, high] = [LOW, HIGH].map(([a, , c]) => [a, DEER[1], c]);
    const rest = [1, 14, criterion, targetFor(criterion)] as const;
    const [best, ...rivals] = [
      IQMAXIMIN(low, high, ...rest),
      IQDESIGN(DEER, ...rest),
      IQBAYES(IQSCENARIOS(low, high, 3), ...rest),
    ].map((design) => lowestOf(design, low, high, ...rest));
    expect(best).toBeGreaterThan(Math.max(...rivals));
  });

  test("an EC50 in doubt over two decades has a design, though the middle's says nothing of the ends", () => {
    const [low, high] = [
      [80, -10, 10.013155617496425, 0.5],
      [120, 10, 986.0369212996386, 2],
    ];
    const design = IQMAXIMIN(low, high, 0, 10000, "DS", 3, "4PL");
    const corners = [low, high].map(
      (theta) => IQEFFICIENCY(design, theta, 0, 10000, "DS", 3, "4PL") as number,
    );
    expect(Math.min(...corners)).toBeGreaterThan(0.25);
  });

  test("under E, a scale counts even where one parameter's variance dwarfs the other's", () => {
    const [low, high, rest] = [
      [5e-7, 2e-11],
      [2.5e-6, 2.6e-11],
      [0, 2.6e10, "E", null, "DECAY"],
    ] as const;
    const design = IQMAXIMIN(low, high, ...rest);
    expect(IQEFFICIENCY(design, [low[0], high[1]], ...rest)).toBeGreaterThan(0.999);
  });

  test("a narrow dip in a narrow range is found", () => {
    const [low, high, rest] = [
      [1, 10.95, 2.946],
      [1, 10.95, 3.497],
      [13.98, 20.58, "DS", 2, "HILL", 2],
    ] as const;
    const design = IQMAXIMIN(low, high, ...rest);
    const scan = Array.from(
      { length: 201 },
      (_, i) => IQEFFICIENCY(design, [1, 10.95, 2.946 + (0.551 * i) / 200], ...rest) as number,
    );
    expect(Math.min(...scan)).toBeGreaterThan(
      (IQROBUSTNESS(design, low, high, ...rest)[0][1] as number) * (1 - 1e-4),
    );
  });

  test("names the parameter that brings a pole into the box", () => {
    expect(() => IQMAXIMIN([1, -3, 1], [1.2, 1, 1.2], 0, 9)).toThrow(
      /^θ1 = -3 \(between low and high\).*pole/,
    );
  });
});

test.each(["D", "E", "D1", "A"])("robust %s designs become the local one as the box shrinks", (criterion) => {
  const local = IQDESIGN(DEER, 1, 14, criterion);
  for (const width of [1e-2, 1e-4, 0]) {
    const box = [deerTimes(1 - width), deerTimes(1 + width)] as const;
    expectNear(IQBAYES(IQSCENARIOS(...box, 3), 1, 14, criterion), local, width);
    expectNear(IQMAXIMIN(...box, 1, 14, criterion), local, width);
  }
});

describe("IQROBUSTNESS", () => {
  const table = IQROBUSTNESS(STUDY, LOW, HIGH, 1, 14);
  const [lowest, mean, ...worst] = table.map(([, value]) => value as number);

  test("labels its rows, and the worst case has the lowest efficiency", () => {
    const labels = ["Lowest efficiency", "Mean efficiency", ...[0, 1, 2].map((j) => `Worst case: θ${j}`)];
    expect(table.map(([label]) => label)).toEqual(labels);
    expectNear(IQEFFICIENCY(STUDY, worst, 1, 14), lowest, 1e-9);
  });

  test("agrees with a random sample of the box", () => {
    const random = seededRandom(1);
    const sample = seeds(2000).map(
      () =>
        IQEFFICIENCY(
          STUDY,
          DEER.map((value) => value * (0.5 + random())),
          1,
          14,
        ) as number,
    );
    expect(Math.min(...sample)).toBeGreaterThan(lowest);
    expectNear(sample.reduce((sum, value) => sum + value) / sample.length, mean, 0, 1e-3);
  });

  test("a design for the peak of one curve is useless for any other", () => {
    expect(lowestOf(IQDESIGN(DEER, 1, 14, "PEAK"), LOW, HIGH, 1, 14, "PEAK")).toBe(0);
  });
});

test("long work reports progress from 0 to 1", () => {
  const seen: number[] = [];
  IQMAXIMIN.withProgress((fraction) => seen.push(fraction), [LOW, HIGH, 1, 14]);
  expect(Math.min(...seen)).toBe(0);
  expect(Math.max(...seen)).toBeGreaterThan(0.5);
  expect(Math.max(...seen)).toBeLessThanOrEqual(1);
});
