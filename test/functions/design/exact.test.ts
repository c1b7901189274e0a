import { seededRandom } from "../../../src/core/plan/random";
import { IQDESIGN, IQEFFICIENCY, IQEXACT, IQROUND } from "../../../src/functions";
import { DEER, STUDY, WEEKS } from "../../support/deer";
import { column, expectNear, pointsOf, seeds, weightsOf } from "../../support/near";
import { draws } from "../../support/problems";
import { loss } from "../../support/textbook";

const runsIn = (design: number[][]) => weightsOf(design).reduce((sum, count) => sum + count);
const exact = (runs, criterion, ...more) => IQEXACT(runs, DEER, 1, 14, criterion, 21, null, null, ...more);

describe("IQROUND", () => {
  test("keeps every point, and no move of one run raises the lowest ratio of runs to weight", () => {
    for (const seed of seeds(200)) {
      const { between, decades } = draws(seededRandom(seed));
      const weights = seeds(2 + (seed % 7)).map(() => decades(-3, 0));
      const runs = weights.length + Math.floor(between(0, 60));
      const rounded = IQROUND([["Setting", "Weight"], ...weights.map((w, i) => [i + 1, w])], runs);
      const counts = weightsOf(rounded);
      expect([rounded.length, runsIn(rounded)]).toEqual([weights.length, runs]);
      expect(Math.max(...counts.map((n, i) => (n - 1) / weights[i]))).toBeLessThanOrEqual(
        Math.min(...counts.map((n, i) => n / weights[i])),
      );
    }
  });

  test("gives a tie to the earlier point", () => {
    expect(weightsOf(IQROUND(IQDESIGN(DEER, 1, 14), 10))).toEqual([4, 3, 3]);
  });
});

/** Every way to place `runs` on `settings`, with at most room(u) at u. */
function* placings(settings: number[], runs: number, room: (u: number) => number): Generator<number[][]> {
  if (runs === 0) return yield [];
  if (settings.length === 0) return;
  const [u, ...others] = settings;
  for (let count = 0; count <= Math.min(runs, room(u)); count++) {
    for (const rest of placings(others, runs - count, room)) yield count > 0 ? [[u, count], ...rest] : rest;
  }
}

describe("IQEXACT", () => {
  describe.each(["D", "E", "D1", "CE", "PEAK", "A"])("matches exhaustive search under %s", (criterion) => {
    test.each([
      { runs: 5, allowed: STUDY },
      { runs: 4, allowed: WEEKS, cap: 1 },
      { runs: 6, allowed: [1, 2, 4, 8, 13, 14], existing: [2, 2, 5, 14], cap: 2 },
      { runs: 2, allowed: WEEKS, existing: STUDY },
    ])("%j", ({ runs, allowed, existing = [], cap }) => {
      const room = (u: number) =>
        (cap ?? runs) - existing.filter((done) => done === u).length * (cap ? 1 : 0);
      const withExisting = (design) => [...design, ...existing.map((u) => [u, 1])];
      const lossOf = (design) => loss(DEER, withExisting(design), { criterion, target: 21 });
      const regular = [...placings(allowed, runs, room)].filter(
        (design) => new Set(pointsOf(withExisting(design))).size >= 3,
      );
      const found = exact(runs, criterion, allowed, column(existing), cap);
      expect(regular).toContainEqual(found);
      expectNear(lossOf(found), Math.min(...regular.map(lossOf)), 1e-9);
    });
  });

  test("moves the points where that beats rounding", () => {
    const judged = (design) => IQEFFICIENCY(design, DEER, 1, 14, "D1") as number;
    const rounded = IQROUND(IQDESIGN(DEER, 1, 14, "D1"), 4);
    expect(judged(exact(4, "D1"))).toBeGreaterThan(judged(rounded) + 1e-3);
  });

  test("fills in what the existing runs lack", () => {
    expectNear(exact(2, "D", null, [1, 1, 14, 14]), [[3.409010187594783, 2]], 1e-7);
  });

  test("takes the highest allowed setting for the upper limit", () => {
    const design = IQEXACT(4, [7, 3], 0, null, "D", null, "MM", null, [0, 1, 2, 4, 8, 16]);
    expect(design.flat()).toEqual([2, 2, 16, 2]);
  });

  test.each([
    [[2, "D"], /runs is 2, too few .* 3 parameters/],
    [[2.5, "D"], /runs is 2\.5\. Give a whole number/],
    [[6, "D", column([2, 5])], /allowed has too few/],
    [[6, "D", [1, 5, 20]], /allowed holds 20, outside/],
    [[6, "D", null, null, 2], /cap needs allowed/],
    [[9, "D", STUDY, null, 1], /room for 8 new runs/],
    [[4, "D", [1, 3, 14], [1, 1, 3], 2], /room for 3 new runs/],
    [[3, "D", null, IQDESIGN(DEER, 1, 14)], /existing has weights, not whole runs/],
  ])("says why %j is impossible", (args: any, message: any) => {
    expect(() => exact(...(args as [number, string]))).toThrow(message);
  });
});

test("a point that moves to a hair above the lower limit is never probed below it", () => {
  const theta = [14957413.588491661, 0.18023180028497515, 6972595297.058044];
  const plan = IQEXACT(4, theta, 0, 2.575019535838852e-9, "CE", 1.2924298098946067e-9, "WOOD", 1);
  expect(plan.map(([, runs]) => runs)).toEqual([1, 1, 2]);
});
