import type { Goal } from "../design/goal";
import { informationFactor, logLossFrom, vectorsAt } from "../design/loss";
import {
  addRow,
  crossProducts,
  dot,
  identity,
  solveTransposed,
  sumOfSquares,
  zeros,
  type Rows,
  type Vector,
} from "../numeric/linear";
import { witnessRows } from "../solve/relaxation";
import type { ExactDesign } from "../types";

/** The new runs at each of a board's settings. */
export type Counts = readonly number[];

/** Gives singular designs a finite loss, which falls as they gain rank, and spoils no other design's digits. */
const RIDGE = 1e-22;

/** The settings at which new runs may be placed, and the loss of any placing. */
export class Board {
  readonly vectors: Rows;
  /** The information factor of the existing runs. */
  readonly base: Rows;

  constructor(
    readonly goal: Goal,
    readonly settings: Vector,
    /** How many new runs each setting can take. */
    readonly room: Counts,
    readonly existing: ExactDesign<number>,
  ) {
    const { basis } = goal;
    this.vectors = vectorsAt(basis, settings);
    this.base = informationFactor(basis.size, vectorsAt(basis, existing.points), existing.counts, RIDGE);
  }

  factorOf(counts: Counts): number[][] {
    const factor = this.base.map((row) => row.slice());
    for (let i = 0; i < counts.length; i++)
      if (counts[i] > 0) addRow(factor, this.vectors[i], Math.sqrt(counts[i]));
    return factor;
  }

  /** A factor with `count` more runs at setting i. */
  extended(factor: Rows, i: number, count = 1): number[][] {
    const result = factor.map((row) => row.slice());
    addRow(result, this.vectors[i], Math.sqrt(count));
    return result;
  }

  /** The log loss. What cannot be estimated is penalised, even where it counts for little in the criterion. */
  lossFrom(factor: Rows): number {
    const { goal } = this;
    const loss = logLossFrom(goal, goal.vectors, factor);
    if (factor.every((row, j) => row[j] > 1e-8)) return loss;
    const variance = sumOfSquares(
      (goal.span ?? identity(factor.length)).map((axis) => solveTransposed(factor, axis)),
    );
    return loss + 100 * Math.log1p(RIDGE * variance);
  }

  lossOf(counts: Counts): number {
    return this.lossFrom(this.factorOf(counts));
  }

  /** Rows whose sensitivity is how fast the log loss falls with the runs at a setting. */
  witnessOf(counts: Counts): Rows {
    const factor = this.factorOf(counts);
    const whitened = this.goal.vectors.map((vector) => solveTransposed(factor, vector));
    const expansion = this.goal.measure.expand(crossProducts(whitened, whitened), 0);
    // Far from full rank, the directions without information are all that matter.
    if (expansion && factor.every((row, j) => row[j] > 1e-7 || this.goal.span))
      return witnessRows({ factor, whitened, expansion });
    const columns = identity(factor.length).map((axis) => solveTransposed(factor, axis));
    return columns.map((_, j) => columns.map((column) => column[j]));
  }

  sensitivities(witness: Rows, vectors: Rows = this.vectors): number[] {
    const values = zeros(vectors.length);
    for (let i = 0; i < vectors.length; i++)
      for (const row of witness) values[i] += dot(row, vectors[i]) ** 2;
    return values;
  }

  designOf(counts: Counts): ExactDesign<number> {
    return {
      points: this.settings.filter((_, i) => counts[i] > 0),
      counts: counts.filter((count) => count > 0),
    };
  }
}
