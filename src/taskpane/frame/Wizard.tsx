import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement, type ReactNode } from "react";
import { usePane } from "../context";
import { Stack } from "../controls/layout";
import { STEP_TITLES, STEPS, type Step } from "../state/state";
import { AimStep } from "../steps/aim/AimStep";
import { CompareStep } from "../steps/compare/CompareStep";
import { CurveStep } from "../steps/curve/CurveStep";
import { InsertStep } from "../steps/insert/InsertStep";
import { RunsStep } from "../steps/runs/RunsStep";
import { StepBar } from "./StepBar";
import { Summary } from "./Summary";

const PAGES: Record<Step, { readonly question: string; readonly Body: () => ReactElement }> = {
  curve: { question: "What curve do you expect?", Body: CurveStep },
  aim: { question: "What do you want to find out?", Body: AimStep },
  compare: { question: "How good is your own design?", Body: CompareStep },
  runs: { question: "How many runs can you do?", Body: RunsStep },
  insert: { question: "Put it in the sheet", Body: InsertStep },
};

const useStyles = makeStyles({
  wizard: { display: "flex", flexDirection: "column", height: "100%", overflowWrap: "anywhere" },
  page: {
    position: "relative",
    flexGrow: 1,
    minHeight: "120px",
    overflowY: "auto",
    padding: "12px 16px 16px",
  },
  question: {
    margin: 0,
    fontSize: tokens.fontSizeBase400,
    lineHeight: tokens.lineHeightBase400,
    fontWeight: tokens.fontWeightSemibold,
    outlineStyle: "none",
  },
  foot: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    rowGap: "8px",
    padding: "8px 16px 12px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  buttons: { display: "flex", justifyContent: "space-between" },
  next: { marginLeft: "auto" },
});

export function Wizard({ notice }: { notice: ReactNode }): ReactElement {
  const styles = useStyles();
  const { state, store } = usePane();
  const { step } = state;
  const { question, Body } = PAGES[step];
  const [before, after] = [-1, 1].map((move): Step | undefined => STEPS[STEPS.indexOf(step) + move]);

  // A new step is read from its top.
  const heading = useRef<HTMLHeadingElement>(null);
  const shown = useRef(step);
  useEffect(() => {
    if (shown.current !== step) heading.current?.focus();
    shown.current = step;
  }, [step]);

  return (
    <main className={styles.wizard} aria-label="IQDesign">
      <StepBar />
      <div key={step} className={styles.page}>
        <Stack>
          {notice}
          <h1 ref={heading} tabIndex={-1} className={styles.question}>
            {question}
          </h1>
          <Body />
        </Stack>
      </div>
      <div className={styles.foot}>
        <Summary />
        <div className={styles.buttons}>
          {before && <Button onClick={() => store.goTo(before)}>Back</Button>}
          {after && (
            <Button className={styles.next} appearance="primary" onClick={() => store.goTo(after)}>
              Next: {STEP_TITLES[after]}
            </Button>
          )}
        </div>
      </div>
    </main>
  );
}
