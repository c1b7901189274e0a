import { SingularValueDecomposition } from "ml-matrix";
import { singularValues } from "../../../src/core/numeric/singular";
import { seededRandom } from "../../../src/core/plan/random";

const random = seededRandom(5);
const matrix = (rows: number, columns: number) =>
  Array.from({ length: rows }, () => Array.from({ length: columns }, () => random() - 0.5));
const near = (values: number[], digits: number) => values.map((value) => expect.closeTo(value, digits));

test.each([1, 2, 3, 7, 12])("with %d columns, they agree with ml-matrix", (size) => {
  const rows = matrix(size + 3, size);
  expect(singularValues(rows)).toEqual(near(new SingularValueDecomposition(rows).diagonal, 13));
});

test("a nearly dependent column is told from a dependent one, and equal lengths do no harm", () => {
  const least = (gap: number) =>
    singularValues([
      [1, 1],
      [0, gap],
    ]).at(-1)!;
  expect(least(1e-13) / 1e-13).toBeCloseTo(Math.SQRT1_2, 6);
  expect(least(0)).toBeLessThan(1e-15);
});
