import { InputError, quote } from "../errors";
import { ofDegree } from "./degree";
import { typedModel } from "./formula/model";
import { HAINES } from "./haines";
import { IL, IP, IQ1 } from "./inversePolynomial";
import { DECAY, EMAX, FOUR_PL, HILL, LOGISTIC, ONECOMP, WOOD } from "./laboratory";
import type { Model } from "./model";
import { POLY } from "./polynomial";
import { HALDANE, IQ2, MM } from "./saturation";

/** The catalogue, in the order that lists show it. */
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
];

const BY_NAME = new Map<string, Model>([["1", IQ1], ["2", IQ2], ...MODELS.map((m) => [m.name, m] as const)]);

/** Words and numbers with no arithmetic and no x or u among them, such as "HALDAN" or "Michaelis-Menten". */
const isNameLike = (text: string): boolean => !/[*/^+()·×=]|(?<![\p{L}_])[xu](?![\p{L}\d_])/iu.test(text);

/** The model that a user's text names, or states as a formula. */
export function findModel(text: string): Model {
  const trimmed = text.trim();
  const name = trimmed.toUpperCase();
  const model = BY_NAME.get(name);
  if (model) return model;
  const [, family, degree] = /^([A-Z]+) ?(\d+)$/.exec(name) ?? [];
  const anyDegree = BY_NAME.get(family);
  if (anyDegree && anyDegree.size === undefined) return ofDegree(anyDegree, Number(degree));
  if (!isNameLike(trimmed)) return typedModel(trimmed);
  const names = MODELS.map(({ name }) => name).join(", ");
  throw new InputError("model", `model ${quote(text)} is not known. Use one of ${names}, or a formula in x.`);
}
