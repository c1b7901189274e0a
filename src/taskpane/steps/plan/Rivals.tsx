import type { ReactElement } from "react";
import { findModel } from "../../../core/models";
import { useFact, usePane } from "../../context";
import { Menu } from "../../controls/Choice";
import { Entry } from "../../controls/Entry";
import { Fold } from "../../controls/Fold";
import { Note } from "../../controls/text";
import { aimsOf } from "../../curves/aims";
import { LOOKS } from "../../curves/gallery";
import { has, rowsOf, type Row } from "../../state/facts";

const [NONE, TYPED] = ["none", "typed"];

/** Other models that the runs should tell this one from. */
export function Rivals(): ReactElement {
  const { state } = usePane();
  return (
    <Fold title="Tell it from another model" inUse={has(state.study, "Rival")} fields={["Rival"]}>
      <RivalFields />
    </Fold>
  );
}

function RivalFields(): ReactElement {
  const { state, store, answers } = usePane();
  const fact = useFact();
  const rows = rowsOf(state.study, "Rival");
  const others = LOOKS.filter(
    ({ id, model }) =>
      id === model &&
      model !== answers.family?.text &&
      findModel(model).settings.length === answers.labels.settings.length,
  );
  const options = [
    [NONE, "None"],
    ...others.map(({ model, title }) => [model, title]),
    [TYPED, "A formula, or fixed parameters"],
  ] as [string, string][];
  // A plan for a rival alone may not estimate the model's own parameters, so the aims until now are kept.
  const set = (Rival: readonly Row[]): void =>
    store.editStudy((study) => ({
      ...study,
      Rival,
      Aim: has(study, "Aim") ? study.Aim : aimsOf(study).map((aim) => [aim]),
    }));
  function choose(index: number, choice: string): void {
    const chosen =
      choice === NONE ? [] : [[choice === TYPED ? "" : choice, ...(rows[index]?.slice(1) ?? [])]];
    set([...rows.slice(0, index), ...chosen, ...rows.slice(index + 1)]);
  }
  return (
    <>
      <Note>Your curve is taken as true, so choose the fuller model there, and the simpler one here.</Note>
      {[...rows, undefined].map((row, index) => {
        const choice = !row ? NONE : others.some(({ model }) => model === row[0]) ? String(row[0]) : TYPED;
        const label = index > 0 ? `Rival ${index + 1}` : "Rival";
        return (
          <div key={index}>
            <Menu label={label} options={options} value={choice} onChange={(next) => choose(index, next)} />
            {choice === TYPED && <Entry label={`${label}, as text`} {...fact("Rival", index)} />}
          </div>
        );
      })}
    </>
  );
}
