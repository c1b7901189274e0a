import { Button } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement } from "react";
import { Note, Notice } from "./text";
import type { Insertion } from "./useInsert";

interface Props {
  readonly insertion: Insertion;
  onAnswer(replace: boolean): void;
}

/** How an insertion stands, or the question that it waits on. */
export function InsertionNotice({ insertion, onAnswer }: Props): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (insertion.kind !== "idle") box.current?.scrollIntoView({ block: "nearest" });
  }, [insertion.kind]);
  return (
    <div ref={box} role="status" onKeyDown={({ key }) => key === "Escape" && onAnswer(false)}>
      {insertion.kind === "working" && (
        <Note>Inserting… If a cell is being edited, press Enter or Esc in the sheet.</Note>
      )}
      {insertion.kind === "failed" && <Notice intent="error">{insertion.message}</Notice>}
      {insertion.kind === "done" && (
        <Notice intent="success">
          Inserted {insertion.place && `at ${insertion.place.address} `}on the sheet “{insertion.sheet}”.
        </Notice>
      )}
      {insertion.kind === "asking" && (
        <Notice
          intent="warning"
          urgent
          actions={
            <>
              <Button autoFocus onClick={() => onAnswer(false)}>
                Keep them
              </Button>
              <Button onClick={() => onAnswer(true)}>Replace them</Button>
            </>
          }
        >
          The block needs {insertion.place.address}, and some of those cells are in use.
        </Notice>
      )}
    </div>
  );
}
