import { within } from "../../../src/core/context";
import { meanOf, valueOf, worstOf } from "../../../src/core/design/objective";
import { messageOf, type Explanation } from "../../../src/core/errors";
import { checkSettings, exactDesign, type ExactRequest } from "../../../src/core/exact";
import { Candidates } from "../../../src/core/exact/candidates";
import { lossesAfterMoves } from "../../../src/core/exact/moves";
import { Decimals } from "../../../src/core/exact/pools/decimals";
import { rounded } from "../../../src/core/exact/round";
import { Tangent } from "../../../src/core/exact/tangent";
import { findModel } from "../../../src/core/models";
import { seededRandom } from "../../../src/core/plan/random";
import { rivalGoal } from "../../../src/core/rival";
import { solve, solveLocal } from "../../../src/core/solve";
import { seeds } from "../../support/near";
import { draws } from "../../support/problems";
import {
  basisFor,
  bruteForce,
  CURVES,
  goalFor,
  lossOf,
  NONE,
  randomObjective,
  randomPoints,
} from "./problems";
import { breach } from "./sweep";

const [MM, HALDANE, EMAX, , , COMPETITIVE] = CURVES.map((curve) => basisFor(curve));
const forD = (basis: typeof MM) => meanOf([goalFor(basis, "D")]);
const STOCKS = [0.2, 0.5, 1, 2, 5, 10, 20];

describe("the update for one run's move", () => {
  const points = [0.1, 0.4, 0.7, 1.5, 3, 6, 12, 25, 50];
  const counts = [0, 2, 0, 1, 3, 0, 0, 1, 0];
  const [givers, takers] = [[1, 3, 4, 7], [...points.keys()]];

  test.each(["D", "A", "DS", "1", "E"])(
    "agrees with a fresh factorisation under %s, or bounds it",
    (kind) => {
      const candidates = new Candidates(meanOf([goalFor(HALDANE, kind)]), points, [], NONE);
      const tangent = Tangent.atCounts(candidates, counts);
      const table = lossesAfterMoves(tangent, tangent.sensitivities(), givers, takers);
      expect(table.flat().filter(Number.isFinite).length).toBeGreaterThan(5);
      givers.forEach((i, a) =>
        takers.forEach((j, b) => {
          const loss = candidates.lossOf(counts.map((count, k) => count + Number(k === j) - Number(k === i)));
          if (table[a][b] === Infinity) expect(loss).toBeGreaterThan(tangent.loss - 1e-12);
          else if (kind === "E") expect(table[a][b]).toBeLessThan(loss + 1e-12);
          else expect(table[a][b]).toBeCloseTo(loss, 10);
        }),
      );
    },
  );
});

describe("a limit on digits", () => {
  test("lists every such number between the limits", () => {
    expect(new Decimals(1, -1, -0.35, 25).all()).toEqual(
      [-3, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 200].map(
        (n) => n / 10,
      ),
    );
    expect(new Decimals(3, 0, 1, 1e6).near(999.7, [-1, 0, 1])).toEqual([999, 1000, 1010]);
  });

  test("gives the best of those numbers, for means and worst cases", () => {
    const numbers = [0, ...[100, 10, 1].flatMap((unit) => seeds(9).map((_, n) => (n + 1) / unit)), 10, 20];
    for (const seed of seeds(6)) {
      const objective = randomObjective(draws(seededRandom(seed)), CURVES[0], 2);
      const request = { runs: 3, digits: 1, maxRepeats: 1 + (seed % 3) };
      const design = exactDesign(objective, request);
      expect(breach(design, request)).toBeUndefined();
      expect(lossOf(objective, design)).toBeLessThan(bruteForce(objective, numbers, request) + 1e-4);
    }
  });

  test("beats rounding afterwards, where that would pass a limit or spoil a singular design", () => {
    expect(exactDesign(forD(EMAX), { runs: 6, digits: 1 })).toEqual({
      points: [0, 20, 100],
      counts: [2, 2, 2],
    });
  });

  test("lets a cap work without a list, in several settings too", () => {
    for (const [basis, digits] of [
      [HALDANE, 2],
      [HALDANE, 5],
      [COMPETITIVE, 2],
    ] as const) {
      const request = { runs: 48, digits, maxRepeats: 2 };
      const design = exactDesign(forD(basis), request);
      const uncapped = exactDesign(forD(basis), { runs: 48 });
      expect(breach(design, request)).toBeUndefined();
      expect(lossOf(forD(basis), design) - lossOf(forD(basis), uncapped)).toBeLessThan(0.1);
    }
  });

  test("drops allowed settings that have more, and says so", () => {
    const cautions: Explanation[] = [];
    const design = within({ caution: (caution) => cautions.push(caution) }, () =>
      exactDesign(forD(MM), { runs: 2, digits: 2, allowed: [0.1 + 0.2, 2.25, 20] }),
    );
    expect(design.points).toEqual([0.1 + 0.2, 20]);
    expect(messageOf(cautions[0])).toMatch(/rules out 1 of the settings in allowed, such as 2.25/);
  });
});

test("required runs count among the runs, are listed, and are made up for", () => {
  const { points, counts } = exactDesign(forD(MM), { runs: 6, required: { points: [20], counts: [3] } });
  expect(counts).toEqual([3, 3]);
  expect(points[0]).toBeCloseTo((20 * 3) / (20 + 2 * 3), 8);
  const all = { points: [1, 9], counts: [1, 2] };
  expect(exactDesign(forD(MM), { runs: 3, required: all })).toEqual(all);
});

test("a search that goes on from a result is no worse than it", () => {
  const objective = randomObjective(draws(seededRandom(5)), CURVES[1], 3);
  const request = { runs: 11, digits: 2, required: { points: [0, 50], counts: [1, 1] } };
  const from = exactDesign(objective, request);
  const next = exactDesign(objective, {
    ...request,
    from,
    start: { points: [1, 2, 3], weights: [0.4, 0.3, 0.3] },
  });
  expect(breach(next, request)).toBeUndefined();
  expect(lossOf(objective, next)).toBeLessThan(lossOf(objective, from) + 1e-12);
});

test("many runs against a worst case keep to few settings, and still beat rounding", () => {
  const goals = [0.5, 1, 2].flatMap((scale) => {
    const basis = basisFor(CURVES[1], [100, 0.8 * scale, 12 / scale ** 2]);
    return ["1", "2"].map((kind) => goalFor(basis, kind));
  });
  const objective = worstOf(
    goals,
    goals.map((goal) => solveLocal(goal).certificate.value),
  );
  const { design: start } = solve(objective, { tolerance: 1e-4 });
  const design = exactDesign(objective, { runs: 96, digits: 2, start });
  const { points, counts } = rounded(start, 96);
  const plain = { points: points.map((u) => Number((u as number).toPrecision(2))), counts };
  expect(design.points.length).toBeLessThanOrEqual(2 * start.points.length);
  expect(lossOf(objective, design)).toBeLessThan(lossOf(objective, plain));
  expect(lossOf(objective, design) + Math.log(96) - valueOf(objective, start)).toBeLessThan(0.01);
});

test("a long list, which many goals search through a shortlist, does as well as its best part", () => {
  const draw = draws(seededRandom(3));
  const objective = randomObjective(draw, CURVES[1], 12);
  const allowed = randomPoints(draw, [50], 4000);
  const [whole, part] = [allowed, allowed.filter((_, i) => i % 40 === 0)].map((list) =>
    lossOf(objective, exactDesign(objective, { runs: 9, allowed: list })),
  );
  expect(allowed.length * objective.goals.length).toBeGreaterThan(10_000);
  expect(whole).toBeLessThanOrEqual(part);
});

test.each([
  ["alone", [1]],
  ["with an aim of estimation", [0.7, 0.3]],
])("against a rival %s, a small plan is the best by the rival's real fits", (_, shares) => {
  const goals = [rivalGoal(findModel("a*(1-EXP(-b*x))"), MM), goalFor(MM, "D")];
  const objective = meanOf(goals.slice(0, shares.length), shares);
  const request = { runs: 4, allowed: STOCKS.slice(1) };
  expect(lossOf(objective, exactDesign(objective, request))).toBeCloseTo(
    bruteForce(objective, request.allowed, request),
    7,
  );
});

test("a host can stop a long search", () => {
  let checkpoints = 0;
  const checkpoint = () => {
    if (++checkpoints > 200) throw new RangeError("stopped");
  };
  expect(() =>
    within({ checkpoint }, () => exactDesign(forD(HALDANE), { runs: 50, digits: 2, maxRepeats: 1 })),
  ).toThrow("stopped");
});

test.each<[ExactRequest, string, RegExp]>([
  [
    { runs: 2, required: { points: [0], counts: [3] } },
    "runs",
    /runs is 2, fewer than the 3 runs of required/,
  ],
  [
    { runs: 4, required: { points: [0], counts: [2] } },
    "runs",
    /runs is 4, with 2 of them in required, too few/,
  ],
  [{ runs: 4, required: { points: [0], counts: [2] }, allowed: STOCKS }, "runs", /too few/],
  [{ runs: 2, digits: 2 }, "runs", /runs is 2, too few/],
  [
    { runs: 9, required: { points: [1], counts: [3] }, digits: 2, maxRepeats: 2 },
    "maxRepeats",
    /3 runs at 1/,
  ],
  [
    { runs: 500, digits: 1, maxRepeats: 1 },
    "maxRepeats",
    /room for \d+ new runs at settings of 1 digit, not 500/,
  ],
  [{ runs: 6, maxRepeats: 2 }, "maxRepeats", /cap needs allowed/],
  [{ runs: 6, allowed: [0, 1, 2] }, "allowed", /too few informative settings/],
  [{ runs: 6, allowed: [1.5, 2.5, 12], digits: 1 }, "digits", /rules out all/],
])("%j cannot be met", (request, argument, message) => {
  expect(() => exactDesign(forD(HALDANE), request)).toThrow(
    expect.objectContaining({ argument, message: expect.stringMatching(message) }),
  );
});

describe("settings for checking the model", () => {
  test("fill the widest gaps along the curve", () => {
    expect(checkSettings(basisFor(["a+b*x", [1, 2], [8]]), [0, 8], 3)).toEqual([2, 4, 6]);
    // Half of this curve's rise is over by 3, so the gap below that is as wide as the one from 8 to 20.
    expect(checkSettings(MM, [3, 20], 2, { digits: 1 })).toEqual([1, 10]);
  });

  test("are allowed, new and inside the limits, in several settings too", () => {
    expect(checkSettings(MM, [2, 20], 5, { allowed: STOCKS })).toEqual([0.2, 0.5, 1, 5, 10]);
    const points = checkSettings(
      COMPETITIVE,
      [
        [3, 0],
        [30, 0],
        [30, 20],
      ],
      4,
    ) as number[][];
    expect(new Set(points.map(String)).size).toBe(4);
    expect(points.every(([s, i]) => s > 0 && s < 30 && i > 0 && i < 60)).toBe(true);
    expect(() => checkSettings(MM, [2, 20], 6, { allowed: STOCKS })).toThrow(
      /asks for 6 .* leaves only 5 free/,
    );
  });
});
