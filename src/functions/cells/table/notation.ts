import { decimalMark } from "../../../core/context";
import { InputError, quote, say, term, type Place } from "../../../core/errors";
import { ambiguousNumber, inThousands, spellingOf, type DecimalMark } from "../number";
import { isSorted, least, most, present } from "./series";
import { kindOf, numberOf, type Text, type Token } from "./token";
import { hintsOf } from "./vocabulary";

/** Settles from a series and its table what no cell shows alone: the decimal mark, and the unit. */

export interface Series {
  readonly argument: string;
  readonly tokens: readonly Token[];
  place(i: number): Place;
  /** The place in words, such as "row 3". */
  where(i: number): string;
}

export interface Numbers {
  readonly values: readonly (number | undefined)[];
  readonly unit: string;
  /** Why the values cannot be trusted. It is an error only if they are used. */
  readonly fault?: InputError;
}

/** What is known of the decimal mark from outside one series. */
export interface Marks {
  readonly chosen?: DecimalMark;
  readonly shown: ReadonlySet<DecimalMark>;
}

const textsOf = (tokens: readonly Token[]): Text[] =>
  tokens.filter((token): token is Text => typeof token === "object" && token !== null);

/** The decimal marks that these tokens show beyond doubt. */
export function marksIn(series: readonly (readonly Token[])[]): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const tokens of series) {
    for (const { spelling } of textsOf(tokens))
      if (spelling?.mark && !spelling.open) marks.add(spelling.mark);
  }
  return marks;
}

const isOpen = (token: Token): token is Text => typeof token === "object" && token?.spelling?.open === true;

type Reading = "decimal" | "thousands" | undefined;

/** One reading is the natural one if it lies this many times nearer to the other numbers. */
const NEARER = 10;

const othersIn = (tokens: readonly Token[]): number[] =>
  present(tokens.filter((token) => !isOpen(token)).map(numberOf));

/** True for "1.000" or "2.500" among whole numbers, which a format that padded it with zeros would have padded too. */
function isPadded(tokens: readonly Token[], open: readonly Text[]): boolean {
  const others = othersIn(tokens);
  const step = others.some(Boolean) ? 100 : 1000;
  return (
    others.length > 0 &&
    others.every(Number.isInteger) &&
    open.every((token) => inThousands(numberOf(token)!) % step === 0)
  );
}

/** Which reading of the open numbers sits better among the others of their series. */
function readingBySize(tokens: readonly Token[], open: readonly Text[]): Reading {
  if (isPadded(tokens, open)) return "thousands";
  const sizes = othersIn(tokens).filter(Boolean).map(Math.abs);
  const doubtful = open.map((token) => Math.abs(numberOf(token)!));
  if (sizes.length === 0) return undefined;
  const [asDecimal, asThousands] = [1, 1000].map((factor) => {
    const all = present(tokens.map((token) => (isOpen(token) ? numberOf(token)! * factor : numberOf(token))));
    const gap = Math.max(
      least(sizes) / (most(doubtful) * factor),
      (least(doubtful) * factor) / most(sizes),
      1,
    );
    return { gap, sorted: isSorted(all) };
  });
  if (asDecimal.gap * NEARER < asThousands.gap) return "decimal";
  if (asDecimal.sorted && !asThousands.sorted) return "decimal";
  const margin = asThousands.sorted && !asDecimal.sorted ? 1 : NEARER;
  return asThousands.gap * margin < asDecimal.gap ? "thousands" : undefined;
}

/** How to read the numbers that are open in `mark`; undefined where the evidence is lacking or at odds. */
function readingOf(
  mark: DecimalMark,
  tokens: readonly Token[],
  open: readonly Text[],
  marks: Marks,
): Reading {
  if (marks.chosen) return marks.chosen === mark ? "decimal" : "thousands";
  const own = marksIn([tokens]);
  if (own.has(mark)) return "decimal";
  const bySize = readingBySize(tokens, open);
  const shown = own.size > 0 ? own : marks.shown;
  const known = shown.size === 1 ? [...shown][0] : shown.size === 0 ? decimalMark() : undefined;
  if (shown.size === 1 && known === mark) return isPadded(tokens, open) ? undefined : "decimal";
  if (known === undefined || known === mark) {
    return bySize === "thousands" || (known === undefined && mark === ",") ? undefined : "decimal";
  }
  if (shown.size > 0) return bySize === "decimal" ? undefined : "thousands";
  // Only the host speaks for thousands, and the text may have come from another country.
  if (bySize === "decimal") return mark === "." ? "decimal" : undefined;
  const others = othersIn(tokens);
  const amongWhole = others.some(Boolean) && others.every(Number.isInteger);
  return (
    bySize ??
    (amongWhole || (mark === "." && open.some(({ text }) => text.endsWith("0"))) ? "thousands" : undefined)
  );
}

/** "Week 3", "pH 7.4" and "n=4" are numbers, but "Dose 1", "Dose 2" and so on only name the rows. */
export function withoutPrefix(tokens: readonly Token[]): readonly Token[] {
  const texts = textsOf(tokens);
  const pattern = /^(\p{L}+)[ =:]{0,3}([+\-−]?\d[\d.,]*)$/u;
  const prefix = pattern.exec(texts[0]?.text ?? "")?.[1];
  const isCount = /^n ?=/i.test(texts[0]?.text ?? "");
  if (!prefix || !(isCount || (prefix.length > 1 && hintsOf(prefix).has("setting")))) return tokens;
  const measures = tokens.map((token): Token | undefined => {
    if (token === null || typeof token === "number") return token === null ? null : undefined;
    const [, word, digits] = pattern.exec(token.text) ?? [];
    const spelling = word === prefix ? spellingOf(digits) : undefined;
    return spelling && { kind: "measure", text: token.text, spelling, unit: prefix };
  });
  const names = !isCount && present(measures.map(numberOf)).every((value, i) => value === i + 1);
  return names || measures.includes(undefined) ? tokens : (measures as Token[]);
}

const singular = (unit: string): string =>
  unit
    .replace(/^(\p{L}{2,}?)s?\.?$/u, "$1")
    .replace(/^(\p{L}{3,}?)(en?|n)$/u, "$1")
    .replace(/^[uμ]/, "µ");

/** True for two units of one kind and different sizes, such as µM and mM. Other pairs may be spellings of one. */
export function unitsDiffer(...units: [string, string]): boolean {
  const [first, second] = units.map((unit) =>
    /^([fpnµmk]?)(M|g|mol|L)$/.exec(unit.replace(/^[uμ]/, "µ").replace(/\/.*/, "")),
  );
  const [one, other] = units.map((unit) => unit.replace(/^[^/]*/, "").toLowerCase());
  return Boolean(first && second) && first![2] === second![2] && first![1] !== second![1] && one === other;
}

export function mixedUnits(
  { argument, place }: Series,
  units: readonly (string | undefined)[],
): InputError | undefined {
  const first = units.find(Boolean);
  const other = units.findIndex((unit) => unit && unit !== first && singular(unit) !== singular(first!));
  if (other < 0) return undefined;
  const cause = say`${term(argument)} mixes the units ${quote(first!)} and ${quote(units[other]!)}.`;
  return new InputError(argument, cause, "Convert to one.", place(other));
}

/** The numbers of a series. One with a unit counts only where all that are not 0 have one, or the header does. */
export function numbersOf(series: Series, marks: Marks, headerUnit = ""): Numbers {
  const { argument, tokens, place } = series;
  const values = tokens.map(numberOf);
  if (tokens.every((token) => typeof token === "number" || token === null))
    return { values, unit: headerUnit };
  const units = tokens.map((token) => (typeof token === "number" ? undefined : token?.unit));
  const unit = units.find(Boolean);
  let fault = mixedUnits(series, units);
  const bare = tokens.some((token, i) => kindOf(token) === "number" && values[i] !== 0);
  if (unit && bare && singular(unit) !== singular(headerUnit)) {
    units.forEach((own, i) => own && (values[i] = undefined));
  }
  for (const mark of [".", ","] as const) {
    const open = tokens.filter(isOpen).filter(({ spelling }) => spelling!.mark === mark);
    if (open.length === 0) continue;
    const reading = readingOf(mark, tokens, open, marks);
    if (!reading)
      fault ??= ambiguousNumber(argument, open[0].text, numberOf(open[0])!, place(tokens.indexOf(open[0])));
    if (reading !== "thousands") continue;
    tokens.forEach((token, i) => {
      if (isOpen(token) && token.spelling!.mark === mark) values[i] &&= inThousands(values[i]);
    });
  }
  return { values, unit: unit && !bare ? unit : headerUnit, fault };
}
