import { dependsOnSetting, termsOf, type Graph, type Term } from "./graph";

/** A term as top − gap, where the top holds no setting, and the gap keeps its digits as it nears 0. */
type Split = readonly [top: Term, gap: Term];

/**
 * 1 − mean, written so that nothing cancels as the mean rises to 1: for 1/(1 + e) it is e/(1 + e). It is equal to
 * 1 − mean for any formula, and more accurate for the usual response curves.
 */
export function complementOf(g: Graph, mean: Term): Term {
  const splits = new Map<Term, Split>();
  const of = (term: Term): Split => splits.get(term) ?? [term, g.zero];
  for (const term of termsOf([mean])) {
    if (dependsOnSetting(term)) splits.set(term, split(g, term, of) ?? [g.zero, g.negate(term)]);
  }
  const [top, gap] = of(mean);
  return g.add(g.subtract(g.one, top), gap);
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
