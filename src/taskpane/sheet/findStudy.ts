import type { Cell } from "../../functions/cells/cell";
import { isBlank, tidy } from "../../functions/cells/number";
import { readValue } from "../input/typed";
import { BLOCK_COLUMNS, filledRows, has, KEYWORDS, type Facts, type Row, type Value } from "../state/facts";

/** The titles that the pane writes around a block. */
export const TITLES = {
  study: "The study",
  copy: "The study (a copy: the values above do not follow it)",
  end: "End of the room for the study",
} as const;

/** Some rows of a sheet, from the column of keywords on. */
export interface Strip {
  readonly values: readonly (readonly Cell[])[];
  readonly formulas: readonly (readonly boolean[])[];
}

/** A study block in a strip. Rows count from the strip's first. */
export interface Found {
  readonly first: number;
  readonly last: number;
  readonly columns: number;
  readonly facts: Facts;
  /** The rows on which each keyword stands: those with values, then those without. */
  readonly slots: ReadonlyMap<string, readonly number[]>;
  /** It stands among values that were worked out from it once, so an edit would leave them wrong. */
  readonly copy: boolean;
}

/** A block may hold so many empty rows or titles together. */
export const WIDEST_GAP = 40;

const BY_SPELLING = new Map<string, string>(KEYWORDS.map((keyword) => [keyword.toLowerCase(), keyword]));
const ONCE = ["Model", "Noise", "Judge", "Runs", "Digits"];

export function keywordIn(cell: Cell | undefined): string | undefined {
  return typeof cell === "string" ? BY_SPELLING.get(tidy(cell).toLowerCase()) : undefined;
}

/** "stop" is the edge of something else, such as the formula that spills IQASSESS's header "Aim". */
type Kind = "fact" | "empty" | "title" | "other" | "stop";

function kindOf({ values, formulas }: Strip, row: number): Kind {
  const [first, ...rest] = values[row];
  if (formulas[row][0] || Object.values<Cell>(TITLES).includes(first)) return "stop";
  if (keywordIn(first)) return "fact";
  if (isBlank(first) && isBlank(rest[0])) return "empty";
  return typeof first === "string" && isBlank(rest[0]) ? "title" : "other";
}

/** What a study can state only once, so that a second one begins another study. */
function uniqueKey([first, name]: readonly Cell[]): string | undefined {
  const keyword = keywordIn(first) ?? "";
  if (isBlank(name)) return undefined;
  return ONCE.includes(keyword) ? keyword : keyword === "Parameter" ? `${keyword} ${name}` : undefined;
}

/** The block that has a keyword on the strip's row `at`, if there is one. */
export function findStudy(strip: Strip, at: number): Found | undefined {
  const { values } = strip;
  const kinds = values.map((_, row) => kindOf(strip, row));
  if (kinds[at] !== "fact") return undefined;

  /** The rows from `from` on, up to an empty one or a title. */
  const paragraph = (from: number, step: number): number[] => {
    const rows = [];
    for (let row = from; kinds[row] === "fact" || kinds[row] === "other"; row += step) rows.push(row);
    return rows;
  };
  /** Its first rows that are facts. One alone, before other labels, is a table's header or a label like them. */
  const factsOf = (rows: readonly number[]): number[] => {
    const end = rows.findIndex((row) => kinds[row] !== "fact");
    if (strip.formulas[Math.min(...rows) - 1]?.[0]) return [];
    return end < 0
      ? [...rows]
      : end > 1 || typeof values[rows[end]][0] !== "string"
        ? rows.slice(0, end)
        : [];
  };
  // Between keywords, another word is a slip that IQPLAN should name. Beyond them it is something else.
  const around = [...paragraph(at - 1, -1).reverse(), ...paragraph(at, 1)];
  const facts = around.filter((row) => kinds[row] === "fact");
  const rows = around.filter((row) => row >= facts[0] && row <= facts[facts.length - 1]);

  for (const step of [-1, 1]) {
    for (;;) {
      const edge = step < 0 ? rows[0] : rows[rows.length - 1];
      let next = edge + step;
      while (kinds[next] === "empty" || kinds[next] === "title") next += step;
      const more = factsOf(paragraph(next, step));
      const stated = new Set(rows.map((row) => uniqueKey(values[row])));
      const clash = more.some((row) => uniqueKey(values[row]) && stated.has(uniqueKey(values[row])));
      if (more.length === 0 || Math.abs(next - edge) > WIDEST_GAP || clash) break;
      rows.push(...more);
      rows.sort((a, b) => a - b);
    }
  }
  const found = read(strip, rows);
  return isStudy(found.facts) ? found : undefined;
}

function read({ values }: Strip, rows: readonly number[]): Found {
  let columns = 2;
  while (columns < BLOCK_COLUMNS && rows.some((row) => !isBlank(values[row][columns]))) columns++;
  const facts = new Map<string, Row[]>();
  const slots = new Map<string, number[]>();
  const bare = (row: number): boolean => values[row].slice(1, columns).every(isBlank);
  for (const row of [...rows.filter((row) => !bare(row)), ...rows.filter(bare)]) {
    const [first, ...cells] = values[row].slice(0, columns);
    const keyword = keywordIn(first) ?? String(first ?? "");
    slots.set(keyword, [...(slots.get(keyword) ?? []), row]);
    if (!bare(row)) facts.set(keyword, [...(facts.get(keyword) ?? []), cells.map(valueIn(keyword))]);
  }
  const [first, last] = [rows[0], rows[rows.length - 1]];
  const copy = values[first - 1]?.[0] === TITLES.copy;
  return { first, last, columns, facts: Object.fromEntries(facts), slots, copy };
}

const NAMED = ["Model", "Parameter", "Setting", "Response", "Aim", "Rival"];

/** Numbers stored as text are read as the functions read them, but a name stays as it is. */
function valueIn(keyword: string): (cell: Cell, column: number) => Value {
  return (cell, column) => {
    if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
    if (isBlank(cell)) return null;
    return typeof cell === "string" && (column > 0 || !NAMED.includes(keyword)) ? readValue(cell) : cell;
  };
}

/** A header such as "Parameter, Estimate" or a label such as "Model" is not enough. */
export function isStudy(facts: Facts): boolean {
  const [parameters, settings] = [filledRows(facts, "Parameter"), filledRows(facts, "Setting")];
  const hasNumber = (rows: readonly Row[]): boolean =>
    rows.some(([name, value]) => typeof name === "string" && typeof value === "number");
  return hasNumber(parameters) || (has(facts, "Model") && (parameters.length > 0 || hasNumber(settings)));
}
