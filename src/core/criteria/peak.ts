import { InputError } from "../errors";
import { intervalOf } from "../points";
import type { Criterion } from "./criterion";
import { partialVariance } from "./goals";

export const PEAK: Criterion = {
  name: "PEAK",
  aim: "Find where the curve peaks",
  optimises: "the variance of the peak's position",
  goal(basis) {
    const { curve, domain } = basis.experiment;
    const peak = curve.peak(intervalOf(domain));
    if (!peak) {
      throw new InputError(
        "criterion",
        "criterion PEAK needs a peak, but this curve has no peak. Check theta, or use D.",
      );
    }
    // The position moves with θ as −(∂²mean/∂u∂θ)/curvature, and a constant factor changes no design.
    const vector = basis.predictionSlope(peak.position);
    if (vector.every((entry) => entry === 0)) {
      throw new InputError(
        "criterion",
        "criterion PEAK has nothing to estimate: no parameter moves this peak. Use D.",
      );
    }
    return partialVariance(basis, [vector]);
  },
};
