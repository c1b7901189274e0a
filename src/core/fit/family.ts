import { quote } from "../errors";
import type { Model } from "../models/model";
import type { Sample, TrialCurve } from "../models/search/search";
import { zeros } from "../numeric/linear";
import { Surface } from "./surface";
import { thinned } from "./thin";

/** A model with its number of parameters settled. */
export interface Family {
  readonly model: Model;
  readonly size: number;
}

export function surfaceOf({ model, size }: Family, sample: Sample): Surface {
  return new Surface(model.search(thinned(sample), size), sample, size);
}

/** A model's name as a message shows it. */
export function nameOf({ model }: Family): string {
  return /^\w+$|^"/.test(model.name) ? model.name : quote(model.name);
}

/**
 * True where the model holds the response at 0 whatever theta is, as most do at a dose of 0. A run there says
 * nothing about theta and, where the noise follows the response, nothing about the noise either.
 */
export function isHeldAtZero(curve: Pick<TrialCurve, "mean" | "gradient">, size: number, u: number): boolean {
  if (curve.mean(u) !== 0) return false;
  const gradient = zeros(size);
  curve.gradient(u, gradient);
  return gradient.every((entry) => entry === 0);
}
