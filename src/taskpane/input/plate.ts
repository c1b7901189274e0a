import type { Cell } from "../../functions/cells/cell";
import { isBlank, tidy } from "../../functions/cells/number";
import { kindOf, tokenOf } from "../../functions/cells/table/token";
import type { Labels } from "../curves/guess";
import { refuse } from "../messages/problems";
import type { PlateMap } from "../state/state";
import type { Grid } from "./selection";
import { WELL } from "./measurements";
import { readValue } from "./typed";

const letterOf = (row: number): string => String.fromCharCode(65 + row);
const valueOf = (cell: Cell | undefined): Cell =>
  typeof cell === "string" ? readValue(cell) : (cell ?? null);

/** More columns of bare numbers than a table of replicates is likely to have. */
const PLATE_LIKE_COLUMNS = 6;

/** The grids in a table whose rows are labelled A, B, C…, each as wide as the numbers above it run. */
export function labelledGrids(table: Grid): Grid[] {
  const is = (row: number, column: number, text: string): boolean =>
    tidy(String(table[row]?.[column] ?? "")) === text;
  return table.flatMap((cells, top) =>
    cells.flatMap((_, left) => {
      if (!is(top, left, "A") || !is(top + 1, left, "B")) return [];
      let [rows, columns] = [2, 0];
      while (is(top + rows, left, letterOf(rows))) rows++;
      while (Number(valueOf(table[top - 1]?.[left + columns + 1])) === columns + 1) columns++;
      // Blocks are lettered too, but are not followed by a row of numbers.
      const numbers = cells.slice(left + 1).filter((cell) => typeof valueOf(cell) === "number");
      if (columns < 2 && numbers.length < PLATE_LIKE_COLUMNS) return [];
      const end = columns > 1 ? left + 1 + columns : undefined;
      return [table.slice(top, top + rows).map((row) => row.slice(left + 1, end))];
    }),
  );
}

/** The wells of a plate, from a map for each setting. */
export function plateOf(maps: readonly Grid[]): PlateMap {
  return maps[0].map((cells, r) =>
    cells.map((cell, c) => {
      if (isBlank(cell)) return [];
      const settings = maps.map((map) => valueOf(map[r]?.[c]));
      if (settings.every((value) => typeof value === "number")) return settings;
      return refuse(
        "result",
        `The plate map has no number for well ${letterOf(r)}${c + 1}. Put its setting back.`,
      );
    }),
  );
}

/** The readings in a table that is laid out as a plate; undefined for any other table. */
export function readingsIn(table: Grid, plate: PlateMap): Grid | undefined {
  const labelled = labelledGrids(table);
  if (labelled.length > 1)
    refuse("result", `There are ${labelled.length} grids here. Give only the readings.`);
  const numbered =
    table[0]?.length === plate[0]?.length && table[0]?.every((cell, c) => valueOf(cell) === c + 1);
  const grid = labelled[0] ?? (numbered ? table.slice(1) : table);
  const [rows, columns] = [grid.length, grid[0]?.length ?? 0];
  const headed = grid[0]?.filter((cell) => typeof valueOf(cell) === "string").length * 2 > columns;
  if (labelled.length === 0 && headed) return undefined;
  if (rows === plate.length && columns === plate[0]?.length) return grid;
  if (columns < PLATE_LIKE_COLUMNS || (plate.length === 0 && labelled.length === 0)) return undefined;
  const placed = onUsedWells(grid, plate);
  if (placed) return placed;
  if (plate.length === 0)
    refuse("result", "These readings have no plate map. Insert one on the Bench step, and fill it in.");
  return refuse(
    "result",
    `The readings are ${rows} × ${columns}, but the plate is ${plate.length} × ${plate[0].length}. Give the whole plate.`,
  );
}

/** A grid that lacks only unused rows and columns, as a paste loses its empty last rows, laid on the whole plate. */
function onUsedWells(grid: Grid, plate: PlateMap): Grid | undefined {
  const spanOf = (used: readonly boolean[]): number[] => [used.indexOf(true), used.lastIndexOf(true) + 1];
  const [top, bottom] = spanOf(plate.map((wells) => wells.some((well) => well.length > 0)));
  const [left, right] = spanOf((plate[0] ?? []).map((_, c) => plate.some((wells) => wells[c].length > 0)));
  const from = (row: number, column: number): Grid =>
    plate.map((wells, r) => wells.map((_, c) => grid[r - row]?.[c - column] ?? null));
  if (grid.length === bottom - top && grid[0].length === right - left) return from(top, left);
  const startsAtA = grid.slice(0, top).every((cells) => cells.every(isBlank));
  return startsAtA && grid.length === bottom && grid[0].length === plate[0]?.length ? from(0, 0) : undefined;
}

/** Each reading beside its well's settings, one a row. Wells that the map leaves empty are left out. */
export function pairedWith(plate: PlateMap, readings: Grid, { settings, response }: Labels): Grid {
  const rows = plate.flatMap((wells, r) =>
    wells.flatMap((well, c) =>
      well.length > 0 ? [[`${letterOf(r)}${c + 1}`, ...well, valueOf(readings[r][c])]] : [],
    ),
  );
  if (rows[0]?.length !== settings.length + 2)
    refuse(
      "result",
      "The plate map is of another study, with another number of settings. Open that study first.",
    );
  if (rows.every((row) => row.at(-1) === null)) refuse("result", "There are no readings yet. Fill them in.");
  const stray = rows.find(
    (row) => !["number", "blank", "missing"].includes(kindOf(tokenOf("pilot", row.at(-1)))),
  );
  if (stray)
    refuse("result", `Well ${stray[0]} reads “${stray.at(-1)}”. Correct it, or write NA to leave it out.`);
  return [[WELL, ...settings, response], ...rows];
}
