import { DETERMINANT } from "../design/measures/determinant";
import { orthonormalise } from "../numeric/linear";
import type { Criterion } from "./criterion";
import { D } from "./d";
import { parameterVector, rescaled } from "./goals";

export const DS: Criterion = {
  name: "DS",
  aim: "Estimate some of the parameters together",
  optimises: "the determinant of the covariance matrix of the chosen parameters",
  target: { kind: "positions", description: "the positions of the parameters of interest, counting from 1" },
  goal(basis, [positions]) {
    if (positions.length === basis.size) return D.goal(basis, []);
    // Only the span of the vectors matters to a determinant.
    const vectors = orthonormalise(
      positions.map((position) => rescaled([parameterVector(basis, position)])[0]),
    );
    return { basis, measure: DETERMINANT, vectors, span: vectors };
  },
};
