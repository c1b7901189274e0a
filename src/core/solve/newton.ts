import { cellOf, spacingAt } from "../design/grid";
import { dot, sum, zeros, type Vector } from "../numeric/linear";
import type { Design } from "../types";
import { boxStep } from "./boxStep";
import { differentiate, type Derivatives } from "./derivatives";
import type { Assessment, Relaxation } from "./relaxation";
import { cellsBetween, tidied, withPairMerged } from "./support";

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

/**
 * Newton's method on points and weights together. A log loss falls by the logarithm of the total weight, so with
 * that total added its minimum has weights that sum to 1, and no constraint is needed.
 */
export function descend(
  relaxation: Relaxation,
  start: Assessment,
  { tolerance, steps, keep, settling }: Descent,
): { assessment: Assessment; converged: boolean } {
  const { objective } = relaxation;
  const { grid } = objective;
  const settle = (trial: Assessment): Assessment =>
    settling ? descend(relaxation, trial, { tolerance, steps: settling, keep: "points" }).assessment : trial;
  let assessment = settle(start);
  for (let step = 0, before = Infinity; step < steps && !relaxation.effort.isSpent; step++) {
    // A point that has just been added needs a step to gain its weight.
    if (!keep && step > 0) assessment = mergeClosePoints(relaxation, assessment);
    const { design } = assessment;
    const count = design.points.length;
    const spacings = design.points.map((u) => spacingAt(grid, u));
    const derivatives = differentiate(objective, assessment, spacings);
    const { gradient, hessian } = derivatives;
    for (let i = 0; i < count; i++) gradient[i] += 1;
    const [low, high] = boundsOf(design, grid, spacings, keep);
    const residual = residualOf(derivatives, low, high);
    if (residual <= tolerance) return { assessment, converged: true };

    // Where the optimum is not unique the Hessian is singular, and a little damping keeps the steps short.
    const damping = Math.max(1e-3 * Math.min(residual, 1), 1e-9);
    for (let i = 0; i < count; i++) {
      hessian[i][i] += damping;
      hessian[count + i][count + i] += damping * design.weights[i];
    }
    let move = boxStep(gradient, hessian, low, high);
    const gain = -dot(gradient, move);
    if (gain < 1e-15 && residual > 0.9 * before) return { assessment, converged: true };
    before = residual;
    let next = searchLine(relaxation, assessment, move, spacings, gain, settle);
    if (!next && !keep && !settling) {
      // A point at a corner of the curve cannot be improved, but the weights still can.
      move = boxStep(gradient, hessian, low.fill(0, count), high.fill(0, count));
      const rest = -dot(gradient, move);
      next = rest > 1e-24 ? searchLine(relaxation, assessment, move, spacings, rest, settle) : undefined;
    }
    if (!next) break;
    assessment = next;
  }
  return { assessment, converged: false };
}

const merit = ({ value, design }: Assessment): number => value + sum(design.weights);

function boundsOf(
  { points, weights }: Design,
  grid: Vector,
  spacings: Vector,
  keep: Descent["keep"],
): [number[], number[]] {
  const count = points.length;
  const [low, high] = [zeros(2 * count), zeros(2 * count)];
  for (let i = 0; i < count; i++) {
    low[i] = keep === "weights" ? 0 : -weights[i];
    high[i] = keep === "weights" ? 0 : 1;
    if (keep === "points") continue;
    const cell = cellOf(grid, points[i]);
    low[count + i] = (grid[Math.max(cell - STRIDE, 0)] - points[i]) / spacings[i];
    high[count + i] = (grid[Math.min(cell + STRIDE + 1, grid.length - 1)] - points[i]) / spacings[i];
  }
  return [low, high];
}

function residualOf({ gradient, slopes }: Derivatives, low: Vector, high: Vector): number {
  const count = slopes.length;
  let largest = 0;
  for (let a = 0; a < 2 * count; a++) {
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
): Assessment | undefined {
  const { grid } = relaxation.objective;
  const { points, weights } = from.design;
  const count = points.length;
  const [lower, upper] = [grid[0], grid[grid.length - 1]];
  for (let share = 1; share > 1e-7; share /= 3) {
    const trial = { points: zeros(count), weights: zeros(count) };
    for (let i = 0; i < count; i++) {
      const shift = share * move[count + i] * spacings[i];
      const u = points[i] + shift;
      // A step that was cut at a limit must land on it exactly.
      const slack = 1e-12 * Math.abs(shift);
      trial.points[i] = u <= lower + slack ? lower : u >= upper - slack ? upper : u;
      trial.weights[i] = weights[i] + share * move[i];
    }
    const reached = relaxation.assess(tidied(trial));
    const next = reached && settle(reached);
    const needed = gain < 10 * NOISE ? -NOISE : 1e-3 * share * gain;
    if (next && merit(from) - merit(next) >= needed) return next;
  }
  return undefined;
}

/** Two points that climb one hill would take many steps to meet. */
function mergeClosePoints(relaxation: Relaxation, start: Assessment): Assessment {
  const { grid } = relaxation.objective;
  let assessment = start;
  for (let i = assessment.design.points.length - 2; i >= 0; i--) {
    const { design } = assessment;
    if (cellsBetween(grid, design.points[i], design.points[i + 1]) > 1) continue;
    const merged = relaxation.assess(withPairMerged(design, i, grid));
    if (merged && merit(merged) <= merit(assessment) + 1e-14) assessment = merged;
  }
  return assessment;
}
