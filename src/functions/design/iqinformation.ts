import { checkpoint } from "../../core/context";
import { Weight } from "../../core/design/bases/weight";
import { addScaled, zeroMatrix, zeros } from "../../core/numeric/linear";

import { domainAround } from "../../core/points";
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
      checkpoint();
      const mean = curve.mean(u);
      curve.gradient(u, gradient);
      if (![mean, ...gradient].every(Number.isFinite)) throw undefinedAt("design", u);
      const precision =
        noise.power === 0 ? 1 : new Weight({ curve, noise, domain: domainAround([u]) }).at(u) ** 2;
      gradient.forEach((entry, j) => addScaled(information[j], weights[i] * entry * precision, gradient));
    });
    return order.map((j) => order.map((k) => information[Math.min(j, k)][Math.max(j, k)]));
  },
);
