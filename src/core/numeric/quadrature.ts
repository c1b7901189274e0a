import { LAST_PLACES } from "./rounding";

/** For each panel, as a share of the whole integral, so that a few of them leave ten digits. */
const ACCURACY = 1e-11;

export interface Rule {
  /** Ascending, in (0, 1). */
  readonly nodes: readonly number[];
  /** They sum to 1. */
  readonly weights: readonly number[];
}

/** The Gauss–Legendre rule on [0, 1], exact for polynomials of degree below 2·count. */
export function gaussLegendre(count: number): Rule {
  const nodes = new Array<number>(count);
  const weights = new Array<number>(count);
  for (let i = 0; i < count / 2; i++) {
    let x = 2 * i + 1 === count ? 0 : Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let step = 1, tries = 0; Math.abs(step) > LAST_PLACES && tries < 10; tries++) {
      let value = 1;
      let previous = 0;
      for (let k = 0; k < count; k++) {
        const next = ((2 * k + 1) * x * value - k * previous) / (k + 1);
        previous = value;
        value = next;
      }
      slope = (count * (x * value - previous)) / (x * x - 1);
      step = value / slope;
      x -= step;
    }
    nodes[i] = (1 - x) / 2;
    nodes[count - 1 - i] = (1 + x) / 2;
    weights[i] = weights[count - 1 - i] = 1 / ((1 - x * x) * slope * slope);
  }
  return { nodes, weights };
}

export interface Node<T> {
  readonly value: T;
  readonly weight: number;
}

const COARSE = gaussLegendre(5);
const FINE = gaussLegendre(8);
const MOST_SPLITS = 2000;

/**
 * Nodes that integrate `sample` across the panels between `cuts`. A panel is halved while two rules disagree
 * on the integral of `size`, as they do beside a root singularity at an end.
 */
export function integrationNodes<T>(
  cuts: readonly number[],
  sample: (x: number) => T,
  size: (value: T) => number,
): Node<T>[] {
  const apply = ({ nodes, weights }: Rule, from: number, to: number): Node<T>[] =>
    nodes.map((node, i) => ({ value: sample(from + node * (to - from)), weight: weights[i] * (to - from) }));
  const total = (nodes: readonly Node<T>[]): number =>
    nodes.reduce((sum, { value, weight }) => sum + weight * size(value), 0);
  const panels = cuts.slice(1).map((to, i) => ({ from: cuts[i], to, nodes: apply(FINE, cuts[i], to) }));
  const tolerance = ACCURACY * panels.reduce((sum, { nodes }) => sum + total(nodes), 0);
  const result: Node<T>[] = [];
  for (let splits = 0, panel = panels.pop(); panel; panel = panels.pop()) {
    const { from, to, nodes } = panel;
    if (splits < MOST_SPLITS && Math.abs(total(nodes) - total(apply(COARSE, from, to))) > tolerance) {
      const middle = (from + to) / 2;
      panels.push({ from, to: middle, nodes: apply(FINE, from, middle) });
      panels.push({ from: middle, to, nodes: apply(FINE, middle, to) });
      splits++;
    } else result.push(...nodes);
  }
  return result;
}
