import type { ReactElement } from "react";
import { useFact, usePane } from "../../context";
import { Entry } from "../../controls/Entry";
import { Fold } from "../../controls/Fold";
import { modelText } from "../../curves/guess";
import { FORMULA, withModel } from "../../state/changeModel";

function TextEntry(looks: { label: string; hint: string; placeholder?: string }): ReactElement {
  const { state, store } = usePane();
  return (
    <Entry
      {...looks}
      faulty={useFact()("Model").faulty}
      value={modelText(state.study)}
      onChange={(text) => store.change((state) => withModel(state, String(text)))}
    />
  );
}

/** For a user who chose to type a formula. It stands above the parameters. */
export function FormulaEntry(): ReactElement | null {
  if (usePane().state.guess.look !== FORMULA) return null;
  const hint = "As in Excel, with x for the setting. For several settings, begin like this: v(S,I) = …";
  return <TextEntry label="Formula" placeholder="a*x/(b+x)" hint={hint} />;
}

/** For a model from the gallery: its text, in which parameters are fixed or bounded. */
export function ModelText(): ReactElement | null {
  const { study, guess } = usePane().state;
  if (guess.look === FORMULA) return null;
  return (
    <Fold title="Fixed parameters and degree" inUse={modelText(study).includes(";")} fields={["Model"]}>
      <TextEntry label="Model" hint="Such as “4PL; Bottom=0; Top=100”, “HALDANE; Ki>=0” or “POLY4”." />
    </Fold>
  );
}
