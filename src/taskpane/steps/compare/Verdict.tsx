import type { ReactElement } from "react";
import { usePane } from "../../context";
import { Notice } from "../../controls/text";
import { counted, percent } from "../../format";
import { matchingRuns } from "../../study/own";
import { methodOf } from "../../study/question";

/** What the efficiency of the user's design means at the bench. */
export function Verdict(): ReactElement | null {
  const { own, ownEfficiency, question } = usePane().study;
  const efficiency = ownEfficiency.value;
  if (!own || !question || efficiency === undefined) return null;
  if (efficiency === 0) {
    return (
      <Notice intent="warning">
        <strong>Your design cannot answer the question,</strong> however often it is repeated. It needs more,
        or other, settings.
      </Notice>
    );
  }
  const method = methodOf(question);
  const where =
    method === "compound"
      ? " for the aim that it serves worst"
      : method === "local"
        ? ""
        : " if your guess is right";
  const optimal = method === "local" ? "The optimal design" : "The optimal design for that";
  const runs = own.runs ?? 100;
  const needed = matchingRuns(runs, efficiency);
  return (
    <Notice intent={needed < runs ? "info" : "success"}>
      <strong>
        {percent(efficiency)} efficient{where}.
      </strong>{" "}
      {needed < runs
        ? `${optimal} needs ${counted(needed, "run")} to match ${own.runs ? `your ${runs}` : "100 of yours"}, because it repeats the settings that say most about your aim.`
        : `${optimal} would not save a whole run.`}
    </Notice>
  );
}
