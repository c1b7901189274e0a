import { decimalMark } from "../context";
import { InputError, quote, say, show } from "../errors";
import type { Interval } from "../types";
import { buildTerm } from "./formula/build";
import { Graph } from "./formula/graph";
import { NAME } from "./formula/spelling";
import { parseSyntax } from "./formula/syntax";
import type { Model } from "./model";
import { parameterLabelled } from "./names";

/** One statement about a parameter: "Top=100", or half of "0<=Km<=50". */
export interface Clause {
  readonly text: string;
  readonly name: string;
  /** A bound includes its end, so < and <= are one. */
  readonly relation: "=" | "<" | ">";
  readonly value: number;
}

/** What the clauses say of a model, by the positions of its parameters. */
export interface Restriction {
  readonly fixed: ReadonlyMap<number, number>;
  readonly bounds?: readonly Interval[];
}

const WHOLE_NAME = new RegExp(`^${NAME}$`, "u");
const NEXT_CLAUSE = new RegExp(String.raw`^,\s*${NAME}\s*[=<>≤≥]`, "u");
export const HOW_TO_RESTRICT =
  "Write a fixed value as in Top=100, and a bound as in Km<=50, each after a semicolon.";

/** Splits model text at the semicolons outside brackets, and at a comma there that another clause follows. */
export function splitClauses(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    if ("([{".includes(text[i])) depth++;
    else if (")]}".includes(text[i])) depth--;
    if (depth === 0 && (text[i] === ";" || (text[i] === "," && NEXT_CLAUSE.test(text.slice(i)))))
      parts.push("");
    else parts[parts.length - 1] += text[i];
  }
  return parts.map((part) => part.trim()).filter((part, i) => i === 0 || part !== "");
}

function refusal(clause: string, fault: string, remedy: string): InputError {
  return new InputError("model", say`{model} has ${quote(clause)}, ${fault}.`, remedy);
}

export function readClauses(text: string): Clause[] {
  const parts = text.split(/(=[<>=]|[<>]=|[=<>≤≥])/).map((part) => part.trim());
  const place = parts.length === 5 ? 2 : parts.findIndex((part) => WHOLE_NAME.test(part));
  const isChain = parts.length === 5 && WHOLE_NAME.test(parts[2]);
  if (!isChain && (parts.length !== 3 || place < 0))
    throw refusal(text, "which is no fixed value or bound", HOW_TO_RESTRICT);
  return [place - 1, place + 1].flatMap((at): Clause[] => {
    if (parts[at] === undefined) return [];
    const [below, above] = at > place ? (["<", ">"] as const) : ([">", "<"] as const);
    const relation = /[<≤]/.test(parts[at]) ? below : /[>≥]/.test(parts[at]) ? above : "=";
    return [{ text, name: parts[place], relation, value: readValue(text, parts[2 * at - place]) }];
  });
}

/** A number, with either decimal mark, or arithmetic on numbers such as LN(2)/5. */
function readValue(clause: string, text: string): number {
  if (/^[-+−]?(inf|infinity|∞)$/i.test(text) && /[<>≤≥]/.test(clause))
    return /^[-−]/.test(text) ? -Infinity : Infinity;
  const [, mark] = /^[-+−]?[1-9]\d{0,2}([.,])\d{3}$/.exec(text) ?? [];
  if (mark && mark !== (decimalMark() ?? ".")) {
    throw refusal(
      clause,
      "which could mean two numbers",
      "Write it with no thousands separator, or with another count of decimals.",
    );
  }
  const source = { argument: "model", text: text.replace(/^([-+−]?\d+),(?=\d)/, "$1.") };
  const variable = (): never => {
    throw refusal(clause, "whose value is not a number", HOW_TO_RESTRICT);
  };
  if (text === "") variable();
  const { value } = buildTerm(new Graph(), parseSyntax(source), source, { variable });
  return Number.isFinite(value) ? value : variable();
}

/** For a model whose size is settled. */
export function restrictionOf(model: Model, size: number, clauses: readonly Clause[]): Restriction {
  const names = model.parameterNames(size);
  const limits = names.map(() => ({ lower: -Infinity, upper: Infinity }));
  for (const { text, name, relation, value } of clauses) {
    const limit = limits[parameterLabelled(model, size, name)];
    if (!limit)
      throw refusal(text, `but no parameter ${quote(name)}`, `Its parameters are ${names.join(", ")}.`);
    const [lower, upper] = [relation === "<" ? limit.lower : value, relation === ">" ? limit.upper : value];
    if (Math.max(lower, limit.lower) > Math.min(upper, limit.upper)) {
      const earlier = value < limit.lower ? `at least ${show(limit.lower)}` : `at most ${show(limit.upper)}`;
      throw refusal(text, `but has already made ${name} ${earlier}`, "Keep one of the two.");
    }
    Object.assign(limit, { lower: Math.max(lower, limit.lower), upper: Math.min(upper, limit.upper) });
  }
  const fixed = new Map(
    limits.flatMap(({ lower, upper }, j) => (lower === upper ? [[j, lower] as const] : [])),
  );
  if (fixed.size === size) {
    throw new InputError(
      "model",
      say`{model} fixes all of ${names.join(", ")}.`,
      "Leave at least one to be estimated.",
    );
  }
  const bounded = limits.some(({ lower, upper }) => lower < upper && (lower > -Infinity || upper < Infinity));
  return { fixed, bounds: bounded ? limits : undefined };
}
