import { symmetricEigen } from "../../numeric/eigen";
import {
  addScaled,
  crossProducts,
  dot,
  sumOfSquares,
  zeroMatrix,
  type Rows,
  type Vector,
} from "../../numeric/linear";
import { projectToSimplex } from "../../numeric/simplex";
import type { Expansion, Measure } from "../measure";

/** Stands in for no softness at all: only eigenvalues this close share the derivative. */
const SHARP = 1e-12;

/**
 * The variance of the worst combination: the greatest tr(EC) over mixtures E of unit vectors. It has a corner
 * where eigenvalues tie, which is rounded off by charging for the distance of E from the mixture before.
 */
export const LARGEST_EIGENVALUE: Measure = {
  logSize(rows) {
    const products = crossProducts(rows, rows);
    return Number.isFinite(sumOfSquares(products))
      ? Math.log(Math.max(...symmetricEigen(products).values))
      : Infinity;
  },
  logFloor: (products) => Math.log(sumOfSquares(products)),
  expand(covariance, softness, before) {
    const size = covariance.length;
    const centre = softness > 0 && before ? mixtureOf(before) : zeroMatrix(size, size);
    const unit = before ? Math.exp(before.value) : Math.sqrt(sumOfSquares(covariance));
    const charge = unit * (before ? Math.max(softness, SHARP) : SHARP);
    const pulled = covariance.map((row, j) => row.map((entry, k) => entry / charge + centre[j][k]));
    const { values, vectors: axes } = symmetricEigen(pulled);
    const shares = projectToSimplex(values);
    let total = (-charge / 2) * sumOfSquares(centre);
    for (let j = 0; j < size; j++) total += charge * shares[j] * (values[j] - shares[j] / 2);
    if (!(total > 0 && total < Infinity)) return undefined;
    return {
      value: Math.log(total),
      axes,
      roots: shares.map((share) => Math.sqrt(share / total)),
      bends: bender(values, shares, 1 / Math.sqrt(charge * total)),
      bendSign: 1,
      outer: 1,
    };
  },
};

function mixtureOf({ axes = [], roots }: Expansion): Rows {
  const mixture = zeroMatrix(roots.length, roots.length);
  const total = dot(roots, roots);
  axes.forEach((axis, j) =>
    mixture.forEach((row, k) => addScaled(row, (roots[j] ** 2 * axis[k]) / total, axis)),
  );
  return mixture;
}

/** The derivative of the projection: shares in use trade among themselves, and their axes turn. */
function bender(values: Vector, shares: Vector, scale: number): Expansion["bends"] {
  return (a, b) => {
    let [used, mean] = [0, 0];
    for (let j = 0; j < shares.length; j++) {
      if (shares[j] > 0) mean += (a[j] * b[j] - mean) / ++used;
    }
    const result: number[] = [];
    for (let j = 0; j < shares.length; j++) {
      if (shares[j] === 0) continue;
      result.push(2 * scale * (a[j] * b[j] - mean));
      for (let k = 0; k < shares.length; k++) {
        if (shares[k] > 0 && k >= j) continue;
        const turn = shares[k] > 0 ? 1 : Math.min(shares[j] / Math.abs(values[j] - values[k]), 1);
        result.push(scale * Math.sqrt(2 * turn) * (a[j] * b[k] + a[k] * b[j]));
      }
    }
    return result;
  };
}
