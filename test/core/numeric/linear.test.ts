import {
  CholeskyDecomposition,
  EigenvalueDecomposition,
  Matrix,
  SingularValueDecomposition,
  solve,
} from "ml-matrix";
import { symmetricEigen } from "../../../src/core/numeric/eigen";
import {
  addRow,
  cholesky,
  crossProducts,
  identity,
  orthonormalise,
  pivotRows,
  solveLinear,
  solveTransposed,
  solveUpper,
  zeroMatrix,
} from "../../../src/core/numeric/linear";
import { seededRandom } from "../../../src/core/plan/random";
import { expectNear } from "../../support/near";

describe.each([1, 2, 3, 5, 8, 12])("kernels of size %d agree with ml-matrix", (size) => {
  const random = seededRandom(size);
  const draw = (rows: number, columns: number) => Matrix.rand(rows, columns, { random }).sub(0.5);
  const tall = draw(2 * size + 3, size);
  const gram = tall.transpose().mmul(tall);
  const upper = new CholeskyDecomposition(gram).lowerTriangularMatrix.transpose();
  const b = draw(size, 1);
  const same = (actual, expected) => expectNear(actual, expected, 1e-10, 1e-12);

  test("the Cholesky factor, whole or row by row", () => {
    same(cholesky(gram.to2DArray()), upper.to2DArray());
    const factor = zeroMatrix(size, size);
    for (const row of tall.to2DArray()) addRow(factor, row);
    same(factor, upper.to2DArray());
    expect(cholesky(gram.to2DArray(), -gram.trace() - 1)).toBeUndefined();
  });

  test("solving", () => {
    const square = draw(size, size);
    same(solveLinear(square.to2DArray(), b.to1DArray()), solve(square, b).to1DArray());
    same(solveUpper(upper.to2DArray(), b.to1DArray()), solve(upper, b).to1DArray());
    same(solveTransposed(upper.to2DArray(), b.to1DArray()), solve(upper.transpose(), b).to1DArray());
  });

  test("eigenvalues and eigenvectors", () => {
    const { values, vectors } = symmetricEigen(gram.to2DArray());
    same(
      [...values].sort((x, y) => x - y),
      new EigenvalueDecomposition(gram, { assumeSymmetric: true }).realEigenvalues,
    );
    const axes = new Matrix(vectors);
    same(axes.transpose().mmul(Matrix.diag(values)).mmul(axes).to2DArray(), gram.to2DArray());
  });

  test("rank and orthonormal axes", () => {
    const rank = Math.ceil(size / 2);
    const deficient = draw(size + 2, rank).mmul(draw(rank, size));
    const { axes } = pivotRows(deficient.to2DArray(), 1e-10);
    expect(axes).toHaveLength(new SingularValueDecomposition(deficient).rank);
    same(crossProducts(axes, axes), identity(rank));
    const full = orthonormalise(gram.to2DArray());
    same(crossProducts(full, full), identity(size));
  });
});
