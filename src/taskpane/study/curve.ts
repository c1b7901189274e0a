import { LIMITS } from "../../core/limits";
import { findModel } from "../../core/models";
import { ofDegree } from "../../core/models/degree";
import { typedModel } from "../../core/models/formula/model";
import type { Curve, Model } from "../../core/models/model";
import type { Interval } from "../../core/types";
import { isBlank, tidy } from "../../functions/cells/number";
import { readInterval, readVariance } from "../../functions/cells/problem";
import { shapeReader } from "../maths/shape";
import { parameterText, TYPED, type PaneState } from "../state/state";
import { refuse } from "./problems";
import { optionalNumber, requiredNumber, waitFor, wholeNumber } from "./typed";

/** A model with its number of parameters settled. */
export interface Family {
  readonly model: Model;
  readonly names: readonly string[];
}

/** The user's best guess at the curve, and what can be measured on it. */
export interface Guess extends Family {
  readonly curve: Curve;
  readonly interval: Interval;
  readonly variance: number;
}

export function readFamily({ name, formula, degree }: PaneState["model"]): Family {
  if (name === TYPED && isBlank(formula)) waitFor("model", "Type a formula in x, such as a*x/(b+x).");
  const named = name === TYPED ? typedModel(tidy(formula)) : findModel(name);
  const size = named.size ?? wholeNumber("degree", degree, 1, LIMITS.parameters - 1) + 1;
  // A fit has no theta from which to tell the degree, so the name carries it.
  const model = named.size === undefined ? ofDegree(named, size - 1) : named;
  return { model, names: model.parameterNames(size) };
}

export function readNoise({ variance }: PaneState["model"]): number {
  return readVariance(requiredNumber("variance", variance, "Enter the power."));
}

export function readLimits({ lower, upper }: PaneState["interval"]): Interval {
  const lowest = optionalNumber("lower", lower) ?? 0;
  const unlimited = isBlank(upper) || /^(inf|infinity|∞)$/i.test(tidy(upper));
  const highest = unlimited ? undefined : optionalNumber("upper", upper);
  // In a cell an upper limit of 0 may be a blank and means none. Typed here, it is a mistake.
  if (highest !== undefined && highest <= lowest) refuse("upper", "The upper limit must be above the lower.");
  return readInterval(lowest, highest);
}

/** The parameters as typed, or as worked out from the curve's description. */
export function readParameters(
  state: Pick<PaneState, "model" | "guess">,
  { model, names }: Family,
): number[] {
  if (state.guess.source === "parameters") {
    return names.map((name) => requiredNumber("theta", parameterText(state, name), `Enter ${name}.`, name));
  }
  const reader = shapeReader(model.name);
  if (!reader)
    refuse("theta", "This model cannot be worked out from its shape. Give parameters or pilot data.");
  const positive = (field: "peakAt" | "height" | "halfAt", what: string): number => {
    const value = requiredNumber(field, state.guess[field], `Enter ${what}.`);
    return value > 0 ? value : refuse(field, "Enter a number above 0.");
  };
  const peakAt = reader.peaks ? positive("peakAt", "where the curve peaks") : Infinity;
  const height = positive("height", "how high the curve gets");
  const halfAt = positive("halfAt", "where the curve has risen to half of that");
  if (halfAt >= peakAt) refuse("halfAt", "The curve reaches half its height before it peaks. Enter less.");
  if (halfAt >= reader.latestHalf * peakAt) {
    refuse(
      "halfAt",
      `This model is at half by ${reader.latestHalf.toFixed(3)} of the way to its peak. Enter less, or use IQ1.`,
    );
  }
  return reader.parameters({ peakAt, height, halfAt });
}

export function guessOf(
  family: Family,
  theta: readonly number[],
  interval: Interval,
  variance: number,
): Guess {
  const curve = family.model.curve(theta);
  curve.requireDefined(interval);
  return { ...family, curve, interval, variance };
}
