import { Button, makeStyles, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane } from "../../context";
import { Note } from "../../controls/text";
import { exampleIn, EXAMPLES } from "../../state/examples";
import { BLANK, type PaneState } from "../../state/state";

const useStyles = makeStyles({
  examples: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", gap: "4px 8px" },
  note: { gridColumn: "1 / -1", ":empty": { display: "none" } },
});

const PRESETS = [BLANK, ...EXAMPLES.map(({ state }) => state)].map((state) => JSON.stringify(state));

/** Loads a worked example or clears the pane. Either can be taken back, and neither touches the sheet. */
export function Examples(): ReactElement {
  const styles = useStyles();
  const { state, store } = usePane();
  const current = exampleIn(state);
  const load = (next: PaneState): void => store.replace(next, !PRESETS.includes(JSON.stringify(state)));
  return (
    <div className={styles.examples}>
      <Select
        size="small"
        aria-label="Example"
        select={{ style: { minWidth: 0 } }}
        value={current ? EXAMPLES.indexOf(current) : ""}
        onChange={(_, { value }) => load(EXAMPLES[Number(value)].state)}
      >
        <option value="" disabled>
          Try an example…
        </option>
        {EXAMPLES.map(({ title }, i) => (
          <option key={title} value={i}>
            {title}
          </option>
        ))}
      </Select>
      <Button size="small" onClick={() => load(BLANK)}>
        Start afresh
      </Button>
      <div className={styles.note}>{current && <Note>{current.note}</Note>}</div>
    </div>
  );
}
