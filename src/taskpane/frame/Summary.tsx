import { makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { usePane } from "../context";
import { OBSTACLE_ID } from "../controls/Entry";
import { Obstacle } from "../controls/Obstacle";
import { Progress } from "../controls/Pending";
import { Note } from "../controls/text";
import { percent, settingText } from "../format";
import { amountOf, inWholeRuns, placeOf } from "../input/allocation";
import { address } from "../workbook/block";

const useStyles = makeStyles({
  summary: { minHeight: "44px" },
  line: { margin: 0 },
  item: { whiteSpace: "nowrap", marginRight: "6px" },
  figure: { fontSize: tokens.fontSizeBase400, fontWeight: tokens.fontWeightSemibold },
  share: { fontSize: tokens.fontSizeBase200, color: tokens.colorNeutralForeground2 },
});

const MOST_SHOWN = 8;

/** The plan and the worth of the user's own design, or what stands in their way, in view on every step. */
export function Summary(): ReactElement {
  const styles = useStyles();
  const { state, answers } = usePane();
  const { fit, plan, worth, ownWorth, problems } = answers;
  const working = [fit, plan, worth, ownWorth].some(({ status }) => status === "working");
  const [problem] = problems;
  const design = plan.shown;
  const shown = design?.slice(0, MOST_SHOWN / (design[0].length - 1)) ?? [];
  return (
    <section className={styles.summary} aria-label="Summary" aria-live="polite" aria-busy={working}>
      <Progress task={fit} doing="Fitting the data" />
      <Progress task={plan} doing="Finding the best plan" />
      {design && (
        <p className={styles.line}>
          <span className={styles.item}>Measure at</span>
          {shown.map((row, i) => (
            <Fragment key={i}>
              {" "}
              <span className={styles.item}>
                <span className={styles.figure}>{settingText(placeOf(row), 4)}</span>{" "}
                <span className={styles.share}>
                  {inWholeRuns(design) ? `×${amountOf(row)}` : percent(amountOf(row), 0)}
                </span>
              </span>
            </Fragment>
          ))}
          {design.length > shown.length && ` and ${design.length - shown.length} more`}
        </p>
      )}
      {design && ownWorth.shown && (
        <p className={styles.line}>
          Your own design is <strong>{percent(ownWorth.shown.overall)}</strong> efficient.
        </p>
      )}
      <div id={OBSTACLE_ID}>
        {problem && (
          <Obstacle
            problem={problem}
            lead={
              problem.field === "own" ? "Your own design cannot be judged." : design ? "" : "No plan yet."
            }
          />
        )}
      </div>
      {state.link && (
        <Note>This study is in the sheet, at {address(state.link)}. Edit it in either place.</Note>
      )}
    </section>
  );
}
