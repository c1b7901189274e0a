import { InputError, quote, say } from "../../errors";
import { ofDegree } from "../degree";
import type { Model } from "../model";
import { FIVE_PL, LOGIT, PROBIT } from "./assays";
import { COMPETITIVE, MIXED, NONCOMPETITIVE, PING_PONG, SEQUENTIAL, UNCOMPETITIVE } from "./enzymes";
import { BIEXP, GOMPERTZ, GROWTH, LINEAR_PLATEAU, MITSCHERLICH, QUADRATIC_PLATEAU } from "./growth";
import { HAINES } from "./haines";
import { IL, IP, IQ1 } from "./inversePolynomial";
import { DECAY, EMAX, FOUR_PL, HILL, LOGISTIC, ONECOMP, WOOD } from "./laboratory";
import { POLY } from "./polynomial";
import { HALDANE, IQ2, MM } from "./saturation";
import { NELDER, SURFACE } from "./surfaces";

/** The catalogue, in the order that lists show it. Sheets refer to its rows, so new models go at the end. */
export const MODELS: readonly Model[] = [
  IQ1,
  IQ2,
  HALDANE,
  IL,
  MM,
  IP,
  HAINES,
  EMAX,
  HILL,
  FOUR_PL,
  LOGISTIC,
  DECAY,
  ONECOMP,
  WOOD,
  POLY,
  MITSCHERLICH,
  LINEAR_PLATEAU,
  QUADRATIC_PLATEAU,
  GOMPERTZ,
  GROWTH,
  BIEXP,
  FIVE_PL,
  LOGIT,
  PROBIT,
  COMPETITIVE,
  UNCOMPETITIVE,
  NONCOMPETITIVE,
  MIXED,
  SEQUENTIAL,
  PING_PONG,
  NELDER,
  SURFACE,
];

/** By name alone, in capitals. */
export const BY_NAME = new Map<string, Model>([
  ["1", IQ1],
  ["2", IQ2],
  ...MODELS.map((m) => [m.name, m] as const),
]);

const POLYNOMIALS = { "Straight line": 1, Linear: 1, Quadratic: 2, Cubic: 3 };
const NUMBER_WORDS = ["one", "two", "three", "four", "five"];

/** "The Michaelis–Menten equation" and "michaelis menten" are one title, and so are "2-phase" and "two phase". */
function titleKey(title: string): string {
  return title
    .toLowerCase()
    .replace(/\b(the|model|curve|equation|function|kinetics|mechanism|isotherm)\b/g, "")
    .replace(/\b[1-5](?=[- ][a-z]{3})/g, (digit) => NUMBER_WORDS[Number(digit) - 1])
    .replace(/[\s\-‐‑–−'’(),_]/g, "");
}

let titles: Map<string, Model> | undefined;

function byTitle(): Map<string, Model> {
  return (titles ??= new Map([
    ...MODELS.flatMap((model) =>
      [model.name, model.title, ...(model.titles ?? [])].map((title) => [titleKey(title), model] as const),
    ),
    ...Object.entries(POLYNOMIALS).map(
      ([title, degree]) => [titleKey(title), ofDegree(POLY, degree)] as const,
    ),
  ]));
}

/** The catalogue's model of that name or title. A degree may follow the name of one that has any. */
export function namedModel(text: string): Model | undefined {
  const [, family, degree] = /^([A-Z]+) ?(\d+)$/.exec(text.toUpperCase()) ?? [];
  const anyDegree = family && byTitle().get(titleKey(family));
  if (anyDegree && anyDegree.size === undefined) return ofDegree(anyDegree, Number(degree));
  return BY_NAME.get(text.toUpperCase()) ?? byTitle().get(titleKey(text));
}

/** The pairs of neighbouring letters in a word, its ends among them. */
const pairsOf = (word: string): string[] => [...` ${word}`].map((letter, i) => letter + (word[i] ?? " "));

/** Dice's coefficient from which a title is offered as what was meant. One slip in five letters gives 0.67. */
const ALIKE = 0.5;

export function unknownModel(text: string): InputError {
  const typed = pairsOf(titleKey(text));
  const likeness = (key: string): number =>
    (2 * pairsOf(key).filter((pair) => typed.includes(pair)).length) / (typed.length + key.length + 1);
  const alike = [...byTitle()]
    .filter(([key]) => likeness(key) >= ALIKE)
    .sort(([a], [b]) => likeness(b) - likeness(a))
    .map(([, { name }]) => name);
  const offered = [...new Set(alike)].slice(0, 3).join(" or ");
  const advice = "Use a name that IQMODELS() lists, such as IQ1, HALDANE, MM or 4PL, or a formula in x.";
  return new InputError(
    "model",
    say`{model} ${quote(text)} is not known.`,
    offered ? `Did you mean ${offered}? ${advice}` : advice,
  );
}
