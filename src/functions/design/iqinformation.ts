import { meanNotAllowed } from "../../core/design/experiment";
import { powerNoise } from "../../core/noise";
import { addScaled, zeroMatrix, zeros } from "../../core/numeric/linear";
import type { Cells } from "../cells/cell";
import { readDesign } from "../cells/design";
import { readModel, readVariance, undefinedAt } from "../cells/problem";
import { readTheta } from "../cells/theta";
import { worksheetFunction } from "../define";
import { DEER, DEER_STUDY, DESIGN, MODEL, THETA, VARIANCE } from "../parameters";

export const IQINFORMATION = worksheetFunction(
  {
    name: "IQINFORMATION",
    description: "Gives a design's information matrix per run, from which the parameters' variances follow.",
    returns: "A square matrix, with a row and a column for each parameter in theta's order.",
    example: `=IQINFORMATION(${DEER_STUDY},${DEER})`,
    parameters: [DESIGN, THETA, MODEL, VARIANCE],
  },
  (design: Cells, theta: Cells, model?: Cells, variance?: Cells): number[][] => {
    const family = readModel(model);
    const { values, order } = readTheta(theta, family);
    const curve = family.curve(values);
    const power = readVariance(variance);
    const { points, weights } = readDesign(design);
    const [information, gradient] = [zeroMatrix(order.length, order.length), zeros(order.length)];
    points.forEach((u, i) => {
      const mean = curve.mean(u);
      curve.gradient(u, gradient);
      if (![mean, ...gradient].every(Number.isFinite)) throw undefinedAt("design", u);
      // A control at which the mean and its gradient vanish together adds nothing.
      if (mean === 0 && power < 2 && gradient.every((entry) => entry === 0)) return;
      if (power !== 0 && !(mean > 0)) throw meanNotAllowed(powerNoise(power), u, mean);
      gradient.forEach((entry, j) =>
        addScaled(information[j], (weights[i] * entry) / mean ** power, gradient),
      );
    });
    return order.map((j) => order.map((k) => information[Math.min(j, k)][Math.max(j, k)]));
  },
);
