import { dot, zeros, type Rows } from "../numeric/linear";
import type { Point } from "../types";
import type { Basis } from "./basis";

export interface Maximum<P extends Point = Point> {
  readonly point: P;
  readonly value: number;
}

/** The sensitivity at a point, and its derivative in one setting. */
export interface Probe<P extends Point = Point> extends Maximum<P> {
  readonly slope: number;
}

/** The function Σ (row·f(u))², summed over one or more bases. It shows what a run at u is worth. */
export class Sensitivity {
  /** Of the largest basis. */
  readonly size: number;
  private readonly value: number[];
  private readonly slope: number[];

  constructor(readonly parts: readonly { readonly basis: Basis; readonly rows: Rows }[]) {
    this.size = parts.reduce((largest, { basis }) => Math.max(largest, basis.size), 0);
    this.value = zeros(this.size);
    this.slope = zeros(this.size);
  }

  /** True if the maxima are the roots of a polynomial, and false if they are searched for. */
  get isExact(): boolean {
    return this.parts.length === 1 && this.parts[0].basis.turningPoints !== undefined;
  }

  at(u: Point): number {
    let total = 0;
    for (const { basis, rows } of this.parts) {
      basis.at(u, this.value);
      for (const row of rows) total += dot(row, this.value) ** 2;
    }
    return total;
  }

  probe<P extends Point>(point: P, axis = 0): Probe<P> {
    let [value, slope] = [0, 0];
    for (const { basis, rows } of this.parts) {
      basis.at(point, this.value, this.slope, axis);
      for (const row of rows) {
        const product = dot(row, this.value);
        value += product * product;
        slope += 2 * product * dot(row, this.slope);
      }
    }
    return { point, value, slope };
  }
}
