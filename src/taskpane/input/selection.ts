import type { Cell } from "../../functions/cells/cell";
import { isBlank } from "../../functions/cells/number";
import { WorkbookError } from "../workbook/rules";
import type { SelectedArea } from "../workbook/workbook";

export type Grid = readonly (readonly Cell[])[];

/** The selected areas as one grid. */
export function joinAreas(areas: readonly SelectedArea[]): Grid {
  const filled = areas.filter(({ values }) => values.some((row) => !row.every(isBlank)));
  if (filled.length === 0)
    throw new WorkbookError("The selected cells are empty. Select the data, then try again.");
  return join(filled);
}

function join(areas: readonly SelectedArea[]): Grid {
  const [first] = areas;
  const all = (measure: (area: SelectedArea) => number): boolean =>
    areas.every((area) => measure(area) === measure(first));
  if (all(({ row }) => row) && all(({ values }) => values.length)) {
    return first.values.map((_, r) => areas.flatMap(({ values }) => values[r]));
  }
  const singleCells = areas.every(({ values }) => values.length === 1 && values[0].length === 1);
  if (singleCells || (all(({ column }) => column) && all(({ values }) => values[0].length))) {
    return areas.flatMap(({ values }) => values);
  }
  throw new WorkbookError(
    `The ${areas.length} selected areas do not line up. Select areas in the same rows, or in the same columns.`,
  );
}
