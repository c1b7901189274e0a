/** What a cell of a study block holds. Numbers are kept as numbers, so that no locale can misread them. */
export type Value = number | string | null;

/** The values after a keyword. */
export type Row = readonly Value[];

/** A study block, by keyword. A keyword that is not known is kept, so that IQPLAN can name it. */
export type Facts = Readonly<Record<string, readonly Row[] | undefined>>;

/** In the order in which a new block lists them. */
export const KEYWORDS = [
  "Model",
  "Parameter",
  "Correlation",
  "Setting",
  "Response",
  "Noise",
  "Aim",
  "Rival",
  "Judge",
  "Runs",
  "Precision",
  "Power",
  "Digits",
  "Step",
  "Repeats",
  "Checks",
  "Required",
  "Allowed",
  "Existing",
] as const;

export type Keyword = (typeof KEYWORDS)[number];

/** A keyword and the most values that any takes. */
export const BLOCK_COLUMNS = 6;

export const isEmpty = (value: Value | undefined): boolean =>
  value === null || value === undefined || value === "";

export function rowsOf(facts: Facts, keyword: string): readonly Row[] {
  return (Object.hasOwn(facts, keyword) && facts[keyword]) || [];
}

/** The rows that say something, without their trailing blanks. */
export function filledRows(facts: Facts, keyword: string): Row[] {
  return rowsOf(facts, keyword)
    .map((row) => {
      const values = row.map((value) => (isEmpty(value) ? null : value));
      while (values.at(-1) === null) values.pop();
      return values;
    })
    .filter((row) => row.length > 0);
}

export function has(facts: Facts, keyword: Keyword): boolean {
  return filledRows(facts, keyword).length > 0;
}

export function valueOf(facts: Facts, keyword: Keyword, index = 0, column = 0): Value {
  return rowsOf(facts, keyword)[index]?.[column] ?? null;
}

export function numberOf(facts: Facts, keyword: Keyword, index = 0, column = 0): number | undefined {
  const value = valueOf(facts, keyword, index, column);
  return typeof value === "number" ? value : undefined;
}

/** The first value of each row, as text. */
export function textsOf(facts: Facts, keyword: Keyword): string[] {
  return filledRows(facts, keyword).map(([first]) => String(first ?? ""));
}

export function withAt<T>(list: readonly (T | null)[], index: number, item: T): (T | null)[] {
  return Array.from({ length: Math.max(list.length, index + 1) }, (_, i) =>
    i === index ? item : (list[i] ?? null),
  );
}

export function withValue(
  facts: Facts,
  keyword: Keyword,
  index: number,
  column: number,
  value: Value,
): Facts {
  const rows = rowsOf(facts, keyword);
  const row = withAt(rows[index] ?? [], column, value);
  return { ...facts, [keyword]: withAt(rows, index, row).map((one) => one ?? []) };
}

export function without(facts: Facts, ...keywords: Keyword[]): Facts {
  return Object.fromEntries(Object.entries(facts).filter(([key]) => !keywords.includes(key as Keyword)));
}

export function keywordsOf(...studies: Facts[]): string[] {
  return [...new Set([...KEYWORDS, ...studies.flatMap((facts) => Object.keys(facts))])];
}

export function sameRows(first: Facts, second: Facts, keyword: string): boolean {
  return JSON.stringify(filledRows(first, keyword)) === JSON.stringify(filledRows(second, keyword));
}

/** The block's cells: a keyword and its values on each row. */
export function blockOf(facts: Facts): Value[][] {
  return keywordsOf(facts).flatMap((keyword) =>
    filledRows(facts, keyword).map((row) =>
      Array.from({ length: BLOCK_COLUMNS }, (_, c) => (c === 0 ? keyword : (row[c - 1] ?? null))),
    ),
  );
}
