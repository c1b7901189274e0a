import type { ReactElement } from "react";
import { bestMove, matchingRuns, type Judged, type Move } from "../../answers/compare";
import type { Worth } from "../../answers/plan";
import { numberAt, rowOf } from "../../calls/calls";
import { useTask } from "../../calls/useTask";
import { usePane } from "../../context";
import { Stack } from "../../controls/layout";
import { Progress } from "../../controls/Pending";
import { Notice, Paragraph } from "../../controls/text";
import { counted, listed, percent, settingText } from "../../format";
import { amountOf, inWholeRuns, placeOf, totalOf } from "../../input/allocation";
import { has } from "../../state/facts";
import { qualifier } from "../plan/PlanReport";

/** A gain that would not show in a percentage with one decimal. */
const NO_GAIN = 0.001;

/** What the efficiency of the user's design means at the bench, and the one change that helps most. */
export function Verdict({ judged, worth }: { judged: Judged; worth: Worth }): ReactElement {
  const move = useTask(usePane().runner, "own", judged, bestMove);
  const { design, study, guess, family } = judged;
  const runs = inWholeRuns(design) ? totalOf(design) : undefined;
  // With several aims or doubt, no design reaches 100%.
  const share = numberAt(worth.table, "Share of best possible") ?? worth.overall;
  const add = rowOf(worth.table, "Setting most worth adding").filter((cell) => typeof cell === "number");
  return (
    <Stack busy={move.status === "working"}>
      {worth.overall === 0 ? (
        <Notice intent="warning">
          <strong>Your design cannot answer the question,</strong> however often it is repeated. It needs
          more, or other, settings.
        </Notice>
      ) : (
        <Notice intent={matchingRuns(runs ?? 100, share) < (runs ?? 100) ? "info" : "success"}>
          <strong>
            {percent(worth.overall)} efficient{qualifier(study, guess.limits.length)}.
          </strong>{" "}
          {!has(study, "Existing") && savingText(share, runs, family.names.length)}
        </Notice>
      )}
      <Progress task={move} doing="Trying changes" />
      {move.status === "done" && (
        <Paragraph>
          {move.value && move.value.overall > worth.overall + NO_GAIN
            ? moveText(move.value)
            : move.value
              ? "Moving any one setting would gain nothing."
              : add.length > 0 && `Another run would help most at ${settingText(add, 3)}.`}
        </Paragraph>
      )}
    </Stack>
  );
}

/** With fewer runs than parameters there is no design to speak of, so then the saving is told as a share. */
function savingText(share: number, runs: number | undefined, parameters: number): string {
  const needed = matchingRuns(runs ?? 100, share);
  if (needed >= (runs ?? 100)) return "The best design would not save a whole run.";
  if (!runs || needed < parameters)
    return `The best design needs ${percent(share, 0)} as many runs for the same precision.`;
  return `The best design needs ${counted(needed, "run")} to match your ${runs}.`;
}

function moveText({ from, to, overall }: Move): string {
  const places = to.map(
    (row) => settingText(placeOf(row), 4) + (to.length > 1 ? ` (×${amountOf(row)})` : ""),
  );
  const runs = amountOf(from) === 1 ? "run" : `${amountOf(from)} runs`;
  return `The one change that helps most: move the ${runs} at ${settingText(placeOf(from), 4)} to ${listed(places)}. That makes it ${percent(overall)}.`;
}
