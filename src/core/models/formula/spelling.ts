import { decimalMark } from "../../context";
import { InputError, quote, say, term } from "../../errors";
import { LIMITS, requireWithin } from "../../limits";
import { FUNCTIONS } from "./functions";

/** A formula, and the argument that holds it. */
export interface Source {
  readonly argument: string;
  readonly text: string;
}

/** The pattern of a name, for a regular expression with the flag u. */
export const NAME = String.raw`[\p{L}_][\p{L}\p{M}0-9₀-₉_]*`;
export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

const SUPERSCRIPT = new RegExp(`[${SUPERSCRIPTS}]`, "g");
const STRAY = /[^\p{L}\p{M}0-9₀-₉⁰¹²³⁴-⁹⁻_ .,;+\-*/^%()<>=≤≥≠]/u;
/** [S], or [E]0 with its subscript. What comes before it is caught too, since Exp[x] is a call. */
const CONCENTRATION = new RegExp(String.raw`(${NAME})?\[ *(${NAME}) *\]([\p{L}0-9₀-₉_]*)`, "gu");

/** A mistake at one place in a formula. */
export function mistake(
  { argument, text }: Source,
  position: number,
  found: string,
  remedy: string,
): InputError {
  return new InputError(
    argument,
    say`${term(argument)} ${quote(text)} has ${found} at character ${position + 1}.`,
    remedy,
  );
}

/** The names that stand in square brackets, as concentrations do. */
export function bracketedNames(text: string): string[] {
  return [...text.matchAll(CONCENTRATION)].flatMap(([, before, name, after]) => (before ? [] : name + after));
}

/**
 * The text in the parser's own spelling, with # for each superscript. Every replacement keeps the length, so that
 * positions are those of the user's text.
 */
export function plainSpelling(source: Source, skipped: number): string {
  const plain = (" ".repeat(skipped) + source.text.slice(skipped))
    .replace(/[\s\u200b]/g, " ")
    .replace(/[−–‐‑]/g, "-")
    .replace(/[·⋅×∗•]/g, "*")
    .replace(/[÷∕⁄]/g, "/")
    .replace(/\bNORM\.S\.DIST\b/gi, "NORM_S_DIST")
    .replace(CONCENTRATION, (whole, before, name, after) =>
      before ? whole : ` ${name}${after}`.padEnd(whole.length),
    )
    .replace(/[[{]/g, "(")
    .replace(/[\]}]/g, ")");
  const stray = STRAY.exec(plain);
  if (stray) {
    const remedy = "A formula is made of numbers, names, + - * / ^ % and brackets.";
    throw mistake(source, stray.index, quote(stray[0]), remedy);
  }
  return withDecimalPoints(plain, bracketsAround(source, plain)).replace(/;/g, ",").replace(SUPERSCRIPT, "#");
}

/** For each character, the place of the innermost bracket that is open there, or −1. */
function bracketsAround(source: Source, plain: string): number[] {
  const open: number[] = [];
  const around = plain.split("").map((character, i) => {
    if (character === "(")
      requireWithin(source.argument, open.push(i), LIMITS.formulaDepth, "levels of nesting");
    else if (character === ")" && open.pop() === undefined) {
      throw mistake(source, i, 'a ")" that closes nothing', 'Remove it, or add its "(".');
    }
    return open[open.length - 1] ?? -1;
  });
  if (open.length > 0) throw mistake(source, open[0], 'a "(" that is never closed', 'Add its ")".');
  return around;
}

/**
 * A comma between digits is a decimal mark in a list that semicolons separate, as in MAX(x;0,5). Where the formula
 * or the host is of that kind, it is one as well wherever no second argument could follow.
 */
function withDecimalPoints(plain: string, around: readonly number[]): string {
  if (!/\d,\d/.test(plain)) return plain;
  const listsWithSemicolons = new Set(around.filter((_, i) => plain[i] === ";"));
  const usesCommas = listsWithSemicolons.size > 0 || decimalMark() === ",";
  function takesSeveral(bracket: number): boolean {
    const name = /([\p{L}_][\p{L}\d_]*) *$/u.exec(plain.slice(0, Math.max(bracket, 0)))?.[1];
    return name !== undefined && FUNCTIONS.get(name.toUpperCase())?.counts[1] !== 1;
  }
  return plain.replace(/,(?=\d)/g, (comma, i: number) => {
    const decimal = listsWithSemicolons.has(around[i]) || (usesCommas && !takesSeveral(around[i]));
    return decimal && /\d/.test(plain[i - 1]) ? "." : comma;
  });
}
