import { InputError, say } from "../errors";
import { LIMITS } from "../limits";
import { productRule } from "../numeric/distribution";
import type { Vector } from "../numeric/linear";
import { gaussLegendre } from "../numeric/quadrature";

export interface Scenario {
  readonly theta: Vector;
  readonly weight: number;
  /** Where it was listed, from 0. */
  readonly row?: number;
}

/** The Gauss–Legendre product rule for the uniform prior between two corners. The last parameter changes fastest. */
export function uniformScenarios(low: Vector, high: Vector, levels: number): Scenario[] {
  const count = levels ** low.filter((value, j) => value !== high[j]).length;
  if (count > LIMITS.scenarios) {
    const [found, most] = [count, LIMITS.scenarios].map((n) => n.toLocaleString("en-US"));
    throw new InputError(
      "levels",
      say`{levels} is ${levels}, which gives ${found} scenarios; the limit is ${most}.`,
      "Use fewer levels, or fix a parameter with low = high.",
    );
  }
  const { nodes, weights } = productRule(
    low.map((from, j) => {
      if (from === high[j]) return { nodes: [from], weights: [1] };
      const rule = gaussLegendre(levels);
      return { ...rule, nodes: rule.nodes.map((node) => from * (1 - node) + high[j] * node) };
    }),
  );
  return nodes.map((theta, i) => ({ theta, weight: weights[i] }));
}
