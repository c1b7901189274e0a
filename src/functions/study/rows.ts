import { InputError, quote, restated, say, show, term, Refusal, type Place } from "../../core/errors";
import { LIMITS, requireWithin } from "../../core/limits";
import { NEARLY_WHOLE } from "../../core/numeric/rounding";
import type { Words } from "../../core/wording";
import type { Cell, Cells } from "../cells/cell";
import { isBlank, numberIn, rowsOf, showCell, tidy } from "../cells/number";
import { isUnit } from "../cells/table/token";

/** Each keyword of a study block, and the values that follow it. */
export const KEYWORDS = {
  Model: "the model",
  Parameter: "a name and a guess, and if it is in doubt low, high and a prior",
  Correlation: "two parameters and their correlation",
  Setting: "a name, lower and upper",
  Response: "a label",
  Noise: "the kind of noise, and sigma",
  Aim: "one aim, and a weight",
  Rival: "a model, and a weight",
  Judge: "worst or average",
  Runs: "the number of new runs",
  Precision: "a fraction",
  Power: "the power, and alpha",
  Repeats: "the most runs at one setting",
  Digits: "the most significant digits",
  Step: "a step for each setting",
  Checks: "the number of extra settings, and the runs at each",
  Allowed: "settings that can be run",
  Existing: "a value for each setting, and the runs done there",
  Required: "a value for each setting, and the runs wanted there",
} as const;
export type Keyword = keyof typeof KEYWORDS;

const BY_NAME = new Map(Object.keys(KEYWORDS).map((keyword) => [keyword.toLowerCase(), keyword as Keyword]));

/** A fact typed into one cell, such as "Runs 12" or "Aim: Ki". To skip it as a title would drop it unseen. */
const RUN_TOGETHER = new RegExp(
  `^((runs|precision|power|repeats|digits|checks) [\\d.,%]+|(${Object.keys(KEYWORDS).join("|")}) ?[:=] ?\\S+)$`,
  "i",
);

/** A blank may arrive as 0, so an optional value of 0 is absent too. */
const isAbsent = (cell: Cell | undefined): boolean => cell === 0 || cell === "0" || isBlank(cell);

/** The rows whose first value is a setting. */
const LISTS: readonly (Keyword | undefined)[] = ["Allowed", "Existing", "Required"];

/** Whether a lone text in this column is one more aim or rival under the row `above`, and no title. */
function continuesAims(above: readonly Cell[], column: number): boolean {
  const start = above.findIndex((cell) => !isAbsent(cell));
  const [word, plural] = /^(?:aim|rival)(s)?:?$/i.exec(tidy(String(above[start]))) ?? [];
  return word !== undefined && (plural !== undefined || column === start + 1);
}

/** One fact of a study. Its values count from 0, after the keyword. */
export class Row {
  constructor(
    readonly keyword: Keyword,
    readonly values: readonly Cell[],
    /** Of the keyword. */
    readonly place: Required<Place>,
  ) {}

  placeOf(n: number): Place {
    return { row: this.place.row, column: this.place.column + 1 + n };
  }

  refusal(cause: Words, remedy: Words = `Give ${KEYWORDS[this.keyword]}.`, n = 0): InputError {
    return new InputError("study", cause, remedy, this.placeOf(n));
  }

  /** Does work whose refusals are this row's. */
  blamed<T>(work: () => T, n = 0): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw this.refusal(error.explanation.cause, error.explanation.remedy ?? "", n);
    }
  }

  has(n: number): boolean {
    return !isAbsent(this.values[n]);
  }

  /** Refuses values past the first `count`, which would otherwise be dropped unseen. */
  taking(count: number): this {
    const n = this.values.findIndex((cell, k) => k >= count && !isAbsent(cell));
    if (n < 0) return this;
    throw this.refusal(
      `${showCell(this.values[n])} is one value too many.`,
      `Give only ${KEYWORDS[this.keyword]}.`,
      n,
    );
  }

  text(n: number, what: string): string {
    const cell = this.values[n];
    if (typeof cell === "string" && this.has(n)) return tidy(cell);
    throw this.refusal(this.has(n) ? `${showCell(cell)} is not ${what}.` : `It lacks ${what}.`, undefined, n);
  }

  number(n: number, what: string): number {
    const cell = this.values[n];
    const value = this.blamed(() => numberIn("study", cell), n);
    if (value !== undefined) return value;
    throw this.refusal(
      isBlank(cell) ? `It lacks ${what}.` : `${showCell(cell)} is not a number for ${what}.`,
      isUnit(String(cell)) ? 'Put a unit in the name, as in "Km (mM)".' : undefined,
      n,
    );
  }

  positive(n: number, what: string): number {
    const value = this.number(n, what);
    if (value > 0) return value;
    throw this.refusal(`It has ${show(value)} for ${what}.`, "Give a number above 0.", n);
  }

  count(n: number, what: string, limit: number = LIMITS.runs): number {
    const value = this.number(n, what);
    const count = Math.round(value);
    if (count >= 1 && count <= limit && Math.abs(value - count) < NEARLY_WHOLE) return count;
    const remedy = `Give a whole number from 1 to the limit of ${limit.toLocaleString("en-US")}.`;
    throw this.refusal(`It has ${show(value)} for ${what}.`, remedy, n);
  }
}

/** The rows of a study block, by keyword. */
export class Rows {
  private readonly rows: Row[] = [];

  constructor(cells: Cells) {
    const grid = rowsOf(cells);
    requireWithin("study", grid.length, LIMITS.rows, "rows");
    grid.forEach((line, row) => {
      const column = line.findIndex((cell) => !isAbsent(cell));
      if (column < 0) return;
      const [first, ...values] = line.slice(column);
      const keyword =
        typeof first === "string" ? BY_NAME.get(tidy(first).replace(/ ?:$/, "").toLowerCase()) : undefined;
      // A title has no values, and nor has a keyword that was left unfilled. Only a setting can be a lone 0.
      const isZero = LISTS.includes(keyword) && !isBlank(values[0]);
      const isAlone = typeof first === "string" && values.every(isAbsent) && !isZero;
      if (isAlone && !keyword && continuesAims(grid[row - 1] ?? [], column)) {
        const cause = say`Row ${row + 1} of {study} has ${showCell(first)} with no keyword before it.`;
        throw new InputError("study", cause, "Begin each row with Aim or Rival.", { row, column });
      }
      if (isAlone && !RUN_TOGETHER.test(tidy(first))) return;
      if (keyword) return void this.rows.push(new Row(keyword, values, { row, column }));
      throw new InputError(
        "study",
        say`Row ${row + 1} of {study} starts with ${showCell(first)}, which is not a keyword.`,
        isAlone
          ? "Put the keyword and each value in cells of their own."
          : `Use ${Object.keys(KEYWORDS).join(", ")}.`,
        { row, column },
      );
    });
    if (this.rows.length > 0) return;
    throw new InputError(
      "study",
      say`{study} states nothing.`,
      `Give a range with one fact a row, such as ${quote("Parameter")}, a name and a guess.`,
    );
  }

  all(...keywords: Keyword[]): Row[] {
    return this.rows.filter(({ keyword }) => keywords.includes(keyword));
  }

  /** The row that has one of these keywords, of which there may not be two. */
  one(...keywords: Keyword[]): Row | undefined {
    const [first, second] = this.all(...keywords);
    if (!second) return first;
    throw second.refusal(
      `Row ${first.place.row + 1} already gives ${first.keyword}.`,
      "Keep one of the two.",
    );
  }

  /** Does work with this study, so that a refusal names the row at fault and speaks of rows, not arguments. */
  explaining<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw restated(error, VOCABULARY, ({ argument = "", place, cause }) => {
        const keywords = Object.hasOwn(SOURCES, argument) ? SOURCES[argument] : undefined;
        if (!keywords) return {};
        const rows =
          keywords.length === 0 || place
            ? this.rows.filter((row) => row.place.row === place?.row)
            : this.all(...keywords);
        if (rows.length === 0) return { argument: "study", place: undefined };
        const [{ keyword, place: first }] = rows;
        const which = rows.length === 1 ? `Row ${first.row + 1} (${keyword})` : `${keyword} rows`;
        return { argument: "study", place: place ?? first, cause: say`${term(which)}: ${cause}` };
      });
    }
  }
}

/** The rows that state each argument of the other functions. With none listed, the refusal has its own place. */
const SOURCES: Readonly<Record<string, readonly Keyword[]>> = {
  study: [],
  low: ["Parameter"],
  theta: ["Parameter"],
  model: ["Model"],
  lower: ["Setting"],
  upper: ["Setting"],
  variance: ["Noise"],
  criterion: ["Aim"],
  target: ["Aim"],
  runs: ["Runs"],
  precision: ["Precision"],
  power: ["Power"],
  maxRepeats: ["Repeats"],
  digits: ["Digits"],
  checks: ["Checks"],
  rival: ["Rival"],
};

const VOCABULARY = {
  theta: "the guess",
  "lower and upper": "the Setting row's limits",
  variance: "Noise",
  criterion: "the aim",
  target: "the aim",
  runs: "Runs",
  maxRepeats: "Repeats",
  digits: "Digits",
  checks: "Checks",
};
