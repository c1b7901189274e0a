// ml-matrix's SVD would add 1.7 KB to functions.js, whose size has a budget. The tests hold this against it.
import { dot, type Rows, transposed } from "./linear";

/** Jacobi's method converges quadratically, in well under this many sweeps. */
const MOST_SWEEPS = 40;

/**
 * One for each column, the largest first. One-sided Jacobi: rotates the columns until they are orthogonal, when
 * their lengths are the singular values.
 */
export function singularValues(rows: Rows): number[] {
  const columns = transposed(rows);
  for (let [sweep, rotated] = [0, true]; rotated && sweep < MOST_SWEEPS; sweep++) {
    rotated = false;
    columns.forEach((q, j) => {
      for (const p of columns.slice(0, j)) {
        const [first, second, cross] = [dot(p, p), dot(q, q), dot(p, q)];
        if (!(Math.abs(cross) > 4 * Number.EPSILON * Math.sqrt(first * second))) continue;
        const angle = Math.atan((2 * cross) / (second - first)) / 2;
        const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
        p.forEach(
          (value, i) => ([p[i], q[i]] = [cosine * value - sine * q[i], sine * value + cosine * q[i]]),
        );
        rotated = true;
      }
    });
  }
  return columns.map((column) => Math.hypot(...column)).sort((a, b) => b - a);
}
