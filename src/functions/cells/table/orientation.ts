import { inThousands, widthOf } from "../number";
import {
  areCounts,
  areShares,
  ascends,
  distinct,
  hasRepeats,
  isSorted,
  most,
  positionsWhere,
  present,
} from "./series";
import { hasNumber, isLabel, numberOf, textIn, type Token, type Tokens } from "./token";
import { hintsOf, labelKey, MOST_HEADERS, type Hint } from "./vocabulary";

/** A design has settings and perhaps their runs; a list, only settings; data, settings and responses. */
export type Kind = "design" | "list" | "data";

const isNonzero = (token: Token): boolean => token !== 0 && hasNumber(token);

/** The rows and columns of a range that hold numbers. A 0 beside a title is a blank. */
export function extentOf(grid: Tokens): { rows: number[]; columns: number[] } {
  const rows: number[] = [];
  const filled = new Array<boolean>(widthOf(grid)).fill(false);
  for (let r = 0; r < grid.length; r++) {
    const row = grid[r];
    if (!row.some(isNonzero) && (!row.includes(0) || row.some(isLabel))) continue;
    rows.push(r);
    for (let c = 0; c < row.length; c++) filled[c] ||= hasNumber(row[c]);
  }
  return { rows, columns: positionsWhere(filled, Boolean) };
}

const ROLES: readonly Hint[] = ["amount", "response", "numbering", "spread"];
/** Up to this many numbers along a row are in order by chance too often to be taken for settings. */
const FEWEST_ALONG = 4;

/** True for labels that name different roles, as "Week" and "Runs" do and "Dose A" and "Dose B" do not. */
function areHeaders(labels: readonly (Token | undefined)[], settings: readonly string[] = []): boolean {
  if (labels.length < 2 || labels.length > MOST_HEADERS || !labels.every(isLabel)) return false;
  const texts = labels.map(textIn);
  const keys = texts.map(labelKey);
  if (settings.length > 1 && settings.every((name) => keys.includes(labelKey(name)))) return true;
  const hints = texts.map(hintsOf);
  const roles = hints.map((own) => ROLES.find((role) => own.has(role)));
  if (distinct(roles) > 1) return true;
  return hints[0].has("setting") && !/\d/.test(keys[0]) && !hints.slice(1).some((own) => own.has("setting"));
}

/** Two rows are settings above weights, unless they only make sense as two points of several settings. */
function areTwoPoints(first: readonly number[], second: readonly number[]): boolean {
  if (first.length !== second.length || first.length > 5 || areShares(second)) return false;
  const last = [first.at(-1)!, second.at(-1)!];
  if (areShares(last) && !areCounts(last)) return true;
  if (!areCounts(last) || last.includes(0) || ascends(first) || first[0] > second[0]) return false;
  return !areCounts(second) || most(second) > 3 * most(last);
}

const asThousands = (token: Token): number | undefined =>
  typeof token === "object" && token?.spelling?.open ? inThousands(token.spelling.value) : numberOf(token);

/** Whether a table lies on its side. `settings` is undefined where no model says how many there are. */
export function liesAcross(kind: Kind, grid: Tokens, settings?: readonly string[]): boolean {
  const { rows, columns } = extentOf(grid);
  const [height, width, count] = [rows.length, columns.length, settings?.length ?? 1];
  if (width <= 1) return false;
  const above = columns.map((c) => grid[rows[0] - 1]?.[c]);
  const left = rows.map((r) => grid[r][columns[0] - 1]);
  if (areHeaders(above, settings)) return false;
  if (areHeaders(left, settings)) return true;
  if (kind === "data") {
    const labelled = left.filter(isLabel).length >= Math.max(height - 1, 2);
    const [top, side] = [
      present(grid[rows[0]].map(numberOf)),
      present(rows.map((r) => numberOf(grid[r][columns[0]]))),
    ];
    const isSeries = (values: readonly number[]): boolean =>
      isSorted(values) && distinct(values) === values.length;
    const leadsAlongTop =
      width > FEWEST_ALONG &&
      (isSeries(top) || isSeries(present(grid[rows[0]].map(asThousands)))) &&
      (width > height || (!isSeries(side) && !hasRepeats(side)));
    return !above.every(isLabel) && (leadsAlongTop || (width > height && (labelled || height === count + 1)));
  }
  if (height === 1) return count === 1;
  const fits = (length: number): boolean => length === count || (kind === "design" && length === count + 1);
  if (fits(width) || !fits(height)) return false;
  const [first, second] = rows.map((r) => present(grid[r].map(numberOf)));
  return settings !== undefined || !areTwoPoints(first, second);
}
