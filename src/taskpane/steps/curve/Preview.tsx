import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane } from "../../context";
import { Note } from "../../controls/text";
import { BEST, CurvePlot, pilotSeries } from "../../plots/CurvePlot";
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
export function Preview(): ReactElement {
  const styles = useStyles();
  const { guess, pilot, best, labels } = usePane().study;
  return (
    <div className={styles.preview}>
      {guess ? (
        <CurvePlot
          guess={guess}
          pilot={pilot}
          designs={[{ ...BEST, allocation: best.shown }]}
          height={PLOT_HEIGHT}
        />
      ) : pilot ? (
        <Plot
          description="The pilot data."
          series={[pilotSeries(pilot)]}
          x={{ title: labels.setting }}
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
