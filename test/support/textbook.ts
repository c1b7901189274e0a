import { determinant, EigenvalueDecomposition, inverse, Matrix } from "ml-matrix";

/** The criteria for IQ1 straight from their definitions, sharing no code with the product. Regular designs only. */

export function gradient([a, b, c]: number[], u: number) {
  const denominator = a + b * u + c * u * u;
  return [u, u * u, u ** 3].map((term) => -term / denominator ** 2);
}

export function information(theta: number[], design: number[][], power = 0) {
  const total = design.reduce((sum, [, weight]) => sum + weight, 0);
  const matrix = Matrix.zeros(3, 3);
  for (const [u, weight] of design) {
    const f = Matrix.columnVector(gradient(theta, u));
    const mean = u / (theta[0] + theta[1] * u + theta[2] * u * u);
    matrix.add(f.mmul(f.transpose()).mul(weight / total / mean ** power));
  }
  return matrix;
}

export const varianceOf = (covariance: Matrix, c: number[]) =>
  Matrix.rowVector(c).mmul(covariance).mmul(Matrix.columnVector(c)).get(0, 0);

export interface Aim {
  criterion: string;
  target?: any;
  lower?: number;
  upper?: number;
  power?: number;
}

/** What the criterion makes small. It halves when the runs double, so a ratio of two is an efficiency. */
export function loss(theta: number[], design: number[][], { criterion, target, lower, upper, power }: Aim) {
  const covariance = inverse(information(theta, design, power));
  const of = (c: number[]) => varianceOf(covariance, c);
  switch (criterion) {
    case "D":
      return Math.cbrt(determinant(covariance));
    case "E":
      return Math.max(...new EigenvalueDecomposition(covariance, { assumeSymmetric: true }).realEigenvalues);
    case "A":
      return covariance.trace();
    case "D1":
      return of([0, 0, 1]);
    case "CE":
      return of(gradient(theta, target));
    case "C":
      return (target as number[][]).reduce((sum, row) => sum + of(row), 0);
    case "PEAK":
      return of([1 / theta[0], 0, -1 / theta[2]]);
    case "DS": {
      const kept = target.map((position: number) => position - 1);
      return determinant(covariance.selection(kept, kept)) ** (1 / kept.length);
    }
    default:
      return simpson((u) => of(gradient(theta, u)), lower!, upper!);
  }
}

function simpson(f: (u: number) => number, from: number, to: number, steps = 2000) {
  let sum = f(from) + f(to);
  for (let i = 1; i < steps; i++) sum += (i % 2 ? 4 : 2) * f(from + ((to - from) * i) / steps);
  return sum / (3 * steps);
}
