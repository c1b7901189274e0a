import { Button, Link, makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement, type ReactNode } from "react";
import { usePane } from "../context";
import { Stack } from "../controls/layout";
import { STEP_TITLES, STEPS, type Step } from "../state/state";
import { BenchStep } from "../steps/bench/BenchStep";
import { CompareStep } from "../steps/compare/CompareStep";
import { CurveStep } from "../steps/curve/CurveStep";
import { PlanStep } from "../steps/plan/PlanStep";
import { ResultStep } from "../steps/result/ResultStep";
import { StepBar } from "./StepBar";
import { Summary } from "./Summary";

const PAGES: Record<Step, { readonly question: string; readonly Body: () => ReactElement }> = {
  curve: { question: "What curve do you expect?", Body: CurveStep },
  plan: { question: "Where should you measure?", Body: PlanStep },
  compare: { question: "How good is your own design?", Body: CompareStep },
  bench: { question: "Take it to the bench", Body: BenchStep },
  result: { question: "What did you find?", Body: ResultStep },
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
  notices: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    '& > [role="note"], & > [role="alert"]': { margin: "8px 8px 0" },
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
  buttons: { display: "flex", alignItems: "center", columnGap: "12px" },
  next: { marginLeft: "auto" },
});

export function Wizard({ notice }: { notice: ReactNode }): ReactElement {
  const styles = useStyles();
  const { state, store, workbook } = usePane();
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
      <div className={styles.notices}>{notice}</div>
      <div key={step} className={styles.page}>
        <Stack>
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
          <Link href={workbook.manual} target="_blank" rel="noopener">
            Help
          </Link>
          {after && (
            <Button
              className={styles.next}
              appearance={step === "curve" ? "primary" : "secondary"}
              onClick={() => store.goTo(after)}
            >
              Next: {STEP_TITLES[after]}
            </Button>
          )}
        </div>
      </div>
    </main>
  );
}
