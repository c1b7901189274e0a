import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useFaults, usePane } from "../context";
import { STEP_TITLES } from "../state/state";
import { stepOf, type Field, type Problem } from "../study/problems";
import { Notice, Paragraph } from "./text";

/** Why something is missing, with a way to the step where it can be mended. `brief` leaves a fault's details there. */
export function Obstacle({
  problem,
  lead,
  brief,
}: {
  problem: Problem;
  lead: string;
  brief?: boolean;
}): ReactElement {
  const { state, store } = usePane();
  const step = stepOf(problem);
  const here = step === state.step;
  const detail = !brief || problem.missing ? problem.message : here && "See the message above.";
  return (
    <Paragraph>
      {lead} {detail}{" "}
      {!here && (
        <Link inline onClick={() => store.goTo(step)}>
          Go to {STEP_TITLES[step]}
        </Link>
      )}
    </Paragraph>
  );
}

/** The fault of a group of controls, which belongs to no one of them. */
export function GroupFault({ field }: { field: Field }): ReactElement | null {
  const fault = useFaults(field).find(({ part }) => part === undefined);
  return fault ? <Notice intent="error">{fault.message}</Notice> : null;
}
