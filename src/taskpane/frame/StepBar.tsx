import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane } from "../context";
import { STEP_TITLES, STEPS } from "../state/state";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    flexShrink: 0,
    padding: "0 8px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  step: {
    flexGrow: 1,
    padding: "10px 4px",
    border: "none",
    backgroundColor: "transparent",
    color: tokens.colorNeutralForeground2,
    font: "inherit",
    whiteSpace: "nowrap",
    cursor: "pointer",
    outlineOffset: "-2px",
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
    "&[aria-current]": {
      paddingBottom: "7px",
      borderBottom: `3px solid ${tokens.colorCompoundBrandStroke}`,
      color: tokens.colorNeutralForeground1,
      fontWeight: tokens.fontWeightSemibold,
    },
  },
});

/** Plain buttons, since Fluent's tab list brings a focus manager that the pane's size budget has no room for. */
export function StepBar(): ReactElement {
  const styles = useStyles();
  const { state, store } = usePane();
  return (
    <nav className={styles.bar} aria-label="Steps">
      {STEPS.map((step) => (
        <button
          key={step}
          className={styles.step}
          aria-current={step === state.step ? "step" : undefined}
          onClick={() => store.goTo(step)}
        >
          {STEP_TITLES[step]}
        </button>
      ))}
    </nav>
  );
}
