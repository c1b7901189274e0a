import type { ReactElement } from "react";
import { useFact, usePane } from "../context";
import { Choice } from "../controls/Choice";
import { rowsOf } from "../state/facts";

/** One choice serves for several aims and for doubtful guesses alike. */
export function JudgeChoice(): ReactElement {
  const { study } = usePane().state;
  const judge = useFact()("Judge");
  const weighted = [...rowsOf(study, "Aim"), ...rowsOf(study, "Rival")].some(([, weight]) => weight);
  return (
    <Choice
      label="Do best"
      across
      options={[
        ["worst", "In the worst case"],
        ["average", "On average"],
      ]}
      value={String(judge.value ?? (weighted ? "average" : "worst")).toLowerCase()}
      onChange={judge.onChange}
    />
  );
}
