import { BLOCK_COLUMNS } from "../state/facts";
import type { Link } from "../state/state";
import type { Position } from "../workbook/block";
import { SHEET } from "../workbook/rules";
import type { Workbook } from "../workbook/workbook";
import { findStudy, keywordIn, WIDEST_GAP, type Found, type Strip } from "./findStudy";

export type Reader = Pick<Workbook, "readArea">;

/** A study block as the sheet held it. */
export interface Sighting {
  readonly link: Link;
  readonly found: Found;
  readonly strip: Strip;
  /** The sheet's cell at which the strip begins. */
  readonly origin: Position;
}

/** The block that the cell belongs to. One row is read first, since most selections are in no block. */
export async function studyAt(
  workbook: Reader,
  { sheetId, row, column }: Position & { sheetId: string },
): Promise<Sighting | undefined> {
  const left = Math.max(0, column - BLOCK_COLUMNS + 1);
  const { values } = await workbook.readArea(sheetId, {
    row,
    column: left,
    rows: 1,
    columns: column - left + 1,
  });
  for (const [offset, cell] of values[0].entries()) {
    const seen =
      keywordIn(cell) && (await studyIn(workbook, { sheetId, row, column: left + offset, rows: 1 }));
    if (seen && offset + left + seen.link.columns > column) return seen;
  }
  return undefined;
}

/** The block that has a keyword in one of these rows of the column, wherever it now begins and ends. */
export async function studyIn(
  workbook: Reader,
  { sheetId, row, column, rows }: Omit<Link, "columns">,
): Promise<Sighting | undefined> {
  for (let reach = 2 * WIDEST_GAP; ; reach *= 8) {
    const origin = { row: Math.max(0, row - reach), column };
    const end = Math.min(SHEET.rows, row + rows + reach);
    const columns = Math.min(BLOCK_COLUMNS, SHEET.columns - column);
    const strip = await workbook.readArea(sheetId, { ...origin, rows: end - origin.row, columns });
    let found: Found | undefined;
    for (let at = row; at < row + rows && !found; at++)
      if (keywordIn(strip.values[at - origin.row]?.[0])) found = findStudy(strip, at - origin.row);
    if (!found) return undefined;
    const mayGoOn =
      (origin.row > 0 && found.first < WIDEST_GAP) ||
      (end < SHEET.rows && strip.values.length - found.last <= WIDEST_GAP);
    if (mayGoOn) continue;
    const size = { rows: found.last - found.first + 1, columns: found.columns };
    return { link: { sheetId, row: origin.row + found.first, column, ...size }, found, strip, origin };
  }
}
