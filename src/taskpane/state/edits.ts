import { isUnnamed, lookOf } from "../curves/gallery";
import {
  modelText,
  parameterRows,
  readFamily,
  usableDigits,
  type Family,
  type Labels,
} from "../curves/guess";
import type { Sketch } from "../curves/sketches";
import { tidied } from "../format";
import { attempt, refuse, waitFor } from "../messages/problems";
import { isEmpty, numberOf, rowsOf, valueOf, withAt, withValue, type Facts, type Value } from "./facts";
import type { PaneState } from "./state";

/** The study with these guesses, in the model's order. A row of some other model's parameter goes. */
export function withGuesses(study: Facts, names: readonly string[], guesses: readonly Value[]): Facts {
  const rows = rowsOf(study, "Parameter");
  const order = parameterRows(study, names);
  const kept = rows.flatMap((row, index) =>
    order.includes(index) ? [withAt(row, 1, guesses[order.indexOf(index)] ?? null)] : [],
  );
  const added = names.flatMap((name, j) => (order[j] < 0 ? [[name, guesses[j] ?? null]] : []));
  return { ...study, Parameter: [...kept, ...added] };
}

export function guessesOf(study: Facts, names: readonly string[]): Value[] {
  return parameterRows(study, names).map((index) => valueOf(study, "Parameter", index, 1));
}

export function sketchOf({ study, guess }: PaneState): Sketch | undefined {
  return lookOf(modelText(study), guess.look)?.sketch;
}

/** The parameters of the curve that the user has described. */
export function readSketch({ features, parameters }: Sketch, typed: PaneState["guess"]["sketch"]): number[] {
  const values = features.map(({ label, signed }) => {
    const value = typed[label];
    if (isEmpty(value)) waitFor("Parameter", `Fill in “${label}”.`);
    if (typeof value === "number" && (signed || value > 0)) return value;
    return refuse("Parameter", `“${label}” needs a number${signed ? "" : " above 0"}.`);
  });
  return parameters(values).map((value) => tidied(value));
}

/** The state with the guesses that its sketch gives, or while that is unfinished with none, unless they are `kept`. */
export function sketched(state: PaneState, kept = false): PaneState {
  const sketch = sketchOf(state);
  if (state.guess.source !== "shape" || !sketch) return state;
  const theta = attempt("Parameter", () => readSketch(sketch, state.guess.sketch)).value;
  if (!theta && kept) return state;
  return { ...state, study: withGuesses(state.study, readFamily(state.study).names, theta ?? []) };
}

/** Digits that the user has not chosen follow the limits. */
export function withLimit(study: Facts, setting: number, column: number, value: Value): Facts {
  const next = withValue(study, "Setting", setting, column, value);
  return numberOf(study, "Digits") === usableDigits(study)
    ? { ...next, Digits: [[usableDigits(next)]] }
    : next;
}

/** The study with a parameter's range at these multiples of its guess, or with none. */
export function withRange(study: Facts, index: number, multiples?: readonly [number, number]): Facts {
  const [name, guess, , , ...prior] = rowsOf(study, "Parameter")[index];
  const ends =
    typeof guess === "number" && guess !== 0 ? multiples?.map((by) => tidied(guess * by)) : undefined;
  const row = ends ? [name, guess, Math.min(...ends), Math.max(...ends), ...prior] : [name, guess];
  return { ...study, Parameter: rowsOf(study, "Parameter").map((old, i) => (i === index ? row : old)) };
}

/** The study with the data's headers for the names that the user has not given. */
export function withHeaders(study: Facts, { settings, response }: Labels): Facts {
  const unnamed = settings.length === 1 && settings[0] !== "" && isUnnamed(valueOf(study, "Setting"));
  const named =
    unnamed && settings[0] !== valueOf(study, "Setting")
      ? withValue(study, "Setting", 0, 0, settings[0])
      : study;
  return response !== "" && valueOf(study, "Response") === null
    ? { ...named, Response: [[response]] }
    : named;
}

/** The study with rows for its model and its settings, which the inserted formulas refer to. */
export function stated(study: Facts, family: Family, { settings }: Labels): Facts {
  const Setting = settings.map((name, k) => [
    name,
    valueOf(study, "Setting", k, 1) ?? 0,
    valueOf(study, "Setting", k, 2),
  ]);
  return { ...study, Model: [[valueOf(study, "Model") ?? family.text]], Setting };
}
