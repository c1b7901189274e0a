import type { ReactElement } from "react";
import type { Diagnosis, Fit, Residual } from "../answers/fit";
import { usePane } from "../context";
import { DataTable, formatted } from "../controls/DataTable";
import { Fold } from "../controls/Fold";
import { Note, Notice } from "../controls/text";
import { Plot } from "../plots/Plot";

export function Verdict({ verdict, remedy }: Diagnosis): ReactElement {
  return (
    <Notice intent={remedy === "" ? "success" : "warning"}>
      <strong>{verdict}</strong> {remedy}
    </Notice>
  );
}

interface Props {
  readonly fit: Fit;
  readonly diagnosis: Diagnosis;
  readonly residuals: readonly Residual[];
}

/** What lies behind the verdict. */
export function FitDetails({ fit, diagnosis, residuals }: Props): ReactElement {
  const { settings } = usePane().answers.labels;
  const lone = settings.length === 1;
  const points = residuals.map(({ row, fitted, residual = NaN }) => ({
    x: lone ? row.settings[0] : fitted,
    y: residual,
  }));
  const ends = [Math.min, Math.max].map((pick) => points.reduce((end, { x }) => pick(end, x), points[0].x));
  return (
    <Fold title="The fit and its residuals">
      <Plot
        description="Each response's standardised residual."
        height={130}
        x={{ title: lone ? settings[0] : "Fitted", log: lone && ends[0] > 0 && ends[1] > 50 * ends[0] }}
        y={{ title: "Residual, in SDs" }}
        series={[
          { name: "Curve", color: "curve", mark: "dotted", points: ends.map((x) => ({ x, y: 0 })) },
          { name: "Data", color: "other", mark: "dot", points },
        ]}
      />
      <Note>
        Residuals should scatter evenly about 0. A bend suggests another model, and a funnel another noise.
      </Note>
      <DataTable
        label="The fit"
        rows={formatted(fit.table.filter((row) => row[2] !== "").map((row) => row.slice(0, 3)))}
      />
      <DataTable label="The evidence" rows={[["Check", "Result"], ...formatted(diagnosis.table)]} />
    </Fold>
  );
}
