import { FAR } from "../../models/formula/hazards";
import { zeros, type Vector } from "../../numeric/linear";
import type { Interval } from "../../types";
import { needsUpperLimit } from "../experiment";
import { Lattice, type Grids, type Samples } from "./lattice";
import { RUNG, type Source } from "./refinement";

/** Nearer to a place than this, a step keeps few digits or, at 0, has passed any scale that units could have. */
const NEAREST = { share: 1e-12, toZero: 1e-60 };
/** The least width of a cell, as a share of the next one's. */
const NARROWEST = 1e-3;

const EVEN_STEPS = 16;
const EVEN_STEPS_IN_A_BOX = 4;
/** A ladder has reached its limit when each entry is this near to its value there, as a share of its size. */
const ARRIVED = 0.05;

/** The setting that stands in for no upper limit. */
export function endOf({ lower, upper }: Interval): number {
  return upper < Infinity ? upper : Math.max(FAR, 1e13 * Math.abs(lower));
}

/** Where refinement starts in a box. */
export function seedGrids(box: readonly Interval[]): Grids {
  return box.map(({ lower, upper }) =>
    Array.from({ length: EVEN_STEPS_IN_A_BOX + 1 }, (_, i) =>
      i === EVEN_STEPS_IN_A_BOX ? upper : lower + ((upper - lower) * i) / EVEN_STEPS_IN_A_BOX,
    ),
  );
}

/**
 * Where refinement starts for one setting: a spread over the interval, and ladders towards each limit and 0, since
 * the gradient may change at any scale beside a singularity.
 */
export function seedSamples({ size, sample }: Source, interval: Interval): Samples {
  const { lower, upper } = interval;
  const found = new Map<number, Vector>();
  const sizes = zeros(size);
  const end = endOf(interval);
  function visit(u: number): Vector {
    const known = found.get(u);
    if (known) return known;
    const vector = zeros(size);
    sample(u, vector);
    found.set(u, vector);
    for (let j = 0; j < size; j++) sizes[j] = Math.max(sizes[j], Math.abs(vector[j]));
    return vector;
  }
  function descend(towards: number, offset: number): void {
    const limit = visit(towards);
    const hasArrived = (entry: number, j: number): boolean =>
      Math.abs(entry - limit[j]) <= ARRIVED * sizes[j];
    for (; Math.abs(offset) > Math.max(NEAREST.share * Math.abs(towards), NEAREST.toZero); offset /= RUNG) {
      if (visit(towards + offset).every(hasArrived)) return;
    }
  }

  // A mean that the noise does not allow is best reported at a limit.
  visit(lower);
  if (upper < Infinity) visit(upper);
  const width = upper < Infinity ? upper - lower : Math.abs(lower) || 1;
  for (let i = 1; i < EVEN_STEPS; i++) {
    // Uneven on purpose, so that no periodic curve is sampled always in the same phase.
    visit(lower + width * Math.sin((Math.PI * (i + 0.1)) / (2 * EVEN_STEPS)) ** 2);
  }
  if (upper < Infinity) descend(upper, -width / 256);
  else {
    for (let offset = width; offset < end / RUNG; offset *= RUNG) visit(lower + offset);
    const before = visit(end / 1000);
    const grows = (entry: number, j: number): boolean =>
      !(Math.abs(entry) <= Math.max(1.01 * Math.abs(before[j]), 0.5 * sizes[j]));
    if (visit(end).some(grows)) throw needsUpperLimit("the higher the setting, the more a run tells");
  }
  descend(lower, width / 256);
  if (lower < 0 && upper > 0) for (const side of [lower, Math.min(upper, width)]) descend(0, side / RUNG);
  // Settings that differ only by rounding would make a cell too narrow to step in.
  const grid = [...found.keys()]
    .sort((a, b) => a - b)
    .filter(
      (u, i, all) => u === lower || u === end || u - all[i - 1] > NARROWEST * (all[i + 1] - u) || i === 1,
    );
  const table: number[] = [];
  for (const u of grid) for (const entry of found.get(u)!) table.push(entry);
  return { lattice: new Lattice([grid]), table };
}
