import { needsUpperLimit } from "../design/experiment";
import { integrationNodes } from "../numeric/quadrature";
import { dot } from "../numeric/linear";
import { intervalOf } from "../points";
import type { Criterion } from "./criterion";
import { totalVariance } from "./goals";

export const I: Criterion = {
  name: "I",
  aim: "Predict well across the whole interval",
  optimises: "the average variance of the prediction over the interval",
  goal(basis) {
    const { lower, upper } = intervalOf(basis.experiment.domain);
    if (upper === Infinity) throw needsUpperLimit("criterion I averages over the interval");
    const nodes = integrationNodes(
      basis.grids[0],
      (u) => basis.prediction(u),
      (vector) => dot(vector, vector),
    );
    const vectors = nodes.map(({ value, weight }) => {
      const root = Math.sqrt(weight / (upper - lower));
      return value.map((entry) => entry * root);
    });
    return totalVariance(basis, vectors);
  },
};
