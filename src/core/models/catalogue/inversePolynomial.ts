import { ofDegree, termNames } from "../degree";
import type { Model } from "../model";
import { monomial, RationalCurve } from "../rational";
import { ratioSearch } from "../search/ratio";

export const IP: Model = {
  name: "IP",
  title: "Inverse polynomial",
  formula: "u/(θ0 + θ1·u + … + θn·uⁿ)",
  settings: ["u"],
  parameterNames: termNames,
  curve: (theta) =>
    new RationalCurve(theta, { denominator: theta, numerators: theta.map((_, k) => monomial(-1, k)) }),
  search: (sample, size) =>
    ratioSearch(sample, {
      powers: [1],
      degree: size - 1,
      toTheta: ({ numerator, denominator }) => denominator.map((coefficient) => coefficient / numerator[1]),
      fromTheta: (theta) => ({ numerator: [0, 1], denominator: theta }),
    }),
  withoutLastTerm: (size) => (size > 1 ? ([IL, IQ1][size - 3] ?? ofDegree(IP, size - 2)) : undefined),
};

export const IQ1: Model = { ...ofDegree(IP, 2), name: "IQ1", title: "Inverse quadratic", positive: [0, 2] };

export const IL: Model = { ...ofDegree(IP, 1), name: "IL", title: "Inverse linear", positive: [0, 1] };
