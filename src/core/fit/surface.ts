import { checkpoint } from "../context";
import type { Sample, Search, TrialCurve } from "../models/search/search";
import { addRow, largestSize, norm, zeroMatrix, zeros, type Vector } from "../numeric/linear";
import type { Interval, Point } from "../types";
import { BlockMeans } from "./blocks";
import { clamp, solveWithin } from "./bounded";
import { columnLength, penalise } from "./factor";

/** One more residual, with its gradient in the values, that draws a fit away from the data's own minimum. */
export interface Penalty {
  readonly residual: number;
  readonly gradient: Vector;
}

/** A place on the surface. */
export interface Iterate {
  readonly values: readonly number[];
  readonly curve: TrialCurve;
  /** The weighted sum of squared residuals, as a share of the responses' own sum of squares. */
  readonly misfit: number;
  readonly penalty?: Penalty;
}

/** A column that adds less than this share of its length to those before it is rounding. */
const DEPENDENT = 1e-13;

/**
 * The sum of squares as a function of the nonlinear values alone, the linear ones and the blocks' shifts being
 * solved for at each point (variable projection: Golub and Pereyra, with Kaufman's derivative).
 */
export class Surface {
  /** The positions of the values that are searched for. */
  readonly free: readonly number[];
  /** The weighted sum of squares that a misfit of 1 stands for. */
  readonly unit: number;
  /** The square root of each weight, in those units. */
  readonly roots: readonly number[];

  constructor(
    readonly search: Search,
    readonly sample: Sample,
    readonly size: number,
    /** Only for a search with no linear values. Undefined at values that are ruled out. */
    private readonly penaltyAt?: (values: Vector) => Penalty | undefined,
  ) {
    this.free = Array.from({ length: size }, (_, j) => j).filter((j) => !search.linear.includes(j));
    const weighted = sample.responses.map((y, i) => y * Math.sqrt(sample.weights[i]));
    const largest = largestSize(weighted) || 1;
    const length = largest * norm(weighted.map((y) => y / largest)) || 1;
    this.unit = length * length;
    this.roots = sample.weights.map((weight) => Math.sqrt(weight) / length);
  }

  /** The same search on other data. */
  on(sample: Sample): Surface {
    return sample === this.sample ? this : new Surface(this.search, sample, this.size, this.penaltyAt);
  }

  /** The best point with the nonlinear values of `start`, within bounds; undefined where it gives no number. */
  at(start: Vector): Iterate | undefined {
    checkpoint();
    const { linear, bounds } = this.search;
    const values = bounds ? start.map((value, j) => clamp(value, bounds[j])) : start.slice();
    if (linear.length > 0) {
      for (const j of linear) values[j] = 0;
      const rest = this.search.trial(values);
      const factor = this.factor(rest, linear.length, (u, row) => rest.linearGradient(u, row));
      if (!factor) return undefined;
      const solved = solveWithin(factor, bounds && linear.map((j) => bounds[j]));
      solved.forEach((value, k) => (values[linear[k]] = value));
    }
    if (!values.every(Number.isFinite)) return undefined;
    const curve = this.search.trial(values);
    const misfit = this.distance(curve, this.sample.responses) ** 2;
    if (!Number.isFinite(misfit)) return undefined;
    if (!this.penaltyAt) return { values, curve, misfit };
    const penalty = this.penaltyAt(values);
    return penalty && { values, curve, misfit: misfit + penalty.residual ** 2 / this.unit, penalty };
  }

  /** How far each free value may move; undefined where there are no bounds. */
  room({ values }: Iterate): Interval[] | undefined {
    const { bounds } = this.search;
    return (
      bounds &&
      this.free.map((j) => ({ lower: bounds[j].lower - values[j], upper: bounds[j].upper - values[j] }))
    );
  }

  /** The values after a step in the free ones. One that uses all its room lands exactly on its bound. */
  moved(from: Iterate, step: Vector): number[] {
    const { bounds } = this.search;
    const result = from.values.slice();
    this.free.forEach((j, k) => {
      if (bounds && step[k] <= bounds[j].lower - result[j]) result[j] = bounds[j].lower;
      else if (bounds && step[k] >= bounds[j].upper - result[j]) result[j] = bounds[j].upper;
      else result[j] += step[k];
    });
    return result;
  }

  /** Which values rest on a bound. */
  held({ values }: Iterate): boolean[] {
    const { bounds } = this.search;
    return values.map((value, j) => value === bounds?.[j].lower || value === bounds?.[j].upper);
  }

  isDefined({ curve }: Iterate): boolean {
    return curve.isDefined(this.sample.range);
  }

  /** The linear problem for a step in the free values, as a triangular factor whose last column is the residual. */
  tangent(point: Iterate): number[][] | undefined {
    const { linear, bounds } = this.search;
    const order = [...linear, ...this.free];
    const held = bounds && this.held(point);
    const pinned = held ? linear.filter((j) => held[j]) : [];
    const gradient = zeros(this.size);
    const write = (u: Point, row: number[]): void => {
      point.curve.gradient(u, gradient);
      for (let k = 0; k < pinned.length; k++) gradient[pinned[k]] = 0;
      for (let k = 0; k < order.length; k++) row[k] = gradient[order[k]];
    };
    const factor = this.factor(point.curve, this.size, write, point.penalty);
    if (!factor?.every((line) => line.every(Number.isFinite))) return undefined;
    return factor.slice(linear.length).map((line) => line.slice(linear.length));
  }

  /** The mean at each entry of the sample, with its block's shift. */
  fitted({ curve }: Pick<Iterate, "curve">): number[] {
    const { settings, responses, blocks } = this.sample;
    const means = settings.map((u) => curve.mean(u));
    if (!blocks) return means;
    const inBlocks = new BlockMeans(blocks);
    this.roots.forEach((root, i) => root > 0 && inBlocks.centre(i, root, [responses[i] - means[i]]));
    const shifts = inBlocks.shifts(1);
    return means.map((mean, i) => mean + (shifts[blocks[i]]?.row[0] ?? 0));
  }

  /** The weighted distance of a curve, shifted in each block, from the targets. */
  distance(curve: TrialCurve, targets: Vector): number {
    const { roots } = this;
    const { settings, blocks } = this.sample;
    const means = blocks && new BlockMeans(blocks);
    const row = [0.5];
    let total = 0;
    for (let i = 0; i < roots.length && total < Infinity; i++) {
      if (!(roots[i] > 0)) continue;
      row[0] = targets[i] - curve.mean(settings[i]);
      const root = means ? means.centre(i, roots[i], row) : roots[i];
      total += (root * row[0]) ** 2;
    }
    return Math.sqrt(means ? total + means.remainder(1)[0] ** 2 : total);
  }

  /**
   * The triangular factor of `count` columns that `write` gives, and of the curve's residuals after them. It gives
   * up at the first setting with no value, since a formula is slowest where it has none.
   */
  private factor(
    curve: TrialCurve,
    count: number,
    write: (u: Point, row: number[]) => void,
    penalty?: Penalty,
  ): number[][] | undefined {
    const { settings, responses, blocks } = this.sample;
    const means = blocks && new BlockMeans(blocks);
    const factor = zeroMatrix(count + 1, count + 1);
    const row = zeros(count + 1);
    for (let i = 0; i < settings.length; i++) {
      if (this.roots[i] === 0) continue;
      row[count] = responses[i] - curve.mean(settings[i]);
      if (!Number.isFinite(row[count])) return undefined;
      write(settings[i], row);
      addRow(factor, row, means ? means.centre(i, this.roots[i], row) : this.roots[i]);
    }
    if (means) addRow(factor, means.remainder(count + 1));
    if (penalty) addRow(factor, [...penalty.gradient, -penalty.residual], 1 / Math.sqrt(this.unit));
    // A column that repeats the others would fit noise with rounding errors, so its coefficient is held at 0.
    for (let j = 0; j < count; j++) {
      const length = columnLength(factor, j);
      if (factor[j][j] <= DEPENDENT * length) penalise(factor, j, length || 1);
    }
    return factor;
  }
}
