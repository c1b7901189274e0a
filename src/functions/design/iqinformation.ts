import { meanNotAllowed } from "../../core/design/experiment";
import { addScaled, zeroMatrix, zeros } from "../../core/numeric/linear";

import type { Cells } from "../cells/cell";
import { readDesign } from "../cells/design";
import { readModel, readNoise, undefinedAt } from "../cells/problem";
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
    const family = readModel(model, theta);
    const { values, order } = readTheta(theta, family);
    const curve = family.curve(values);
    const noise = readNoise(variance);
    const { points, weights } = readDesign(design, { settings: family.settings });
    const [information, gradient] = [zeroMatrix(order.length, order.length), zeros(order.length)];
    points.forEach((u, i) => {
      const mean = curve.mean(u);
      curve.gradient(u, gradient);
      if (![mean, ...gradient].every(Number.isFinite)) throw undefinedAt("design", u);
      const scatter = noise.variance(mean, curve.complement?.(u));
      // A control at which the variance and the gradient vanish together adds nothing.
      const vanishes = mean === 0 || (mean === 1 && noise.power === undefined);
      if (vanishes && (noise.power ?? 1) < 2 && gradient.every((entry) => entry === 0)) return;
      if (!(scatter > 0)) throw meanNotAllowed(noise, u, mean);
      gradient.forEach((entry, j) => addScaled(information[j], (weights[i] * entry) / scatter, gradient));
    });
    return order.map((j) => order.map((k) => information[Math.min(j, k)][Math.max(j, k)]));
  },
);
