import type { Sample, Search, TrialCurve } from "../models/search/search";
import { addRow, norm, solveUpper, zeroMatrix, zeros, type Rows } from "../numeric/linear";
import { columnLength, gradientFactor, hasFullRank } from "./factor";
import { largestSize } from "./groups";

/** A place on the surface. */
export interface Point {
  readonly values: readonly number[];
  readonly curve: TrialCurve;
  /** The weighted sum of squared residuals, as a share of the responses' own sum of squares. */
  readonly misfit: number;
}

/** A column that adds less than this share of its length to those before it is rounding. */
const DEPENDENT = 1e-13;
/** The change in the curve, as a share of the responses, by which a value shows that it matters. */
const NUDGE = 1e-9;
/** A change in the curve, as a share of the responses, that rounding alone can make. */
const ROUNDING = 1e-13;

/**
 * The sum of squares as a function of the nonlinear values alone, the linear ones being solved for at each
 * point (variable projection: Golub and Pereyra, with Kaufman's derivative).
 */
export class Surface {
  /** The positions of the values that are searched for. */
  readonly free: readonly number[];
  /** The weighted sum of squares that a misfit of 1 stands for. */
  readonly unit: number;
  private readonly roots: readonly number[];

  constructor(
    readonly search: Search,
    readonly sample: Sample,
    readonly size: number,
  ) {
    this.free = Array.from({ length: size }, (_, j) => j).filter((j) => !search.linear.includes(j));
    const weighted = sample.responses.map((y, i) => y * Math.sqrt(sample.weights[i]));
    const largest = largestSize(weighted) || 1;
    const length = largest * norm(weighted.map((y) => y / largest)) || 1;
    this.unit = length * length;
    this.roots = sample.weights.map((weight) => Math.sqrt(weight) / length);
  }

  /** The best point with the nonlinear values of `start`; undefined where the curve gives no number. */
  at(start: readonly number[]): Point | undefined {
    const { linear } = this.search;
    const values = start.slice();
    if (linear.length > 0) {
      for (const j of linear) values[j] = 0;
      const rest = this.search.trial(values);
      const factor = this.factor(rest, linear.length, (u, row) => rest.linearGradient(u, row));
      if (!factor) return undefined;
      solveFactor(factor).forEach((value, k) => (values[linear[k]] = value));
    }
    if (!values.every(Number.isFinite)) return undefined;
    const curve = this.search.trial(values);
    const misfit = this.distance(curve, this.sample.responses) ** 2;
    return Number.isFinite(misfit) ? { values, curve, misfit } : undefined;
  }

  /** The values after a step in the free ones. */
  moved({ values }: Point, step: readonly number[]): number[] {
    const result = values.slice();
    this.free.forEach((j, k) => (result[j] += step[k]));
    return result;
  }

  isDefined({ curve }: Point): boolean {
    return curve.isDefined(this.sample.range);
  }

  /** The linear problem for a step in the free values, as a triangular factor whose last column is the residual. */
  tangent({ curve }: Point): number[][] | undefined {
    const { linear } = this.search;
    const order = [...linear, ...this.free];
    const gradient = zeros(this.size);
    const factor = this.factor(curve, this.size, (u, row) => {
      curve.gradient(u, gradient);
      for (let k = 0; k < order.length; k++) row[k] = gradient[order[k]];
    });
    if (!factor?.every((line) => line.every(Number.isFinite))) return undefined;
    return factor.slice(linear.length).map((line) => line.slice(linear.length));
  }

  /**
   * Whether the data fix every value at this point. A value that has run off, as a Hill slope does on a step,
   * may still have a gradient, but the curve no longer follows it.
   */
  isDetermined({ values, curve }: Point): boolean {
    const weights = this.roots.map((root) => root * root);
    const factor = gradientFactor(curve, this.size, this.sample.settings, weights);
    if (!hasFullRank(factor)) return false;
    const means = this.sample.settings.map((u) => curve.mean(u));
    return this.free.every((j) => {
      const step = NUDGE / columnLength(factor, j);
      if (step < 1e-3 * Math.abs(values[j])) return true;
      return [step, -step].some((change) => {
        const nudged = this.search.trial(values.map((value, k) => (k === j ? value + change : value)));
        return Math.abs(this.distance(nudged, means) / NUDGE - 1) < 0.1;
      });
    });
  }

  /** The values, with 0 for any that is only rounding. Exact data would otherwise show a peak at 10¹⁶. */
  cleanValues({ values, curve }: Point): readonly number[] {
    const means = this.sample.settings.map((u) => curve.mean(u));
    return values.reduce<readonly number[]>((kept, _, j) => {
      const without = kept.map((value, k) => (k === j ? 0 : value));
      const trial = this.search.trial(without);
      return this.distance(trial, means) < ROUNDING && trial.isDefined(this.sample.range) ? without : kept;
    }, values);
  }

  private distance(curve: TrialCurve, targets: readonly number[]): number {
    const { roots, sample } = this;
    let total = 0;
    for (let i = 0; i < roots.length && total < Infinity; i++) {
      if (roots[i] > 0) total += (roots[i] * (targets[i] - curve.mean(sample.settings[i]))) ** 2;
    }
    return Math.sqrt(total);
  }

  /**
   * The triangular factor of `count` columns that `write` gives, and of the curve's residuals after them. It gives
   * up at the first setting with no value, since a formula is slowest where it has none.
   */
  private factor(
    curve: TrialCurve,
    count: number,
    write: (u: number, row: number[]) => void,
  ): number[][] | undefined {
    const { settings, responses } = this.sample;
    const factor = zeroMatrix(count + 1, count + 1);
    const row = zeros(count + 1);
    for (let i = 0; i < settings.length; i++) {
      if (this.roots[i] === 0) continue;
      row[count] = responses[i] - curve.mean(settings[i]);
      if (!Number.isFinite(row[count])) return undefined;
      write(settings[i], row);
      addRow(factor, row, this.roots[i]);
    }
    // A column that repeats the others would fit noise with rounding errors, so its coefficient is held at 0.
    for (let j = 0; j < count; j++) {
      const length = columnLength(factor, j);
      if (factor[j][j] <= DEPENDENT * length) penalise(factor, j, length || 1);
    }
    return factor;
  }
}

/** Adds (size·coefficient)² of one column to the sum of squares that a factor stands for. */
export function penalise(factor: number[][], column: number, size: number): void {
  const row = zeros(factor.length);
  row[column] = size;
  addRow(factor, row);
}

/** The coefficients with which the other columns of a triangular factor best fit its last. */
export function solveFactor(factor: Rows): number[] {
  const count = factor.length - 1;
  return solveUpper(
    factor,
    factor.slice(0, count).map((line) => line[count]),
  );
}
