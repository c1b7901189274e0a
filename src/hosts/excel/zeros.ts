import type { Cell, Cells } from "../../functions/cells/cell";
import type { Contents } from "./look";

type Rows = readonly (readonly Cell[])[];
type Held = Contents["at"];

/** Excel passes a range as rows, and one cell sometimes bare. */
export function asRows(cells: Cells): Rows {
  return (Array.isArray(cells) ? cells : [[cells]]) as Rows;
}

/** The cells with each 0 replaced: by null for a blank, and by "0" for a zero that is certain. */
export function replaceZeros(cells: Cells, by: (row: number, column: number) => Cell): Cells {
  const rows = asRows(cells).map((row, i) =>
    row.includes(0) ? row.map((cell, j) => (cell === 0 ? by(i, j) : cell)) : row,
  );
  return Array.isArray(cells) ? rows : rows[0][0];
}

/** The cells with their zeros as the workbook has them. Undefined if those areas are not what was passed. */
export function settleZeros(cells: Cells, areas: readonly Contents[]): Cells {
  const rows = asRows(cells);
  const agrees = (held: Held): boolean =>
    rows.every((row, i) =>
      row.every((cell, j) => {
        const value = held(i, j);
        return cell === 0 ? value === 0 || value === "" : typeof cell !== "number" || value !== "";
      }),
    );
  const held = layouts(areas, rows.length, rows[0].length).find(agrees);
  return held && replaceZeros(cells, (i, j) => (held(i, j) === "" ? null : "0"));
}

/** The ways in which areas can make up so many rows and columns: one below another, or side by side. */
function layouts(areas: readonly Contents[], rows: number, columns: number): Held[] {
  const [{ inUse, at, rowCount, columnCount }] = areas;
  if (areas.length === 1 && inUse) {
    const covers = rows >= inUse.rowCount && columns >= inUse.columnCount;
    return covers && rows <= rowCount && columns <= columnCount ? [at] : [];
  }
  const turned = areas.map((area): Contents => ({
    rowCount: area.columnCount,
    columnCount: area.rowCount,
    at: (i, j) => area.at(j, i),
  }));
  const [below, beside] = [stacked(areas, rows, columns), stacked(turned, columns, rows)];
  return [below, beside && ((i: number, j: number) => beside(j, i))].filter((held) => held !== undefined);
}

function stacked(areas: readonly Contents[], rows: number, columns: number): Held | undefined {
  const height = areas.reduce((sum, { rowCount }) => sum + rowCount, 0);
  if (height !== rows || areas.some(({ columnCount }) => columnCount !== columns)) return undefined;
  return (row, column) => {
    let k = 0;
    while (row >= areas[k].rowCount) row -= areas[k++].rowCount;
    return areas[k].at(row, column);
  };
}
