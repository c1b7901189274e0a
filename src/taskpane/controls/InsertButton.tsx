import { Button } from "@fluentui/react-components";
import { useRef, type ReactElement } from "react";
import { InsertionNotice } from "./InsertionNotice";
import { useInsert, type Job } from "./useInsert";

interface Props {
  readonly children: string;
  /** Undefined while there is nothing to insert. */
  readonly build?: () => Job;
  readonly atSelection?: boolean;
}

/** Puts a block on a new sheet or at the selected cell, and says how that went. */
export function InsertButton({ children, build, atSelection = false }: Props): ReactElement {
  const { insertion, start, answer } = useInsert();
  const button = useRef<HTMLButtonElement>(null);
  return (
    <div style={{ display: "grid", rowGap: insertion.kind === "idle" ? 0 : 8 }}>
      <Button
        ref={button}
        appearance="primary"
        disabledFocusable={!build || insertion.kind === "working"}
        onClick={() => build && start(build, atSelection)}
      >
        {children}
      </Button>
      <InsertionNotice
        insertion={insertion}
        onAnswer={(replace) => {
          button.current?.focus();
          answer(replace);
        }}
      />
    </div>
  );
}
