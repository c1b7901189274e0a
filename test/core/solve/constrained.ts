import { basisOf } from "../../../src/core/design/bases";
import { findCriterion } from "../../../src/core/criteria";
import { meanOf, valueOf, worstOf } from "../../../src/core/design/objective";
import { findModel } from "../../../src/core/models";
import { CONSTANT } from "../../../src/core/noise";
import { comparePoints, domainOf, pointOf } from "../../../src/core/points";
import { solve, solveLocal } from "../../../src/core/solve";
import { seeds } from "../../support/near";
import { draws } from "../../support/problems";

/** The parameters of each model, for settings that run from 0 to about ten times `k`. */
const MODELS: Record<string, (k: number[]) => number[]> = {
  HALDANE: ([k]) => [1, k / 2, 4 * k],
  EMAX: ([k]) => [0, 1, k],
  "4PL": ([k]) => [0, 1, k, 1.5],
  COMPETITIVE: ([s, i]) => [1, s, i],
  MIXED: ([s, i]) => [1, s, i, 2 * i],
};

/** What is wrong with the optimum for a few aims beside existing runs, on a list or not, if anything. */
export function surveyConstrained(
  random: () => number,
  timed = <T>(work: () => T) => work(),
): string | undefined {
  const { pick, decades, chance } = draws(random);
  const name = pick(Object.keys(MODELS));
  const model = findModel(name);
  const scales = model.settings.map(() => decades(-6, 6));
  const tops = scales.map((k) => k * decades(0.5, 1.5));
  const basis = basisOf({
    curve: model.curve(MODELS[name](scales)),
    domain: domainOf(tops.map((upper) => ({ lower: 0, upper }))),
    noise: CONSTANT,
  });
  const anywhere = () => pointOf(tops.map((top) => top * random() ** 2));
  const goals = seeds(pick([1, 1, 2, 3])).map(() =>
    findCriterion(pick(["D", "D1", "DS"]))!.goal(basis, [[pick([0, 1, 2])]]),
  );
  const allowed = chance(0.5)
    ? seeds(pick([6, 12, 100, 1000]))
        .map(anywhere)
        .sort(comparePoints)
    : undefined;
  const done = seeds(pick([0, 1, 2, 6])).map(anywhere);
  const constraints = { allowed, existing: { points: done, weights: done.map(() => decades(-2, 1)) } };
  const objective = chance(0.5)
    ? meanOf(
        goals,
        goals.map(() => 1 / goals.length),
        constraints,
      )
    : worstOf(
        goals,
        goals.map((goal) => solveLocal(goal).certificate.value),
        constraints,
      );

  const { design, certificate } = timed(() => solve(objective, { tolerance: 1e-6 }));
  if (allowed && !design.points.every((point) => allowed.includes(point))) return "a point off the list";
  const isBetter = (share: number) => {
    const added = allowed ? pick(allowed) : anywhere();
    const other = {
      points: [...design.points, added],
      weights: [...design.weights.map((w) => w * (1 - share)), share],
    };
    return valueOf(objective, other) < certificate.value - 1e-6;
  };
  return seeds(200).some((n) => isBetter(n % 2 ? 0.01 : 0.2)) ? "beaten" : undefined;
}
