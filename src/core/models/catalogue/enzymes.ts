import { definedModel, type Definition } from "../formula/model";
import type { Model } from "../model";
import { nested } from "../nested";
import { HALF_SATURATION, MAXIMUM_RATE } from "./saturation";

/** Vmax, and then a binding constant on the scale of each of these axes. */
function kinetics(axes: readonly number[], definition: Omit<Definition, "start">): Model {
  return definedModel({
    ...definition,
    aliases: {
      Vmax: MAXIMUM_RATE,
      Km: HALF_SATURATION,
      S: ["Substrat"],
      I: ["Inhibit", "Drug", "Compound"],
      ...definition.aliases,
    },
    positive: [0, ...axes.map((_, j) => j + 1)],
    start: (guess) => [0, ...axes.map((axis) => guess.distance(axis))],
  });
}

/** With its last constant infinite, an inhibitor has lost that effect. */
const inhibition = (
  axes: readonly number[],
  definition: Omit<Definition, "start">,
  smaller?: string,
): Model => nested(kinetics(axes, definition), Infinity, smaller);

export const COMPETITIVE = inhibition([0, 1], {
  name: "COMPETITIVE",
  title: "Competitive inhibition",
  formula: "v(S, I) = Vmax·S/(Km·(1 + I/Ki) + S)",
  aliases: { Ki: ["Kic", "Kis"] },
});

export const UNCOMPETITIVE = inhibition([0, 1], {
  name: "UNCOMPETITIVE",
  title: "Uncompetitive inhibition",
  formula: "v(S, I) = Vmax·S/(Km + S·(1 + I/Ki))",
  aliases: { Ki: ["Kiu", "Kii", "AlphaKi"] },
});

export const NONCOMPETITIVE = inhibition([0, 1], {
  name: "NONCOMPETITIVE",
  title: "Noncompetitive inhibition",
  formula: "v(S, I) = Vmax·S/((Km + S)·(1 + I/Ki))",
});

export const MIXED = inhibition(
  [0, 1, 1],
  {
    name: "MIXED",
    title: "Mixed inhibition",
    titles: ["Mixed-type inhibition", "Mixed-model inhibition"],
    formula: "v(S, I) = Vmax·S/(Km·(1 + I/Kic) + S·(1 + I/Kiu))",
    aliases: { Kic: ["Ki", "Kis"], Kiu: ["Kii", "AlphaKi"] },
  },
  "COMPETITIVE",
);

const SUBSTRATES = { Ka: ["KmA"], Kb: ["KmB"] };

export const SEQUENTIAL = nested(
  kinetics([0, 1, 0], {
    name: "SEQUENTIAL",
    title: "Two substrates, sequential",
    titles: ["Sequential bi-bi", "Ordered bi-bi", "Ternary complex", "Two-substrate sequential"],
    formula: "v(A, B) = Vmax·A·B/(Ka·B + Kb·A + A·B + Kia·Kb)",
    aliases: SUBSTRATES,
  }),
  0,
);

export const PING_PONG = kinetics([0, 1], {
  name: "PINGPONG",
  title: "Two substrates, ping-pong",
  titles: ["Ping-pong bi-bi", "Double displacement", "Two-substrate ping-pong"],
  formula: "v(A, B) = Vmax·A·B/(Ka·B + Kb·A + A·B)",
  aliases: SUBSTRATES,
});
