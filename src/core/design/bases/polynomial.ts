import type { PolynomialForm, Powers } from "../../models/model";
import { zeros, type Rows, type Vector } from "../../numeric/linear";
import { intervalOf } from "../../points";
import type { Basis } from "../basis";
import { notIdentifiable, outOfRange, type Experiment } from "../experiment";
import { Factor, noisePowers, requireFiniteInformation } from "./factor";
import { polynomialGrid } from "./polynomialGrid";
import { turningPoints } from "./turningPoints";

/**
 * For a gradient that is one factor times polynomials. Entry j is the factor times Π (u − node) over the first
 * j nodes, and each node is where the entry before it is largest (Leja's order). Products lose no digits, so
 * this stays accurate on the narrowest interval and at any degree.
 */
export class PolynomialBasis implements Basis {
  readonly size: number;
  readonly grid: readonly number[];
  readonly grids: readonly Vector[];
  readonly nodes: number[] = [];
  /** Entry j is the entry before it, times u − its node, times `gains[j]`. */
  readonly gains: number[] = [];
  readonly powers: Powers;
  private readonly noisy: Factor;
  private readonly plain: Factor;
  /** Each step names a numerator with just one power that no earlier step has dealt with, and that power. */
  private readonly steps: readonly (readonly [numerator: number, power: number])[];

  constructor(
    readonly experiment: Experiment,
    readonly form: PolynomialForm,
  ) {
    this.size = form.numerators.length;
    this.steps = substitutionOrder(form.numerators);
    this.powers = noisePowers(form, experiment.noise.power!);
    requireFiniteInformation(experiment, form, this.powers);
    this.grid = polynomialGrid(form, this.powers, intervalOf(experiment.domain));
    this.grids = [this.grid];
    const reference = this.grid[this.grid.length >> 1];
    this.noisy = new Factor(form, this.powers, reference);
    this.plain =
      experiment.noise.power! === 0 ? this.noisy : new Factor(form, form.gradientPowers, reference);
    this.chooseNodes();
  }

  at(u: number, value: number[], slope?: number[]): void {
    this.write(this.noisy, u, value, slope);
  }

  prediction(u: number): number[] {
    const value = zeros(this.size);
    this.write(this.plain, u, value);
    return value;
  }

  predictionSlope(u: number): number[] {
    const slope = zeros(this.size);
    this.write(this.plain, u, zeros(this.size), slope);
    return slope;
  }

  /** A combination is a linear rule on polynomials. Its values on the numerators give those on each power. */
  express(coefficients: Vector): number[] {
    const { size, form, nodes, gains } = this;
    const moments = zeros(size);
    for (const [j, power] of this.steps) {
      const numerator = form.numerators[j];
      let rest = coefficients[j];
      for (let k = 0; k < numerator.length; k++) rest -= numerator[k] * moments[k];
      moments[power] = rest / numerator[power];
    }
    const vector = zeros(size);
    vector[0] = moments[0];
    for (let j = 1; j < size; j++) {
      const node = nodes[j - 1] + form.shift;
      for (let k = 0; k < size - j; k++) moments[k] = gains[j] * (moments[k + 1] - node * moments[k]);
      vector[j] = moments[0];
    }
    return vector;
  }

  turningPoints(rows: Rows): number[] {
    return turningPoints(this, rows);
  }

  private write(factor: Factor, u: number, value: number[], slope?: number[]): void {
    const { size, nodes, gains } = this;
    value[0] = gains[0] * factor.at(u);
    for (let j = 1; j < size; j++) value[j] = gains[j] * (u - nodes[j - 1]) * value[j - 1];
    if (!slope) return;
    slope[0] = gains[0] * factor.slope;
    for (let j = 1; j < size; j++) slope[j] = gains[j] * ((u - nodes[j - 1]) * slope[j - 1] + value[j - 1]);
  }

  private chooseNodes(): void {
    const { grid } = this;
    const entries = zeros(grid.length);
    for (let i = 0; i < grid.length; i++) entries[i] = this.noisy.at(grid[i]);
    for (let j = 0; j < this.size; j++) {
      let top = 0;
      for (let i = 1; i < grid.length; i++) if (!(Math.abs(entries[i]) <= Math.abs(entries[top]))) top = i;
      const gain = 1 / Math.abs(entries[top]);
      if (!(gain > 0 && gain < Infinity)) throw outOfRange();
      this.nodes.push(grid[top]);
      this.gains.push(gain);
      for (let i = 0; i < grid.length; i++) entries[i] *= gain * (grid[i] - grid[top]);
    }
  }
}

/** The numerators of every model are triangular in some order, unless a parameter of 0 makes them dependent. */
function substitutionOrder(numerators: Rows): [number, number][] {
  const steps: [number, number][] = [];
  let known = 0;
  for (let pass = 0; pass < numerators.length && steps.length < numerators.length; pass++) {
    for (let j = 0; j < numerators.length; j++) {
      let unknown = 0;
      for (let k = 0; k < numerators[j].length; k++) if (numerators[j][k] !== 0) unknown |= (1 << k) & ~known;
      if (unknown === 0 || (unknown & (unknown - 1)) !== 0) continue;
      known |= unknown;
      steps.push([j, 31 - Math.clz32(unknown)]);
    }
  }
  if (steps.length < numerators.length) throw notIdentifiable();
  return steps;
}
