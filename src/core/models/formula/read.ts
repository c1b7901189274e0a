import { InputError, quote, say } from "../../errors";
import { LIMITS, requireWithin } from "../../limits";
import { bareName, caseless, nameKey } from "../names";
import { buildTerm } from "./build";
import type { Expression } from "./expression";
import { Graph, type Term } from "./graph";
import { isIdentifiable } from "./identifiable";
import { readLead, settingsOf, type Evidence } from "./settings";
import { namesIn, parseSyntax } from "./syntax";

/** Reads a model's formula. Throws an InputError that names the place of any mistake. */
export function readFormula(text: string, evidence: Evidence = {}): Expression {
  const source = { argument: "model", text };
  requireWithin("model", text.length, LIMITS.formulaLength, "characters");
  const lead = readLead(text);
  const syntax = parseSyntax(source, lead.length);
  const used = namesIn(syntax);
  const settings = settingsOf(text, lead, used, evidence);
  const axes = settings.map(caseless);

  function read(keyOf: (name: string) => string): Expression {
    const graph = new Graph();
    const names: string[] = [];
    const parameters = new Map<string, Term>();
    function variable(name: string): Term {
      if (axes.includes(caseless(name))) return graph.settingAt(axes.indexOf(caseless(name)));
      const parameter = parameters.get(keyOf(name)) ?? graph.parameter(names.push(name) - 1);
      parameters.set(keyOf(name), parameter);
      return parameter;
    }
    return { graph, mean: buildTerm(graph, syntax, source, { variable }), names, settings };
  }

  const byCase = read(nameKey);
  const hasTwins = new Set(byCase.names.map(caseless)).size < byCase.names.length;
  const expression = hasTwins ? likelier(byCase, read(caseless), evidence) : byCase;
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

/** K and k are two parameters, unless theta fits only one, or no data could tell two apart. */
function likelier(byCase: Expression, merged: Expression, { size, labels = [] }: Evidence): Expression {
  const labelled = labels.map(bareName);
  if (byCase.names.every((name) => labelled.includes(name))) return byCase;
  if (size === merged.names.length || byCase.names.length > LIMITS.parameters) return merged;
  return !isIdentifiable(byCase) && isIdentifiable(merged) ? merged : byCase;
}
