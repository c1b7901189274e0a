import type { ReactElement } from "react";
import { sensitivities, type Judged, type Sensitivities } from "../../answers/compare";
import { useTask } from "../../calls/useTask";
import { usePane } from "../../context";
import { Pending } from "../../controls/Pending";
import { Note } from "../../controls/text";
import { aimWords } from "../../curves/aims";
import { short } from "../../format";
import { axisOf } from "../../plots/series";
import { Plot } from "../../plots/Plot";

export function SensitivityPlot({ judged }: { judged: Judged }): ReactElement {
  const task = useTask(usePane().runner, "own", judged, sensitivities);
  return (
    <Pending task={task} doing="Finding the sensitivity">
      {(found) => <Report {...found} />}
    </Pending>
  );
}

function Report({ aim, view, own, optimal }: Sensitivities): ReactElement {
  const { labels, family } = usePane().answers;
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
        x={axisOf(labels.settings[0], view)}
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
        The worth of one more run at each setting, for the aim “{aimWords(aim, family?.text, family?.names)}”
        at your guess. An optimal design never rises above the bound. {advice}
      </Note>
    </>
  );
}
