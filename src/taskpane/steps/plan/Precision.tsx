import type { ReactElement } from "react";
import { lastTermPower } from "../../answers/plan";
import { numberAt } from "../../calls/calls";
import { useReady, useTask } from "../../calls/useTask";
import { useBind, usePane } from "../../context";
import { DataTable, formatted } from "../../controls/DataTable";
import { NumberEntry } from "../../controls/Entry";
import { Fold } from "../../controls/Fold";
import { Pending } from "../../controls/Pending";
import { Paragraph } from "../../controls/text";
import { aimWords } from "../../curves/aims";
import { short } from "../../format";
import { SigmaEntry } from "../curve/NoiseFields";
import { powerText } from "./PlanReport";
import { sizeKindOf } from "./Size";

/** The limits to expect from the plan, if the guess is right. */
export function Precision(): ReactElement {
  const asks = sizeKindOf(usePane().state.study) === "Runs";
  return (
    <Fold title="Precision to expect">
      {asks && <SigmaEntry />}
      <Expected />
    </Fold>
  );
}

function Expected(): ReactElement {
  const { state, runner, answers } = usePane();
  const alpha = useBind("test")("alpha");
  const { worth, family, guess, study, plan } = answers;
  const table = worth.shown?.table ?? [];
  const tested = guess?.limits.length === 1 && numberAt(table, "Power") === undefined;
  const request = useReady({
    design: plan.value,
    study,
    family,
    theta: tested ? guess.curve.theta : undefined,
    alpha: state.test.alpha ?? 0.05,
  });
  const power = useTask(runner, "Runs", request, lastTermPower);
  const named = table
    .slice(1)
    .filter((row) => row[3] !== "")
    .map(([label, , value, , half]) => [
      aimWords(String(label).replace(/^Parameter: /, ""), "", family?.names),
      value,
      half || "Unknown",
    ]);
  const rows = named.filter(([name], i) => named.findIndex(([other]) => other === name) === i);
  return (
    <>
      {rows.length > 0 && (
        <DataTable
          label="Precision"
          rows={[["Quantity", "Value", "95% limits ±"], ...formatted(rows, (value) => short(value, 3))]}
        />
      )}
      <Pending task={power} doing="Finding the power">
        {(value) => <Paragraph>Is the model's last term needed?{powerText(value)}</Paragraph>}
      </Pending>
      {(power.shown !== undefined || alpha.value !== 0.05) && (
        <NumberEntry label="Significance level" unit="%" {...alpha} />
      )}
    </>
  );
}
