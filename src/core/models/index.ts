import { InputError, quote } from "../errors";
import { HAINES } from "./haines";
import { IL, IP, IQ1 } from "./inversePolynomial";
import type { Model } from "./model";
import { HALDANE, IQ2, MM } from "./saturation";

/** The catalogue, in the order that lists show it. */
export const MODELS: readonly Model[] = [IQ1, IQ2, HALDANE, IL, MM, IP, HAINES];

const BY_NAME = new Map<string, Model>([["1", IQ1], ["2", IQ2], ...MODELS.map((m) => [m.name, m] as const)]);

/** The model that a user's text names. */
export function findModel(text: string): Model {
  const model = BY_NAME.get(text.trim().toUpperCase());
  if (model) return model;
  const names = MODELS.map(({ name }) => name).join(", ");
  throw new InputError("model", `model ${quote(text)} is not known. Use one of ${names}.`);
}
