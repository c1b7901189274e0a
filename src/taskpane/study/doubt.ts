import { InputError } from "../../core/errors";
import { fitScenarios, type Scenario } from "../maths/scenarios";
import type { PaneState } from "../state/state";
import type { Guess } from "./curve";
import type { Fit } from "./fit";
import { refuse } from "./problems";
import { percentage, requiredNumber } from "./typed";

/** Every parameter lies between `low` and `high`. */
export interface Box {
  readonly kind: "percent" | "factor";
  /** The fraction or the factor by which a parameter may be off. */
  readonly amount: number;
  readonly strategy: PaneState["doubt"]["strategy"];
  readonly low: readonly number[];
  readonly high: readonly number[];
  /** For IQSCENARIOS. */
  readonly levels: number;
}

export interface FitDoubt {
  readonly kind: "fit";
  /** Parameters, and a last column of weights. */
  readonly scenarios: readonly (readonly number[])[];
  /** The weight of the scenarios left out because their curve is undefined somewhere in the interval. */
  readonly dropped: number;
}

export type Doubt = { readonly kind: "none" } | Box | FitDoubt;

export const NO_DOUBT: Doubt = { kind: "none" };

/** Five levels for up to four parameters, and fewer after that, so that the wait stays short. */
function levelsFor(size: number): number {
  return Math.max(2, Math.min(5, Math.floor(750 ** (1 / size))));
}

export function readDoubt(
  { kind, percent, factor, strategy }: PaneState["doubt"],
  guess: Guess,
  fit?: Fit,
): Doubt {
  if (kind === "none") return NO_DOUBT;
  if (kind === "fit") {
    return fit
      ? doubtOfFit(guess, fit)
      : refuse("doubt", "There is no fit. Give pilot data on the Curve step.");
  }
  const amount =
    kind === "percent" ? percentage("doubt", percent) : requiredNumber("doubt", factor, "Enter a factor.");
  if (kind === "factor" && amount <= 1) refuse("doubt", "Enter a factor above 1.");
  const ends = guess.curve.theta.map((value) =>
    kind === "percent" ? [value * (1 - amount), value * (1 + amount)] : [value / amount, value * amount],
  );
  const [low, high] = [Math.min, Math.max].map((pick) => ends.map((pair) => pick(...pair)));
  return { kind, amount, strategy, low, high, levels: levelsFor(ends.length) };
}

function doubtOfFit(guess: Guess, { pilot, sigma }: Fit): FitDoubt {
  if (sigma === undefined)
    refuse("doubt", "The fit passes through every point, so it shows no uncertainty. Use a percentage.");
  const all = fitScenarios(guess.curve, pilot.settings, guess.variance, sigma);
  const usable = all.filter((scenario) => isDefined(guess, scenario));
  const kept = usable.reduce((sum, { weight }) => sum + weight, 0);
  if (kept < 0.5) {
    refuse(
      "doubt",
      "The fit is too uncertain for this: most curves that it allows have a pole. Use a percentage.",
    );
  }
  return {
    kind: "fit",
    scenarios: usable.map(({ theta, weight }) => [...theta, weight / kept]),
    dropped: usable.length === all.length ? 0 : 1 - kept,
  };
}

function isDefined({ model, interval }: Guess, { theta }: Scenario): boolean {
  try {
    model.curve(theta).requireDefined(interval);
    return theta.every(Number.isFinite);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
