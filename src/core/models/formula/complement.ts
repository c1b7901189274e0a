import { dependsOnSetting, termsOf, type Graph, type Term } from "./graph";

/** A term as top − gap, where the top holds no setting, and the gap keeps its digits as it nears 0. */
type Split = readonly [top: Term, gap: Term];

/**
 * 1 − mean, written so that nothing cancels as the mean rises to 1: for 1/(1 + e) it is e/(1 + e). It is equal to
 * 1 − mean for any formula, and more accurate for the usual response curves.
 */
export function complementOf(g: Graph, mean: Term): Term {
  const [a, b] = mean.operands;
  if (mean.operation === "add" && (a === g.one || b === g.one)) return g.negate(a === g.one ? b : a);
  const [top, gap] = splitOf(g, mean);
  return g.add(g.subtract(g.one, top), gap);
}

/** The mean, written likewise where it is the complement of such a curve and so falls to 0: 1 − 1/(1 + e). */
export function withoutCancellation(g: Graph, mean: Term): Term {
  const { operation, operands } = mean;
  const curve = operands.find(({ operation }) => operation === "divide" || operation === "normal");
  if (!curve || (operation !== "add" && operation !== "subtract")) return mean;
  const [top, gap] = splitOf(g, curve);
  const floor = g.rebuilt(
    mean,
    operands.map((operand) => (operand === curve ? top : operand)),
  );
  if (floor !== g.zero) return mean;
  return operation === "subtract" && curve === operands[1] ? gap : g.negate(gap);
}

function splitOf(g: Graph, mean: Term): Split {
  const splits = new Map<Term, Split>();
  const of = (term: Term): Split => splits.get(term) ?? [term, g.zero];
  for (const term of termsOf([mean])) {
    if (dependsOnSetting(term)) splits.set(term, split(g, term, of) ?? [g.zero, g.negate(term)]);
  }
  return of(mean);
}

function split(g: Graph, term: Term, of: (term: Term) => Split): Split | undefined {
  const [a, b] = term.operands;
  const [[topA, gapA], [topB, gapB]] = [a ?? term, b ?? term].map(of);
  switch (term.operation) {
    case "add":
      return [g.add(topA, topB), g.add(gapA, gapB)];
    case "subtract":
      return dependsOnSetting(b) ? [topA, g.add(gapA, b)] : [g.subtract(topA, b), gapA];
    case "multiply":
      return [g.multiply(topA, topB), g.add(g.multiply(gapA, b), g.multiply(topA, gapB))];
    case "divide":
      return dependsOnSetting(b) ? splitShare(g, a, b) : [g.divide(topA, b), g.divide(gapA, b)];
    case "exp":
      return [g.one, g.negate(g.call("expm1", a))];
    case "normal":
      return [g.one, g.call("normal", g.negate(a))];
    case "tanh":
      return [g.one, g.divide(g.number(2), g.add(g.one, g.call("exp", g.add(a, a))))];
    default:
      return undefined;
  }
}

/** a/(part + rest), where a is the part times something that holds no setting. */
function splitShare(g: Graph, a: Term, b: Term): Split | undefined {
  if (b.operation !== "add") return undefined;
  for (const [part, rest] of [b.operands, [...b.operands].reverse()]) {
    const top = ratio(g, a, part);
    if (top) return [top, g.multiply(top, g.divide(rest, b))];
  }
  return undefined;
}

function ratio(g: Graph, a: Term, part: Term): Term | undefined {
  if (a === part) return g.one;
  if (!dependsOnSetting(a) && !dependsOnSetting(part)) return g.divide(a, part);
  if (a.operation !== "multiply" || !a.operands.includes(part)) return undefined;
  return a.operands.find((factor) => !dependsOnSetting(factor));
}
