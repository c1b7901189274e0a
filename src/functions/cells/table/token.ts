import { checkpoint } from "../../../core/context";
import { quote, show } from "../../../core/errors";
import type { Cell, Cells } from "../cell";
import { numberIn, rowsOf, showCell, spellingOf, tidy, type Spelling } from "../number";

/** What a cell that is neither blank nor a true number says. */
export interface Text {
  /**
   * A measure is a number with a unit. What is unclear stands for a value, as "<0.5" and "n.d." do, so that to
   * skip it as a label would lose data.
   */
  readonly kind: "number" | "measure" | "missing" | "unclear" | "label";
  readonly text: string;
  readonly spelling?: Spelling;
  readonly unit?: string;
  /** Present where the cell holds no text, but TRUE or the like. */
  readonly shown?: string;
}

/** A cell, classified once. A blank is null. The number 0 may be a blank too, but the text "0" is not. */
export type Token = number | Text | null;

export type Tokens = readonly (readonly Token[])[];

const MISSING = /^(#?n\/a|na|nan)$/i;
const UNCLEAR = [
  /^[<>≤≥~≈±]=? ?[+\-−]?[.,]?\d/,
  /^[<>≤≥] ?(l+o[dq]|dl)\b/i,
  /^#[a-z]/i,
  /^(n\.a\.|n\.? ?d\.?|null|missing|b[lq]{2}|b?l+o[dq]|bdl|over|ovrflw|-?inf|∞|[?\-–—.]+)$/i,
  // Digits with no word to make a name of them, a range, a power of ten, or a number with a remark.
  /^[+\-−(]? ?[.,]?\d\P{L}*$/u,
  /^[\d.,]+ ?(-|–|to|±|\+\/-) ?[\d.,]+( |$)/,
  /^[+\-−]?[\d.,]+ ?([x×*·] ?10|e[+-]?\d|[(?*])/i,
];
const MEASURE = /^([+\-−]?[.,]?\d[\d.,]*(?:e[+-]?\d+)?) ?([\p{L}°%‰].*)$/iu;
const UNIT = new RegExp(
  "^([fpnµμumcdk]?(M|g|[lL]|mol|I?U|m|s|Gy|Pa|V|W|Hz)|t|%|‰|pp[mb]|rpm|°[CF]?|" +
    "(sec|min|hr?|d|wk|mo|yr?|lb|[Ss]econd|[Mm]inute|[Hh]our|[Dd]ay|[Ww]eek|[Mm]onth|[Yy]ear)s?\\.?)([/ ·][^,;|]*)?$",
);

/** True for the units that laboratories commonly use. */
export const isUnit = (text: string): boolean => UNIT.test(text);

export function tokenOf(argument: string, cell: Cell | undefined): Token {
  if (typeof cell === "number") return numberIn(argument, cell)!;
  if (cell === null || cell === undefined) return null;
  if (typeof cell !== "string") return { kind: "unclear", text: showCell(cell), shown: showCell(cell) };
  checkpoint();
  const text = tidy(cell);
  if (text === "") return null;
  const spelling = spellingOf(text);
  if (spelling) return { kind: "number", text, spelling };
  if (MISSING.test(text)) return { kind: "missing", text };
  const [, digits, unit = ""] = MEASURE.exec(text) ?? [];
  if (!isUnit(unit) && UNCLEAR.some((pattern) => pattern.test(text))) return { kind: "unclear", text };
  const measured = isUnit(unit) || /^[\p{L}/.]+$/u.test(unit) ? spellingOf(digits) : undefined;
  return measured ? { kind: "measure", text, spelling: measured, unit } : { kind: "label", text };
}

const needsReading = (cell: Cell): boolean => !Number.isFinite(cell) || Object.is(cell, -0);

export function tokensOf(argument: string, cells: Cells): Tokens {
  // A row of numbers is its own tokens, which spares a long table most of its garbage.
  const isPlain = (row: readonly Cell[]): row is readonly number[] =>
    row.length > 0 && row.findIndex(needsReading) < 0;
  return rowsOf(cells).map((row) => (isPlain(row) ? row : [...row].map((cell) => tokenOf(argument, cell))));
}

export function kindOf(token: Token | undefined): Text["kind"] | "blank" {
  return typeof token === "number" ? "number" : (token?.kind ?? "blank");
}

export const isLabel = (token: Token | undefined): boolean => kindOf(token) === "label";

/** The number in a token, with a unit or without. An open mark is taken for a decimal one. */
export function numberOf(token: Token | undefined): number | undefined {
  return typeof token === "number" ? token : token?.spelling?.value;
}

export const hasNumber = (token: Token | undefined): boolean => numberOf(token) !== undefined;

export function textIn(token: Token | undefined): string {
  return typeof token === "number" ? String(token) : (token?.text ?? "");
}

/** A token as a message quotes it. */
export function showToken(token: Token | undefined): string {
  return typeof token === "number" ? show(token) : (token?.shown ?? quote(textIn(token)));
}
