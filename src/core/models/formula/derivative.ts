import { dependsOn, isNumber, termsOf, type Graph, type Term } from "./graph";
import { PRIMITIVES } from "./primitives";

/** The exact derivative of each output in `variable`, which is the setting or a parameter. */
export function differentiate(g: Graph, outputs: readonly Term[], variable: Term): Term[] {
  const derivatives = new Map<Term, Term>();
  const of = (term: Term): Term => derivatives.get(term) ?? g.zero;
  for (const term of termsOf(outputs)) {
    if (dependsOn(term, variable)) derivatives.set(term, chainRule(g, term, term.operands.map(of)));
  }
  return outputs.map(of);
}

function chainRule(g: Graph, term: Term, [da, db]: Term[]): Term {
  const [a, b] = term.operands;
  switch (term.operation) {
    case "number":
      return g.zero;
    case "setting":
    case "parameter":
      return g.one;
    case "add":
    case "subtract":
      return g[term.operation](da, db);
    case "negate":
      return g.negate(da);
    case "multiply":
      return g.add(g.multiply(da, b), g.multiply(a, db));
    case "square":
      return g.multiply(g.multiply(g.number(2), a), da);
    case "divide":
      // This form never squares b, which could overflow. The ratio term/b is shared among the parameters.
      return g.subtract(g.divide(da, b), g.multiply(g.divide(term, b), db));
    case "power":
      if (isNumber(b)) return g.multiply(g.multiply(b, g.power(a, g.number(b.value - 1))), da);
      return g.multiply(term, g.add(g.multiply(b, g.divide(da, a)), g.multiply(db, g.call("ln", a))));
    default:
      return PRIMITIVES[term.operation].derivative(g, da, a, term);
  }
}
