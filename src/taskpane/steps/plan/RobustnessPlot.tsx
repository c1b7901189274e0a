import { useMemo, type ReactElement } from "react";
import { judgeRobustness, type Robustness } from "../../answers/robustness";
import { useReady, useTask } from "../../calls/useTask";
import { usePane } from "../../context";
import { DataTable } from "../../controls/DataTable";
import { Pending } from "../../controls/Pending";
import { Note } from "../../controls/text";
import { percent } from "../../format";
import { Plot } from "../../plots/Plot";

const LOOKS = {
  sure: { name: "Best for the guess", color: "other", mark: "dashed" },
  plan: { name: "Plan", color: "best", mark: "solid" },
  own: { name: "Your design", color: "own", mark: "dotted" },
} as const;

/** How each design fares if the guess is wrong. */
export function RobustnessPlot(): ReactElement {
  const { runner, answers } = usePane();
  const { study, family, guess, plan, own } = answers;
  const judged = useReady({ design: plan.value, study, family, guess });
  const task = useTask(
    runner,
    "Parameter",
    useMemo(() => judged && { ...judged, own }, [judged, own]),
    judgeRobustness,
  );
  return (
    <Pending task={task} doing="Trying other curves">
      {(robustness) => <Report {...robustness} />}
    </Pending>
  );
}

function Report({ hasPeak, designs }: Robustness): ReactElement {
  const settings = designs.flatMap(({ points }) => points.map(({ x }) => x));
  const overall = designs.flatMap(({ role, overall }) =>
    overall === undefined ? [] : [[LOOKS[role].name, percent(overall)]],
  );
  const moved = hasPeak ? "its peak lies elsewhere" : "it is stretched along the setting's axis";
  return (
    <>
      {settings.length > 0 && (
        <>
          <Plot
            description={`The efficiency of each design if the true curve has the same shape but ${moved}.`}
            x={{
              title: hasPeak ? "True peak" : "Stretch",
              log: true,
              min: Math.min(...settings),
              max: Math.max(...settings),
            }}
            y={{ title: "Efficiency (%)", max: 100 }}
            series={designs.map(({ role, points }) => ({
              ...LOOKS[role],
              points: points.map(({ x, y }) => ({ x, y: 100 * y })),
            }))}
          />
          <Note>Efficiency if the true curve has the shape that you expect, but {moved}.</Note>
        </>
      )}
      {settings.length + overall.length === 0 && (
        <Note>Give ranges under “How sure are you?” on the Curve step.</Note>
      )}
      {overall.length > 0 && (
        <DataTable label="Over your ranges" rows={[["Design", "Over your ranges"], ...overall]} />
      )}
    </>
  );
}
