import { Button } from "@fluentui/react-components";
import { useSyncExternalStore, type ReactElement } from "react";
import { usePane } from "../context";
import { Notice } from "../controls/text";

/** News of the study's block in the sheet, and a way back to entries that were replaced. */
export function StudyNotices(): ReactElement {
  const { store, sync } = usePane();
  const news = useSyncExternalStore(sync.subscribe, sync.snapshot);
  const { replaced } = useSyncExternalStore(store.subscribe, store.snapshot);
  const button = (text: string, onClick: () => unknown): ReactElement => (
    <Button key={text} size="small" onClick={() => void onClick()}>
      {text}
    </Button>
  );
  return (
    <>
      {news && (
        <Notice
          intent="warning"
          urgent
          actions={
            news.asking
              ? [
                  button("Keep the cells", () => sync.answer(false)),
                  button("Replace the cells", () => sync.answer(true)),
                ]
              : button("OK", () => sync.answer(false))
          }
        >
          {news.message}
        </Notice>
      )}
      {replaced && (
        <Notice
          intent="info"
          actions={[
            button("Bring back my entries", () => store.settleReplaced(true)),
            button("Let them go", () => store.settleReplaced(false)),
          ]}
        >
          Your earlier entries were replaced.
        </Notice>
      )}
    </>
  );
}
