import { within } from "../core/context";
import type { DecimalMark } from "../functions/cells/number";

/** A page has one pane and one workbook, so it has one locale. */
let mark: DecimalMark = ".";

export function setDecimalMark(hosts: DecimalMark): void {
  mark = hosts;
}

export function localMark(): DecimalMark {
  return mark;
}

/** Does `work` with the readers following a locale, by default the workbook's. */
export function inLocale<T>(work: () => T, decimalMark = mark): T {
  return within({ decimalMark }, work);
}

/** A number with all its digits, as the user would type it. */
export function typed(value: number): string {
  return String(value).replace(".", mark);
}

/** Without the dust that arithmetic leaves, so that 0.1 + 0.2 is 0.3. */
export function tidied(value: number, digits = 10): number {
  return Number(value.toPrecision(digits));
}

/** A number to `digits` significant digits, with every whole digit kept and no trailing zeros. */
export function short(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-5 || size >= 1e9))
    return tidied(value, digits).toExponential().replace(".", mark);
  return typed(size >= 10 ** digits ? Math.round(value) : tidied(value, digits));
}

export function percent(fraction: number, decimals = 1): string {
  return `${(100 * fraction).toFixed(decimals).replace(".", mark)}%`;
}

/** What stands between numbers in a list. */
export function separator(): string {
  return mark === "," ? "; " : ", ";
}

/** "3.4", or "(3.4, 20)" for several settings. */
export function settingText(coordinates: readonly number[], digits = 6): string {
  const text = coordinates.map((value) => short(value, digits)).join(separator());
  return coordinates.length > 1 ? `(${text})` : text;
}

/** "1 ×3, 4 ×2", or the first few of many. Each row holds the settings and then the amount. */
export function repeated(rows: readonly (readonly number[])[], most = 12): string {
  const parts = rows
    .slice(0, most)
    .map((row) => `${settingText(row.slice(0, -1))}\u00a0×${short(row[row.length - 1])}`);
  return [...parts, ...(rows.length > most ? ["…"] : [])].join(separator());
}

/** "1 run", "2 runs". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}
