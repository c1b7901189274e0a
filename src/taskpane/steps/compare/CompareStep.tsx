import type { ReactElement } from "react";
import { useReady } from "../../calls/useTask";
import { useBind, useFaults, usePane } from "../../context";
import { Cautions } from "../../controls/Cautions";
import { NumberEntry } from "../../controls/Entry";
import { Fold } from "../../controls/Fold";
import { Progress } from "../../controls/Pending";
import { TableEntry } from "../../controls/TableEntry";
import { Note } from "../../controls/text";
import { counted, repeated } from "../../format";
import { inWholeRuns, totalOf, type Allocation } from "../../input/allocation";
import { CurvePlot, OWN, PLAN } from "../../plots/CurvePlot";
import { AimTable } from "../AimTable";
import { OtherAims } from "./OtherAims";
import { SensitivityPlot } from "./SensitivityPlot";
import { Verdict } from "./Verdict";

function readAs(own: Allocation): string {
  return `Read as ${inWholeRuns(own) ? counted(totalOf(own), "run") : "weights"}: ${repeated(own)}`;
}

export function CompareStep(): ReactElement {
  const { state, answers } = usePane();
  const bind = useBind("own");
  const [fault] = useFaults("own");
  const { own, ownWorth, guess, study, family, plan, labels } = answers;
  const judged = useReady({ design: own, study, family, guess });
  const lone = labels.settings.length === 1;
  const layout = lone
    ? "A list, or two columns: settings and runs."
    : "A column for each setting, then the runs.";
  return (
    <>
      <TableEntry
        label="Your settings"
        kind="design"
        generates
        placeholder={lone ? "Such as 1 2 4 8 16" : undefined}
        hint={own ? readAs(own) : `${layout} With none in mind, skip this step.`}
        error={own ? undefined : fault?.message}
        {...bind("design")}
      >
        {state.own.design.text !== "" && (!own || inWholeRuns(own)) && (
          <NumberEntry label="Times you repeat it all" placeholder="1" {...bind("repeats")} />
        )}
      </TableEntry>
      <Progress task={ownWorth} doing="Judging your design" />
      {judged && ownWorth.value && <Verdict judged={judged} worth={ownWorth.value} />}
      <Cautions of={[ownWorth]} />
      {own && state.link && (
        <Note>The sheet does not follow this design. To record it, insert the study again.</Note>
      )}
      {guess && (
        <CurvePlot
          guess={guess}
          designs={[
            { ...PLAN, allocation: plan.value },
            { ...OWN, allocation: own },
          ]}
        />
      )}
      {ownWorth.value && <AimTable label="Your design for each aim" worth={ownWorth.value} />}
      {judged && lone && (
        <>
          <Fold title="Under other aims">
            <OtherAims judged={judged} />
          </Fold>
          <Fold title="Where another run would help most">
            <SensitivityPlot judged={judged} />
          </Fold>
        </>
      )}
    </>
  );
}
