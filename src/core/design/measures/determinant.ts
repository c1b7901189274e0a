import {
  cholesky,
  norm,
  remainder,
  scaled,
  solveUpper,
  zeroMatrix,
  zeros,
  type Rows,
  type Vector,
} from "../../numeric/linear";
import type { Measure } from "../measure";

/** The mean logarithm of the squared lengths that each row adds to the span of those before it. */
function logSize(rows: Rows): number {
  const axes: number[][] = [];
  let total = 0;
  for (const row of rows) {
    const rest = remainder(row, axes);
    const length = norm(rest);
    total += Math.log(length);
    axes.push(scaled(rest, 1 / length));
  }
  return (2 * total) / rows.length;
}

function bends(a: Vector, b: Vector): number[] {
  const size = a.length;
  const result = zeros((size * (size + 1)) / 2);
  const [diagonal, beside] = [2 / Math.sqrt(size), Math.sqrt(2 / size)];
  for (let j = 0, n = 0; j < size; j++) {
    result[n++] = diagonal * a[j] * b[j];
    for (let k = 0; k < j; k++) result[n++] = beside * (a[j] * b[k] + a[k] * b[j]);
  }
  return result;
}

/** The geometric mean of the eigenvalues. */
export const DETERMINANT: Measure = {
  logSize,
  logFloor: (products) => Math.log(products.length) + logSize(products),
  expand(covariance) {
    const size = covariance.length;
    const factor = cholesky(covariance);
    if (!factor) return undefined;
    const axes = zeroMatrix(size, size);
    let total = 0;
    for (let j = 0; j < size; j++) {
      total += Math.log(factor[j][j]);
      axes[j][j] = 1;
      axes[j] = solveUpper(factor, axes[j]);
    }
    const roots = zeros(size).fill(1 / Math.sqrt(size));
    return { value: (2 * total) / size, axes, roots, bends, bendSign: -1, outer: 0 };
  },
};
