import { dependsOn, isNumber, termsOf, type Graph, type Term } from "./graph";
import type { PrimitiveName } from "./primitives";

/** The exact derivative of each output in `variable`, which is a setting or a parameter. */
export function differentiate(g: Graph, outputs: readonly Term[], variable: Term): Term[] {
  const derivatives = new Map<Term, Term>();
  const of = (term: Term): Term => derivatives.get(term) ?? g.zero;
  for (const term of termsOf(outputs)) {
    if (term === variable) derivatives.set(term, g.one);
    else if (dependsOn(term, variable)) derivatives.set(term, chainRule(g, term, of));
  }
  return outputs.map(of);
}

function chainRule(g: Graph, term: Term, of: (term: Term) => Term): Term {
  const [a, b] = term.operands;
  const [da, db, dc] = term.operands.map(of);
  switch (term.operation) {
    case "number":
    case "setting":
    case "parameter":
      return g.zero;
    case "select":
      return g.select(a, db, dc);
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
      if (b.operation === "add" && b.operands.includes(a)) {
        // a/(a + rest) is a share. Near 1 the usual form would be the difference of two equal numbers.
        const rest = b.operands[b.operands[0] === a ? 1 : 0];
        return g.subtract(
          g.multiply(g.divide(da, b), g.divide(rest, b)),
          g.multiply(g.divide(term, b), of(rest)),
        );
      }
      // This form never squares b, which could overflow. The ratio term/b is shared among the parameters.
      return g.subtract(g.divide(da, b), g.multiply(g.divide(term, b), db));
    case "power":
      if (isNumber(b)) return g.multiply(g.multiply(b, g.power(a, g.number(b.value - 1))), da);
      return g.multiply(term, g.add(g.multiply(b, g.divide(da, a)), g.multiply(db, g.call("ln", a))));
    default:
      return RULES[term.operation](g, da, a, term);
  }
}

/** The derivative of `result`, the function of `a`, given the derivative `da` of its argument. */
const RULES: Readonly<Record<PrimitiveName, (g: Graph, da: Term, a: Term, result: Term) => Term>> = {
  exp: (g, da, _, result) => g.multiply(da, result),
  expm1: (g, da, a) => g.multiply(da, g.call("exp", a)),
  ln: (g, da, a) => g.divide(da, a),
  sqrt: (g, da, _, result) => g.divide(da, g.multiply(g.number(2), result)),
  sin: (g, da, a) => g.multiply(da, g.call("cos", a)),
  cos: (g, da, a) => g.negate(g.multiply(da, g.call("sin", a))),
  asin: (g, da, a) => g.divide(da, g.call("sqrt", g.subtract(g.one, g.square(a)))),
  atan: (g, da, a) => g.divide(da, g.add(g.one, g.square(a))),
  tanh: (g, da, _, result) => g.multiply(da, g.subtract(g.one, g.square(result))),
  asinh: (g, da, a) => g.divide(da, g.call("sqrt", g.add(g.one, g.square(a)))),
  normal(g, da, a) {
    const bell = g.call("exp", g.multiply(g.number(-0.5), g.square(a)));
    return g.multiply(da, g.divide(bell, g.number(Math.sqrt(2 * Math.PI))));
  },
  abs: (g, da, a) => g.multiply(da, g.call("sign", a)),
  sign: (g) => g.zero,
};
