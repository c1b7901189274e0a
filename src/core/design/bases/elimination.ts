import { double, minus, times, type Double } from "../../numeric/double";
import { zeros, type Rows } from "../../numeric/linear";

/** A pivot this small beside its column is rounding. */
const NOISE = 1e-14;

/**
 * Gaussian elimination on the columns of a table, with complete pivoting, kept as a linear map. Mapped by it,
 * each column peaks at 1, in a row where all later columns are 0.
 */
export class Elimination {
  /** The rows of the pivots that were above the floor, largest first. */
  readonly pivotRows: number[] = [];
  /** The table's rows, mapped, in the columns that have a pivot. The others are all but 0. */
  readonly table: number[][];
  private readonly scales: number[];
  private readonly steps: { column: number; gain: number; multiples: number[] }[] = [];

  /** With `rescale`, columns are first brought to one size, so that the units of the parameters do not matter. */
  constructor(rows: Rows, floor: number, rescale: boolean) {
    const size = rows[0].length;
    this.scales = zeros(size);
    for (let j = 0; j < size; j++) {
      let largest = 0;
      if (rescale) for (const row of rows) largest = Math.max(largest, Math.abs(row[j]));
      this.scales[j] = largest > 1e-290 ? 1 / largest : 1;
    }
    this.table = rows.map((row) => row.map((entry, j) => entry * this.scales[j]));
    const open = this.scales.map((_, j) => j);
    while (open.length > 0 && this.eliminate(open, floor));
  }

  get isComplete(): boolean {
    return this.steps.length === this.scales.length;
  }

  /** Maps a vector in place. */
  apply(vector: number[]): number[] {
    const { scales } = this;
    for (let j = 0; j < scales.length; j++) vector[j] *= scales[j];
    for (const step of this.steps) applyStep(step, vector);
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
    const { table } = this;
    let [top, column, largest] = [-1, -1, Math.max(floor, NOISE)];
    for (const j of open) {
      for (let i = 0; i < table.length; i++) {
        if (!(Math.abs(table[i][j]) > largest)) continue;
        top = i;
        column = j;
        largest = Math.abs(table[i][j]);
      }
    }
    if (top < 0) return false;
    open.splice(open.indexOf(column), 1);
    const multiples = zeros(this.scales.length);
    for (const j of open) multiples[j] = table[top][j];
    const step = { column, gain: 1 / table[top][column], multiples };
    for (const row of table) applyStep(step, row);
    this.steps.push(step);
    this.pivotRows.push(top);
    return true;
  }
}

function applyStep({ column, gain, multiples }: Elimination["steps"][number], vector: number[]): void {
  const entry = (vector[column] *= gain);
  for (let j = 0; j < multiples.length; j++) vector[j] -= multiples[j] * entry;
}
