import { useEffect, useMemo, type DependencyList } from "react";
import { bareName } from "../../core/models/names";
import { domainOf } from "../../core/points";
import { isBlank } from "../../functions/cells/number";
import type { Runner } from "../calls/calls";
import { useReady, useTask, type Task } from "../calls/useTask";
import { argumentsIn, TEMPLATES } from "../curves/aims";
import { labelsOf, readFamily, readGuess, type Family, type Guess, type Labels } from "../curves/guess";
import type { Allocation } from "../input/allocation";
import { readMeasurements, type Data } from "../input/measurements";
import { readOwn, type Frame } from "../input/tables";
import { attempt, waitFor, type Field, type Outcome, type Problem } from "../messages/problems";
import { readSketch, sketchOf } from "../state/edits";
import {
  blockOf,
  filledRows,
  has,
  rowsOf,
  textsOf,
  valueOf,
  without,
  type Facts,
  type Keyword,
} from "../state/facts";
import type { PaneState } from "../state/state";
import type { Store } from "../state/store";
import { fitPilot, withFit, type PilotFit } from "./fromFit";
import { planOf, worthOf, type Worth } from "./plan";

/** All that follows from the pane's state. A part is undefined until what it depends on is ready. */
export interface Answers {
  readonly family?: Family;
  readonly labels: Labels;
  readonly frame: Frame;
  readonly pilot?: Data;
  readonly fit: Task<PilotFit>;
  readonly guess?: Guess;
  /** The study, once nothing in it waits to be filled in. It keeps its identity while its block does. */
  readonly study?: Facts;
  readonly plan: Task<Allocation>;
  readonly worth: Task<Worth>;
  readonly own?: Allocation;
  readonly ownWorth: Task<Worth>;
  /** What stands in the way of a plan, and then of judging the user's own design. */
  readonly problems: readonly Problem[];
}

export function useOutcome<T>(home: Field, read: () => T | undefined, inputs: DependencyList): Outcome<T> {
  return useMemo(() => attempt(home, read), inputs);
}

export function useAnswers(state: PaneState, store: Store, runner: Runner): Answers {
  const facts = state.study;
  const keyOf = (...keywords: Keyword[]): string =>
    JSON.stringify(keywords.map((one) => filledRows(facts, one)));
  const named = JSON.stringify([keyOf("Model"), textsOf(facts, "Parameter"), textsOf(facts, "Setting")]);
  const family = useOutcome("Model", () => readFamily(facts), [named]);
  const labels = useMemo(() => labelsOf(facts, family.value), [family, keyOf("Response")]);
  const variance = valueOf(facts, "Noise");
  const binomial = String(variance).toLowerCase() === "binomial";

  const { source, pilot: pasted, sureAsFit } = state.guess;
  const pilot = useOutcome(
    "pilot",
    () => {
      if (source !== "data") return undefined;
      if (isBlank(pasted.text)) waitFor("pilot", "Select or paste your data.");
      // The study takes its units from these data.
      return readMeasurements(pasted, { settings: labels.settings.map(bareName), binomial });
    },
    [source, pasted, labels.settings.join("\n"), binomial],
  );
  const toFit = useMemo(
    () =>
      pilot.value && family.value && { rows: pilot.value.rows, family: family.value, variance, sureAsFit },
    [pilot, family, variance === null || variance === "constant" ? 0 : variance, sureAsFit],
  );
  const fit = useTask(runner, "pilot", toFit, fitPilot);
  // Until the fit's guesses are in the study, a plan would be that of the guesses before.
  const fitted = fit.value && withFit(facts, fit.value);
  const behind =
    source === "data" && (!fitted || JSON.stringify(blockOf(fitted)) !== JSON.stringify(blockOf(facts)));
  useEffect(() => {
    const { value } = fit;
    if (behind && value) store.editStudy((study) => withFit(study, value));
  }, [behind, fit.value]);

  const sketch = source === "shape" ? sketchOf(state) : undefined;
  const guess = useOutcome(
    "Parameter",
    () => {
      if (sketch) readSketch(sketch, state.guess.sketch);
      return family.value && !behind ? readGuess(facts, family.value, labels) : undefined;
    },
    [family, behind, keyOf("Parameter", "Setting"), sketch, state.guess.sketch],
  );
  const study = useOutcome("Runs", () => guess.value && finished(facts), [
    guess.value === undefined,
    JSON.stringify(blockOf(facts)),
    rowsOf(facts, "Precision").length,
    rowsOf(facts, "Power").length,
  ]);
  const plan = useTask(runner, "Runs", study.value, planOf);
  const worth = useTask(runner, "Runs", useReady({ design: plan.value, study: study.value }), worthOf);

  const frame = useMemo(
    () => ({ settings: labels.settings, binomial, domain: guess.value && domainOf(guess.value.limits) }),
    [labels, binomial, guess],
  );
  const { design, repeats } = state.own;
  const own = useOutcome("own", () => (isBlank(design.text) ? undefined : readOwn(design, repeats, frame)), [
    design,
    repeats,
    frame,
  ]);
  // The plan's controls would fill a design with few runs, and so lower the best that it is set against.
  const uncontrolled = useMemo(() => study.value && without(study.value, "Required"), [study.value]);
  const ownWorth = useTask(runner, "own", useReady({ design: own.value, study: uncontrolled }), worthOf);

  const outcomes = [family, pilot, fit, guess, study, plan, worth, own, ownWorth];
  return {
    ...{ labels, frame, fit, plan, worth, ownWorth },
    ...{ family: family.value, pilot: pilot.value, guess: guess.value, study: study.value, own: own.value },
    problems: outcomes.flatMap(({ problem }) => problem ?? []),
  };
}

/** The study, unless a choice in it still waits for its number. */
function finished(study: Facts): Facts {
  for (const aim of textsOf(study, "Aim")) {
    const unfinished = TEMPLATES.find((template) => argumentsIn(aim, template)?.includes(null));
    if (unfinished) waitFor("Aim", `Fill in the aim “${unfinished.words}”.`);
  }
  for (const size of ["Precision", "Power"] as const) {
    if (rowsOf(study, size).length > 0 && !has(study, "Runs") && valueOf(study, size) === null)
      waitFor(size, `Enter the ${size.toLowerCase()}.`);
  }
  return study;
}
