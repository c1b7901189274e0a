import type { ReactElement } from "react";
import { usePane } from "../../context";
import { Estimates } from "../../controls/Estimates";
import { Fold } from "../../controls/Fold";
import { Note } from "../../controls/text";
import { viewOf } from "../../maths/view";
import { Plot } from "../../plots/Plot";
import { rangeOf } from "../../study/pilot";

/** The fit's table and residuals. */
export function FitReport(): ReactElement | null {
  const { fit, family, guess, variance, labels } = usePane().study;
  if (!fit.value || !family) return null;
  const { pilot, theta, table } = fit.value;
  const curve = family.model.curve(theta);
  const points = pilot.settings.map((x, i) => {
    const mean = curve.mean(x);
    return { x, y: (pilot.responses[i] - mean) / (variance ? mean ** (variance / 2) : 1) };
  });
  const [first, last] = rangeOf(pilot);
  // On the same axis as the curve above, where that could be drawn.
  const { from, to, log } = guess ? viewOf(guess, pilot.settings) : { from: first, to: last, log: false };
  const reach = 1.15 * points.reduce((most, { y }) => Math.max(most, Math.abs(y) || 0), 0) || 1;
  return (
    <Fold title="The fit and its residuals" inUse>
      <Plot
        description="Each response less the fitted curve, against its setting."
        height={130}
        x={{ title: labels.setting, min: from, max: to, log }}
        y={{ title: variance ? "Weighted residual" : "Residual", min: -reach, max: reach }}
        series={[
          { name: "Curve", color: "curve", mark: "dotted", points: [from, to].map((x) => ({ x, y: 0 })) },
          { name: "Pilot data", color: "other", mark: "dot", points },
        ]}
      />
      <Note>
        Residuals should scatter evenly about 0. A bend suggests another model, and a funnel another noise.
      </Note>
      <Estimates label="The fit" table={table} digits={4} />
    </Fold>
  );
}
