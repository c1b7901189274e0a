import { definedModel } from "../formula/model";
import { nested } from "../nested";
import type { Guess } from "../search/guess";
import { DOSE_RESPONSE } from "./laboratory";

/** The factor 2^(1/s) − 1 keeps EC50 half way between the ends, whatever the asymmetry s. At s = 1 it is 4PL. */
export const FIVE_PL = nested(
  definedModel({
    name: "5PL",
    title: "Five-parameter logistic in the dose",
    titles: ["Five-parameter logistic", "Five-parameter log-logistic", "Asymmetric sigmoid"],
    formula: "Bottom + (Top − Bottom)/(1 + (EC50/u)^h·(2^(1/s) − 1))^s",
    aliases: { ...DOSE_RESPONSE, s: ["Asymmetry", "Symmetry"] },
    positive: [2, 4],
    logDoseForm: "LOGISTIC",
    start: (guess) => [
      0,
      0,
      guess.setting() * guess.between(0.5, 2),
      guess.sign() * guess.between(0.3, 10),
      guess.between(0.2, 5),
    ],
  }),
  1,
);

/** A line that crosses 0 among the settings or near them. */
function lineStart(guess: Guess): number[] {
  const slope = guess.sign(0.3) / guess.distance();
  return [-slope * (guess.sign(0.8) < 0 ? guess.setting() : guess.outside()), slope];
}

const BINARY = {
  aliases: { a: ["Intercept", "b0", "β0", "α"], b: ["Slope", "b1", "β1", "β"] },
  logScale: true,
  start: lineStart,
};

export const LOGIT = nested(
  definedModel({
    ...BINARY,
    name: "LOGIT",
    title: "Logit dose–response",
    titles: ["Logistic regression"],
    formula: "1/(1 + EXP(−(a + b·u)))",
  }),
  0,
);

export const PROBIT = nested(
  definedModel({
    ...BINARY,
    name: "PROBIT",
    title: "Probit dose–response",
    titles: ["Probit regression", "Probit analysis"],
    formula: "NORMSDIST(a + b·u)",
  }),
  0,
);
