import { isBlank } from "../../functions/cells/number";
import { BENCH_TITLES } from "../block/benchSheet";
import { labelledGrids, plateOf } from "../input/plate";
import type { Grid } from "../input/selection";
import type { PlateMap } from "../state/state";
import { SHEET } from "../workbook/rules";
import type { Workbook } from "../workbook/workbook";

export type Bench = { readonly plate: PlateMap; readonly readings: Grid } | { readonly runs: Grid };

/** Room for the maps of four settings on the largest plate. */
const FIRST_LOOK = { row: 0, column: 0, rows: 200, columns: 26 };

/** What the active sheet holds, if the Bench step inserted it. Its own map is read, whatever the plan is by now. */
export async function readBench(
  workbook: Pick<Workbook, "activeCell" | "readArea">,
): Promise<Bench | undefined> {
  const { sheetId } = await workbook.activeCell();
  let { values } = await workbook.readArea(sheetId, FIRST_LOOK);
  const rowOf = (title: string): number => values.findIndex(([first]) => first === title);

  const readingsAt = rowOf(BENCH_TITLES.readings);
  if (readingsAt >= 0) {
    const [maps, [readings]] = [values.slice(0, readingsAt), values.slice(readingsAt)].map(labelledGrids);
    return maps.length > 0 && readings ? { plate: plateOf(maps), readings } : undefined;
  }

  const top = rowOf(BENCH_TITLES.runs) + 1;
  if (top === 0) return undefined;
  const columns = [...values[top], null].findIndex(isBlank);
  const endOf = (): number => values.findIndex((row, r) => r > top && row.slice(0, columns).every(isBlank));
  while (endOf() < 0 && values.length < SHEET.rows) {
    const rows = Math.min(SHEET.rows, 8 * values.length);
    ({ values } = await workbook.readArea(sheetId, { ...FIRST_LOOK, rows, columns }));
  }
  return { runs: values.slice(top, endOf()).map((row) => row.slice(0, columns)) };
}
