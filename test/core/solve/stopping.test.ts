import { meanOf } from "../../../src/core/design/objective";
import { seededRandom } from "../../../src/core/plan/random";
import { solveGenerally, STRATEGIES } from "../../../src/core/solve/general";
import { goalsAt } from "../../../src/core/study/study";
import { IQDESIGN, IQEFFICIENCY } from "../../../src/functions";
import { problemArguments } from "../../../src/functions/cells/problem";
import { readProblem } from "../../../src/functions/study/problem";
import { seeds } from "../../support/near";
import { draws, randomProblem } from "../../support/problems";

test.each([
  [0, 11],
  [1, 239],
  [2, 118085],
])("strategy %d is needed, by the E-optimal design of problem %d", (n, seed) => {
  const [theta, ...rest] = randomProblem(seededRandom(seed));
  rest[2] = "E";
  const objective = meanOf(goalsAt(readProblem(theta, problemArguments(rest))));
  const solved = (count: number) =>
    solveGenerally(objective, { tolerance: 1e-9 }, STRATEGIES.slice(0, count));
  expect(solved(n)).toBeUndefined();
  expect(solved(n + 1)).toBeDefined();
  expect(STRATEGIES).toHaveLength(3);
});

// Their lowest point is 1e-13 to 1e-10 of the way to the next, where xʰ·ln x has its own scale.
test.each([
  [5.126420860178769, 1.1558788563002842, 0.48402693739626557],
  [8.887583427131176, 16.293623771972403, 0.7427939608693123],
])("the EC50 of a shallow curve has a design: %d, %d, %d", (top, ec50, slope) => {
  const problem = [[100, top, ec50, slope], 0, 10000, "DS", 3, "4PL"] as const;
  const design = IQDESIGN(...problem);
  expect(design).toHaveLength(3);
  expect(IQEFFICIENCY(design, ...problem)).toBeGreaterThan(1 - 1e-9);
});

test.each([
  ["m+a*COS(2*PI()*(x-p)/24)", 3],
  ["m+a*COS(2*PI()*(x-p)/24)+b*COS(2*PI()*(x-q)/12)", 5],
])("of many equal optima, one with no point to spare is given: %s", (model, size) => {
  for (const seed of seeds(10)) {
    const { decades, between, pick } = draws(seededRandom(seed));
    const theta = [37, decades(-1, 1), between(0, 24), decades(-1, 0), between(0, 12)].slice(0, size);
    const design = IQDESIGN(theta, 0, pick([24, 168, 1440]), pick(["E", "D", "A"]), null, model);
    expect(design.length).toBeLessThanOrEqual(size + 1);
    expect(Math.min(...design.map(([, weight]) => weight))).toBeGreaterThan(1e-4);
  }
});
