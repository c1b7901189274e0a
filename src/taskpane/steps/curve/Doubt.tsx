import { useState, type ReactElement } from "react";
import { withoutDoubt } from "../../answers/fromFit";
import { hasDoubt } from "../../answers/robustness";
import { useFact, usePane } from "../../context";
import { Menu } from "../../controls/Choice";
import { NumberEntry } from "../../controls/Entry";
import { Fold } from "../../controls/Fold";
import { Columns } from "../../controls/layout";
import { Note } from "../../controls/text";
import { Tick } from "../../controls/Tick";
import { tidied } from "../../format";
import { isEmpty, rowsOf, withValue, type Facts, type Row, type Value } from "../../state/facts";
import { withRange } from "../../state/edits";
import { JudgeChoice } from "../JudgeChoice";

const PRIORS = [
  ["", "As usual for such a range"],
  ["loguniform", "Evenly on a log scale"],
  ["uniform", "Evenly"],
  ["lognormal", "Log-normally: these are 95% limits"],
  ["normal", "Normally: these are 95% limits"],
] as const;

/** Which guesses may be wrong, and by how much. */
export function Doubt(): ReactElement {
  const { state, store } = usePane();
  const { study, guess } = state;
  const fromFit = guess.source === "data" && guess.sureAsFit;
  const trust = (sureAsFit: boolean): void =>
    store.change((state) => ({
      ...state,
      guess: { ...state.guess, sureAsFit },
      study: { ...withoutDoubt(state.study), Judge: sureAsFit ? [["average"]] : [] },
    }));
  return (
    <Fold title="How sure are you?" inUse={hasDoubt(study)} fields={["Correlation"]}>
      {guess.source === "data" && (
        <Tick label="As sure as the fit is, correlations included" value={fromFit} onChange={trust} />
      )}
      {!fromFit && (
        <>
          <Note>
            Give a range or a factor for each parameter that is in doubt. The others are taken as right.
          </Note>
          {rowsOf(study, "Parameter").map((row, index) => (
            <Range key={index} row={row} index={index} />
          ))}
          <AllWithin />
        </>
      )}
      {hasDoubt(study) && <JudgeChoice />}
    </Fold>
  );
}

function Range({ row, index }: { row: Row; index: number }): ReactElement {
  const { state, store } = usePane();
  const fact = useFact();
  const [name, guess, low, high, prior] = row;
  const [down, up] = [Number(guess) / Number(low), Number(high) / Number(guess)].map((ratio) =>
    tidied(ratio, 6),
  );
  const factor = down === up && Number.isFinite(up) && up > 0 ? Math.max(up, tidied(1 / up, 6)) : null;
  const averaged = !isEmpty(low) && (state.study.Judge?.[0]?.[0] === "average" || !isEmpty(prior));
  const setFactor = (by: Value): void =>
    store.editStudy((study) =>
      withRange(study, index, typeof by === "number" && by > 1 ? [1 / by, by] : undefined),
    );
  return (
    <>
      <Columns least={70}>
        <NumberEntry label={`${name} from`} {...fact("Parameter", index, 2)} />
        <NumberEntry label="to" name={`${name} to`} {...fact("Parameter", index, 3)} />
        <NumberEntry label="or a factor" name={`${name} or a factor`} value={factor} onChange={setFactor} />
      </Columns>
      {averaged && (
        <Menu
          label={`${name} is spread`}
          options={PRIORS}
          value={String(prior ?? "").toLowerCase()}
          onChange={(shape) => store.editStudy((study) => withValue(study, "Parameter", index, 4, shape))}
        />
      )}
    </>
  );
}

/** A quick way to fill in every range. */
function AllWithin(): ReactElement {
  const { store } = usePane();
  const [share, setShare] = useState<Value>(null);
  function set(value: Value): void {
    setShare(value);
    const ends = typeof value === "number" && value > 0 ? ([1 - value, 1 + value] as const) : undefined;
    store.editStudy((study) =>
      rowsOf(study, "Parameter").reduce<Facts>((all, _, i) => withRange(all, i, ends), study),
    );
  }
  return <NumberEntry label="Or all of them to within" unit="%" value={share} onChange={set} />;
}
