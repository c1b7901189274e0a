import { recentre } from "../../numeric/polynomial";
import { EMAX } from "./laboratory";
import type { Model } from "../model";
import { monomial, RationalCurve } from "../rational";
import { ratioSearch } from "../search/ratio";

export const HAINES: Model = {
  name: "HAINES",
  title: "Shifted inverse quadratic (Haines)",
  formula: "(u+α)/(β0 + β1·(u+α) + β2·(u+α)²)",
  titles: ["Shifted inverse quadratic"],
  settings: ["u"],
  size: 4,
  parameterNames: () => ["α", "β0", "β1", "β2"],
  curve(theta) {
    const [shift, ...denominator] = theta;
    const inShift = [denominator[0], 0, -denominator[2]];
    const numerators = [inShift, monomial(-1, 1), monomial(-1, 2), monomial(-1, 3)];
    return new RationalCurve(theta, { shift, denominator, numerators });
  },
  search: (sample) =>
    ratioSearch(sample, {
      powers: [0, 1],
      degree: 2,
      toTheta({ numerator: [constant, gain], denominator }) {
        const shift = constant / gain;
        return [shift, ...recentre(denominator, -shift, 1).map((coefficient) => coefficient / gain)];
      },
      fromTheta: ([shift, ...betas]) => ({ numerator: [shift, 1], denominator: recentre(betas, shift, 1) }),
    }),
  // Without β2 the curves are the ratios of two straight lines, and so are EMAX's.
  withoutLastTerm: () => EMAX,
};
