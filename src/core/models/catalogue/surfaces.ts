import { definedModel } from "../formula/model";
import { nested } from "../nested";

export const NELDER = nested(
  definedModel({
    name: "NELDER",
    title: "Nelder's inverse polynomial in two nutrients",
    titles: [
      "Nelder's inverse polynomial",
      "Inverse polynomial in two nutrients",
      "Two-nutrient inverse polynomial",
    ],
    formula: "y(N, P) = N·P/(b00 + b10·N + b01·P + b11·N·P + b21·N²·P + b12·N·P²)",
    // Each term of the denominator is some share of N·P/y, at typical values of the three.
    start(guess) {
      const [n, p] = [0, 1].map((axis) => Math.abs(guess.setting(axis)) || guess.distance(axis));
      const y = guess.response();
      return [n * p, p, n, 1, 1 / n, 1 / p].map((size) => (guess.between(0.01, 1) * size) / y);
    },
  }),
  0,
);

export const SURFACE = nested(
  definedModel({
    name: "SURFACE",
    title: "Quadratic response surface",
    titles: ["Response surface", "Second-order response surface", "Quadratic surface", "RSM"],
    formula: "y(x1, x2) = b0 + b1·x1 + b2·x2 + b11·x1² + b22·x2² + b12·x1·x2",
    aliases: { b0: ["Intercept", "β0"], b1: ["β1"], b2: ["β2"], b11: ["β11"], b22: ["β22"], b12: ["β12"] },
    start: () => [0, 0, 0, 0, 0, 0],
  }),
  0,
);
