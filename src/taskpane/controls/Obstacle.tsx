import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane } from "../context";
import { stepOf, type Problem } from "../messages/problems";
import { STEP_TITLES } from "../state/state";
import { Paragraph } from "./text";

/** Why something is missing, with a way to the step where it can be mended. */
export function Obstacle({ problem, lead }: { problem: Problem; lead: string }): ReactElement {
  const { state, store } = usePane();
  const step = stepOf(problem);
  return (
    <Paragraph>
      {lead} {problem.message}{" "}
      {step !== state.step && (
        <Link inline onClick={() => store.goTo(step)}>
          Go to {STEP_TITLES[step]}
        </Link>
      )}
    </Paragraph>
  );
}
