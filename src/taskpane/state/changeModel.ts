import { findCriterion } from "../../core/criteria";
import { MODELS } from "../../core/models";
import { argumentsIn, TEMPLATES } from "../curves/aims";
import { isUnnamed, lookOf, type Look } from "../curves/gallery";
import { modelOf, modelText } from "../curves/guess";
import { attempt } from "../messages/problems";
import { isEmpty, rowsOf, valueOf, without, type Facts } from "./facts";
import type { PaneState } from "./state";
import { guessesOf, sketched, sketchOf, withGuesses } from "./edits";

export const FORMULA = "FORMULA";

/** Under which name a model's parameters are remembered. All typed formulas share one. */
export function memoryOf(text: string): string {
  const name = text.split(";")[0].trim().toUpperCase();
  return MODELS.some((model) => [name, name.replace(/\d+$/, "")].includes(model.name)) ? name : FORMULA;
}

/** The state with other model text, and with the rows that this model needs. */
export function withModel(state: PaneState, text: string): PaneState {
  const [from, to] = [modelText(state.study), text].map(memoryOf);
  const rows = rowsOf(state.study, "Parameter");
  const others = (state.guess.earlier[from] ?? []).filter(([name]) => !rows.some((row) => row[0] === name));
  // Until a formula can be read, the rows are still those of the model before it.
  const ofThisModel = rows.filter((row) => row.slice(1).some((value) => !isEmpty(value)));
  const earlier = { ...state.guess.earlier, [from]: [...ofThisModel, ...others] };
  const guess = { ...state.guess, earlier, formula: to === FORMULA && text ? text : state.guess.formula };
  let study: Facts = { ...state.study, Model: [[text]], Parameter: earlier[to] ?? [] };

  const model = attempt("Model", () => modelOf(text)).value;
  if (model?.size !== undefined) {
    const names = model.parameterNames(model.size);
    study = withGuesses(study, names, guessesOf(study, names));
    study = withSettings(study, model.settings, to === FORMULA, lookOf(text)?.settings);
  }
  if (from !== to) study = withoutParametersNamed(study);
  const sameSettings = rowsOf(study, "Setting").length === rowsOf(state.study, "Setting").length;
  // The sheet's formulas have a column for each setting, so with another number of them it is another study.
  const next = { ...state, study, guess, link: sameSettings ? state.link : null };
  if (guess.source === "shape" && !sketchOf(next))
    return { ...next, guess: { ...guess, source: "parameters" } };
  return sketched(next, true);
}

/** A formula's settings go by its own names, but a lone x takes any label, as a catalogue model's do. */
function withSettings(
  study: Facts,
  names: readonly string[],
  typed: boolean,
  usual?: readonly string[],
): Facts {
  const rows = rowsOf(study, "Setting");
  const named = typed && !(names.length === 1 && /^[xu]$/i.test(names[0]));
  const Setting = names.map((name, k) => {
    const [label, ...limits] = rows[k] ?? ["Setting", 0];
    if (named) return [String(label).split(" (")[0] === name ? label : name, ...limits];
    return [isUnnamed(label) ? (usual?.[k] ?? (names.length > 1 ? name : "Setting")) : label, ...limits];
  });
  if (names.length === Math.max(1, rows.length)) return { ...study, Setting };
  return { ...without(study, "Required", "Allowed", "Existing", "Step", "Aim", "Rival"), Setting };
}

/** Without the facts that name one model's parameters. */
function withoutParametersNamed(study: Facts): Facts {
  const general = (aim: string): boolean =>
    findCriterion(aim) !== undefined || TEMPLATES.some((template) => argumentsIn(aim, template));
  return {
    ...without(study, "Correlation"),
    Aim: rowsOf(study, "Aim").filter(([aim]) => general(String(aim))),
  };
}

/** The state with the formula that was last typed, and a field for it. */
export function withFormula(state: PaneState): PaneState {
  return withModel({ ...state, guess: { ...state.guess, look: FORMULA } }, state.guess.formula);
}

/** The state with the model of a picture, described as its field usually describes it. */
export function withLook(state: PaneState, look: Look): PaneState {
  const usual = (look.sketch?.features ?? []).filter((feature) => feature.usual);
  const sketch = {
    ...state.guess.sketch,
    ...Object.fromEntries(usual.map((one) => [one.label, one.example])),
  };
  const known = state.guess.earlier[look.model]?.length || modelText(state.study) === look.model;
  const source = state.guess.source === "parameters" && !known ? "shape" : state.guess.source;
  const wasBinomial = valueOf(state.study, "Noise") === "binomial";
  const study = look.binomial
    ? { ...state.study, Noise: [["binomial"]] }
    : wasBinomial && lookOf(modelText(state.study))?.binomial
      ? without(state.study, "Noise")
      : state.study;
  return withModel({ ...state, study, guess: { ...state.guess, look: look.id, sketch, source } }, look.model);
}
