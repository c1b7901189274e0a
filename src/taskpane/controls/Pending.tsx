import { Button, makeStyles, ProgressBar } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Task } from "../calls/useTask";
import { Stack } from "./layout";
import { Notice } from "./text";

const useStyles = makeStyles({
  progress: { display: "grid", gridTemplateColumns: "1fr auto", alignItems: "center", gap: "4px 8px" },
  bar: { gridColumn: "1 / -1" },
});

/** Shows nothing unless the task is slow or has been cancelled. */
export function Progress({ task, doing }: { task: Task<unknown>; doing: string }): ReactElement | null {
  const styles = useStyles();
  const cancelled = task.status === "cancelled";
  if (!cancelled && !task.slow) return null;
  return (
    <div className={styles.progress}>
      <span>{cancelled ? `${doing} was cancelled.` : `${doing}…`}</span>
      <Button size="small" onClick={cancelled ? task.restart : task.cancel}>
        {cancelled ? "Start again" : "Cancel"}
      </Button>
      {!cancelled && (
        <ProgressBar className={styles.bar} aria-label={doing} thickness="large" value={task.progress} />
      )}
    </div>
  );
}

interface PendingProps<T> {
  readonly task: Task<T>;
  readonly doing: string;
  /** The task's error is already shown beside a field. */
  readonly quiet?: boolean;
  children(value: T): ReactNode;
}

/** A task's result, or else its progress or its error. */
export function Pending<T>({ task, doing, quiet, children }: PendingProps<T>): ReactElement {
  return (
    <Stack busy={task.status === "working"}>
      <Progress task={task} doing={doing} />
      {task.problem && !quiet && (
        <Notice intent={task.problem.missing ? "info" : "error"}>{task.problem.message}</Notice>
      )}
      {task.shown !== undefined && children(task.shown)}
    </Stack>
  );
}
