import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useFaults, usePane } from "../context";
import { STEP_TITLES } from "../state/state";
import { stepOf, type Field, type Problem } from "../study/problems";
import { Notice, Paragraph } from "./text";

/** The message may be scrolled out of sight. */
function showFault(wizard: Element | null): void {
  const field = wizard?.querySelector<HTMLElement>('[aria-invalid="true"]');
  const fault = field ?? [...(wizard?.querySelectorAll('[role="alert"]') ?? [])].at(-1);
  field?.focus();
  fault?.scrollIntoView({ block: "center" });
}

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
  const told = !brief || problem.missing;
  return (
    <Paragraph>
      {lead} {told && problem.message}{" "}
      {here && !told && (
        <Link inline onClick={({ currentTarget }) => showFault(currentTarget.closest("main"))}>
          Show why
        </Link>
      )}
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
