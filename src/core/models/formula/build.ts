import { quote } from "../../errors";
import { FUNCTIONS } from "./functions";
import type { BinaryOperation, Graph, Term } from "./graph";
import { mistake, type Source } from "./spelling";
import type { Call, Syntax } from "./syntax";

/** What the names in a formula stand for. */
export interface Scope {
  /** Throws a `mistake` for a name that has no meaning here. */
  variable(name: string, position: number): Term;
  /** A function of the scope's own; undefined for any other. `build` makes the term of an argument. */
  call?(call: Call, build: (syntax: Syntax) => Term): Term | undefined;
  /** The names of those functions, for the message about an unknown one. */
  readonly functions?: readonly string[];
}

const OPERATIONS: Readonly<Record<string, BinaryOperation>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "^": "power",
};

/** Refuses a call with fewer or more arguments than these. */
export function requireArguments(source: Source, call: Call, least: number, most = least): void {
  const count = call.arguments.length;
  if (count >= least && count <= most) return;
  const found = `${count} argument${count === 1 ? "" : "s"} for ${call.callee.name.toUpperCase()}`;
  const wanted = most === least ? least : `${least} or ${most === Infinity ? "more" : most}`;
  const hint = count > most ? " Write decimals with a point." : "";
  throw mistake(source, call.callee.position, found, `It takes ${wanted}.${hint}`);
}

/** The term that a parsed formula stands for. Names are met from left to right. */
export function buildTerm(g: Graph, whole: Syntax, source: Source, scope: Scope): Term {
  function build(syntax: Syntax): Term {
    switch (syntax.type) {
      case "Literal":
        return g.number(syntax.value);
      case "Identifier":
        if (!/^(pi|π)$/i.test(syntax.name.normalize("NFKC")))
          return scope.variable(syntax.name, syntax.position);
        throw mistake(
          source,
          syntax.position,
          quote(syntax.name),
          "Write PI() for the number, or give the parameter another name.",
        );
      case "UnaryExpression":
        return syntax.operator === "-" ? g.negate(build(syntax.argument)) : build(syntax.argument);
      case "BinaryExpression":
        return g[OPERATIONS[syntax.operator]](build(syntax.left), build(syntax.right));
      case "Comparison":
        throw mistake(
          source,
          syntax.position,
          quote(syntax.operator),
          "A comparison belongs in IF, as in IF(x<c, a*x, a*c). Fixed values and bounds follow a semicolon.",
        );
      case "CallExpression":
        return scope.call?.(syntax, build) ?? call(syntax);
    }
  }

  function call(syntax: Call): Term {
    const { name, position } = syntax.callee;
    const key = name.toUpperCase();
    if (key === "IF") return choice(syntax);
    if (key === "NORM_S_DIST") return cumulativeNormal(syntax);
    const called = FUNCTIONS.get(key);
    if (!called) {
      const known = [...(scope.functions ?? []), "EXP, LN, LOG, SQRT, ABS, MIN, MAX, IF"].join(", ");
      const remedy = `Write * for a product, or use ${known} or a trigonometric function.`;
      throw mistake(source, position, `the unknown function ${quote(name)}`, remedy);
    }
    requireArguments(source, syntax, ...called.counts);
    return called.build(g, ...syntax.arguments.map(build));
  }

  function choice(syntax: Call): Term {
    requireArguments(source, syntax, 3);
    const [test, ...branches] = syntax.arguments;
    if (test.type !== "Comparison") {
      throw mistake(
        source,
        syntax.callee.position,
        "an IF with no comparison",
        "Write it as in IF(x<c, a*x, a*c). For AND or OR, put one IF inside another.",
      );
    }
    const [left, right, yes, no] = [test.left, test.right, ...branches].map(build);
    const { operator } = test;
    const gap = operator === ">" || operator === "<=" ? g.subtract(right, left) : g.subtract(left, right);
    const sign = operator === "=" || operator === "<>" ? g.negate(g.call("abs", gap)) : gap;
    return operator.endsWith("=") ? g.select(sign, no, yes) : g.select(sign, yes, no);
  }

  function cumulativeNormal({ callee, arguments: [z, flag, extra] }: Call): Term {
    const isTrue =
      flag?.type === "Literal" ? flag.value === 1 : flag?.type === "Identifier" && /^true$/i.test(flag.name);
    if (z && !extra && (!flag || isTrue)) return g.call("normal", build(z));
    throw mistake(source, callee.position, "other arguments for NORM.S.DIST", "Write NORM.S.DIST(z, TRUE).");
  }

  return build(whole);
}
