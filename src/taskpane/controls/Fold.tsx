import { makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement, type ReactNode } from "react";
import { useFaults } from "../context";
import type { Field } from "../messages/problems";
import { Stack } from "./layout";

const useStyles = makeStyles({
  fold: { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, paddingTop: "8px" },
  title: { cursor: "pointer", padding: "2px 0", fontWeight: tokens.fontWeightSemibold },
  body: { paddingTop: "8px" },
});

interface FoldProps {
  readonly title: string;
  /** It holds an entry that affects the result, so it opens by itself. */
  readonly inUse?: boolean;
  /** It opens by itself when one of these has a fault. */
  readonly fields?: readonly Field[];
  readonly children: ReactNode;
}

/** What most users can pass by. Its content is neither drawn nor worked out until it is opened. */
export function Fold({ title, inUse = false, fields = [], children }: FoldProps): ReactElement {
  const styles = useStyles();
  const faulty = useFaults(...fields).length > 0;
  const [open, setOpen] = useState(inUse || faulty);
  useEffect(() => {
    if (inUse || faulty) setOpen(true);
  }, [inUse, faulty]);
  return (
    <details className={styles.fold} open={open}>
      <summary
        className={styles.title}
        onClick={(event) => {
          event.preventDefault();
          setOpen(!open);
        }}
      >
        {title}
      </summary>
      {open && (
        <div className={styles.body}>
          <Stack>{children}</Stack>
        </div>
      )}
    </details>
  );
}
