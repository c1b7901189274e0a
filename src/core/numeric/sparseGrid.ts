import { MOST_NODES, productRule, type Axis } from "./distribution";
import { addScaled, sum, zeros, type Vector } from "./linear";

/** The nodes of each level's Gauss rule. */
const NODES = [1, 2, 3, 4, 6, 8, 11, 16, 23, 32, 45, MOST_NODES];
/** Two coarse rules can agree by chance, so refinement goes at least this many levels deep. */
const LEAST_DEPTH = 2;

export interface Integral {
  readonly values: Vector;
  /** An estimate of the largest error among them. */
  readonly error: number;
}

interface Increment {
  readonly levels: Vector;
  readonly size: number;
}

/**
 * The means of several functions of independent variables, by Gerstner and Griebel's dimension-adaptive sparse
 * grid: Smolyak's sum of differences between product rules, refined where the last difference was largest. A
 * function that is infinite at any node has an infinite mean.
 */
export function sparseIntegral(
  axes: readonly Axis[],
  integrand: (x: Vector) => Vector,
  tolerance: number,
  mostNodes: number,
): Integral {
  const products = new Map<string, Vector>();
  const infinite = new Set<number>();
  let spent = 0;
  function product(levels: Vector): Vector {
    let mean = products.get(levels.join());
    if (mean) return mean;
    const { nodes, weights } = productRule(levels.map((level, n) => axes[n].gauss(NODES[level])));
    const samples = nodes.map(integrand);
    spent += nodes.length;
    mean = samples[0].map((_, j) => sum(samples.map((sample, i) => weights[i] * sample[j])));
    mean.forEach((value, j) => Number.isFinite(value) || infinite.add(j));
    products.set(levels.join(), mean);
    return mean;
  }
  function difference(levels: Vector, axis = 0): Vector {
    if (axis === levels.length) return product(levels);
    const upper = difference(levels, axis + 1);
    if (levels[axis] === 0) return upper;
    return difference(stepped(levels, axis, -1), axis + 1).map((lower, j) => upper[j] - lower);
  }

  const origin = zeros(axes.length);
  const total = [...product(origin)];
  const refined = new Set<string>();
  let active: Increment[] = [{ levels: origin, size: Infinity }];
  // What was still changing at an axis's finest rule cannot be refined away.
  let unresolved = 0;
  const error = (): number => sum(active.map(({ size }) => size));
  while (error() > tolerance && (spent < mostNodes || error() === Infinity) && infinite.size < total.length) {
    const largest = active.reduce((a, b) => (b.size > a.size ? b : a));
    active = active.filter((increment) => increment !== largest);
    refined.add(largest.levels.join());
    if (largest.levels.includes(NODES.length - 1)) unresolved += largest.size;
    for (let axis = 0; axis < axes.length; axis++) {
      const levels = stepped(largest.levels, axis, 1);
      const isReady = levels.every((level, n) => level === 0 || refined.has(stepped(levels, n, -1).join()));
      if (!isReady || levels[axis] === NODES.length) continue;
      const change = difference(levels);
      addScaled(total, 1, change);
      const size = Math.max(0, ...change.map((value, j) => (infinite.has(j) ? 0 : Math.abs(value))));
      active.push({ levels, size: sum(levels) < LEAST_DEPTH ? Infinity : size });
    }
  }
  return {
    values: total.map((value, j) => (infinite.has(j) ? Infinity : value)),
    error: infinite.size < total.length ? error() + unresolved : 0,
  };
}

function stepped(levels: Vector, axis: number, step: number): Vector {
  return levels.map((level, n) => (n === axis ? level + step : level));
}
