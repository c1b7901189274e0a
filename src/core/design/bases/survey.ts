import { checkpoint } from "../../context";
import type { Vector } from "../../numeric/linear";
import type { Interval } from "../../types";
import { tooQuick } from "../experiment";
import { merged } from "../grid";
import type { Features, Wanted } from "./features";
import { countOf, sampled, withGrid, type Grids, type Samples } from "./lattice";
import { isCoarse, MOST_ON_LINES, refine, type Refined, type Source } from "./refinement";
import { seedGrids, seedSamples } from "./seeds";

const isOwn: Wanted = ({ axes }) => axes.length === 1;
const isShared: Wanted = ({ axes, kind }) => axes.length > 1 && kind !== "product";

/** The first samples: a plain spread, and whatever the formula's parts in one setting, or its lone peaks, ask for. */
export function firstSamples(
  source: Source,
  features: Features,
  box: readonly Interval[],
  hint: Vector,
): Samples {
  const seeds = box.length === 1 ? seedSamples(source, box[0]) : undefined;
  let grids = seeds ? [merged(seeds.lattice.grids[0], hint)] : seedGrids(box);
  grids = grids.map((_, axis) => features.gridAlong(grids, axis, isOwn));
  for (const site of features.sites) {
    const finer = grids.map((grid, axis) => merged(grid, [site[axis]]));
    if (countOf(finer) <= MOST_ON_LINES) grids = finer;
    else features.isSure = false;
  }
  if (countOf(grids) > MOST_ON_LINES) throw tooQuick();
  return seeds?.lattice.grids[0] === grids[0] ? seeds : sampled(grids, source.size, source.sample, seeds);
}

/**
 * Refines a lattice. One that is fine enough for an oblique ridge or join would be vast, so in a box each of its lines
 * that is still too coarse, by its samples or by the formula's parts, is then refined on its own.
 */
export function survey(source: Source, features: Features, first: Samples): Refined {
  const found = refine(source, [first]);
  const { lattice } = found.sheets[0];
  if (lattice.grids.length === 1 || (found.isSettled && !features.has(isShared))) return found;
  const lines: Grids[] = [];
  let count = 0;
  lattice.grids.forEach((grid, axis) => {
    for (const start of lattice.lineStarts(axis)) {
      checkpoint();
      const line = lattice.lineThrough(start, axis);
      const finer = features.gridAlong(line, axis, isShared);
      if (finer === grid && (found.isSettled || !isCoarse(found, axis, start))) continue;
      lines.push(withGrid(line, axis, finer));
      count += finer.length;
    }
  });
  if (lines.length === 0) return { ...found, isSettled: true };
  const every = Math.ceil(count / MOST_ON_LINES);
  const sheets = lines
    .filter((_, n) => n % every === 0)
    .map((line) => sampled(line, source.size, source.sample));
  const refined = refine(source, [...found.sheets, ...sheets], 1);
  return { ...refined, isSettled: refined.isSettled && every === 1 };
}
