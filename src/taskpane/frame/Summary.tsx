import { makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { usePane } from "../context";
import { Obstacle } from "../controls/Obstacle";
import { Progress } from "../controls/Pending";
import { percent, short } from "../format";
import { stepOf } from "../study/problems";

const useStyles = makeStyles({
  summary: { minHeight: "44px" },
  line: { margin: 0 },
  item: { whiteSpace: "nowrap", marginRight: "6px" },
  figure: { fontSize: tokens.fontSizeBase400, fontWeight: tokens.fontWeightSemibold },
  share: { fontSize: tokens.fontSizeBase200, color: tokens.colorNeutralForeground2 },
});

/** The best design and the worth of the user's own, in view on every step. */
export function Summary(): ReactElement {
  const styles = useStyles();
  const { state, study } = usePane();
  const { fit, best, ownEfficiency, problems, aim } = study;
  const working = [fit, best, ownEfficiency].some(({ status }) => status === "working");
  const ownProblem = problems.find((problem) => stepOf(problem) === "compare");
  return (
    <section className={styles.summary} aria-label="Summary" aria-live="polite" aria-busy={working}>
      <Progress task={fit} doing="Fitting the pilot data" />
      <Progress task={best} doing="Finding the best design" />
      {best.shown && (
        <>
          <p className={styles.line}>
            <span className={styles.item}>Measure at</span>
            {best.shown.map(([setting, weight]) => (
              <Fragment key={setting}>
                {" "}
                <span className={styles.item}>
                  <span className={styles.figure}>{short(setting)}</span>{" "}
                  <span className={styles.share}>({percent(weight, weight < 0.01 ? 1 : 0)})</span>
                </span>
              </Fragment>
            ))}
          </p>
          {ownEfficiency.shown !== undefined && (
            <p className={styles.line}>
              Your own design is <strong>{percent(ownEfficiency.shown)}</strong> efficient
              {aim && aim.criteria.length > 1 && " for its weakest aim"}.
            </p>
          )}
          {ownProblem && <Obstacle problem={ownProblem} lead="Your own design cannot be judged." brief />}
        </>
      )}
      {(best.status === "waiting" || best.problem) && problems.length > 0 && (
        <Obstacle problem={problems[0]} lead="No design yet." brief={stepOf(problems[0]) === state.step} />
      )}
    </section>
  );
}
