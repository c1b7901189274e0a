import type { ReactElement } from "react";
import { isBlank } from "../../../functions/cells/number";
import { usePane } from "../../context";
import { Notice } from "../../controls/text";
import { listed } from "../../format";
import { methodOf, type Question } from "../../study/question";

/** The aim may have changed since the Runs step was last seen, which would drop these without a word. */
export function UnusedEntries({ question }: { question: Question }): ReactElement | null {
  const { existing, maxRepeats } = usePane().state.runs;
  const unused = [
    ...(isBlank(existing) ? [] : ["the runs already done"]),
    ...(isBlank(maxRepeats) ? [] : ["your cap on repeats"]),
  ];
  if (methodOf(question) === "local" || unused.length === 0) return null;
  return (
    <Notice intent="warning">
      This plan ignores {listed(unused)}. To avoid that, tick one aim and take your guess as right.
    </Notice>
  );
}
