import { definedModel } from "./formula/model";

export const EMAX = definedModel({
  name: "EMAX",
  title: "Emax dose–response",
  formula: "E0 + Emax·u/(ED50 + u)",
  start: (guess) => [0, 0, -guess.outside()],
});

export const HILL = definedModel({
  name: "HILL",
  title: "Hill equation",
  formula: "Vmax/(1 + (K/u)^h)",
  start: (guess) => [0, guess.setting() * guess.between(0.3, 5), guess.sign(0.3) * guess.between(0.2, 15)],
});

export const FOUR_PL = definedModel({
  name: "4PL",
  title: "Four-parameter logistic in the dose",
  formula: "Bottom + (Top − Bottom)/(1 + (EC50/u)^h)",
  start: (guess) => [0, 0, guess.setting() * guess.between(0.5, 2), guess.between(0.2, 15)],
  conventional: topAboveBottom,
});

export const LOGISTIC = definedModel({
  name: "LOGISTIC",
  title: "Four-parameter logistic in log dose or time",
  formula: "Bottom + (Top − Bottom)/(1 + EXP((Mid − u)/Scale))",
  start: (guess) => [0, 0, guess.sign(0.8) < 0 ? guess.setting() : guess.outside(), guess.distance()],
  conventional: topAboveBottom,
});

export const DECAY = definedModel({
  name: "DECAY",
  title: "Exponential decay",
  formula: "A·EXP(−k·u)",
  start: (guess) => [0, guess.sign(0.3) / guess.distance()],
});

export const ONECOMP = definedModel({
  name: "ONECOMP",
  title: "One compartment with first-order absorption",
  formula: "A·(EXP(−ke·u) − EXP(−ka·u))",
  start: (guess) => [0, guess.sign(0.15) / guess.distance(), 1 / guess.distance()],
  conventional: ([a, ke, ka]) => (ka >= ke ? [a, ke, ka] : [-a, ka, ke]),
});

export const WOOD = definedModel({
  name: "WOOD",
  title: "Wood's lactation curve",
  formula: "a·u^b·EXP(−c·u)",
  start(guess) {
    const b = guess.sign(0.2) * guess.between(0.05, 20);
    return [0, b, guess.sign() < 0 ? b / guess.setting() : guess.sign(0.3) / guess.distance()];
  },
});

/** A falling logistic curve is reported with a negative steepness, not with its ends swapped. */
function topAboveBottom([bottom, top, middle, steepness]: readonly number[]): number[] {
  return top >= bottom ? [bottom, top, middle, steepness] : [top, bottom, middle, -steepness];
}
