import { sum } from "../../../core/numeric/linear";
import { areConsecutive, areCounts, most, present } from "./series";
import {
  hasNumber,
  isLabel,
  isUnit,
  kindOf,
  numberOf,
  textIn,
  type Text,
  type Token,
  type Tokens,
} from "./token";
import { hintsOf, splitHeader } from "./vocabulary";

/** Which rows of a table hold its data, and what stands above them. */
export interface Body {
  readonly rows: readonly number[];
  /** For each column; "" where there is none. */
  readonly headers: readonly string[];
  readonly units: readonly string[];
}

/** The columns of a table, all of one length, and those of them that hold numbers. */
interface Sheet {
  readonly columns: Tokens;
  readonly numeric: Tokens;
  /** The first column that is mostly numbers. */
  readonly lead: readonly Token[];
}

/** A number that is no unit's, and no blank that arrived as 0. */
const isSolid = (token: Token): boolean => token !== 0 && kindOf(token) === "number";
const isEmpty = ({ columns }: Sheet, r: number): boolean =>
  columns.every((column) => !column[r] && column[r] !== 0);

/** True for a row with a number that can only be data: a solid one, or one of a run of settings with units. */
function hasData({ numeric, lead }: Sheet, r: number): boolean {
  const isMeasure = (row: number): boolean => kindOf(lead[row]) === "measure";
  return (
    numeric.some((column) => isSolid(column[r])) || (isMeasure(r) && (isMeasure(r - 1) || isMeasure(r + 1)))
  );
}

/** "5FU" above plain numbers is a name, though it could be read as a measure. */
function isName(column: readonly Token[], r: number): boolean {
  if (kindOf(column[r]) !== "measure") return isLabel(column[r]);
  return (
    !isUnit((column[r] as Text).unit!) &&
    !column.slice(r + 1, r + 4).some((next) => kindOf(next) === "measure")
  );
}

/** Replicates are headed 1, 2, 3, or by a temperature or a year. So is a plate. */
function isNumberedHeading({ numeric, lead }: Sheet, r: number): boolean {
  const others = numeric.filter((column) => column !== lead);
  const numbers = present(others.map((column) => numberOf(column[r])));
  const fromOne = areConsecutive(numbers, 2) && numbers[0] === 1;
  if (lead[r] === null) return fromOne;
  if (lead[r] === 0) {
    return (
      fromOne && numbers.length > 2 && !areCounts(present(others.map((column) => numberOf(column[r + 1]))))
    );
  }
  if (!isName(lead, r)) return false;
  const text = textIn(lead[r]);
  const hints = hintsOf(text);
  const heads = (hints.has("setting") || splitHeader(text).unit !== "") && !/\d/.test(splitHeader(text).name);
  const isFirst = !others.some((column) => isLabel(column[r - 1]));
  return !hints.has("control") && (fromOne || areConsecutive(numbers, 3) || (heads && isFirst));
}

function isHeading(sheet: Sheet, r: number): boolean {
  const { numeric, lead } = sheet;
  if (hasData(sheet, r)) return isNumberedHeading(sheet, r);
  // Under a header, "Control" is a setting that has no number yet.
  if (isLabel(lead[r - 1]) && isLabel(lead[r]) && hintsOf(textIn(lead[r])).has("control")) return false;
  const isUnitRow = isLabel(lead[r - 1]) && numeric.every((column) => bare(textIn(column[r])) === "");
  if (isUnitRow || lead[r] === null || numeric.some((column) => isName(column, r))) return true;
  return !numeric.some((column) => hasNumber(column[r])) && isEmpty(sheet, r + 1);
}

function isFooting(sheet: Sheet, r: number): boolean {
  const { columns, numeric, lead } = sheet;
  const label = columns
    .slice(0, columns.indexOf(lead) + 1)
    .map((column) => column[r])
    .find(isLabel);
  const hints = hintsOf(textIn(label));
  const sumsUp = hints.has("total") || hints.has("centre") || hints.has("spread");
  if (sumsUp && !hasNumber(lead[r])) return true;
  if (
    hints.has("total") &&
    (lead[r] === 0 || numberOf(lead[r]) === sum(present(lead.slice(0, r).map(numberOf))))
  )
    return true;
  if (hasData(sheet, r)) return false;
  if (numeric.every((column) => column[r] === null)) return true;
  if (!numeric.some((column) => isLabel(column[r]))) return !hasNumber(lead[r]) && isEmpty(sheet, r - 1);
  // A word that ends a list, such as "overnight", is one more setting.
  return numeric.length > 1 || !hasNumber(lead[r - 1]) || textIn(lead[r]).split(" ").length > 2;
}

const bare = (text: string): string => text.replace(/^[([](.*)[)\]]$/, "$1").replace(/^[-–—]$/, "");

/** The headers, among the titles and the units above the data. */
function headingOf({ columns, numeric }: Sheet, top: number): Omit<Body, "rows"> {
  if (top === 0) return { headers: columns.map(() => ""), units: columns.map(() => "") };
  const at = (r: number, some: Tokens): string[] =>
    some.map((column) => (column[r] === 0 ? "" : textIn(column[r])));
  const rows = Array.from({ length: top }, (_, r) => r).filter((r) => {
    const [first, ...others] = at(r, columns);
    return (
      at(r, numeric).some(Boolean) &&
      (others.some(Boolean) || numeric.length === 1 || hintsOf(first).has("sureSetting"))
    );
  });
  const last = rows.at(-1) ?? -1;
  const namesUnits = at(last, numeric).some((text) => isUnit(bare(text)) || /^\(.*\)$/.test(text));
  const unitRow =
    rows.length > 1 && namesUnits && at(rows.at(-2)!, numeric).every(Boolean) ? rows.pop()! : -1;
  const tells = (r: number): boolean => at(r, numeric).some((text) => hintsOf(text).size > 0);
  const full = rows.slice(-2).filter((r) => at(r, numeric).every(Boolean));
  const headers = at(full.filter(tells).at(-1) ?? rows.at(-1) ?? -1, columns);
  return {
    headers,
    units: at(unitRow, columns).map((unit, c) => bare(unit) || splitHeader(headers[c]).unit),
  };
}

/** Finds the data between titles and headers above, and totals and notes below. */
export function bodyOf(columns: Tokens): Body {
  const counts = columns.map((column) =>
    column.reduce<number>((n, token) => n + Number(hasNumber(token)), 0),
  );
  const fullest = most(counts);
  if (!(fullest > 0)) return { rows: [], headers: columns.map(() => ""), units: columns.map(() => "") };
  const lead = columns[counts.findIndex((count) => 2 * count >= fullest)];
  // A 0 beside a title makes no column of numbers out of a column of labels.
  const numeric = columns.filter(
    (column) => column === lead || column.some((token) => token !== 0 && hasNumber(token)),
  );
  const sheet = { columns, numeric, lead };
  let [top, bottom] = [0, lead.length - 1];
  let last = bottom;
  while (!hasNumber(lead[last])) last--;
  for (let r = 0; r < last; r++) {
    if (isHeading(sheet, r)) top = r + 1;
    else if (hasNumber(lead[r]) && numeric.some((column) => column[r])) break;
  }
  while (bottom > top && isFooting(sheet, bottom)) bottom--;
  const heading = headingOf(sheet, top);
  const repeatsHeaders = (r: number): boolean =>
    isLabel(lead[r]) && columns.every((column, c) => textIn(column[r]) === heading.headers[c]);
  const rows: number[] = [];
  for (let r = top; r <= bottom; r++) if (!isEmpty(sheet, r) && !repeatsHeaders(r)) rows.push(r);
  return { rows, headers: heading.headers, units: heading.units };
}
