/**
 * Small dense kernels on plain arrays. The solver calls them thousands of times on matrices of 2 to 12 rows,
 * where ml-matrix's checks and allocations cost more than the arithmetic; the tests hold them against it.
 */

export type Vector = readonly number[];
export type Rows = readonly Vector[];

/** Copying is the quickest way to make a vector. The longest in the solver's inner loops is 12 × 12. */
const TEMPLATES: number[][] = [];
const LONGEST_TEMPLATE = 144;

export function zeros(length: number): number[] {
  return length > LONGEST_TEMPLATE ? freshZeros(length) : (TEMPLATES[length] ??= freshZeros(length)).slice();
}

/** Fractional entries keep the array in the engine's representation for doubles from the start. */
function freshZeros(length: number): number[] {
  const vector: number[] = [];
  for (let i = 0; i < length; i++) vector.push(0.5);
  return vector.fill(0);
}

export function zeroMatrix(rows: number, columns: number): number[][] {
  const matrix: number[][] = [];
  for (let i = 0; i < rows; i++) matrix.push(zeros(columns));
  return matrix;
}

export function identity(size: number): number[][] {
  const matrix = zeroMatrix(size, size);
  for (let i = 0; i < size; i++) matrix[i][i] = 1;
  return matrix;
}

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function sum(values: Vector): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function largestSize(values: Vector): number {
  return values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}

export function scaled(vector: Vector, factor: number): number[] {
  const result = zeros(vector.length);
  for (let i = 0; i < vector.length; i++) result[i] = factor * vector[i];
  return result;
}

/** target += factor·vector */
export function addScaled(target: number[], factor: number, vector: Vector): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * vector[i];
}

/** Σ coefficients[i]·rows[i] */
export function combine(coefficients: Vector, rows: Rows): number[] {
  const result = zeros(rows[0].length);
  for (let i = 0; i < rows.length; i++) addScaled(result, coefficients[i], rows[i]);
  return result;
}

/** The matrix of a[i]·b[j]. */
export function crossProducts(a: Rows, b: Rows): number[][] {
  const result = zeroMatrix(a.length, b.length);
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) result[i][j] = dot(a[i], b[j]);
  return result;
}

export function sumOfSquares(rows: Rows): number {
  let total = 0;
  for (let i = 0; i < rows.length; i++) total += dot(rows[i], rows[i]);
  return total;
}

/** The upper triangle R with R′R = matrix + shift·I; undefined unless that is positive definite. */
export function cholesky(matrix: Rows, shift = 0): number[][] | undefined {
  const size = matrix.length;
  const factor = zeroMatrix(size, size);
  for (let i = 0; i < size; i++) {
    for (let j = i; j < size; j++) {
      let rest = matrix[i][j];
      for (let k = 0; k < i; k++) rest -= factor[k][i] * factor[k][j];
      if (j > i) factor[i][j] = rest / factor[i][i];
      else if (rest + shift > 0) factor[i][i] = Math.sqrt(rest + shift);
      else return undefined;
    }
  }
  return factor;
}

/**
 * Updates the upper triangle R so that R′R grows by (scale·row)(scale·row)′. Givens rotations never form the
 * product, so they lose half as many digits as a Cholesky factor of M would.
 */
export function addRow(factor: number[][], row: Vector, scale = 1): void {
  const rest = scaled(row, scale);
  for (let i = 0; i < rest.length; i++) {
    const entry = rest[i];
    if (entry === 0) continue;
    const line = factor[i];
    const length = Math.sqrt(line[i] * line[i] + entry * entry);
    if (length === 0) continue;
    const cos = line[i] / length;
    const sin = entry / length;
    line[i] = length;
    for (let j = i + 1; j < rest.length; j++) {
      const above = line[j];
      line[j] = cos * above + sin * rest[j];
      rest[j] = cos * rest[j] - sin * above;
    }
  }
}

/** Solves R′x = b for an upper triangle R. */
export function solveTransposed(factor: Rows, b: Vector, x: number[] = zeros(b.length)): number[] {
  for (let i = 0; i < b.length; i++) {
    let rest = b[i];
    for (let k = 0; k < i; k++) rest -= factor[k][i] * x[k];
    x[i] = rest / factor[i][i];
  }
  return x;
}

/** Solves Rx = b for an upper triangle R. */
export function solveUpper(factor: Rows, b: Vector): number[] {
  const x = zeros(b.length);
  for (let i = b.length - 1; i >= 0; i--) {
    const line = factor[i];
    let rest = b[i];
    for (let k = i + 1; k < b.length; k++) rest -= line[k] * x[k];
    x[i] = rest / line[i];
  }
  return x;
}

/** What is left of a vector outside the span of orthonormal rows. The second pass removes the first's rounding. */
export function remainder(vector: Vector, orthonormal: Rows): number[] {
  const rest = scaled(vector, 1);
  for (let pass = 0; pass < 2; pass++)
    for (const axis of orthonormal) addScaled(rest, -dot(rest, axis), axis);
  return rest;
}

export function norm(vector: Vector): number {
  return Math.sqrt(dot(vector, vector));
}

export function orthonormalise(vectors: Rows): number[][] {
  const axes: number[][] = [];
  for (const vector of vectors) {
    const rest = remainder(vector, axes);
    axes.push(scaled(rest, 1 / norm(rest)));
  }
  return axes;
}

/**
 * Picks, one at a time, the row that adds most to the span of those before it, until none adds more than
 * `tolerance`. Returns the rows picked and orthonormal axes for their span.
 */
export function pivotRows(rows: Rows, tolerance: number): { picked: number[]; axes: number[][] } {
  const rests = rows.map((row) => scaled(row, 1));
  const picked: number[] = [];
  const axes: number[][] = [];
  while (rests.length > 0 && axes.length < rests[0].length) {
    let best = -1;
    let largest = tolerance * tolerance;
    for (let i = 0; i < rests.length; i++) {
      const size = dot(rests[i], rests[i]);
      if (size > largest) [best, largest] = [i, size];
    }
    if (best < 0) break;
    const rest = remainder(rests[best], axes);
    const axis = scaled(rest, 1 / norm(rest));
    for (const other of rests) addScaled(other, -dot(other, axis), axis);
    rests[best].fill(0);
    picked.push(best);
    axes.push(axis);
  }
  return { picked, axes };
}

export function transposed(matrix: Rows): number[][] {
  const result = zeroMatrix(matrix[0].length, matrix.length);
  for (let i = 0; i < matrix.length; i++) for (let j = 0; j < result.length; j++) result[j][i] = matrix[i][j];
  return result;
}

/** The x that brings matrix·x nearest to b, by rotations. The columns must be independent. */
export function solveLinear(matrix: Rows, b: Vector): number[] {
  const size = matrix[0].length;
  const factor = zeroMatrix(size + 1, size + 1);
  const row = zeros(size + 1);
  for (let i = 0; i < matrix.length; i++) {
    for (let j = 0; j < size; j++) row[j] = matrix[i][j];
    row[size] = b[i];
    addRow(factor, row);
  }
  const right = zeros(size);
  for (let i = 0; i < size; i++) right[i] = factor[i][size];
  return solveUpper(factor, right);
}
