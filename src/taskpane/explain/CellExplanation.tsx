import { useEffect, useState, type ReactElement } from "react";
import { messageOf } from "../../core/errors";
import { Notice } from "../controls/text";
import type { CellError, Workbook } from "../workbook/workbook";

type Source = Pick<Workbook, "activeError" | "watch">;

/** The active cell's error. A burst of changes asks the workbook twice, not once for each. */
function useActiveError(workbook: Source): CellError | undefined {
  const [error, setError] = useState<CellError>();
  useEffect(() => {
    let [isAsking, isStale, isShown] = [false, false, true];
    async function refresh(): Promise<void> {
      isStale = true;
      if (isAsking) return;
      isAsking = true;
      while (isStale && isShown) {
        isStale = false;
        // With a chart selected there is no active cell, and nothing to explain.
        setError(await workbook.activeError().catch(() => undefined));
      }
      isAsking = false;
    }
    const stop = workbook.watch(() => void refresh());
    void refresh();
    return () => {
      isShown = false;
      stop();
    };
  }, [workbook]);
  return error;
}

/** The whole explanation of the selected cell's error, which Excel cuts short or may not show at all. */
export function CellExplanation({ workbook }: { workbook: Source }): ReactElement {
  const error = useActiveError(workbook);
  return (
    <div
      aria-live="polite"
      style={error ? { padding: 8, overflowWrap: "anywhere" } : { position: "absolute" }}
    >
      {error && (
        <Notice intent="error" urgent={false}>
          <b>
            {error.name} gives {error.code} in the selected cell.
          </b>{" "}
          {messageOf(error.explanation)}
        </Notice>
      )}
    </div>
  );
}
