import type { Expression } from "./expression";
import { dependsOn, dependsOnSetting, termsOf, type Graph, type Term } from "./graph";

/**
 * The formula without the term of its last parameter, as x/(a+b*x) is x/(a+b*x+c*x^2) without c*x^2. That
 * parameter must multiply or divide a term of a sum, and the term must hold the setting or stand at the top.
 */
export function withoutLastTerm(expression: Expression): Expression | undefined {
  const { graph, mean, names } = expression;
  const last = graph.parameter(names.length - 1);
  // A multiplier goes to 0 and a divisor to infinity; one parameter cannot do both.
  for (const divides of [false, true]) {
    const smaller = remove(graph, mean, last, divides);
    const kept = names.slice(0, -1);
    if (smaller && kept.length > 0 && kept.every((_, j) => dependsOn(smaller, graph.parameter(j)))) {
      return { ...expression, mean: smaller, names: kept };
    }
  }
  return undefined;
}

function remove(g: Graph, mean: Term, last: Term, divides: boolean): Term | undefined {
  const rebuilt = new Map<Term, Term>(divides ? [] : [[last, g.zero]]);
  for (const term of termsOf([mean])) {
    if (term === last || !dependsOn(term, last)) continue;
    const { operation, operands } = term;
    const [a, b, c] = operands.map((operand) => rebuilt.get(operand) ?? operand);
    const gone = operands.find((operand) => rebuilt.get(operand) === g.zero);
    if (operation === "divide" && b === last && a !== last) rebuilt.set(term, g.zero);
    else if (a === last || b === last || c === last) return undefined;
    else if (operation === "add" || operation === "subtract") {
      if (gone && !dependsOnSetting(gone) && term !== mean) return undefined;
      rebuilt.set(term, g[operation](a, b));
    } else if (operation === "multiply") rebuilt.set(term, g.multiply(a, b));
    else if (operation === "negate" || operation === "square") rebuilt.set(term, g[operation](a));
    else if (operation === "divide" && b !== g.zero) rebuilt.set(term, g.divide(a, b));
    else if (gone && (operation !== "select" || gone === operands[0])) return undefined;
    else rebuilt.set(term, g.rebuilt(term, [a, b, c]));
  }
  return rebuilt.get(mean);
}
