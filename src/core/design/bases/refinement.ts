import { checkpoint } from "../../context";
import { splitPoint } from "../../models/formula/hazards";
import type { Vector } from "../../numeric/linear";
import type { Point } from "../../types";
import type { Elimination } from "./elimination";
import { isSeam } from "../seams";
import { countOf, sampled, withGrid, type Grids, type Lattice, type Sampler, type Samples } from "./lattice";

/** How finely a lattice follows entries of size 1. */
interface Resolution {
  /** The largest change between neighbours. */
  readonly step: number;
  /** The largest departure from the line between the neighbours on either side. */
  readonly bend: number;
  /** The most points that the lattice may have. */
  readonly most: number;
}

/** For lattices along one to four axes. Their size is a power of their fineness, so each is coarser. */
const RESOLUTIONS: readonly Resolution[] = [
  { step: 0.25, bend: 0.02, most: 40_000 },
  { step: 0.35, bend: 0.04, most: 6_000 },
  { step: 0.5, bend: 0.08, most: 25_000 },
  { step: 0.6, bend: 0.12, most: 80_000 },
];

/** The most points on all the lines that cross a box. */
export const MOST_ON_LINES = 300_000;

/** A cell that ends at 0 is split this much nearer to it, since a feature there may be of any scale. */
export const RUNG = 4;

function resolutionOf(grids: Grids): Resolution {
  return RESOLUTIONS[grids.filter((grid) => grid.length > 1).length - 1];
}

/** How to sample the gradient, and how to bring a table of it to entries of size 1. */
export interface Source {
  readonly size: number;
  readonly sample: Sampler;
  eliminate(table: Vector): Elimination;
}

export interface Refined {
  readonly sheets: readonly Samples[];
  /** Of all the sheets' tables, one after another. */
  readonly elimination: Elimination;
  /** False if a limit on the number of samples left some cell too coarse. */
  readonly isSettled: boolean;
}

/** Adds samples until the mapped vectors change little between neighbours. The first `fixed` sheets stay. */
export function refine(source: Source, seeds: readonly Samples[], fixed = 0): Refined {
  const { size, sample } = source;
  for (let sheets = seeds; ; checkpoint()) {
    const elimination = source.eliminate(tableOf(sheets));
    const isFull = elimination.table.length > MOST_ON_LINES * size;
    let [offset, isSettled] = [0, true];
    const next = sheets.map((sheet, n) => {
      const { lattice } = sheet;
      const first = offset;
      offset += lattice.count;
      if (n < fixed) return sheet;
      const resolution = resolutionOf(lattice.grids);
      let { grids } = lattice;
      lattice.grids.forEach((grid, axis) => {
        if (grid.length === 1) return;
        const coarse = new Uint8Array(grid.length + 1);
        for (const start of lattice.lineStarts(axis)) {
          markCoarse(lattice, axis, first + start, elimination, resolution, coarse);
        }
        const finer = split(grid, coarse);
        if (finer.length === grid.length) return;
        if (isFull || (countOf(grids) / grid.length) * finer.length > resolution.most) isSettled = false;
        else grids = withGrid(grids, axis, finer);
      });
      return grids === lattice.grids ? sheet : sampled(grids, size, sample, sheet);
    });
    if (next.every((sheet, n) => sheet === sheets[n])) return { sheets, elimination, isSettled };
    sheets = next;
  }
}

export function tableOf(sheets: readonly Samples[]): Vector {
  return sheets.length === 1 ? sheets[0].table : sheets.flatMap(({ table }) => table);
}

/** The point of one row of that table. */
export function pointOfRow(sheets: readonly Samples[], row: number): Point {
  let n = 0;
  for (; row >= sheets[n].lattice.count; n++) row -= sheets[n].lattice.count;
  return sheets[n].lattice.pointAt(row);
}

/** Whether one line of the first sheet has a cell that is too coarse. */
export function isCoarse(
  { sheets: [{ lattice }], elimination }: Refined,
  axis: number,
  start: number,
): boolean {
  const coarse = new Uint8Array(lattice.grids[axis].length + 1);
  markCoarse(lattice, axis, start, elimination, resolutionOf(lattice.grids), coarse);
  return coarse.includes(1);
}

/** For each point of the line that starts at a row of the table, whether the cell before it needs splitting. */
function markCoarse(
  { grids, strides }: Lattice,
  axis: number,
  row: number,
  { table, size }: Elimination,
  { step, bend }: Resolution,
  coarse: Uint8Array,
): void {
  const grid = grids[axis];
  const stride = strides[axis] * size;
  for (let i = 1, here = row * size + stride; i < grid.length; i++, here += stride) {
    if (isSeam(grid[i - 1], grid[i])) continue;
    const bends = i + 1 < grid.length && !isSeam(grid[i], grid[i + 1]);
    const share = bends ? (grid[i] - grid[i - 1]) / (grid[i + 1] - grid[i - 1]) : 0;
    for (let j = here; j < here + size; j++) {
      const before = table[j - stride];
      if (Math.abs(table[j] - before) > step) coarse[i] = 1;
      if (bends && Math.abs(before + share * (table[j + stride] - before) - table[j]) > bend) {
        if (share > 0.25) coarse[i] = 1;
        if (share < 0.75) coarse[i + 1] = 1;
      }
    }
  }
}

function split(grid: Vector, coarse: Uint8Array): number[] {
  const finer = [grid[0]];
  for (let i = 1; i < grid.length; i++) {
    const from = grid[i - 1];
    const to = grid[i];
    if (coarse[i]) finer.push(from === 0 || to === 0 ? (from + to) / RUNG : splitPoint(from, to));
    finer.push(to);
  }
  return finer;
}
