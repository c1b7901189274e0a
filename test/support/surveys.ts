import { InputError } from "../../src/core/errors";
import { seededRandom } from "../../src/core/plan/random";
import {
  IQBAYES,
  IQCOMPOUND,
  IQDESIGN,
  IQEFFICIENCY,
  IQEXACT,
  IQMAXIMIN,
  IQROBUSTNESS,
  IQROUND,
  IQSCENARIOS,
} from "../../src/functions";
import { surveyRival } from "../core/rival/survey";
import { surveyConstrained } from "../core/solve/constrained";
import { audit } from "./audit";
import { seeds } from "./near";
import { draws, randomProblem, type Problem } from "./problems";

/** Solves a problem one way, and says what is wrong with the answer, if anything. */
type Survey = (problem: Problem, random: () => number, timed: Timed) => string | undefined;

/** Is given the work that a user would wait for. */
type Timed = <T>(work: () => T) => T;

const headed = (design: number[][]) => [["Setting", "Amount"], ...design];
const efficiency = (design: number[][], ...problem: Problem) =>
  IQEFFICIENCY(headed(design), ...problem) as number;
const meanLog = (values: number[], shares: number[]) =>
  values.reduce((sum, value, i) => sum + shares[i] * Math.log(value), 0);

/** Up to three of the parameters are uncertain, each by a factor of 1.01 to 3. */
function boxAbout(theta: number[], random: () => number) {
  const { pick, decades } = draws(random);
  const factors = theta.map(() => 1);
  for (let n = 0; n < 3; n++) factors[pick(seeds(theta.length))] = 1 + decades(-2, 0.3);
  return [-1, 1].map((side) => theta.map((value, j) => value * factors[j] ** side));
}

export const SURVEYS: Record<string, Survey> = {
  local: (problem, _, timed) => audit(problem, timed),
  constrained: (_, random, timed) => surveyConstrained(random, timed),
  rival: (_, random, timed) => surveyRival(random, timed),

  exact(problem, random, timed) {
    const optimum = IQDESIGN(...problem);
    const runs = optimum.length + Math.floor(20 * random() ** 2);
    const [found, rounded] = [timed(() => IQEXACT(runs, ...problem)), IQROUND(headed(optimum), runs)];
    if (found.reduce((sum, [, count]) => sum + count, 0) !== runs) return "the wrong number of runs";
    return efficiency(found, ...problem) >= efficiency(rounded, ...problem)
      ? undefined
      : "worse than rounding";
  },

  compound([theta, lower, upper, criterion, target, model, variance], random, timed) {
    const { pick, chance, decades } = draws(random);
    const aims = [criterion, pick(["D", "A"]), pick(["D", "D1", "E"])];
    const weights = chance(0.5) ? aims.map(() => decades(-1, 1)) : null;
    const stated = (aim): Problem => [theta, lower, upper, aim, target, model, variance];
    function worth(design: number[][]) {
      const values = aims.map((aim) => efficiency(design, ...stated(aim)));
      return weights
        ? meanLog(values, weights) / (weights[0] + weights[1] + weights[2])
        : Math.log(Math.min(...values));
    }
    const found = worth(timed(() => IQCOMPOUND(...stated(aims), weights)));
    return aims.every((aim) => found >= worth(IQDESIGN(...stated(aim))) - 1e-6) ? undefined : "beaten";
  },

  bayes([theta, ...rest], random, timed) {
    const [low, high] = boxAbout(theta, random);
    const rows = IQSCENARIOS(low, high, 2);
    const worth = (design: number[][]) =>
      meanLog(
        rows.map((row) => efficiency(design, row.slice(0, -1), ...rest)),
        rows.map((row) => row.at(-1)!),
      );
    return worth(timed(() => IQBAYES(rows, ...rest))) >= worth(IQDESIGN(theta, ...rest)) - 1e-6
      ? undefined
      : "beaten";
  },

  maximin([theta, ...rest], random, timed) {
    const [low, high] = boxAbout(theta, random);
    const design = timed(() => IQMAXIMIN(low, high, ...rest));
    const lowest = IQROBUSTNESS(headed(design), low, high, ...rest)[0][1] as number;
    // Most trials lie on the box's faces and edges, where worst cases gather.
    const share = () => Math.min(Math.max(2 * random() - 0.5, 0), 1);
    const missed = seeds(200)
      .map(() => low.map((value, j) => value + share() * (high[j] - value)))
      .find((trial) => efficiency(design, trial, ...rest) < lowest * (1 - 1e-4));
    return missed && `a missed worst case at ${missed}`;
  },
};

/** Parameters near a valid guess may give a pole, no peak or a negative mean, and are then rightly refused. */
const LEAVES_VALID = ["bayes", "maximin"];

export const SKIPPED = "skipped";

export function survey(kind: string, seed: number, timed: Timed = (work) => work()): string | undefined {
  const random = seededRandom(seed);
  try {
    return SURVEYS[kind](randomProblem(random), random, timed);
  } catch (error) {
    if (
      error instanceof InputError &&
      LEAVES_VALID.includes(kind) &&
      /pole|denominator|no peak|response above 0/.test(error.message)
    )
      return SKIPPED;
    return `refused: ${(error as Error).message}`;
  }
}
