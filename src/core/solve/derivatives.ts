import type { Basis } from "../design/basis";
import type { Objective } from "../design/objective";
import {
  addScaled,
  dot,
  solveTransposed,
  zeroMatrix,
  zeros,
  type Rows,
  type Vector,
} from "../numeric/linear";
import type { Design } from "../types";
import { alongAxes, witnessRows, type Assessment, type Part } from "./relaxation";

/** In the n weights, and then in the n points, each measured in its own spacing. */
export interface Derivatives {
  readonly gradient: number[];
  /** Only the upper triangle is filled. */
  readonly hessian: number[][];
  /** The sensitivity's slope at each point. Unlike the gradient, it does not fade with the point's weight. */
  readonly slopes: number[];
}

/** The sensitivity's curvature comes from a difference over this share of the spacing. It only sets the pace. */
const NUDGE = 1e-6;

/**
 * The gradient, and a Hessian that is exact at an optimum and never negative elsewhere: it leaves out terms in
 * the sensitivity's slope, and takes the sensitivity to curve downwards.
 */
export function differentiate(objective: Objective, assessment: Assessment, spacings: Vector): Derivatives {
  const { design, parts, shares, stiffness } = assessment;
  const count = design.points.length;
  const total = {
    gradient: zeros(2 * count),
    hessian: zeroMatrix(2 * count, 2 * count),
    slopes: zeros(count),
  };
  const curvatures = zeros(count);
  const active: Vector[] = [];
  for (let g = 0; g < parts.length; g++) {
    if (shares[g] === 0) continue;
    const goal = differentiateGoal(objective.goals[g].basis, parts[g], design, spacings);
    const { outer, bendSign } = parts[g].expansion;
    addScaled(total.gradient, shares[g], goal.gradient);
    addScaled(total.slopes, shares[g], goal.slopes);
    addScaled(curvatures, shares[g], goal.curvatures);
    addProducts(total.hessian, 2 * shares[g], goal.changes);
    if (bendSign !== 0) addProducts(total.hessian, bendSign * shares[g], goal.bends);
    if (outer !== 0) addOuter(total.hessian, -outer * shares[g], goal.gradient);
    if (stiffness > 0) active.push(goal.gradient);
  }
  const mean = zeros(2 * count);
  for (const gradient of active) addScaled(mean, 1 / active.length, gradient);
  for (const gradient of active)
    addOuter(
      total.hessian,
      stiffness,
      gradient.map((entry, a) => entry - mean[a]),
    );
  for (let i = 0; i < count; i++) {
    total.hessian[count + i][count + i] += design.weights[i] * (Math.abs(curvatures[i]) || 0);
  }
  return total;
}

interface GoalDerivatives {
  readonly gradient: number[];
  readonly slopes: number[];
  readonly curvatures: number[];
  /** For each variable, its change to the whitened information, times the whitened witness. */
  readonly changes: number[][];
  readonly bends: number[][];
}

/** A weight changes the information by ff′, and a point by w·(ḟf′ + fḟ′): both are of the form ab′ + ba′. */
function differentiateGoal(
  basis: Basis,
  part: Part,
  { points, weights }: Design,
  spacings: Vector,
): GoalDerivatives {
  const count = points.length;
  const { factor, expansion } = part;
  const { roots } = expansion;
  const along = alongAxes(part);
  const witness = witnessRows(part, along);
  const result: GoalDerivatives = {
    gradient: zeros(2 * count),
    slopes: zeros(count),
    curvatures: zeros(count),
    changes: new Array<number[]>(2 * count),
    bends: new Array<number[]>(2 * count),
  };
  const [value, slope, scratch] = [zeros(basis.size), zeros(basis.size), zeros(basis.size)];
  const [onValue, onSlope] = [zeros(roots.length), zeros(roots.length)];
  for (let i = 0; i < count; i++) {
    basis.at(points[i], value, slope);
    // An infinite slope, as of a root at 0, holds its point in place.
    const spacing = Number.isFinite(dot(slope, slope)) ? spacings[i] : 0;
    for (let k = 0; k < slope.length; k++) slope[k] = spacing && spacing * slope[k];
    let sensitivity = 0;
    for (const row of witness) {
      sensitivity += dot(row, value) ** 2;
      result.slopes[i] += 2 * dot(row, value) * dot(row, slope);
    }
    result.gradient[i] = -sensitivity;
    result.gradient[count + i] = -weights[i] * result.slopes[i];

    solveTransposed(factor, value, value);
    solveTransposed(factor, slope, slope);
    for (let j = 0; j < roots.length; j++) {
      onValue[j] = dot(along[j], value);
      onSlope[j] = weights[i] * dot(along[j], slope);
    }
    const ofWeight = (result.changes[i] = zeros(witness.length * basis.size));
    const ofPoint = (result.changes[count + i] = zeros(witness.length * basis.size));
    for (let j = 0, n = 0; j < roots.length; j++) {
      for (let k = 0; roots[j] > 0 && k < basis.size; k++, n++) {
        ofWeight[n] = roots[j] * value[k] * onValue[j];
        ofPoint[n] = roots[j] * (value[k] * onSlope[j] + weights[i] * slope[k] * onValue[j]);
      }
    }
    result.bends[count + i] = expansion.bends(onValue, onSlope);
    for (let j = 0; j < roots.length; j++) onSlope[j] = onValue[j] / 2;
    result.bends[i] = expansion.bends(onValue, onSlope);

    const nudge = Math.max(NUDGE * spacing, 1e-15 * Math.abs(points[i]));
    const beside = points[i] + (points[i] + nudge < basis.experiment.interval.upper ? nudge : -nudge);
    basis.at(beside, scratch, slope);
    let slopeBeside = 0;
    for (const row of witness) slopeBeside += 2 * dot(row, scratch) * dot(row, slope) * spacing;
    result.curvatures[i] = ((slopeBeside - result.slopes[i]) * spacing) / (beside - points[i]);
  }
  return result;
}

function addProducts(matrix: number[][], factor: number, rows: Rows): void {
  for (let a = 0; a < rows.length; a++) {
    const line = matrix[a];
    for (let b = a; b < rows.length; b++) line[b] += factor * dot(rows[a], rows[b]);
  }
}

function addOuter(matrix: number[][], factor: number, vector: Vector): void {
  for (let a = 0; a < vector.length; a++) {
    const line = matrix[a];
    for (let b = a; b < vector.length; b++) line[b] += factor * vector[a] * vector[b];
  }
}
