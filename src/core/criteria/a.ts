import type { Criterion } from "./criterion";
import { allParameters, totalVariance } from "./goals";

export const A: Criterion = {
  name: "A",
  aim: "Make the parameters precise on average",
  optimises: "the average variance of the parameters",
  dependsOnUnits: true,
  goal: (basis) => totalVariance(basis, allParameters(basis)),
};
