import { addScaled, scaled, zeros, type Vector } from "../numeric/linear";

/**
 * Takes block shifts out of a least-squares problem in one pass, however many blocks there are (the "within"
 * transformation). Each row becomes its deviation from the running mean of its block, and one last row restores
 * what the shifts cannot absorb because they sum to 0.
 */
export class BlockMeans {
  private readonly means: number[][] = [];
  /** The total weight of each block; absent where it has none. */
  private readonly weights: number[] = [];

  constructor(private readonly blocks: readonly number[]) {}

  /** Replaces entry i's row, whose weight is root², by its deviation. Returns the root of the deviation's weight. */
  centre(i: number, root: number, row: number[]): number {
    const block = this.blocks[i];
    const mean = (this.means[block] ??= zeros(row.length));
    const before = this.weights[block] ?? 0;
    const after = (this.weights[block] = before + root * root);
    for (let k = 0; k < row.length; k++) {
      row[k] -= mean[k];
      mean[k] += (row[k] * root * root) / after;
    }
    return root * Math.sqrt(before / after);
  }

  /** The last row, already weighted. */
  remainder(width: number): number[] {
    const { total, variance } = this.sum(width);
    return variance > 0 ? scaled(total, 1 / Math.sqrt(variance)) : total;
  }

  /** For each block with any weight: the shift that best fits each column, and its variance for σ = 1. */
  shifts(width: number): { readonly row: Vector; readonly variance: number }[] {
    const { total, variance } = this.sum(width);
    return this.means.map((mean, block) => {
      const share = 1 / this.weights[block] / variance;
      const row = mean.slice();
      addScaled(row, -share, total);
      return { row, variance: (1 - share) / this.weights[block] };
    });
  }

  /** The sum of the blocks' means, and its variance. */
  private sum(width: number): { total: number[]; variance: number } {
    const total = zeros(width);
    let variance = 0;
    this.means.forEach((mean, block) => {
      addScaled(total, 1, mean);
      variance += 1 / this.weights[block];
    });
    return { total, variance };
  }
}

/** The number of shifts that are free: one fewer than the blocks that have any weight. */
export function freeShifts(blocks: readonly number[] | undefined, weights: Vector): number {
  return blocks ? Math.max(new Set(blocks.filter((_, i) => weights[i] > 0)).size - 1, 0) : 0;
}
