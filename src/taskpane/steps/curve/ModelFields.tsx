import type { ReactElement } from "react";
import { MODELS } from "../../../core/models";
import { useBind, useFaults, usePane } from "../../context";
import { Menu } from "../../controls/Choice";
import { Entry } from "../../controls/Entry";
import { shapeReader } from "../../maths/shape";
import { TYPED } from "../../state/state";

const OPTIONS = [
  ...MODELS.filter(({ settings }) => settings.length === 1).map(
    ({ name, title }) => [name, `${title} · ${name}`] as const,
  ),
  [TYPED, "Type your own formula"] as const,
];

export function ModelFields(): ReactElement {
  const { state, store, study } = usePane();
  const bind = useBind("model");
  const [fault] = useFaults("model");
  const { name } = state.model;
  const typed = name === TYPED;
  function choose(name: string): void {
    store.edit("model", { name });
    if (state.guess.source === "shape" && !shapeReader(name)) store.edit("guess", { source: "parameters" });
  }
  return (
    <>
      <Menu
        label="Model"
        options={OPTIONS}
        value={name}
        onChange={choose}
        hint={typed ? undefined : study.family?.model.formula}
        error={typed ? undefined : fault?.message}
      />
      {typed && (
        <Entry
          label="Formula"
          field="model"
          placeholder="a*x/(b+x)"
          hint="As in Excel, with x for the setting. Every other name is a parameter."
          {...bind("formula")}
        />
      )}
      {MODELS.some((model) => model.name === name && model.size === undefined) && (
        <Entry label="Degree" field="degree" {...bind("degree")} />
      )}
    </>
  );
}
