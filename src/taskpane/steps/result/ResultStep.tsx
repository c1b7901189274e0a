import { useMemo, type ReactElement } from "react";
import { pointOf } from "../../../core/points";
import { isBlank } from "../../../functions/cells/number";
import { analyse } from "../../answers/result";
import { useOutcome } from "../../answers/useAnswers";
import { useTask } from "../../calls/useTask";
import { useBind, usePane } from "../../context";
import { Cautions } from "../../controls/Cautions";
import { Pending } from "../../controls/Pending";
import { Note } from "../../controls/text";
import { Tick } from "../../controls/Tick";
import { counted, short, tidied } from "../../format";
import { pairedWith, readingsIn } from "../../input/plate";
import { areAmong, blankOf, joined, pastedTable, readMeasurements } from "../../input/measurements";
import { gridOf } from "../../input/tables";
import { attempt } from "../../messages/problems";
import { valueOf } from "../../state/facts";
import { Findings } from "./Findings";
import { LeaveOut } from "./LeaveOut";
import { ReadingsEntry } from "./ReadingsEntry";

export function ResultStep(): ReactElement {
  const { state, runner, answers } = usePane();
  const bind = useBind("result");
  const { family, frame, guess, labels, pilot } = answers;
  const { study, result } = state;
  const { value: data, problem } = useOutcome(
    "result",
    () => {
      if (isBlank(result.data.text)) return undefined;
      // A grid that could not be paired with the plate must not be read as settings and replicates.
      const { plate } = state.bench;
      const grid = readingsIn(attempt("result", () => gridOf(result.data)).value ?? [], plate);
      return readMeasurements(
        grid ? pastedTable(pairedWith(plate, grid, labels), labels) : result.data,
        frame,
      );
    },
    [result.data, frame.settings.join("\n"), frame.binomial],
  );

  const isKept = (_: unknown, i: number): boolean => !result.leftOut.includes(i);
  // Any other model has a parameter for the background.
  const holdsBlankAtZero = !frame.binomial && guess?.curve.mean(pointOf(labels.settings.map(() => 0))) === 0;
  const background = (holdsBlankAtZero && data && blankOf(data.rows.filter(isKept))) || undefined;
  const blank = result.lessBlank ? background : undefined;
  const rows = useMemo(
    () => data?.rows.map((row) => (blank ? { ...row, response: tidied(row.response - blank) } : row)),
    [data, blank],
  );
  const round = useMemo(() => {
    const kept = rows?.filter(isKept);
    return kept?.length ? kept : undefined;
  }, [rows, result.leftOut]);
  const isRepeat = useMemo(() => Boolean(round && pilot && areAmong(round, pilot.rows)), [round, pilot]);
  const earlier = result.withPilot && !isRepeat ? pilot?.rows : undefined;
  const variance = valueOf(study, "Noise");
  const request = useMemo(
    () =>
      round && family && { rows: earlier ? joined(earlier, round) : round, family, variance, blank, study },
    [round, earlier, family, variance, study.Aim, study.Rival],
  );
  const analysis = useTask(runner, "result", request, analyse);
  const leftOut = rows?.filter((_, i) => result.leftOut.includes(i)) ?? [];
  return (
    <>
      <ReadingsEntry data={data} error={problem?.message} />
      {background && (
        <Tick label={`Subtract the blanks, whose mean is ${short(background, 4)}`} {...bind("lessBlank")} />
      )}
      {isRepeat && <Note>These responses are already among the earlier data, so they are fitted alone.</Note>}
      {data && pilot && !isRepeat && (
        <Tick
          label={`Fit them together with the ${counted(pilot.rows.length, "earlier response")}`}
          {...bind("withPilot")}
        />
      )}
      <Cautions of={[analysis]} />
      <Pending task={analysis} doing="Fitting">
        {(found) => (
          <Findings analysis={found} round={analysis.value && round} leftOut={leftOut} isRepeat={isRepeat}>
            {rows && (
              <LeaveOut rows={rows} residuals={analysis.value?.residuals.slice(earlier?.length ?? 0)} />
            )}
          </Findings>
        )}
      </Pending>
      {rows && !analysis.shown && <LeaveOut rows={rows} />}
    </>
  );
}
