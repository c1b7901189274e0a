import { useSyncExternalStore, type ReactElement } from "react";
import { useAnswers } from "../answers/useAnswers";
import { PaneContext, type Pane } from "../context";
import { Note } from "../controls/text";
import { CellExplanation } from "../explain/CellExplanation";
import { BLANK } from "../state/state";
import { Themed } from "../theme";
import { Boundary } from "./Boundary";
import { SaveNotice } from "./SaveNotice";
import { StudyNotices } from "./StudyNotices";
import { Wizard } from "./Wizard";

export function App(props: Omit<Pane, "state" | "answers">): ReactElement {
  const { workbook, store } = props;
  const { state, trouble } = useSyncExternalStore(store.subscribe, store.snapshot);
  return (
    <Themed workbook={workbook}>
      {state ? (
        <Boundary onClear={() => store.change(() => BLANK)}>
          <Answered {...props} state={state}>
            <Wizard
              notice={
                <>
                  {trouble && <SaveNotice trouble={trouble} onSave={() => void store.save()} />}
                  <StudyNotices />
                  <CellExplanation workbook={workbook} />
                </>
              }
            />
          </Answered>
        </Boundary>
      ) : (
        <div role="status" style={{ padding: 16 }}>
          <Note>Opening… If a cell is being edited, press Enter or Esc in the sheet.</Note>
        </div>
      )}
    </Themed>
  );
}

function Answered({ children, ...pane }: Omit<Pane, "answers"> & { children: ReactElement }): ReactElement {
  const answers = useAnswers(pane.state, pane.store, pane.runner);
  return <PaneContext.Provider value={{ ...pane, answers }}>{children}</PaneContext.Provider>;
}
