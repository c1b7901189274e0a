import type { Cells, Table } from "../../functions/cells/cell";
import { asTable, Call, withoutCautions, type Run } from "../calls/calls";
import { settingText, tidied } from "../format";
import { amountOf, designCells, inWholeRuns, placeOf, type Allocation } from "../input/allocation";
import { labelledGrids, plateOf } from "../input/plate";
import { refuse, waitFor } from "../messages/problems";
import { isEmpty } from "../state/facts";
import type { PaneState, PlateMap } from "../state/state";

export interface BenchRequest {
  readonly design: Allocation;
  readonly bench: PaneState["bench"];
}

/** The runs in random order: as IQRUNSHEET lists them, or in the wells of a plate. */
export type Layout = { readonly runs: Table } | { readonly plate: PlateMap };

export async function layoutOf({ design, bench }: BenchRequest, run: Run): Promise<Layout> {
  if (!inWholeRuns(design)) waitFor("Runs", "Give a number of runs first.");
  const { layout, seed, wells, avoidEdge } = bench;
  const cells = designCells(design);
  if (layout === "list") return { runs: asTable(await run(new Call<Cells>("IQRUNSHEET", [cells, seed]))) };
  const maps = asTable(await run(new Call<Cells>("IQPLATE", [cells, wells, seed, avoidEdge])));
  return { plate: plateOf(labelledGrids(maps)) };
}

export const isPipetted = ({ stocks }: PaneState["bench"]): boolean => !stocks.every(isEmpty);

/** One row of IQDILUTE's table, with a part for each setting. */
export interface Solution {
  readonly make: string;
  readonly parts: readonly { readonly concentration: number; readonly from: string; readonly take: number }[];
  readonly diluent: number;
  readonly total: number;
}

/** IQDILUTE's steps, for solutions that are `strength` times the settings. */
export async function pipettingOf({ design, bench }: BenchRequest, run: Run): Promise<Solution[]> {
  const stocks = placeOf(design[0]).map(
    (_, k) => bench.stocks[k] ?? waitFor("bench", "Enter a stock for each setting."),
  );
  if (isEmpty(bench.volume)) waitFor("bench", "Enter the volume to make of each solution.");
  const strength = bench.strength ?? 1;
  if (typeof strength !== "number" || strength <= 0)
    refuse("bench", "The strength must be a number above 0.");
  const made = design.map((row) => [...placeOf(row).map((u) => tidied(u * strength, 14)), amountOf(row)]);
  const call = new Call<Cells>("IQDILUTE", [designCells(made), stocks, bench.volume, bench.smallest]);
  const [, ...lines] = withoutCautions(await run(call));
  // A stronger solution is named for the setting that it gives, which is what the plate map shows.
  const nameOf = (make: unknown, i: number): string => {
    const row = strength === 1 ? undefined : design[i - (lines.length - design.length)];
    return row ? `For ${settingText(placeOf(row))}` : String(make);
  };
  return lines.map(([make, ...cells], i) => ({
    make: nameOf(make, i),
    parts: stocks.map((_, k) => ({
      concentration: Number(cells[3 * k]),
      from: String(cells[3 * k + 1]),
      take: Number(cells[3 * k + 2]),
    })),
    diluent: Number(cells.at(-2)),
    total: Number(cells.at(-1)),
  }));
}
