import type { ReactElement } from "react";
import { useBind, usePane } from "../../context";
import { Choice } from "../../controls/Choice";
import { Entry } from "../../controls/Entry";
import { Columns } from "../../controls/layout";
import { GroupFault } from "../../controls/Obstacle";
import { Pending } from "../../controls/Pending";
import { BenchFolds } from "./BenchFolds";
import { NoiseEntry, Precision } from "./Precision";
import { PlanReport } from "./PlanReport";

export function RunsStep(): ReactElement {
  const { state, study } = usePane();
  const bind = useBind("runs");
  return (
    <>
      <Choice
        label="Plan for"
        across
        options={[
          ["runs", "A number of runs"],
          ["power", "A power"],
        ]}
        {...bind("size")}
      />
      {state.runs.size === "runs" ? (
        <Entry label="New runs" field="runs" hint="One run is one measurement." {...bind("count")} />
      ) : (
        <>
          <Columns>
            <Entry label="Power" unit="%" field="power" {...bind("power")} />
            <Entry label="Significance level" unit="%" field="alpha" {...bind("alpha")} />
          </Columns>
          <NoiseEntry />
          <GroupFault field="runs" />
        </>
      )}
      <Pending task={study.plan} doing="Placing the runs" quiet>
        {(plan) => <PlanReport plan={plan} />}
      </Pending>
      <BenchFolds />
      <Precision />
    </>
  );
}
