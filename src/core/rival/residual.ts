import type { Basis } from "../design/basis";
import type { Experiment } from "../design/experiment";
import { reachFrom, spacingAt } from "../design/grid";
import type { TrialCurve } from "../models/search/search";
import { zeros, type Vector } from "../numeric/linear";
import { coordinate, withCoordinate } from "../points";
import type { Point } from "../types";

/** Slopes are differences over this share of a cell, near the cube root of the rounding, where they are most accurate. */
const NUDGE = 1e-5;
/** Means nearer than this, for their size, leave a deviance that is mostly rounding, and Pearson's residual is as good. */
const CLOSE_MEANS = 1e-5;
/** Stands for the infinite residual of a rival that the noise rules out at a point, in units of a typical one. */
const RULED_OUT = 1e3;

/**
 * The deviance residual of a rival's curve from the true one, whose square is their distance at a point. If asked,
 * it writes the residual's derivatives in the rival's values. NaN or infinite where the noise rules the rival out.
 */
export function residualAt(
  { curve, noise }: Experiment,
  rival: TrialCurve,
  u: Point,
  gradient?: number[],
): number {
  const [truth, mean] = [curve.mean(u), rival.mean(u)];
  let [residual, rate] = [truth - mean, -1];
  if (noise.power !== 0) {
    const variance = noise.variance(mean);
    const isClose =
      Math.abs(residual) <= CLOSE_MEANS * Math.min(Math.abs(mean), noise.sigmaIsKnown ? 1 - mean : Infinity);
    if (isClose) rate = variance > 0 ? -1 / Math.sqrt(variance) : 0;
    const deviate = isClose ? -rate * residual : Math.sign(residual) * Math.sqrt(noise.deviance(truth, mean));
    if (!isClose) rate = -residual / (variance * deviate);
    residual = isClose || variance > 0 ? deviate : NaN;
  }
  if (!gradient) return residual;
  rival.gradient(u, gradient);
  for (let j = 0; j < gradient.length; j++) gradient[j] *= rate;
  return residual;
}

/** What the bases of one branch share: where to look, and what brings each entry to a size of about 1. */
export interface Frame extends Pick<Basis, "experiment" | "grids" | "nodes"> {
  readonly scales: Vector;
}

/** The residual's derivatives in the `free` values, and then the residual itself. */
export class ResidualBasis implements Basis {
  readonly experiment: Experiment;
  readonly grids: Basis["grids"];
  readonly nodes: Basis["nodes"];
  readonly size: number;
  private readonly scales: Vector;
  private readonly gradient: number[];

  constructor(
    frame: Frame,
    private readonly rival: TrialCurve,
    private readonly free: readonly number[],
  ) {
    ({ experiment: this.experiment, grids: this.grids, nodes: this.nodes, scales: this.scales } = frame);
    this.size = free.length + 1;
    this.gradient = zeros(frame.scales.length - 1);
  }

  at(u: Point, value: number[], slope?: number[], axis = 0): void {
    if (slope) this.differentiate(u, axis, slope, value);
    const { scales, gradient, free, size } = this;
    const residual =
      scales[gradient.length] * residualAt(this.experiment, this.rival, u, size > 1 ? gradient : undefined);
    for (let n = 0; n < size - 1; n++) {
      value[n] = Number.isFinite(gradient[free[n]]) ? scales[free[n]] * gradient[free[n]] : 0;
    }
    value[size - 1] = Number.isFinite(residual) ? residual : RULED_OUT;
  }

  prediction(u: Point): number[] {
    const value = zeros(this.size);
    this.at(u, value);
    return value;
  }

  predictionSlope(u: number): number[] {
    const slope = zeros(this.size);
    this.differentiate(u, 0, slope, zeros(this.size));
    return slope;
  }

  express(coefficients: Vector): number[] {
    return coefficients.map(
      (coefficient, n) => coefficient * this.scales[this.free[n] ?? this.gradient.length],
    );
  }

  /** A central difference that stays within the limits and on one side of every join. */
  private differentiate(point: Point, axis: number, slope: number[], scratch: number[]): void {
    const [grid, u] = [this.grids[axis], coordinate(point, axis)];
    const nudge =
      NUDGE * Math.min(Math.max(spacingAt(grid, u), NUDGE * Math.abs(u)), u - grid[0] || Infinity);
    const { lower, upper } = reachFrom(grid, u, 1);
    const [from, to] = [Math.max(u - nudge, lower), Math.min(u + nudge, upper)];
    this.at(withCoordinate(point, axis, from), scratch);
    this.at(withCoordinate(point, axis, to), slope);
    for (let j = 0; j < this.size; j++) slope[j] = (slope[j] - scratch[j]) / (to - from) || 0;
  }
}
