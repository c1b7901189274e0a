import type { ReactElement } from "react";
import { useFact, usePane } from "../../context";
import { Menu } from "../../controls/Choice";
import { NumberEntry } from "../../controls/Entry";
import { Columns } from "../../controls/layout";
import { Note } from "../../controls/text";
import { totalOf } from "../../input/allocation";
import { rowsOf, without, type Facts } from "../../state/facts";
import { SigmaEntry } from "../curve/NoiseFields";

const SIZES = [
  ["Runs", "A number of runs"],
  ["Precision", "A precision"],
  ["Power", "A power"],
] as const;
type Kind = (typeof SIZES)[number][0];

export function sizeKindOf(study: Facts): Kind {
  return SIZES.find(([kind]) => rowsOf(study, kind).length > 0)?.[0] ?? "Runs";
}

/** How many runs there are: as many as the user says, or the fewest that are enough. */
export function Size(): ReactElement {
  const { state, store, answers } = usePane();
  const fact = useFact();
  const kind = sizeKindOf(state.study);
  const usual = {
    Runs: [answers.plan.value ? Math.round(totalOf(answers.plan.value)) : 12],
    Precision: [0.1],
    Power: [0.8, 0.05],
  };
  const choose = (next: Kind): void =>
    store.editStudy((study) => ({ ...without(study, "Runs", "Precision", "Power"), [next]: [usual[next]] }));
  return (
    <>
      <Columns>
        <Menu label="Plan for" options={SIZES} value={kind} onChange={choose} />
        {kind === "Runs" && <NumberEntry label="New runs" placeholder="Shares only" {...fact("Runs")} />}
        {kind === "Precision" && <NumberEntry label="95% limits within ±" unit="%" {...fact("Precision")} />}
        {kind === "Power" && <NumberEntry label="Power" unit="%" {...fact("Power")} />}
      </Columns>
      {kind === "Power" && (
        <>
          <Note>
            The chance of telling the model from its rival or, with none, from itself without its last term.
          </Note>
          <NumberEntry label="Significance level" unit="%" placeholder="5" {...fact("Power", 0, 1)} />
        </>
      )}
      {kind !== "Runs" && <SigmaEntry />}
    </>
  );
}
