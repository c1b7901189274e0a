import type { Model } from "./model";
import { monomial, RationalCurve } from "./rational";

export const HAINES: Model = {
  name: "HAINES",
  title: "Shifted inverse quadratic (Haines)",
  formula: "(u+α)/(β0 + β1·(u+α) + β2·(u+α)²)",
  size: 4,
  parameterNames: () => ["α", "β0", "β1", "β2"],
  curve(theta) {
    const [shift, ...denominator] = theta;
    const inShift = [denominator[0], 0, -denominator[2]];
    const numerators = [inShift, monomial(-1, 1), monomial(-1, 2), monomial(-1, 3)];
    return new RationalCurve(theta, { shift, denominator, numerators });
  },
};
