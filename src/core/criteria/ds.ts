import { identity } from "../numeric/linear";
import type { Criterion } from "./criterion";
import { jointVariance } from "./goals";

export const DS: Criterion = {
  name: "DS",
  aim: "Estimate some of the parameters together",
  optimises: "the determinant of the covariance matrix of the chosen parameters",
  target: { kind: "positions", description: "the positions of the parameters of interest, counting from 1" },
  goal(basis, [positions]) {
    const axes = identity(basis.size);
    return jointVariance(
      basis,
      positions.map((position) => axes[position]),
    );
  },
};
