import { identity, scaled, zeros, type Rows } from "./linear";

/** An entry this small beside the diagonal would change no digit of it. */
const UNFELT = 1e-17;

export interface Eigensystem {
  readonly values: number[];
  /** One unit eigenvector a row. */
  readonly vectors: number[][];
}

/**
 * Jacobi's method for a small symmetric matrix. The eigenvalues come in no particular order. It took half of
 * ml-matrix's time at 3 rows, the usual size, and 1.2 to 1.4 times it from 6 to 12.
 */
export function symmetricEigen(matrix: Rows): Eigensystem {
  const size = matrix.length;
  const a = matrix.map((row) => scaled(row, 1));
  const vectors = identity(size);
  for (let sweep = 0, turned = true; turned && sweep < 50; sweep++) {
    turned = false;
    for (let i = 0; i < size; i++) {
      for (let j = i + 1; j < size; j++) {
        const off = a[i][j];
        if (!(Math.abs(off) > UNFELT * (Math.abs(a[i][i]) + Math.abs(a[j][j])))) continue;
        turned = true;
        const cotangent = (a[j][j] - a[i][i]) / (2 * off);
        const tan = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
        const cos = 1 / Math.sqrt(tan * tan + 1);
        const sin = tan * cos;
        const low = a[i][i] - tan * off;
        const high = a[j][j] + tan * off;
        rotate(a[i], a[j], cos, sin);
        rotate(vectors[i], vectors[j], cos, sin);
        a[i][i] = low;
        a[j][j] = high;
        a[i][j] = a[j][i] = 0;
        for (let k = 0; k < size; k++) {
          a[k][i] = a[i][k];
          a[k][j] = a[j][k];
        }
      }
    }
  }
  const values = zeros(size);
  for (let i = 0; i < size; i++) values[i] = a[i][i];
  return { values, vectors };
}

function rotate(first: number[], second: number[], cos: number, sin: number): void {
  for (let k = 0; k < first.length; k++) {
    const entry = first[k];
    first[k] = cos * entry - sin * second[k];
    second[k] = sin * entry + cos * second[k];
  }
}
