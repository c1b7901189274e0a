import { InputError } from "../errors";
import { LIMITS } from "../limits";
import type { Vector } from "../numeric/linear";
import { gaussLegendre } from "../numeric/quadrature";

export interface Scenario {
  readonly theta: Vector;
  readonly weight: number;
}

/** Every parameter lies between `low` and `high`, which may be equal. */
export interface Box {
  readonly low: Vector;
  readonly high: Vector;
}

/** The positions of the parameters that the box does not fix. */
export function freeIn({ low, high }: Box): number[] {
  return low.flatMap((value, j) => (value === high[j] ? [] : [j]));
}

/** The Gauss–Legendre product rule for the uniform prior on a box. The last parameter changes fastest. */
export function uniformScenarios(box: Box, levels: number): Scenario[] {
  const free = freeIn(box);
  if (levels ** free.length > LIMITS.scenarios) {
    throw new InputError(
      "levels",
      `levels is ${levels}, which gives ${(levels ** free.length).toLocaleString("en-US")} scenarios; the limit is ` +
        `${LIMITS.scenarios.toLocaleString("en-US")}. Use fewer levels, or fix a parameter with low = high.`,
    );
  }
  const { nodes, weights } = gaussLegendre(free.length > 0 ? levels : 1);
  let scenarios: Scenario[] = [{ theta: box.low, weight: 1 }];
  for (const j of free) {
    const values = nodes.map((node) => box.low[j] * (1 - node) + box.high[j] * node);
    scenarios = scenarios.flatMap(({ theta, weight }) =>
      values.map((value, i) => ({
        theta: theta.map((old, k) => (k === j ? value : old)),
        weight: weight * weights[i],
      })),
    );
  }
  return scenarios;
}
