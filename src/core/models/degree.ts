import { requireWithin, LIMITS } from "../limits";
import type { Model } from "./model";

/** θ0, θ1, …: the coefficients of a polynomial. */
export function termNames(size: number): string[] {
  return Array.from({ length: size }, (_, k) => `θ${k}`);
}

/** A model of any degree, held to one: "IP3" or "POLY3". */
export function ofDegree(model: Model, degree: number): Model {
  requireWithin("model", degree + 1, LIMITS.parameters, "parameters");
  const terms = termNames(degree + 1).map((name, k) => name + (["", "·u", "·u²", "·u³"][k] ?? `·u^${k}`));
  const formula = model.formula.replace(/θ0.*uⁿ/, terms.join(" + "));
  const name = `${model.name}${degree}`;
  return { ...model, name, family: name, formula, size: degree + 1 };
}
