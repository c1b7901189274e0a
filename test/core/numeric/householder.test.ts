import { Matrix, solve } from "ml-matrix";
import { leftInverse } from "../../../src/core/numeric/householder";
import { seededRandom } from "../../../src/core/plan/random";
import { seeds } from "../../support/near";

test.each(seeds(10))("the left inverse is ml-matrix's to the last digit, for seed %d", (seed) => {
  const random = seededRandom(seed);
  const rows = seeds(5 + seed).map(() => seeds(4).map(() => random() - 0.5));
  expect(leftInverse(rows)).toEqual(solve(new Matrix(rows), Matrix.eye(rows.length)).to2DArray());
});
