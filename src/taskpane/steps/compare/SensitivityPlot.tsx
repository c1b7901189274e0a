import type { ReactElement } from "react";
import { usePane } from "../../context";
import { Pending } from "../../controls/Pending";
import { Note } from "../../controls/text";
import { short } from "../../format";
import { Plot } from "../../plots/Plot";
import { sensitivities, type Sensitivities } from "../../study/sensitivity";
import { useReady } from "../../study/useStudy";
import { useTask } from "../../study/useTask";
import { useAimWords } from "../useAimWords";

export function SensitivityPlot(): ReactElement {
  const { runner, study } = usePane();
  const input = useReady({ design: study.own?.allocation, guess: study.guess, aim: study.aim });
  const task = useTask(runner, "design", input, sensitivities);
  return (
    <Pending task={task} doing="Finding the sensitivity">
      {(found) => <Report {...found} />}
    </Pending>
  );
}

function Report({ criterion, view, own, optimal }: Sensitivities): ReactElement {
  const { labels } = usePane().study;
  const words = useAimWords();
  const top = own?.reduce((highest, point) => (point.y > highest.y ? point : highest));
  const advice = !top
    ? "Your design has no sensitivity, since it cannot estimate what this aim asks for."
    : top.y > 1.001
      ? `Yours gains most from a run near ${short(top.x, 2)}.`
      : "Yours stays within it.";
  const bound = [view.from, view.to].map((x) => ({ x, y: 1 }));
  return (
    <>
      <Plot
        description={`The sensitivity of each design, and the bound of 1. ${advice}`}
        x={{ title: labels.setting, min: view.from, max: view.to, log: view.log }}
        y={{ title: "Sensitivity", min: 0 }}
        series={[
          { name: "Bound", color: "curve", mark: "dotted", points: bound },
          ...(optimal
            ? [{ name: "Optimal design", color: "best", mark: "solid", points: optimal } as const]
            : []),
          ...(own ? [{ name: "Your design", color: "own", mark: "dashed", points: own } as const] : []),
        ]}
      />
      <Note>
        The worth of one more run at each setting, for the aim “{words(criterion)}”. An optimal design never
        rises above the bound. {advice}
      </Note>
    </>
  );
}
