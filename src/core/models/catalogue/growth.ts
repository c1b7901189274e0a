import { definedModel } from "../formula/model";
import type { Guess } from "../search/guess";

const PLATEAU = ["Asym", "Asymptote", "Plateau", "Ymax", "YM"];
const JOIN = ["c", "x0", "xs", "cx", "clx", "jp", "Break", "Breakpoint", "Knot"];
const LINE = { a: ["Intercept", "b0"], b: ["Slope", "b1"], Join: JOIN };

/** A rate of either sign, and a middle that may lie beyond the data. */
const sigmoidStart = (guess: Guess): number[] => [
  0,
  guess.sign(0.25) / guess.distance(),
  guess.sign(0.8) < 0 ? guess.setting() : guess.outside(),
];

export const MITSCHERLICH = definedModel({
  name: "MITSCHERLICH",
  title: "Mitscherlich's diminishing returns",
  titles: ["Mitscherlich–Baule", "Monomolecular", "Asymptotic regression"],
  formula: "A·(1 − EXP(−c·(u + b)))",
  aliases: { A: PLATEAU, c: ["k", "Rate"] },
  positive: [0, 1],
  // −b is where the curve would fall to 0.
  start: (guess) => [
    0,
    guess.sign(0.1) / guess.distance(),
    guess.sign(0.8) < 0 ? -guess.outside() : -guess.setting(),
  ],
});

export const LINEAR_PLATEAU = definedModel({
  name: "LINEARPLATEAU",
  title: "Linear-plateau",
  titles: ["Linear plus plateau", "Linear response and plateau", "LRP"],
  formula: "a + b·MIN(u, Join)",
  aliases: LINE,
  start: (guess) => [0, 0, guess.setting()],
});

export const QUADRATIC_PLATEAU = definedModel({
  name: "QUADRATICPLATEAU",
  title: "Quadratic-plateau",
  titles: ["Quadratic plus plateau", "QRP"],
  formula: "a + b·MIN(u, Join)·(1 − MIN(u, Join)/(2·Join))",
  // Elsewhere c is the coefficient of u².
  aliases: { ...LINE, Join: JOIN.filter((name) => name !== "c") },
  start: (guess) => [0, 0, guess.sign(0.8) < 0 ? guess.setting() : guess.outside()],
});

export const GOMPERTZ = definedModel({
  name: "GOMPERTZ",
  title: "Gompertz growth",
  formula: "A·EXP(−EXP(−k·(u − Ti)))",
  aliases: { A: PLATEAU, k: ["kG", "Rate"], Ti: ["Inflection", "xc"] },
  positive: [0],
  start: sigmoidStart,
});

export const GROWTH = definedModel({
  name: "GROWTH",
  title: "Logistic growth",
  titles: ["Verhulst", "Three-parameter logistic growth"],
  formula: "K/(1 + EXP(−r·(u − Mid)))",
  aliases: {
    K: [...PLATEAU, "Capacity", "Carrying capacity"],
    r: ["Rate"],
    Mid: ["xmid", "tmid", "t50", "x0", "Inflection"],
  },
  positive: [0],
  start: sigmoidStart,
});

export const BIEXP = definedModel({
  name: "BIEXP",
  title: "Two-phase decay",
  titles: ["Biexponential", "Biexponential decay", "Double exponential", "Two-phase exponential decay"],
  formula: "A1·EXP(−k1·u) + A2·EXP(−k2·u)",
  aliases: { A1: ["SpanFast"], k1: ["KFast", "α"], A2: ["SpanSlow"], k2: ["KSlow", "β"] },
  positive: [1, 3],
  start: (guess) => [0, 1 / guess.distance(), 0, guess.sign(0.15) / guess.distance()],
  conventional: ([a1, k1, a2, k2]) => (k1 >= k2 ? [a1, k1, a2, k2] : [a2, k2, a1, k1]),
});
