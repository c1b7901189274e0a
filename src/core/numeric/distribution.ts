import { symmetricEigen } from "./eigen";
import { dot, scaled, sum, zeroMatrix, type Vector } from "./linear";
import { gaussLegendre } from "./quadrature";

/** Nodes, and positive weights that sum to 1. */
export interface Quadrature<T = number> {
  readonly nodes: readonly T[];
  readonly weights: Vector;
}

/** The most nodes of a Gauss rule. */
export const MOST_NODES = 64;
/** Enough to integrate a smooth density times the polynomials that such a rule needs. */
const DISCRETE_NODES = 2 * MOST_NODES;
let legendre: Quadrature | undefined;

/** What a product or a lattice needs of each axis. */
export type Axis = Pick<Distribution, "gauss" | "quantiles">;

/** A distribution with a smooth density on an interval. */
export class Distribution {
  private readonly discrete: Quadrature;
  private readonly mass: number;
  private readonly rules = new Map<number, Quadrature>();

  constructor(
    private readonly density: (x: number) => number,
    private readonly from: number,
    private readonly to: number,
  ) {
    legendre ??= gaussLegendre(DISCRETE_NODES);
    const nodes = legendre.nodes.map((share) => from + share * (to - from));
    const masses = legendre.weights.map((weight, i) => weight * density(nodes[i]));
    this.mass = sum(masses) * (to - from);
    this.discrete = { nodes, weights: scaled(masses, 1 / sum(masses)) };
  }

  /** Its Gauss rule: the discretised Stieltjes procedure, then Golub and Welsch's eigenvalue method. */
  gauss(count: number): Quadrature {
    const known = this.rules.get(count);
    if (known) return known;
    const { nodes, weights } = this.discrete;
    const jacobi = zeroMatrix(count, count);
    let [previous, current, beside] = [nodes.map(() => 0), weights.map(Math.sqrt), 0];
    for (let k = 0; k < count; k++) {
      const raised = current.map((value, i) => value * nodes[i]);
      jacobi[k][k] = dot(raised, current);
      if (k + 1 === count) break;
      const next = raised.map((value, i) => value - jacobi[k][k] * current[i] - beside * previous[i]);
      beside = jacobi[k][k + 1] = jacobi[k + 1][k] = Math.sqrt(dot(next, next));
      [previous, current] = [current, scaled(next, 1 / beside)];
    }
    const { values, vectors } = symmetricEigen(jacobi);
    const order = values.map((_, i) => i).sort((a, b) => values[a] - values[b]);
    const rule = { nodes: order.map((i) => values[i]), weights: order.map((i) => vectors[i][0] ** 2) };
    this.rules.set(count, rule);
    return rule;
  }

  /** For a function that jumps at these ascending places: its rules have `count` nodes in each piece. */
  split(breaks: Vector): Axis {
    const ends = [this.from, ...breaks.filter((x) => x > this.from && x < this.to), this.to];
    const pieces = ends.slice(1).map((to, i) => new Distribution(this.density, ends[i], to));
    const mass = sum(pieces.map((piece) => piece.mass));
    return {
      quantiles: (count) => this.quantiles(count),
      gauss: (count) => ({
        nodes: pieces.flatMap((piece) => piece.gauss(count).nodes),
        weights: pieces.flatMap((piece) => scaled(piece.gauss(count).weights, piece.mass / mass)),
      }),
    };
  }

  /** The middles of `count` slices of equal probability, in ascending order. */
  quantiles(count: number): number[] {
    const { weights } = this.discrete;
    const found: number[] = [];
    // Each discrete node stands for a cell as wide as its Legendre weight.
    for (let cell = 0, mass = 0, share = 0; cell < weights.length; cell++) {
      const width = legendre!.weights[cell];
      for (let p; (p = (found.length + 0.5) / count) < Math.min(mass + weights[cell], 1);) {
        found.push(this.from + (share + (width * (p - mass)) / weights[cell]) * (this.to - this.from));
      }
      mass += weights[cell];
      share += width;
    }
    return found;
  }
}

/** The product of one rule for each axis. The last axis changes fastest. */
export function productRule(rules: readonly Quadrature[]): Quadrature<Vector> {
  return rules.reduce<Quadrature<Vector>>(
    (product, { nodes, weights }) => ({
      nodes: product.nodes.flatMap((start) => nodes.map((node) => [...start, node])),
      weights: product.weights.flatMap((weight) => scaled(weights, weight)),
    }),
    { nodes: [[]], weights: [1] },
  );
}
