import type { Criterion } from "./criterion";
import { parameterVector, partialVariance } from "./goals";

export const D1: Criterion = {
  name: "D1",
  aim: "Find out if the last term is needed: does the curve really turn down?",
  optimises: "the variance of the last parameter",
  goal: (basis) => partialVariance(basis, [parameterVector(basis, basis.size - 1)]),
  estimands: ({ curve: { theta } }) => [
    {
      name: "D1",
      value: theta[theta.length - 1],
      gradient: theta.map((_, j) => Number(j === theta.length - 1)),
    },
  ],
};
