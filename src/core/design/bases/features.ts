import type { Part, Switch } from "../../models/formula/parts";
import type { Vector } from "../../numeric/linear";
import type { Interval } from "../../types";
import type { Experiment } from "../experiment";
import { merged } from "../grid";
import { seamsOf } from "../seams";
import { cutsFor } from "../../models/features/cuts";
import { extentOf } from "../../models/features/extent";
import { joinsOf, joinsSeen } from "../../models/features/joins";
import { withGrid, type Grids } from "./lattice";
import { Line } from "../../models/features/line";

/** Chooses among the parts. */
export type Wanted = (part: Pick<Part, "kind" | "axes">) => boolean;

/** Finds where a formula's own structure says that samples must be, whatever a grid happens to show. */
export class Features {
  /** Points on peaks of several settings, through which a lattice must pass. */
  readonly sites: Vector[] = [];
  /** False once a search has run out before it was done. */
  isSure = true;
  private readonly followed: { readonly part: Part; readonly tolerance: number }[] = [];
  private readonly ofCurve: Part[] = [];
  /** A corner in the noise's formula is one in the sensitivity too. */
  private readonly ofNoise: readonly Switch[];

  constructor(
    private readonly experiment: Experiment,
    box: readonly Interval[],
  ) {
    const { curve, noise } = experiment;
    this.ofNoise = (noise.switches ?? []).map((test) => ({
      kind: "switch",
      axes: [...box.keys()],
      at: (u) => test(curve.mean(u)),
    }));
    for (const part of curve.parts?.() ?? []) {
      if (part.kind === "switch") this.ofCurve.push(part);
      const extent = part.kind === "switch" ? undefined : extentOf(part, box);
      if (!extent) continue;
      this.followed.push({ part, tolerance: extent.tolerance });
      this.isSure &&= extent.isSure;
      if (part.axes.length > 1) this.sites.push(...extent.sites);
    }
  }

  get switches(): Switch[] {
    return [...this.ofCurve, ...this.ofNoise];
  }

  has(wanted: Wanted): boolean {
    return this.switches.some(wanted) || this.followed.some(({ part }) => wanted(part));
  }

  /** The grid of a line, with the seams and the cuts that the `wanted` parts need. The same grid if they need none. */
  gridAlong(grids: Grids, axis: number, wanted: Wanted): Vector {
    let grid = grids[axis];
    const isHere: Wanted = (part) => part.axes.includes(axis) && wanted(part);
    const line = (): Line => new Line(withGrid(grids, axis, grid), axis);
    for (const part of this.ofCurve) {
      if (isHere(part)) grid = merged(grid, seamsOf(this.noted(joinsOf(part, line())), grid));
    }
    for (const { part, tolerance } of this.followed) {
      if (isHere(part))
        grid = merged(grid, this.noted(cutsFor(part, tolerance, line(), this.experiment.curve)));
    }
    for (const part of this.ofNoise) {
      if (isHere(part)) grid = merged(grid, seamsOf(joinsSeen(part, line()), grid));
    }
    return grid;
  }

  private noted(found: Vector | undefined): Vector {
    this.isSure &&= found !== undefined;
    return found ?? [];
  }
}
