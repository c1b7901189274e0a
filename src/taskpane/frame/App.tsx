import { useSyncExternalStore, type ReactElement } from "react";
import { PaneContext, type Pane } from "../context";
import { Note } from "../controls/text";
import { CellExplanation } from "../explain/CellExplanation";
import { BLANK } from "../state/state";
import { useStudy } from "../study/useStudy";
import { Themed } from "../theme";
import { Boundary } from "./Boundary";
import { SaveNotice } from "./SaveNotice";
import { Wizard } from "./Wizard";

export function App(props: Omit<Pane, "state" | "study">): ReactElement {
  const { workbook, store } = props;
  const { state, trouble } = useSyncExternalStore(store.subscribe, store.snapshot);
  return (
    <Themed workbook={workbook}>
      {state ? (
        <Boundary onClear={() => store.change(() => BLANK)}>
          <Studied {...props} state={state}>
            <Wizard
              notice={
                <>
                  {trouble && <SaveNotice trouble={trouble} onSave={() => void store.save()} />}
                  <CellExplanation workbook={workbook} />
                </>
              }
            />
          </Studied>
        </Boundary>
      ) : (
        <div role="status" style={{ padding: 16 }}>
          <Note>Opening… If a cell is being edited, press Enter or Esc in the sheet.</Note>
        </div>
      )}
    </Themed>
  );
}

function Studied({ children, ...pane }: Omit<Pane, "study"> & { children: ReactElement }): ReactElement {
  const study = useStudy(pane.state, pane.runner);
  return <PaneContext.Provider value={{ ...pane, study }}>{children}</PaneContext.Provider>;
}
