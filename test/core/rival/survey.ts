import { Matrix, solve } from "ml-matrix";
import { within } from "../../../src/core/context";
import { basisOf } from "../../../src/core/design/bases";
import { logLoss } from "../../../src/core/design/loss";
import { findModel } from "../../../src/core/models";
import { CONSTANT } from "../../../src/core/noise";
import { rivalGoal } from "../../../src/core/rival";
import { solveLocal } from "../../../src/core/solve";
import { seeds } from "../../support/near";
import { draws } from "../../support/problems";

type Draw = ReturnType<typeof draws>;

/** True curves on settings from 0 to `top`, of a height of about `h`. */
const TRUTHS: Record<string, (top: number, h: number, draw: Draw) => number[]> = {
  HALDANE: (top, h, { decades }) => [h, top * decades(-2, -0.5), top * decades(-1, 0.5)],
  HILL: (top, h, { decades }) => [h, top * decades(-1.3, -0.3), decades(0.2, 0.6)],
  ONECOMP: (top, h, { decades }) => [h, decades(-0.5, 0.3) / top, decades(0.7, 1.5) / top],
  GOMPERTZ: (top, h, { decades, between }) => [h, decades(0.6, 1.2) / top, top * between(0.2, 0.6)],
};

/** Rivals with at most one parameter that is not linear, which a scan can cover: its values, and the linear terms. */
const RIVALS: Record<
  string,
  { values: (share: number) => number; terms: (z: number, k: number) => number[] }
> = {
  POLY2: { values: () => 0, terms: (z) => [1, z, z * z] },
  MM: { values: (share) => 10 ** (12 * share - 6), terms: (z, k) => [z / (k + z)] },
  EMAX: { values: (share) => 10 ** (12 * share - 6), terms: (z, k) => [1, z / (k + z)] },
  "A*(1-EXP(-k*x))": { values: (share) => Math.sinh(12 * share - 4), terms: (z, k) => [-Math.expm1(-k * z)] },
  QUADRATICPLATEAU: {
    values: (share) => 10 ** (5 * share - 3),
    terms: (z, k) => [1, Math.min(z, k) * (1 - Math.min(z, k) / 2 / k)],
  },
};

/** The least weighted sum of squares that a scan of the rival finds, by code that shares nothing with the solver. */
export function scannedMerit(
  rival: string,
  mean: (z: number) => number,
  places: number[],
  weights: readonly number[],
) {
  const { values, terms } = RIVALS[rival];
  const y = Matrix.columnVector(places.map((z, i) => Math.sqrt(weights[i]) * mean(z)));
  function squares(share: number) {
    const x = new Matrix(
      places.map((z, i) => terms(z, values(share)).map((term) => Math.sqrt(weights[i]) * term)),
    );
    return Matrix.sub(y, x.mmul(solve(x, y, true))).norm() ** 2;
  }
  let [best, least] = [0, Infinity];
  for (let width = 1, centre = 0.5; width > 1e-6; width /= 40, centre = best) {
    for (const n of seeds(rival === "POLY2" ? 1 : 81)) {
      const share = centre + width * (n / 80 - 0.5) + 1e-9;
      const value = squares(share);
      if (value < least) [best, least] = [share, value];
    }
  }
  return least;
}

export function rivalProblem(random: () => number) {
  const draw = draws(random);
  const [model, rival] = [draw.pick(Object.keys(TRUTHS)), draw.pick(Object.keys(RIVALS))];
  const top = draw.decades(-9, 9);
  return { model, rival, top, theta: TRUTHS[model](top, draw.decades(-9, 9), draw) };
}

/** What is wrong with a random T-optimal design, if anything. `timed` is given the work that a user would wait for. */
export function surveyRival(random: () => number, timed = <T>(work: () => T) => work()): string | undefined {
  const { model, rival, top, theta } = rivalProblem(random);
  const curve = findModel(model).curve(theta);
  const cautions = [];
  const [goal, { design, certificate }] = timed(() => {
    const basis = basisOf({ curve, domain: { lower: 0, upper: top }, noise: CONSTANT });
    const goal = rivalGoal(findModel(rival), basis);
    return [goal, within({ caution: (one) => cautions.push(one) }, () => solveLocal(goal))] as const;
  });
  if (!(certificate.bound >= (cautions.length > 0 ? 0.98 : 1 - 1e-4)))
    return `uncertified: ${certificate.bound}`;
  const merit = (places: number[], weights: readonly number[]) =>
    scannedMerit(rival, (z) => curve.mean(z * top), places, weights);
  const places = design.points.map((u) => (u as number) / top);
  const claimed = Math.exp(-certificate.value);
  if (merit(places, design.weights) < claimed * (1 - 1e-5)) return "a closer fit was missed";
  // No other design may beat the floor.
  const nudged = places.map((z) => Math.min(Math.max(z * (0.9 + 0.2 * random()), 0), 1));
  const other = {
    points: [...nudged, random()].map((z) => z * top),
    weights: [...design.weights.map((w) => 0.97 * w), 0.03],
  };
  return logLoss(goal, other) >= certificate.floor - 1e-9 ? undefined : "beaten";
}
