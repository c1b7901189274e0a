import { InputError, quote, say } from "../../errors";
import { LIMITS, requireWithin } from "../../limits";
import { bareName, caseless, nameKey } from "../names";
import { buildTerm } from "./build";
import type { Expression } from "./expression";
import { Graph, type Term } from "./graph";
import { isIdentifiable } from "./identifiable";
import { readLead, settingsOf, type Evidence } from "./settings";
import { namesIn, parseSyntax } from "./syntax";

/** One way to take a formula's names. */
interface Reading {
  /** The names, in lower case, whose two spellings are one parameter. */
  readonly merged: readonly string[];
  /** Whether e^… is EXP(…). */
  readonly euler: boolean;
}

const POWER_OF_E = /(^|[^\p{L}\p{N}_])e\s*\^/gu;

/** Reads a model's formula. Throws an InputError that names the place of any mistake. */
export function readFormula(text: string, evidence: Evidence = {}): Expression {
  const source = { argument: "model", text };
  requireWithin("model", text.length, LIMITS.formulaLength, "characters");
  const lead = readLead(text);
  const syntax = parseSyntax(source, lead.length);
  const used = namesIn(syntax);
  const settings = settingsOf(text, lead, used, evidence);
  const labels = evidence.labels?.map(bareName) ?? [];

  // A setting ignores letter case, unless its other spelling is given a value of its own, as T may be beside t.
  const respells = (name: string): boolean =>
    settings.some(
      (own) => caseless(own) === caseless(name) && nameKey(own) !== nameKey(name) && used.includes(own),
    );
  const axisOf = (name: string): number =>
    respells(name) && labels.includes(name) ? -1 : settings.map(caseless).indexOf(caseless(name));
  const doubtful = used.find((name) => respells(name) && axisOf(name) >= 0 && !/^[xu]$/i.test(name));

  function read({ merged, euler }: Reading): Expression {
    const graph = new Graph();
    const names: string[] = [];
    const parameters = new Map<string, Term>();
    function variable(name: string): Term {
      if (axisOf(name) >= 0) return graph.settingAt(axisOf(name));
      if (euler && name === "e") return graph.number(Math.E);
      const key = merged.includes(caseless(name)) ? caseless(name) : nameKey(name);
      const parameter = parameters.get(key) ?? graph.parameter(names.push(name) - 1);
      parameters.set(key, parameter);
      return parameter;
    }
    return { graph, mean: buildTerm(graph, syntax, source, { variable }), names, settings, doubtful };
  }

  const literal = read({ merged: [], euler: false });
  const twins = literal.names.map(caseless).filter((name, j, all) => all.indexOf(name) < j);
  requireWithin("model", literal.names.length - twins.length, LIMITS.parameters, "parameters");
  const isLabelled = labels.includes("e") || (labels.includes("E") && !used.includes("E"));
  const mayBeEuler =
    !isLabelled && text.match(POWER_OF_E)?.length === used.filter((name) => name === "e").length;
  const isSettled =
    (twins.length === 0 && !mayBeEuler) || literal.names.every((name) => labels.includes(name));
  const expression = isSettled ? literal : likeliest(read, twins, mayBeEuler, evidence.size);
  requireWithin("model", expression.names.length, LIMITS.parameters, "parameters");
  if (expression.names.length > 0) return expression;
  throw new InputError(
    "model",
    say`{model} ${quote(text)} has no parameters.`,
    settings.length > 1 && lead.settings
      ? "List only the settings before the = sign, as in y(x) = a*x/(b+x)."
      : "Put names in place of the numbers to be estimated, as in a*x/(b+x).",
  );
}

/**
 * K and k are two parameters, and e is one, unless the size of theta fits only another reading, or no data could
 * tell the parameters apart. A theta that is merely short must not pass, so its size never merges only some twins.
 */
function likeliest(
  read: (reading: Reading) => Expression,
  twins: readonly string[],
  mayBeEuler: boolean,
  size?: number,
): Expression {
  const readings = (merges: readonly (readonly string[])[]): Expression[] =>
    merges
      .flatMap((merged) => (mayBeEuler ? [false, true] : [false]).map((euler) => read({ merged, euler })))
      .filter(({ names }) => names.length <= LIMITS.parameters);
  const allOrNone = readings([[], twins]);
  const fitting = allOrNone.filter(({ names }) => names.length === size);
  if (fitting.length > 0)
    return fitting.length > 1 ? (fitting.find(isIdentifiable) ?? fitting[0]) : fitting[0];
  return readings([[], ...twins.map((twin) => [twin]), twins]).find(isIdentifiable) ?? allOrNone[0];
}
