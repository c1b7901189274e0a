import type { Cell, Cells } from "../../functions/cells/cell";
import { type Contents, lookAt } from "./look";

type Rows = readonly (readonly Cell[])[];

/** Excel passes a range as rows, and one cell sometimes bare. */
function asRows(cells: Cells): Rows {
  return (Array.isArray(cells) ? cells : [[cells]]) as Rows;
}

/** Turns each 0 into null where the cell is blank, and into "0" where it really holds a zero. */
function settleZeros(cells: Cells, contents: Contents | undefined): Cells {
  const rows = asRows(cells);
  if (contents?.rowCount !== rows.length || contents.columnCount !== rows[0].length) return cells;
  const settled = rows.map((row, i) =>
    row.map((cell, j) => {
      if (cell !== 0) return cell;
      const held = contents.at(i, j);
      return held === "" ? null : held === 0 ? "0" : cell;
    }),
  );
  return Array.isArray(cells) ? settled : settled[0][0];
}

/**
 * Excel may deliver a blank cell as 0. This asks the workbook about the zeros in the arguments at the positions
 * `sensitive`, and gives undefined at once where there is nothing to ask or no workbook to answer.
 */
export function resolveBlanks(
  args: Cells[],
  sensitive: readonly number[],
  addresses: readonly (string | undefined)[] | undefined,
): Promise<Cells[]> | undefined {
  if (!addresses || typeof Excel === "undefined") return undefined;
  const doubtful = sensitive.filter((i) => addresses[i] && asRows(args[i]).some((row) => row.includes(0)));
  if (doubtful.length === 0) return undefined;
  return Promise.all(
    args.map(async (cells, i) =>
      doubtful.includes(i) ? settleZeros(cells, await lookAt(addresses[i]!)) : cells,
    ),
  );
}
