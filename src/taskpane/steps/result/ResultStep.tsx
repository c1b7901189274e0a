import { useMemo, type ReactElement } from "react";
import { isBlank } from "../../../functions/cells/number";
import { analyse } from "../../answers/result";
import { useOutcome } from "../../answers/useAnswers";
import { useTask } from "../../calls/useTask";
import { useBind, usePane } from "../../context";
import { Cautions } from "../../controls/Cautions";
import { Pending } from "../../controls/Pending";
import { Tick } from "../../controls/Tick";
import { counted } from "../../format";
import { readingsIn } from "../../input/plate";
import { joined, readMeasurements } from "../../input/measurements";
import { gridOf } from "../../input/tables";
import { attempt } from "../../messages/problems";
import { valueOf } from "../../state/facts";
import { Findings } from "./Findings";
import { LeaveOut } from "./LeaveOut";
import { ReadingsEntry } from "./ReadingsEntry";

export function ResultStep(): ReactElement {
  const { state, runner, answers } = usePane();
  const withPilot = useBind("result")("withPilot");
  const { family, frame, pilot } = answers;
  const { study, result } = state;
  const { value: data, problem } = useOutcome(
    "result",
    () => {
      if (isBlank(result.data.text)) return undefined;
      // A grid that does not fit the plate must not be read as settings and replicates.
      readingsIn(attempt("result", () => gridOf(result.data)).value ?? [], state.bench.plate);
      return readMeasurements(result.data, frame);
    },
    [result.data, frame.settings.join("\n"), frame.binomial],
  );

  const earlier = result.withPilot ? pilot?.rows : undefined;
  const variance = valueOf(study, "Noise");
  const round = useMemo(() => {
    const kept = data?.rows.filter((_, i) => !result.leftOut.includes(i));
    return kept?.length ? kept : undefined;
  }, [data, result.leftOut]);
  const request = useMemo(
    () => round && family && { rows: earlier ? joined(earlier, round) : round, family, variance, study },
    [round, earlier, family, variance, study.Aim, study.Rival],
  );
  const analysis = useTask(runner, "result", request, analyse);
  const leftOut = data?.rows.filter((_, i) => result.leftOut.includes(i)) ?? [];
  return (
    <>
      <ReadingsEntry data={data} error={problem?.message} />
      {data && pilot && (
        <Tick
          label={`Fit them together with the ${counted(pilot.rows.length, "earlier response")}`}
          {...withPilot}
        />
      )}
      <Cautions of={[analysis]} />
      <Pending task={analysis} doing="Fitting">
        {(found) => (
          <Findings analysis={found} round={analysis.value && round} leftOut={leftOut}>
            {data && (
              <LeaveOut rows={data.rows} residuals={analysis.value?.residuals.slice(earlier?.length ?? 0)} />
            )}
          </Findings>
        )}
      </Pending>
      {data && !analysis.shown && <LeaveOut rows={data.rows} />}
    </>
  );
}
