import type { Vector } from "../../numeric/linear";
import { domainOf, pointOf } from "../../points";
import type { Domain, Point } from "../../types";

/** The most cells that are split in one search along a line. */
export const MOST_SPLITS = 20_000;

/** One setting varies, and the others are held. */
export class Line {
  readonly grid: Vector;

  constructor(
    private readonly grids: readonly Vector[],
    private readonly axis: number,
  ) {
    this.grid = grids[axis];
  }

  point(u: number): Point {
    return pointOf(this.grids.map(([held], k) => (k === this.axis ? u : held)));
  }

  stretch(lower: number, upper: number): Domain {
    return domainOf(
      this.grids.map(([held], k) => (k === this.axis ? { lower, upper } : { lower: held, upper: held })),
    );
  }
}
