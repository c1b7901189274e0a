import { DETERMINANT } from "../design/measures/determinant";
import { identity } from "../numeric/linear";
import type { Criterion } from "./criterion";

export const D: Criterion = {
  name: "D",
  aim: "Estimate all the parameters together",
  optimises: "the determinant of the information matrix",
  // A change of basis multiplies every design's determinant by one constant, so any basis will do.
  goal: (basis) => ({ basis, measure: DETERMINANT, vectors: identity(basis.size) }),
};
