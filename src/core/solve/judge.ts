import { certify, prove, type Certificate, type Proof } from "../design/certificate";
import type { Goal } from "../design/goal";
import { logLoss, spanOf, vectorsAt } from "../design/loss";
import { meanOf } from "../design/objective";
import { scaled, sum } from "../numeric/linear";
import type { Design, Point } from "../types";
import { TOLERANCE, type Solution } from ".";
import { Relaxation, witnessOf } from "./relaxation";

/** The share of its runs that the optimum needs to match a design. */
export function efficiencyOf(goal: Goal, design: Design, optimum: Solution): number {
  return Math.min(Math.exp(optimum.certificate.value - logLoss(goal, design)), 1);
}

/** The weight spread over the grid to choose among the generalized inverses of a singular design. */
const TRACE = 1e-11;
/** Keeps every setting in Lawson's iteration, which could otherwise never bring one back. */
const LEAST_SPREAD = 1e-9;
const LAWSON_ROUNDS = 60;
const PROBED_POINTS = 50;

/** The equivalence theorem applied to any design, with the most telling witness that can be found for it. */
export function examine(goal: Goal, design: Design, optimum: Solution): Certificate {
  const objective = meanOf([goal]);
  // All optimal designs share their witnesses, and at a corner only the solver finds one.
  const shared = certify(objective, design, optimum.certificate);
  if (shared.bound >= 1 - 10 * TOLERANCE.local) return shared;

  const support = design.points.slice(0, PROBED_POINTS);
  const relaxation = new Relaxation(objective);
  const isRegular = spanOf(vectorsAt(goal.basis, design.points)).length === goal.basis.size;
  const plain = isRegular ? relaxation.assess(design) : undefined;
  if (plain) return certify(objective, design, prove(objective, witnessOf(objective, plain), support));

  const { grids } = objective.region;
  const grid = grids.length === 1 ? grids[0] : goal.basis.nodes;
  let spread = grid.map(() => 1 / grid.length);
  let best: Proof = optimum.certificate;
  // Lawson's iteration: weight gathers where the sensitivity is highest, and so brings its maximum down.
  for (let round = 0; round < (shared.value < Infinity ? LAWSON_ROUNDS : 1); round++) {
    const weights = [...design.weights, ...scaled(spread, TRACE)];
    const assessment = relaxation.assess({ points: [...design.points, ...grid], weights });
    if (!assessment) break;
    const proof = prove(objective, witnessOf(objective, assessment), support);
    if (round === 0 || proof.floor > best.floor) best = proof;
    spread = spread.map((weight, i) => weight * Math.sqrt(proof.sensitivity.at(grid[i])) + LEAST_SPREAD);
    spread = scaled(spread, 1 / sum(spread));
  }
  return certify(objective, design, best);
}

/** The sensitivity of a certified design, scaled so that its mean over the design is at least 1. */
export function sensitivityAt({ sensitivity, maxima, bound }: Certificate, u: Point): number {
  return sensitivity.at(u) / (maxima[0].value * Math.min(bound, 1));
}
