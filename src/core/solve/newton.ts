import type { Region } from "../design/region";
import { reachFrom, spacingAt } from "../design/grid";
import { dot, sum, zeros, type Vector } from "../numeric/linear";
import { coordinate, withCoordinate } from "../points";
import type { Design } from "../types";
import { boxStep } from "./boxStep";
import { differentiate, type Derivatives } from "./derivatives";
import type { Assessment, Relaxation } from "./relaxation";
import { tidied, withPairsMerged } from "./support";

export interface Descent {
  /** Stop once the sensitivity is this near to 1, and to level, at every point. */
  readonly tolerance: number;
  readonly steps: number;
  /** What stays as it is. */
  readonly keep?: "weights" | "points";
  /**
   * The steps spent on each trial's weights before it is judged. They are slow, but follow the narrow, curved
   * valley that a tiny weight makes beside a corner, where straight steps only creep.
   */
  readonly settling?: number;
}

/** How many cells of the grid a point may cross in one step. */
const STRIDE = 3;
/** Changes in the value below this may be rounding, so the derivatives alone judge steps that small. */
const NOISE = 1e-11;
/** A promised gain below this is a few units in the value's last place. With no fall in the residual, that is the end. */
const [LAST_PLACE, STEADY_RESIDUAL] = [1e-15, 0.9];
/** A step of the weights that promises less is below their own rounding, squared. */
const NO_GAIN = 1e-24;
/** Where the optimum is not unique the Hessian is singular. Damping by a share of the residual keeps steps short. */
const [DAMPING_PER_RESIDUAL, LEAST_DAMPING] = [1e-3, 1e-9];
/** A step cannot see the worst cases that it wakes, so one that had to be cut damps the next (Levenberg and Marquardt). */
const [EASING, MOST_STIFFENING] = [1 / 4, 100];
/** Armijo's rule: a step must bring this share of the gain that it promises, and is cut by thirds down to the shortest. */
const [SUFFICIENT_GAIN, SHORTEST_STEP] = [1e-3, 1e-7];
/** A step that ends within this share of its length from a bound was cut there, and must land on it exactly. */
const LANDING = 1e-12;
/** A merge may cost what rounding does, and what the step across a join does where the gradient is continuous. */
const FREE_MERGE = 1e-12;
/** A rival's fit runs off when it loses a point, and cannot be followed back, so all but faint weights go by stages. */
const [MOST_LOST, FAINT_WEIGHT] = [0.7, 1e-3];

/**
 * Newton's method on points and weights together. A log loss falls by the logarithm of the total weight, so with
 * that total added its minimum has weights that sum to 1, and no constraint is needed.
 */
export function descend(
  relaxation: Relaxation,
  start: Assessment,
  { tolerance, steps, keep, settling }: Descent,
): { assessment: Assessment; converged: boolean } {
  const { region, goals } = relaxation.objective;
  const followsRival = goals.some(({ follow }) => follow);
  const grids = keep === "points" || region.allowed ? [] : region.grids;
  const settle = (trial: Assessment): Assessment =>
    settling ? descend(relaxation, trial, { tolerance, steps: settling, keep: "points" }).assessment : trial;
  let assessment = settle(start);
  for (let step = 0, before = Infinity, earned = 0; step < steps && !relaxation.effort.isSpent; step++) {
    // A point that has just been added needs a step to gain its weight.
    if (!keep && step > 0) assessment = mergeClosePoints(relaxation, assessment);
    const { design } = assessment;
    const count = design.points.length;
    const spacings = grids.length > 0 ? spacingsOf(design, region) : [];
    const derivatives = differentiate(relaxation, assessment, spacings);
    const { gradient, hessian } = derivatives;
    for (let i = 0; i < count; i++) gradient[i] += 1;
    const [low, high] = boundsOf(design, region, spacings, keep);
    if (followsRival) for (let i = 0; i < count; i++) low[i] *= -low[i] > FAINT_WEIGHT ? MOST_LOST : 1;
    const residual = residualOf(derivatives, low, high);
    if (residual <= tolerance) return { assessment, converged: true };

    const damping = Math.max(DAMPING_PER_RESIDUAL * Math.min(residual, 1), LEAST_DAMPING, earned);
    for (let a = 0; a < gradient.length; a++) {
      hessian[a][a] += damping * (a < count ? 1 : design.weights[Math.floor((a - count) / grids.length)]);
    }
    let move = boxStep(gradient, hessian, low, high);
    const gain = -dot(gradient, move);
    if (gain < LAST_PLACE && residual > STEADY_RESIDUAL * before) return { assessment, converged: true };
    before = residual;
    let next = searchLine(relaxation, assessment, move, spacings, gain, settle);
    if (!next && !keep && !settling && grids.length > 0) {
      // A point at a corner of the curve cannot be improved, but the weights still can.
      move = boxStep(gradient, hessian, low.fill(0, count), high.fill(0, count));
      const rest = -dot(gradient, move);
      next = rest > NO_GAIN ? searchLine(relaxation, assessment, move, spacings, rest, settle) : undefined;
    }
    if (!next) break;
    assessment = next.assessment;
    if (relaxation.objective.kind === "worst")
      earned = damping * (next.share === 1 ? EASING : Math.min(1 / next.share, MOST_STIFFENING));
  }
  return { assessment, converged: false };
}

const merit = ({ value, design }: Assessment): number => value + sum(design.weights);

/** Near a lower limit the unit is the distance from it, since a singularity there, as of xʰ·ln x, has no other scale. */
function spacingsOf({ points }: Design, { grids }: Region): number[] {
  const spacings = zeros(points.length * grids.length);
  for (let i = 0, n = 0; i < points.length; i++) {
    for (let axis = 0; axis < grids.length; axis++) {
      const u = coordinate(points[i], axis);
      spacings[n++] = Math.min(spacingAt(grids[axis], u), u - grids[axis][0] || Infinity);
    }
  }
  return spacings;
}

function boundsOf(
  { points, weights }: Design,
  region: Region,
  spacings: Vector,
  keep: Descent["keep"],
): [number[], number[]] {
  const [count, axes] = [points.length, spacings.length / points.length];
  const [low, high] = [zeros(count + spacings.length), zeros(count + spacings.length)];
  for (let i = 0, n = 0; i < count; i++) {
    low[i] = keep === "weights" ? 0 : -weights[i];
    high[i] = keep === "weights" ? 0 : 1;
    for (let axis = 0; axis < axes; axis++, n++) {
      const u = coordinate(points[i], axis);
      const { lower, upper } = reachFrom(region.grids[axis], u, STRIDE);
      low[count + n] = (lower - u) / spacings[n];
      high[count + n] = (upper - u) / spacings[n];
    }
  }
  return [low, high];
}

function residualOf({ gradient, slopes }: Derivatives, low: Vector, high: Vector): number {
  const count = gradient.length - slopes.length;
  let largest = 0;
  for (let a = 0; a < gradient.length; a++) {
    const pull = a < count ? -gradient[a] : slopes[a - count];
    if (pull > 0 ? high[a] > 0 : low[a] < 0) largest = Math.max(largest, Math.abs(pull));
  }
  return largest;
}

function searchLine(
  relaxation: Relaxation,
  from: Assessment,
  move: Vector,
  spacings: Vector,
  gain: number,
  settle: (trial: Assessment) => Assessment,
): { assessment: Assessment; share: number } | undefined {
  const { region } = relaxation.objective;
  const { points, weights } = from.design;
  const [count, axes] = [points.length, spacings.length / points.length];
  for (let share = 1; share > SHORTEST_STEP; share /= 3) {
    const trial = { points: points.slice(), weights: zeros(count) };
    for (let i = 0, n = 0; i < count; i++) {
      for (let axis = 0; axis < axes; axis++, n++) {
        const { lower, upper } = reachFrom(region.grids[axis], coordinate(points[i], axis), STRIDE);
        const shift = share * move[count + n] * spacings[n];
        const u = coordinate(points[i], axis) + shift;
        const slack = LANDING * Math.abs(shift);
        trial.points[i] = withCoordinate(
          trial.points[i],
          axis,
          u <= lower + slack ? lower : u >= upper - slack ? upper : u,
        );
      }
      trial.weights[i] = weights[i] + share * move[i];
    }
    const reached = relaxation.assess(tidied(trial));
    const next = reached && settle(reached);
    const needed = gain < 10 * NOISE ? -NOISE : SUFFICIENT_GAIN * share * gain;
    if (next && merit(from) - merit(next) >= needed) return { assessment: next, share };
  }
  return undefined;
}

/** Two points that climb one hill would take many steps to meet. */
function mergeClosePoints(relaxation: Relaxation, start: Assessment): Assessment {
  let assessment = start;
  withPairsMerged(relaxation.objective.region, start.design, 1, (design) => {
    const merged = relaxation.assess(design);
    if (merged && merit(merged) <= merit(assessment) + FREE_MERGE) assessment = merged;
    return assessment === merged;
  });
  return assessment;
}
