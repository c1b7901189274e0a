import { useMemo, type ReactElement } from "react";
import { isPipetted, layoutOf, pipettingOf } from "../../answers/bench";
import { benchSheet } from "../../block/benchSheet";
import { useTask } from "../../calls/useTask";
import { useBind, usePane } from "../../context";
import { Cautions } from "../../controls/Cautions";
import { Choice, Menu } from "../../controls/Choice";
import { DataTable, formatted } from "../../controls/DataTable";
import { NumberEntry } from "../../controls/Entry";
import { Fold } from "../../controls/Fold";
import { InsertButton } from "../../controls/InsertButton";
import { Columns } from "../../controls/layout";
import { Pending } from "../../controls/Pending";
import { Note } from "../../controls/text";
import { Tick } from "../../controls/Tick";
import type { Job } from "../../controls/useInsert";
import { valueOf } from "../../state/facts";
import { Pipetting } from "./Pipetting";
import { PlatePicture } from "./PlatePicture";

const WELLS = ["6", "12", "24", "48", "96", "384"].map((wells) => [wells, `${wells} wells`] as const);

/** The sheet has them all. */
const RUNS_SHOWN = 6;

export function BenchStep(): ReactElement {
  const { state, store, runner, answers } = usePane();
  const bind = useBind("bench");
  const { bench } = state;
  const { labels, family } = answers;
  const design = answers.plan.value;
  const request = useMemo(
    () => design && { design, bench },
    [design, JSON.stringify({ ...bench, plate: [] })],
  );
  const layout = useTask(runner, "bench", request, layoutOf);
  const pipetting = useTask(runner, "bench", isPipetted(bench) ? request : undefined, pipettingOf);
  const ready = design && family && layout.value && (pipetting.value || !isPipetted(bench));

  function build(): Job {
    const laid = layout.value;
    if (!ready || !laid) throw new Error("There is no plan yet.");
    const fit = state.insert.live ? { family, variance: valueOf(state.study, "Noise") } : undefined;
    return {
      block: benchSheet({ design, labels, bench, fit, layout: laid, pipetting: pipetting.value }),
      after: () => "plate" in laid && store.edit("bench", { plate: laid.plate }),
    };
  }
  return (
    <>
      <Choice
        label="Lay the runs out, in random order"
        across
        options={[
          ["list", "As a list"],
          ["plate", "On a plate"],
        ]}
        {...bind("layout")}
      />
      {bench.layout === "plate" && (
        <>
          <Menu
            label="Plate"
            options={WELLS}
            value={String(bench.wells)}
            onChange={(wells) => bind("wells").onChange(Number(wells))}
          />
          <Tick label="Leave the edge empty" {...bind("avoidEdge")} />
        </>
      )}
      <Pending task={layout} doing="Laying out the runs">
        {(laid) =>
          "plate" in laid ? (
            <PlatePicture plate={laid.plate} />
          ) : (
            <DataTable
              label="The first runs"
              rows={[
                ["Run", ...labels.settings],
                ...formatted(laid.runs.slice(0, RUNS_SHOWN)),
                ...(laid.runs.length > RUNS_SHOWN ? [["…"]] : []),
              ]}
            />
          )
        }
      </Pending>
      <Pipetting task={pipetting} />
      <Cautions of={[layout, pipetting]} />
      <InsertButton build={ready ? build : undefined}>
        {bench.layout === "plate" ? "Insert the plate map" : "Insert the run sheet"}
      </InsertButton>
      <Note>
        It goes on a new sheet, as values, so no setting can change beside a response that you have measured.
      </Note>
      <Fold title="Another order">
        <Columns>
          <NumberEntry label="Seed" hint="Another number gives another order." {...bind("seed")} />
        </Columns>
      </Fold>
    </>
  );
}
