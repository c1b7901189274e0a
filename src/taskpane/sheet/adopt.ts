import { modelText } from "../curves/guess";
import { FORMULA, memoryOf } from "../state/changeModel";
import type { Facts } from "../state/facts";
import { BLANK, type Link, type PaneState } from "../state/state";

/** The state with facts that were edited in the sheet. Guesses from there no longer follow a sketch or a fit. */
export function adopted(state: PaneState, edited: Facts): PaneState {
  if (Object.keys(edited).length === 0) return state;
  const ofCurve = ["Model", "Parameter", "Correlation"].some((keyword) => keyword in edited);
  const guess = ofCurve ? { ...state.guess, source: "parameters" as const, sureAsFit: false } : state.guess;
  return { ...state, guess, study: { ...state.study, ...edited } };
}

/** The state with the study of a block in place of its own. Designs and data belong to the study that goes. */
export function opened(state: PaneState, study: Facts, link: Link | null): PaneState {
  const look = memoryOf(modelText(study)) === FORMULA ? FORMULA : "";
  const { own, result } = modelText(state.study) === "" ? state : BLANK;
  return { ...state, study, link, own, result, guess: { ...BLANK.guess, look, source: "parameters" } };
}
