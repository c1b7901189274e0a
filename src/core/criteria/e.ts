import { LARGEST_EIGENVALUE } from "../design/measures/largestEigenvalue";
import type { Criterion } from "./criterion";
import { allParameters } from "./goals";

export const E: Criterion = {
  name: "E",
  aim: "Improve the worst-estimated combination of parameters",
  optimises: "the smallest eigenvalue of the information matrix",
  dependsOnUnits: true,
  // Rounding swamps the smallest eigenvalue of a badly scaled M, but not the largest of its inverse.
  goal: (basis) => ({ basis, measure: LARGEST_EIGENVALUE, vectors: allParameters(basis) }),
};
