import { double, minus, times, type Double } from "../../numeric/double";
import { zeros, type Vector } from "../../numeric/linear";

/** A pivot this small beside its column is rounding. */
const NOISE = 1e-14;
/** A column no larger than this has underflowed. */
const TINY = 1e-290;

interface Step {
  readonly column: number;
  readonly gain: number;
  readonly multiples: Vector;
}

/**
 * Gaussian elimination on the columns of a table, with complete pivoting, kept as a linear map. Mapped by it,
 * each column peaks at 1, in a row where all later columns are 0. Tables are flat, one row after another.
 */
export class Elimination {
  /** The rows of the pivots that were above the floor, largest first. */
  readonly pivotRows: number[] = [];
  /** The table, mapped. Columns that have no pivot are all but 0. */
  readonly table: number[];
  private readonly scales: number[];
  private readonly steps: Step[] = [];

  /** With `rescale`, columns are first brought to one size, so that the units of the parameters do not matter. */
  constructor(
    rows: Vector,
    readonly size: number,
    floor: number,
    rescale: boolean,
  ) {
    const table = (this.table = rows.slice());
    this.scales = zeros(size).fill(1);
    for (let j = 0; rescale && j < size; j++) {
      let largest = 0;
      for (let i = j; i < table.length; i += size)
        if (Math.abs(table[i]) > largest) largest = Math.abs(table[i]);
      const scale = (this.scales[j] = largest > TINY ? 1 / largest : 1);
      for (let i = j; i < table.length; i += size) table[i] *= scale;
    }
    const open = this.scales.map((_, j) => j);
    while (open.length > 0 && this.eliminate(open, floor));
  }

  get isComplete(): boolean {
    return this.steps.length === this.size;
  }

  /** Lets go of the table, which in a box is large, and keeps the map. */
  withoutTable(): this {
    this.table.length = 0;
    return this;
  }

  /** Maps a vector in place. */
  apply(vector: number[]): number[] {
    const { scales, steps, size } = this;
    for (let j = 0; j < size; j++) vector[j] *= scales[j];
    for (let n = 0; n < steps.length; n++) applyStep(steps[n], vector, size, size);
    return vector;
  }

  /** Maps a vector without losing its extra digits on the way. Columns with no pivot are magnified instead. */
  applyPrecisely(precise: readonly Double[]): number[] {
    const vector = precise.map((entry, j) => times(entry, double(this.scales[j])));
    const result = zeros(vector.length).fill(1 / NOISE);
    for (const { column, gain, multiples } of this.steps) {
      vector[column] = times(vector[column], double(gain));
      result[column] = 1;
      multiples.forEach((multiple, j) => {
        if (multiple !== 0) vector[j] = minus(vector[j], times(vector[column], double(multiple)));
      });
    }
    return result.map((gain, j) => gain * vector[j].high);
  }

  private eliminate(open: number[], floor: number): boolean {
    const { table, size } = this;
    let top = -1;
    let largest = Math.max(floor, NOISE);
    for (const j of open) {
      for (let i = j; i < table.length; i += size) {
        if (Math.abs(table[i]) > largest) largest = Math.abs(table[(top = i)]);
      }
    }
    if (top < 0) return false;
    const column = top % size;
    open.splice(open.indexOf(column), 1);
    const multiples = zeros(size);
    for (const j of open) multiples[j] = table[top - column + j];
    const step = { column, gain: 1 / table[top], multiples };
    applyStep(step, table, size, table.length);
    this.steps.push(step);
    this.pivotRows.push((top - column) / size);
    return true;
  }
}

function applyStep({ column, gain, multiples }: Step, table: number[], size: number, end: number): void {
  for (let row = 0; row < end; row += size) {
    const entry = (table[row + column] *= gain);
    for (let j = 0; j < size; j++) table[row + j] -= multiples[j] * entry;
  }
}
