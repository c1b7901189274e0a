import { InputError, quote } from "../../errors";
import { LIMITS, requireWithin } from "../../limits";
import { FUNCTIONS } from "./functions";
import { Graph, type BinaryOperation, type Term } from "./graph";
import { mistake, parseSyntax, type Syntax } from "./syntax";

/** What a formula means. */
export interface Expression {
  readonly graph: Graph;
  readonly mean: Term;
  /** The parameters in order of first appearance, each as it was first spelt. */
  readonly names: readonly string[];
}

const OPERATIONS: Readonly<Record<string, BinaryOperation>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "^": "power",
};

/** Reads a formula in x or u. Throws an InputError that names the place of any mistake. */
export function readFormula(text: string): Expression {
  const graph = new Graph();
  const names: string[] = [];
  const parameters = new Map<string, Term>();
  let settingName: string | undefined;

  function variable(name: string, position: number): Term {
    const key = name.normalize("NFKC").toLowerCase();
    if (key === "x" || key === "u") {
      if ((settingName ??= key) === key) return graph.setting;
      throw mistake(
        text,
        position,
        "both x and u, the second",
        "Use one for the setting, and rename the other.",
      );
    }
    if (key === "pi" || key === "π") {
      throw mistake(
        text,
        position,
        quote(name),
        "Write PI() for the number, or give the parameter another name.",
      );
    }
    const parameter = parameters.get(key) ?? graph.parameter(names.push(name) - 1);
    parameters.set(key, parameter);
    return parameter;
  }

  function call({ callee: { name, position }, arguments: args }: Syntax & { type: "CallExpression" }): Term {
    const called = FUNCTIONS.get(name.toUpperCase());
    if (!called) {
      const remedy =
        "Use EXP, LN, LOG, LOG10, SQRT, POWER, ABS, PI or a trigonometric function, or * for a product.";
      throw mistake(text, position, `the unknown function ${quote(name)}`, remedy);
    }
    if (!called.counts.includes(args.length)) {
      const found = `${args.length} argument${args.length === 1 ? "" : "s"} for ${name.toUpperCase()}`;
      throw mistake(
        text,
        position,
        found,
        `It takes ${called.counts.join(" or ")}. Write decimals with a point.`,
      );
    }
    return called.build(graph, ...args.map(build));
  }

  function build(syntax: Syntax): Term {
    switch (syntax.type) {
      case "Literal":
        return graph.number(syntax.value);
      case "Identifier":
        return variable(syntax.name, syntax.position);
      case "UnaryExpression":
        return syntax.operator === "-" ? graph.negate(build(syntax.argument)) : build(syntax.argument);
      case "BinaryExpression":
        return graph[OPERATIONS[syntax.operator]](build(syntax.left), build(syntax.right));
      case "CallExpression":
        return call(syntax);
    }
  }

  const mean = build(parseSyntax(text));
  requireWithin("model", names.length, LIMITS.parameters, "parameters");
  if (!settingName) {
    const remedy = "Call the setting x, as in a*x/(b+x), or use a name that IQMODELS() lists.";
    throw new InputError("model", `model ${quote(text)} has no setting x or u. ${remedy}`);
  }
  if (names.length === 0) {
    const remedy = "Put names in place of the numbers to be estimated, as in a*x/(b+x).";
    throw new InputError("model", `model ${quote(text)} has no parameters. ${remedy}`);
  }
  return { graph, mean, names };
}
