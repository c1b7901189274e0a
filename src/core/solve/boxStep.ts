import {
  cholesky,
  solveTransposed,
  solveUpper,
  zeroMatrix,
  zeros,
  type Rows,
  type Vector,
} from "../numeric/linear";

/** Shifts of a Hessian with a unit diagonal: from its rounding, to where the step is only a short one downhill. */
const [LEAST_SHIFT, LARGEST_SHIFT] = [1e-15, 1e6];

/**
 * A step from 0 that lowers the quadratic with this gradient and Hessian (its upper triangle), and keeps
 * between `low` and `high`. It heads for the minimum, and each variable that meets its bound stays there.
 */
export function boxStep(gradient: Vector, hessian: Rows, low: Vector, high: Vector): number[] {
  const step = zeros(gradient.length);
  const free: number[] = [];
  for (let a = 0; a < gradient.length; a++) {
    if (gradient[a] > 0 ? low[a] < 0 : high[a] > 0) free.push(a);
  }
  while (free.length > 0) {
    const direction = newtonDirection(gradient, hessian, step, free);
    let [share, blocked] = [1, -1];
    for (let n = 0; n < free.length; n++) {
      const room = (direction[n] > 0 ? high[free[n]] : low[free[n]]) - step[free[n]];
      if (Math.abs(room) >= share * Math.abs(direction[n])) continue;
      share = room / direction[n];
      blocked = n;
    }
    for (let n = 0; n < free.length; n++) step[free[n]] += share * direction[n];
    if (blocked < 0) break;
    step[free[blocked]] = direction[blocked] > 0 ? high[free[blocked]] : low[free[blocked]];
    free.splice(blocked, 1);
  }
  return step;
}

/** Towards the minimum over the free variables. Rounding may leave the Hessian a little short of positive. */
function newtonDirection(gradient: Vector, hessian: Rows, from: Vector, free: readonly number[]): number[] {
  const size = free.length;
  const [scales, downhill, matrix] = [zeros(size), zeros(size), zeroMatrix(size, size)];
  for (let n = 0; n < size; n++) {
    const a = free[n];
    scales[n] = 1 / Math.sqrt(Math.abs(hessian[a][a]));
    let slope = gradient[a];
    for (let b = 0; b < from.length; b++) slope += (b < a ? hessian[b][a] : hessian[a][b]) * from[b];
    downhill[n] = -slope * scales[n];
    for (let m = 0; m <= n; m++) matrix[m][n] = hessian[free[m]][a] * scales[m] * scales[n];
  }
  for (let shift = LEAST_SHIFT; shift < LARGEST_SHIFT; shift *= 10) {
    const factor = cholesky(matrix, shift);
    if (!factor) continue;
    const direction = solveUpper(factor, solveTransposed(factor, downhill));
    for (let n = 0; n < size; n++) direction[n] *= scales[n];
    return direction;
  }
  return zeros(size);
}
