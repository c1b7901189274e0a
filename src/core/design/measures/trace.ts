import { sumOfSquares, zeros, type Rows } from "../../numeric/linear";
import type { Measure } from "../measure";

const NONE: number[] = [];
const bends = (): number[] => NONE;

function trace(matrix: Rows): number {
  let total = 0;
  for (let j = 0; j < matrix.length; j++) total += matrix[j][j];
  return total;
}

/** The sum of the variances. */
export const TRACE: Measure = {
  logSize: (rows) => Math.log(sumOfSquares(rows)),
  logFloor: (products) => 2 * Math.log(Math.abs(trace(products))),
  expand(covariance) {
    const total = trace(covariance);
    if (!(total > 0 && total < Infinity)) return undefined;
    const roots = zeros(covariance.length).fill(1 / Math.sqrt(total));
    return { value: Math.log(total), roots, bends, bendSign: 0, outer: 1 };
  },
};
