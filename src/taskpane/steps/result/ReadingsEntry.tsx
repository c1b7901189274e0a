import { useState, type ReactElement } from "react";
import { usePane } from "../../context";
import { selection } from "../../controls/FromSelection";
import { Note } from "../../controls/text";
import { pairedWith, readingsIn } from "../../input/plate";
import type { Grid } from "../../input/selection";
import { pastedTable, type Data } from "../../input/measurements";
import { gridOf, pastedFrom } from "../../input/tables";
import { attempt, refuse } from "../../messages/problems";
import { readBench } from "../../sheet/readBench";
import type { Pasted, PlateMap } from "../../state/state";
import { DataEntry } from "../DataEntry";

/** The results: from the sheet that the Bench step inserted, from any table, or as a bare grid of a plate's readings. */
export function ReadingsEntry({ data, error }: { data?: Data; error?: string }): ReactElement {
  const { state, store, workbook, answers } = usePane();
  const { labels } = answers;
  const [remark, setRemark] = useState<{ of: Pasted; text: string; fault?: boolean }>();
  // Positions of points that were left out mean nothing in other data.
  const set = (pasted: Pasted): void => store.edit("result", { data: pasted, leftOut: [] });

  /** Sets the data from a grid of readings, if the table is one. */
  function takePlate(table: Grid, plate: PlateMap): boolean {
    const readings = readingsIn(table, plate);
    if (!readings) return false;
    const paired = pastedTable(pairedWith(plate, readings, labels), labels);
    set(paired);
    const which = plate === state.bench.plate ? "that you inserted last" : "on that sheet";
    setRemark({ of: paired, text: `Each reading is paired with its well on the plate map ${which}.` });
    return true;
  }

  function change(pasted: Pasted): void {
    const table = pasted.text !== state.result.data.text && attempt("result", () => gridOf(pasted)).value;
    const { value: taken, problem } = attempt("result", () => table && takePlate(table, state.bench.plate));
    if (taken) return;
    set(pasted);
    if (problem) setRemark({ of: pasted, text: problem.message, fault: true });
  }

  async function takeSheet(): Promise<void> {
    const bench = await readBench(workbook);
    if (!bench)
      refuse(
        "result",
        "This sheet has no run sheet or plate map from the Bench step. Go to that sheet, or select your data.",
      );
    if ("plate" in bench) return void takePlate(bench.readings, bench.plate);
    if (bench.runs[0].length !== labels.settings.length + 2)
      refuse(
        "result",
        "The run sheet is of another study, with another number of settings. Open that study first.",
      );
    set(pastedTable(bench.runs, labels));
  }

  async function takeCells(grid: Grid): Promise<void> {
    const bench = await readBench(workbook);
    if (!takePlate(grid, bench && "plate" in bench ? bench.plate : state.bench.plate)) set(pastedFrom(grid));
  }

  const current = remark?.of === state.result.data ? remark : undefined;
  return (
    <DataEntry
      label="Your results"
      value={state.result.data}
      onChange={change}
      data={data}
      error={current?.fault ? current.text : error}
      hint="Read the sheet that you filled in, or paste a plate's grid, or settings beside their responses."
      sources={[{ text: "Read this sheet", take: takeSheet }, selection("your results", takeCells)]}
    >
      {current && !current.fault && <Note>{current.text}</Note>}
    </DataEntry>
  );
}
