import type { ReactElement } from "react";
import { useBind, usePane } from "../../context";
import { Choice } from "../../controls/Choice";
import { Entry } from "../../controls/Entry";
import { GroupFault } from "../../controls/Obstacle";
import { Note } from "../../controls/text";
import { percent } from "../../format";

const KINDS = [
  ["none", "Take my guess as right"],
  ["percent", "Right to within a percentage"],
  ["factor", "Right to within a factor"],
  ["fit", "As sure as the pilot fit is"],
] as const;

export function DoubtFields(): ReactElement {
  const { state, study } = usePane();
  const bind = useBind("doubt");
  const { kind } = state.doubt;
  const doubt = study.question?.doubt;
  const offered = KINDS.filter(
    ([option]) => option !== "fit" || kind === "fit" || state.guess.source === "pilot",
  );
  return (
    <>
      <Choice label="The parameters" options={offered} {...bind("kind")} />
      {kind === "percent" && <Entry label="Each may be off by" unit="%" field="doubt" {...bind("percent")} />}
      {kind === "factor" && (
        <Entry label="Each may be off by a factor of" field="doubt" {...bind("factor")} />
      )}
      {(kind === "percent" || kind === "factor") && (
        <Choice
          label="Do best"
          options={[
            ["worst", "In the worst case (maximin)"],
            ["average", "On average (Bayesian)"],
          ]}
          {...bind("strategy")}
        />
      )}
      {kind === "fit" && <GroupFault field="doubt" />}
      {doubt?.kind === "fit" && (
        <Note>
          The design does best on average over the curves that the fit allows, correlations included.
          {doubt.dropped > 0 &&
            ` Those with a pole in the interval, ${percent(doubt.dropped)} of them, are left out.`}
        </Note>
      )}
    </>
  );
}
