import { checkpoint } from "../../context";
import type { Vector } from "../../numeric/linear";
import type { Point } from "../../types";

/** Ascending values for each setting. With one value for all but one setting, they make a line. */
export type Grids = readonly Vector[];

/** Writes a vector for a point. */
export type Sampler = (u: Point, out: number[]) => void;

export function countOf(grids: Grids): number {
  let count = 1;
  for (const grid of grids) count *= grid.length;
  return count;
}

/** Every combination of the grids' values, numbered with the last setting changing fastest. */
export class Lattice {
  readonly count: number;
  /** How far apart the numbers of neighbours are, along each axis. */
  readonly strides: readonly number[];

  constructor(readonly grids: Grids) {
    this.count = countOf(grids);
    let stride = this.count;
    this.strides = grids.map((grid) => (stride /= grid.length));
  }

  /** Where a point is in the grid of one axis. */
  placeOf(index: number, axis: number): number {
    return ((index / this.strides[axis]) | 0) % this.grids[axis].length;
  }

  pointAt(index: number): Point {
    const { grids } = this;
    if (grids.length === 1) return grids[0][index];
    const point: number[] = [];
    for (let axis = 0; axis < grids.length; axis++) point.push(grids[axis][this.placeOf(index, axis)]);
    return point;
  }

  /** The first point of each line that runs along an axis. */
  lineStarts(axis: number): number[] {
    const stride = this.strides[axis];
    const starts: number[] = [];
    for (let block = 0; block < this.count; block += stride * this.grids[axis].length) {
      for (let i = 0; i < stride; i++) starts.push(block + i);
    }
    return starts;
  }

  /** The line through a point. */
  lineThrough(index: number, axis: number): Grids {
    return this.grids.map((grid, k) => (k === axis ? grid : [grid[this.placeOf(index, k)]]));
  }
}

/** A vector at every point of a lattice, one after another in a flat table. */
export interface Samples {
  readonly lattice: Lattice;
  readonly table: number[];
}

/** The samples on a lattice, whose grids must hold those of any that are `known` already. */
export function sampled(grids: Grids, size: number, sample: Sampler, known?: Samples): Samples {
  const lattice = new Lattice(grids);
  const table: number[] = [];
  const vector = new Array<number>(size).fill(0.5);
  const old = known?.lattice.grids;
  for (let index = 0, next = 0; index < lattice.count; index++) {
    // Old points keep their order, so only the next of them can be this one.
    let isKnown = known !== undefined && next < known.lattice.count;
    for (let k = grids.length - 1; isKnown && k >= 0; k--) {
      isKnown = grids[k][lattice.placeOf(index, k)] === old![k][known!.lattice.placeOf(next, k)];
    }
    if (isKnown) {
      for (let j = 0; j < size; j++) table.push(known!.table[next * size + j]);
      next++;
    } else {
      if (index % 256 === 255) checkpoint();
      sample(lattice.pointAt(index), vector);
      for (let j = 0; j < size; j++) table.push(vector[j]);
    }
  }
  return { lattice, table };
}

export function withGrid(grids: Grids, axis: number, grid: Vector): Grids {
  return grids.map((old, k) => (k === axis ? grid : old));
}
