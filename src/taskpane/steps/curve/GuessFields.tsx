import type { ReactElement } from "react";
import { readTheta } from "../../../functions/cells/theta";
import { useFact, usePane } from "../../context";
import { Choice } from "../../controls/Choice";
import { NumberEntry } from "../../controls/Entry";
import { FromSelection, selection } from "../../controls/FromSelection";
import { Columns } from "../../controls/layout";
import { Note } from "../../controls/text";
import { parameterRows, type Family } from "../../curves/guess";
import type { Sketch } from "../../curves/sketches";
import { inLocale, listed, short } from "../../format";
import { guessesOf, sketched, sketchOf, withGuesses } from "../../state/edits";
import { withAt, type Value } from "../../state/facts";
import { FormulaEntry } from "./ModelText";
import { PilotFields } from "./PilotFields";

const SOURCES = [
  ["shape", "Its shape"],
  ["parameters", "Parameters"],
  ["data", "Data"],
] as const;

/** The three ways to a best guess at the parameters. */
export function GuessFields(): ReactElement {
  const { state, store, answers } = usePane();
  const { source } = state.guess;
  const sketch = sketchOf(state);
  return (
    <>
      <FormulaEntry />
      <Choice
        label="What do you know of it?"
        across
        options={SOURCES.filter(([option]) => option !== "shape" || sketch)}
        value={source}
        // A look at the other ways loses no guess: only a finished sketch replaces them.
        onChange={(source) =>
          store.change((state) => sketched({ ...state, guess: { ...state.guess, source } }, true))
        }
      />
      {source === "shape" && sketch && <SketchFields sketch={sketch} />}
      {source === "parameters" && answers.family && <ParameterFields family={answers.family} />}
      {source === "data" && <PilotFields />}
    </>
  );
}

function SketchFields({ sketch }: { sketch: Sketch }): ReactElement {
  const { state, store, answers } = usePane();
  const { family, guess } = answers;
  const describe = (label: string, value: Value): void =>
    store.change((state) =>
      sketched({ ...state, guess: { ...state.guess, sketch: { ...state.guess.sketch, [label]: value } } }),
    );
  return (
    <>
      <Columns least={sketch.features.some(({ label }) => label.length > 14) ? 120 : 84}>
        {sketch.features.map(({ label }) => (
          <NumberEntry
            key={label}
            label={label}
            value={state.guess.sketch[label] ?? null}
            onChange={(value) => describe(label, value)}
          />
        ))}
      </Columns>
      <Note>
        {family && guess
          ? `That gives ${listed(family.names.map((name, j) => `${name}\u00a0=\u00a0${short(guess.curve.theta[j])}`))}.`
          : "Rough figures will do. “Half” is the setting at which the curve has made half of its change."}
      </Note>
    </>
  );
}

function ParameterFields({ family: { model, names } }: { family: Family }): ReactElement {
  const { state, store } = usePane();
  const fact = useFact();
  const guesses = guessesOf(state.study, names);
  const set = (values: readonly Value[]): void =>
    store.editStudy((study) => withGuesses(study, names, values));
  return (
    <>
      <Columns least={88}>
        {parameterRows(state.study, names).map((index, j) => (
          <NumberEntry
            key={names[j]}
            label={names[j]}
            {...fact("Parameter", index, 1)}
            onChange={(value) => set(withAt(guesses, j, value))}
          />
        ))}
      </Columns>
      <FromSelection
        sources={[selection("parameters", (grid) => set(inLocale(() => readTheta(grid, model).values)))]}
      />
    </>
  );
}
