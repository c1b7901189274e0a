import type { Experiment } from "../design/experiment";
import { InputError, say } from "../errors";
import type { Peak } from "../models/model";
import { scaled, zeros } from "../numeric/linear";
import { isInterval } from "../points";
import type { Criterion } from "./criterion";
import { partialVariance } from "./goals";

export const PEAK: Criterion = {
  name: "PEAK",
  aim: "Find where the curve peaks",
  optimises: "the variance of the peak's position",
  goal(basis) {
    // A constant factor changes no design, so the curvature is left out.
    const vector = basis.predictionSlope(peakOf(basis.experiment).position);
    if (vector.some((entry) => entry !== 0)) return partialVariance(basis, [vector]);
    throw new InputError(
      "criterion",
      say`{criterion} PEAK has nothing to estimate: no parameter moves this peak.`,
      "Use D.",
    );
  },
  estimands(experiment) {
    const { position, curvature } = peakOf(experiment);
    const slope = zeros(experiment.curve.theta.length);
    experiment.curve.gradientSlope(position, slope);
    return [{ name: "PEAK", value: position, gradient: scaled(slope, -1 / curvature) }];
  },
};

function peakOf({ curve, domain }: Experiment): Peak {
  if (!isInterval(domain)) {
    throw new InputError(
      "criterion",
      say`{criterion} PEAK is for one setting.`,
      "Write the peak's position as a formula in the parameters.",
    );
  }
  const peak = curve.peak(domain);
  if (peak) return peak;
  throw new InputError(
    "criterion",
    say`{criterion} PEAK needs a peak, but this curve has no peak.`,
    say`Check {theta}, or use D.`,
  );
}
