import { useMemo, type ReactElement } from "react";
import { usePane } from "../../context";
import { DataTable } from "../../controls/DataTable";
import { Pending } from "../../controls/Pending";
import { Note } from "../../controls/text";
import { percent } from "../../format";
import { Plot } from "../../plots/Plot";
import { judgeRobustness, type Robustness } from "../../study/robustness";
import { useTask } from "../../study/useTask";

const LOOKS = {
  local: { name: "Best for the guess", color: "best", mark: "dashed" },
  robust: { name: "Robust design", color: "other", mark: "solid" },
  own: { name: "Your design", color: "own", mark: "dotted" },
} as const;

/** How each design fares if the guess is wrong. */
export function RobustnessPlot(): ReactElement {
  const { runner, study } = usePane();
  const { question, own } = study;
  const best = study.best.value;
  const input = useMemo(
    () => question && best && { question, best, own: own?.allocation },
    [question, best, own],
  );
  const task = useTask(runner, "doubt", input, judgeRobustness);
  return (
    <Pending task={task} doing="Trying other curves">
      {(robustness) => <Report {...robustness} />}
    </Pending>
  );
}

function Report({ hasPeak, designs }: Robustness): ReactElement {
  const settings = designs.flatMap(({ points }) => points.map(({ x }) => x));
  const lowest = designs.flatMap(({ role, lowest }) =>
    lowest === undefined ? [] : [[LOOKS[role].name, percent(lowest)]],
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
      {lowest.length > 0 && (
        <DataTable label="Worst cases" rows={[["Design", "Efficiency at worst"], ...lowest]} />
      )}
    </>
  );
}
