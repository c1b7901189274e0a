import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { memo, useRef, useState, type ReactElement } from "react";
import { usePane } from "../../context";
import { Buttons } from "../../controls/layout";
import { Note } from "../../controls/text";
import { GALLERY, lookOf } from "../../curves/gallery";
import { modelText } from "../../curves/guess";
import { Thumbnail } from "../../plots/Thumbnail";
import { withFormula, withLook, withModel } from "../../state/changeModel";
import type { PaneState } from "../../state/state";

const useStyles = makeStyles({
  chosen: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    columnGap: "8px",
    alignItems: "start",
  },
  field: { margin: "0 0 4px", fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  tiles: { display: "grid", gridTemplateColumns: "repeat(auto-fill, minmax(86px, 1fr))", gap: "4px" },
  tile: {
    display: "grid",
    justifyItems: "center",
    alignContent: "start",
    padding: "6px 2px 4px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: "transparent",
    color: tokens.colorNeutralForeground1,
    font: "inherit",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    cursor: "pointer",
    "& svg": { color: tokens.colorBrandForeground1 },
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
    '&[aria-current="true"]': { border: `2px solid ${tokens.colorCompoundBrandStroke}` },
  },
});

const Picture = memo(Thumbnail);

/** The curve that is chosen, or pictures to choose one from. */
export function Gallery(): ReactElement {
  const styles = useStyles();
  const { state, store, answers } = usePane();
  const [changing, setChanging] = useState(false);
  const toggle = useRef<HTMLButtonElement>(null);
  const text = modelText(state.study);
  const begun = state.study.Model !== undefined || text !== "";
  const look = lookOf(text, state.guess.look);
  const model = answers.family?.model;
  function choose(edit: (state: PaneState) => PaneState): void {
    store.change(edit);
    setChanging(false);
    // The picture that had the focus is gone.
    requestAnimationFrame(() => toggle.current?.focus());
  }
  const fromData = (state: PaneState): PaneState =>
    withModel({ ...state, guess: { ...state.guess, source: "data" } }, text || "IQ1");
  return (
    <>
      {begun && (
        <div className={styles.chosen}>
          <div>
            <strong>
              {look?.title ?? (model && model.title !== model.formula ? model.title : "Your own formula")}
            </strong>
            <Note>{model?.formula}</Note>
          </div>
          <Button ref={toggle} size="small" aria-expanded={changing} onClick={() => setChanging(!changing)}>
            Change the curve
          </Button>
        </div>
      )}
      {(changing || !begun) && (
        <>
          <Buttons>
            <Button size="small" onClick={() => choose(fromData)}>
              Find it from my data
            </Button>
            <Button size="small" onClick={() => choose(withFormula)}>
              Type a formula
            </Button>
          </Buttons>
          {GALLERY.map(([field, looks]) => (
            <div key={field}>
              <h2 className={styles.field}>{field}</h2>
              <div className={styles.tiles}>
                {looks.map((one) => (
                  <button
                    key={one.id}
                    className={styles.tile}
                    aria-current={one === look}
                    onClick={() => choose((state) => withLook(state, one))}
                  >
                    <Picture look={one} />
                    {one.title}
                  </button>
                ))}
              </div>
            </div>
          ))}
        </>
      )}
    </>
  );
}
