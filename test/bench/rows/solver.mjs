// Several settings, and rivals.
import { near } from "../calls.mjs";

const inhibition = (model, ...more) => [
  ["Model", model],
  ...Object.entries({ Vmax: 7.298, Km: 4.386, Ki: 2.582 }).map(([name, value]) => [
    "Parameter",
    name,
    near(value),
  ]),
  ["Setting", "S", 0, 30],
  ["Setting", "I", 0, 60],
  ...more,
];

const atkinsonFedorov = () => [
  ["Model", "a+b*EXP(x)+c*EXP(-x)"],
  ...Object.entries({ a: 4.5, b: -1.5, c: -2 }).map(([name, value]) => ["Parameter", name, near(value)]),
  ["Setting", "x", -1, 1],
  ["Rival", "p+q*x+r*x^2"],
];

export const CALLS = [
  {
    name: "IQPLAN D, competitive inhibition",
    target: 5000,
    args: () => ["IQPLAN", inhibition("COMPETITIVE")],
  },
  { name: "IQPLAN, Atkinson–Fedorov rival", target: 15_000, args: () => ["IQPLAN", atkinsonFedorov()] },
  {
    name: "IQPLAN, competitive inhibition as a rival",
    args: () => ["IQPLAN", inhibition("NONCOMPETITIVE", ["Rival", "COMPETITIVE"])],
  },
];
