import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane } from "../../context";
import { Note } from "../../controls/text";
import { CurvePlot, DATA, PLAN } from "../../plots/CurvePlot";
import { Plot } from "../../plots/Plot";

const PLOT_HEIGHT = 150;

const useStyles = makeStyles({
  // The room is kept while there is no curve, so that no field moves as the user types.
  preview: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", minHeight: `${PLOT_HEIGHT + 20}px` },
  empty: {
    display: "grid",
    placeContent: "center",
    border: `1px dashed ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
  },
});

/** The curve as it stands, or else the pilot data alone. */
export function Preview(): ReactElement | null {
  const styles = useStyles();
  const { guess, pilot, plan, labels } = usePane().answers;
  if (labels.settings.length > 2) return null;
  return (
    <div className={styles.preview} style={labels.settings.length > 1 ? { minHeight: 240 } : undefined}>
      {guess ? (
        <CurvePlot
          guess={guess}
          data={[{ ...DATA, rows: pilot?.rows }]}
          designs={[{ ...PLAN, allocation: plan.shown }]}
          height={PLOT_HEIGHT}
        />
      ) : pilot ? (
        <Plot
          description="The data."
          series={[{ ...DATA, points: pilot.rows.map(({ settings: [x], response: y }) => ({ x, y })) }]}
          x={{ title: labels.settings[0] }}
          y={{ title: labels.response }}
          height={PLOT_HEIGHT}
        />
      ) : (
        <div className={styles.empty}>
          <Note>Your curve is drawn here as you describe it.</Note>
        </div>
      )}
    </div>
  );
}
