import type { ReactElement } from "react";
import { useBind, usePane } from "../../context";
import { Entry } from "../../controls/Entry";
import { Estimates } from "../../controls/Estimates";
import { Fold } from "../../controls/Fold";
import { Note } from "../../controls/text";
import { short } from "../../format";

function meaning(variance = 0): string {
  if (variance === 0) return "The standard deviation of repeated measurements.";
  if (variance === 2) return "The coefficient of variation, such as 10%.";
  return `The σ for which the variance is σ² times the response to the power ${variance}.`;
}

export function NoiseEntry(): ReactElement {
  const { variance, fit } = usePane().study;
  const fitted = fit.value?.sigma;
  return (
    <Entry
      label="Noise"
      field="sigma"
      hint={meaning(variance)}
      placeholder={fitted ? `${short(fitted)}, from the fit` : undefined}
      {...useBind("runs")("sigma")}
    />
  );
}

/** The standard errors to expect from the plan. */
export function Precision(): ReactElement {
  const { state, study } = usePane();
  const bind = useBind("runs");
  const plan = study.plan.shown;
  const asks = state.runs.size === "runs";
  return (
    <Fold
      title="Precision to expect"
      inUse={asks && state.runs.sigma !== ""}
      fields={asks ? ["sigma", "alpha"] : []}
    >
      {asks && (
        <>
          <NoiseEntry />
          <Entry label="Significance level" unit="%" field="alpha" {...bind("alpha")} />
        </>
      )}
      {plan?.precision && <Estimates label="Precision" table={plan.precision} digits={3} />}
      {plan && !plan.precision && plan.request.bench.sigma !== undefined && (
        <Note>This plan has too few settings or runs to give every parameter a standard error.</Note>
      )}
    </Fold>
  );
}
