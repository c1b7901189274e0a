import { definedModel } from "../formula/model";
import { MAXIMUM_RATE } from "./saturation";
import { withEmaxCurve } from "./emax";

const HALF_WAY = ["EC50", "ED50", "IC50", "LD50", "LC50", "XC50", "GI50", "CC50"];
const HILL_SLOPE = ["Hill", "HillSlope", "Hill coefficient", "n", "nH", "Slope"];
const ENDS = {
  Bottom: ["Min", "Minimum", "Lower", "Lower limit", "Lower asymptote"],
  Top: ["Max", "Maximum", "Upper", "Upper limit", "Upper asymptote"],
};
export const DOSE_RESPONSE = { ...ENDS, EC50: HALF_WAY, h: HILL_SLOPE };

export const EMAX = withEmaxCurve(
  definedModel({
    name: "EMAX",
    title: "Emax dose–response",
    formula: "E0 + Emax·u/(ED50 + u)",
    aliases: { E0: ["Baseline", "Placebo"], ED50: HALF_WAY },
    positive: [2],
    start: (guess) => [0, 0, -guess.outside()],
  }),
);

export const HILL = definedModel({
  name: "HILL",
  title: "Hill equation",
  formula: "Vmax/(1 + (K/u)^h)",
  titles: ["Allosteric sigmoidal", "Hill–Langmuir"],
  aliases: {
    Vmax: [...MAXIMUM_RATE, "Emax", "Top"],
    K: ["Km", "Kd", "Khalf", "K50", "K0.5", ...HALF_WAY],
    h: HILL_SLOPE,
  },
  positive: [1],
  logDoseForm: "LOGISTIC",
  start: (guess) => [0, guess.setting() * guess.between(0.3, 5), guess.sign(0.3) * guess.between(0.2, 15)],
});

export const FOUR_PL = definedModel({
  name: "4PL",
  title: "Four-parameter logistic in the dose",
  formula: "Bottom + (Top − Bottom)/(1 + (EC50/u)^h)",
  titles: ["Four-parameter logistic", "Four-parameter log-logistic", "Sigmoid Emax"],
  aliases: DOSE_RESPONSE,
  positive: [2],
  logDoseForm: "LOGISTIC",
  start: (guess) => [0, 0, guess.setting() * guess.between(0.5, 2), guess.between(0.2, 15)],
  conventional: topAboveBottom,
});

export const LOGISTIC = definedModel({
  name: "LOGISTIC",
  title: "Four-parameter logistic in log dose or time",
  formula: "Bottom + (Top − Bottom)/(1 + EXP((Mid − u)/Scale))",
  titles: ["Boltzmann", "Boltzmann sigmoid"],
  aliases: { ...ENDS, Mid: ["xmid", "V50", "x0", "LogEC50", "LogIC50"], Scale: ["scal", "dx"] },
  logScale: true,
  start: (guess) => [0, 0, guess.sign(0.8) < 0 ? guess.setting() : guess.outside(), guess.distance()],
  conventional: topAboveBottom,
});

export const DECAY = definedModel({
  name: "DECAY",
  title: "Exponential decay",
  formula: "A·EXP(−k·u)",
  titles: ["Exponential", "One-phase decay", "First-order decay"],
  aliases: { A: ["Y0", "A0", "C0", "N0"], k: ["Rate", "ke", "kel", "lambda", "λ"] },
  positive: [1],
  start: (guess) => [0, guess.sign(0.3) / guess.distance()],
});

export const ONECOMP = definedModel({
  name: "ONECOMP",
  title: "One compartment with first-order absorption",
  formula: "A·(EXP(−ke·u) − EXP(−ka·u))",
  titles: ["One compartment", "Bateman"],
  aliases: { ke: ["kel", "k10"], ka: ["k01"] },
  positive: [1, 2],
  start: (guess) => [0, guess.sign(0.15) / guess.distance(), 1 / guess.distance()],
  conventional: ([a, ke, ka]) => (ka >= ke ? [a, ke, ka] : [-a, ka, ke]),
});

export const WOOD = definedModel({
  name: "WOOD",
  title: "Wood's lactation curve",
  formula: "a·u^b·EXP(−c·u)",
  titles: ["Wood's", "Lactation"],
  positive: [0, 1, 2],
  start(guess) {
    const b = guess.sign(0.2) * guess.between(0.05, 20);
    return [0, b, guess.sign() < 0 ? b / guess.setting() : guess.sign(0.3) / guess.distance()];
  },
});

/** A falling logistic curve is reported with a negative steepness, not with its ends swapped. */
function topAboveBottom([bottom, top, middle, steepness]: readonly number[]): number[] {
  return top >= bottom ? [bottom, top, middle, steepness] : [top, bottom, middle, -steepness];
}
