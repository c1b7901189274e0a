// ml-matrix would do this, but made up a tenth of functions.js. The tests hold it against that.
import { dot, identity, type Rows, transposed } from "./linear";

/** Jacobi's method converges quadratically, in well under this many sweeps. */
const MOST_SWEEPS = 40;

/**
 * One-sided Jacobi: rotates a matrix's columns until they are orthogonal, when their lengths are its singular
 * values. Each of the `axes` is the combination of the original columns that gives the like column.
 */
function orthogonalised(rows: Rows): { columns: number[][]; axes: number[][] } {
  const columns = transposed(rows);
  const axes = identity(columns.length);
  for (let [sweep, rotated] = [0, true]; rotated && sweep < MOST_SWEEPS; sweep++) {
    rotated = false;
    for (let j = 1; j < columns.length; j++) {
      for (let k = 0; k < j; k++) {
        const [first, second] = [dot(columns[k], columns[k]), dot(columns[j], columns[j])];
        const cross = dot(columns[k], columns[j]);
        if (!(Math.abs(cross) > 4 * Number.EPSILON * Math.sqrt(first * second))) continue;
        const angle = Math.atan((2 * cross) / (second - first)) / 2;
        const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
        for (const [p, q] of [columns, axes].map((vectors) => [vectors[k], vectors[j]]))
          p.forEach(
            (value, i) => ([p[i], q[i]] = [cosine * value - sine * q[i], sine * value + cosine * q[i]]),
          );
        rotated = true;
      }
    }
  }
  return { columns, axes };
}

/** One for each column, the largest first. */
export function singularValues(rows: Rows): number[] {
  return orthogonalised(rows)
    .columns.map((column) => Math.hypot(...column))
    .sort((a, b) => b - a);
}

/** The matrix that takes a right-hand side to its least-squares solution. The columns must be independent. */
export function pseudoInverse(rows: Rows): number[][] {
  const { columns, axes } = orthogonalised(rows);
  const squares = columns.map((column) => dot(column, column));
  return axes.map((_, j) =>
    rows.map((_, i) => axes.reduce((sum, axis, k) => sum + (axis[j] * columns[k][i]) / squares[k], 0)),
  );
}
