import { MOST_NODES, productRule, type Axis, type Quadrature } from "../numeric/distribution";
import type { Vector } from "../numeric/linear";
import type { Location } from "./space";

/** Past this size a lattice does more with its nodes than a product of Gauss rules. */
const LARGEST_PRODUCT = 700;
/** Primes, each about twice the last. */
const LATTICE_SIZES = [251, 509, 1021, 2039];
/** The search for a lattice's generator tries this many. */
const GENERATORS = 60;
/** How each product rule grows on the last, along every axis. */
const GROWTH = 1.35;

/**
 * Ever finer rules for a prior, with the positive weights that an objective needs. They are products of Gauss
 * rules while those are small, and then lattices, whose size does not depend on the number of parameters.
 */
export function* rulesFor(axes: readonly Axis[], spans: Vector): Generator<Quadrature<Location>> {
  const sizeOf = (counts: Vector): number =>
    counts.reduce((product, count, n) => product * count * axes[n].gauss(1).nodes.length, 1);
  let counts = spans.map((span) => Math.min(2 + Math.floor(span), MOST_NODES / 2));
  let reached = 0;
  for (let more = true; more && sizeOf(counts) <= LARGEST_PRODUCT;) {
    yield productRule(counts.map((count, n) => axes[n].gauss(count)));
    reached = sizeOf(counts);
    counts = counts.map((count) => Math.max(Math.round(GROWTH * count), count + 1));
    more = counts.every((count) => count <= MOST_NODES);
  }
  for (const size of LATTICE_SIZES) if (size > reached) yield latticeRule(axes, size);
}

/** Korobov's rank-1 lattice, folded by the tent map so that it suits a function that is not periodic. */
function latticeRule(axes: readonly Axis[], size: number): Quadrature<Location> {
  const steps = korobovSteps(axes.length, size);
  const quantiles = axes.map((axis) => axis.quantiles(size));
  const folded = (i: number): number => (2 * i < size ? 2 * i : 2 * (size - i) - 1);
  const nodes = Array.from({ length: size }, (_, i) =>
    // The shift keeps the first node from lying at the lowest quantile of every axis at once.
    steps.map((step, n) => quantiles[n][folded((i * step + Math.floor((n * size) / steps.length)) % size)]),
  );
  return { nodes, weights: nodes.map(() => 1 / size) };
}

/** The powers of the generator that has the least error P₂, with weights that favour pairs of axes. */
function korobovSteps(dimension: number, size: number): number[] {
  let best = { steps: [1], error: Infinity };
  for (let trial = 1; trial <= GENERATORS; trial++) {
    const generator = 2 + Math.floor((((trial * (Math.sqrt(5) - 1)) / 2) % 1) * (size / 2 - 2));
    const steps = [1];
    while (steps.length < dimension) steps.push((steps[steps.length - 1] * generator) % size);
    let error = 0;
    for (let i = 0; i < size; i++) {
      let term = 1;
      for (const step of steps) {
        const x = ((i * step) % size) / size;
        term *= 1 + x * x - x + 1 / 6;
      }
      error += term;
    }
    if (error < best.error) best = { steps, error };
  }
  return best.steps;
}
