// Formulas whose structure the basis has to follow.
import { near } from "../calls.mjs";

const design = (theta, lower, upper, model) => [
  "IQDESIGN",
  [theta.map(near)],
  lower,
  upper,
  "D",
  null,
  model,
];

export const CALLS = [
  {
    name: "IQDESIGN D, two narrow lines",
    args: () => design([0.1, 1, 2], 400, 800, "c+a*(EXP(-((x-486.1)/s)^2)+3*EXP(-((x-656.3)/s)^2))"),
  },
  {
    name: "IQDESIGN D, a rhythm for 60 days",
    args: () => design([37, 0.5, 16], 0, 1440, "m+a*COS(2*PI()*(x-p)/24)"),
  },
  {
    name: "IQDESIGN D, the same with its period unknown",
    args: () => design([37, 0.5, 16, 24], 0, 1440, "m+a*COS(2*PI()*(x-p)/T)"),
  },
  { name: "IQDESIGN D, linear-plateau", args: () => design([2, 0.05, 120], 0, 300, "LINEARPLATEAU") },
];
