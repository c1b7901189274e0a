import type { ReactElement } from "react";
import { isPipetted, type Solution } from "../../answers/bench";
import type { Task } from "../../calls/useTask";
import { useBind, usePane } from "../../context";
import { DataTable } from "../../controls/DataTable";
import { NumberEntry } from "../../controls/Entry";
import { Fold } from "../../controls/Fold";
import { Columns } from "../../controls/layout";
import { Pending } from "../../controls/Pending";
import { Note } from "../../controls/text";
import { settingText, short } from "../../format";
import { withAt } from "../../state/facts";

function stepOf({ make, parts, diluent }: Solution): string[] {
  const taken = parts.filter(({ take }) => take > 0).map(({ take, from }) => `${short(take)}\u00a0${from}`);
  return [
    `${make}: ${settingText(parts.map(({ concentration }) => concentration))}`,
    [...taken, `${short(diluent)}\u00a0diluent`].join(" + "),
  ];
}

/** How to make each concentration from a stock. */
export function Pipetting({ task }: { task: Task<Solution[]> }): ReactElement {
  const { state, answers } = usePane();
  const bind = useBind("bench");
  const { bench } = state;
  const { settings } = answers.labels;
  return (
    <Fold title="Pipetting" inUse={isPipetted(bench) || bench.layout === "plate"}>
      <Columns>
        {settings.map((name, k) => (
          <NumberEntry
            key={k}
            label={settings.length > 1 ? `Stock of ${name}` : "Stock"}
            value={bench.stocks[k] ?? null}
            onChange={(stock) => bind("stocks").onChange(withAt(bench.stocks, k, stock))}
          />
        ))}
        <NumberEntry label="Make of each" unit="µL" {...bind("volume")} />
        <NumberEntry label="Nothing under" unit="µL" {...bind("smallest")} />
        <NumberEntry label="Strength" unit="×" placeholder="1" {...bind("strength")} />
      </Columns>
      <Note>
        Give the stock in the setting's unit. If a solution will be half of the well's volume, its strength is
        2.
      </Note>
      <Pending task={task} doing="Working out the volumes">
        {(solutions) => (
          <DataTable label="Pipetting steps" rows={[["Make", "From, in µL"], ...solutions.map(stepOf)]} />
        )}
      </Pending>
    </Fold>
  );
}
