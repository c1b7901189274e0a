import type { ReactElement } from "react";
import { usePane } from "../../context";
import { DataTable, formatted } from "../../controls/DataTable";
import { Fold } from "../../controls/Fold";
import { Note } from "../../controls/text";
import { Plot } from "../../plots/Plot";
import { rangeOf } from "../../study/pilot";

/** The fit's table and residuals. */
export function FitReport(): ReactElement | null {
  const { fit, family, variance, labels } = usePane().study;
  if (!fit.value || !family) return null;
  const { pilot, theta, table } = fit.value;
  const curve = family.model.curve(theta);
  const points = pilot.settings.map((x, i) => {
    const mean = curve.mean(x);
    return { x, y: (pilot.responses[i] - mean) / (variance ? mean ** (variance / 2) : 1) };
  });
  const ends = rangeOf(pilot);
  return (
    <Fold title="The fit and its residuals" inUse>
      <Plot
        description="Each response less the fitted curve, against its setting."
        height={130}
        x={{ title: labels.setting }}
        y={{ title: variance ? "Weighted residual" : "Residual" }}
        series={[
          { name: "Curve", color: "curve", mark: "dotted", points: ends.map((x) => ({ x, y: 0 })) },
          { name: "Pilot data", color: "other", mark: "dot", points },
        ]}
      />
      <Note>
        Residuals should scatter evenly about 0. A bend suggests another model, and a funnel another noise.
      </Note>
      <DataTable label="The fit" rows={formatted(table)} />
    </Fold>
  );
}
