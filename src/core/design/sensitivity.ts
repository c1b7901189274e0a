import { dot, zeros, type Rows, type Vector } from "../numeric/linear";
import type { Basis } from "./basis";

export interface Maximum {
  readonly point: number;
  readonly value: number;
}

interface Probe extends Maximum {
  readonly slope: number;
}

/** Beside a support point, where a pair of close maxima would hide, probes go at these shares of the cell. */
const BESIDE = [0.02, 0.3];
const MOST_RUNGS = 100;

/** The function Σ (row·f(u))², summed over one or more bases. It shows what a run at u is worth. */
export class Sensitivity {
  private readonly value: number[];
  private readonly slope: number[];

  constructor(private readonly parts: readonly { readonly basis: Basis; readonly rows: Rows }[]) {
    this.value = zeros(parts[0].basis.size);
    this.slope = zeros(parts[0].basis.size);
  }

  /** True if the maxima are the roots of a polynomial, and false if they are searched for. */
  get isExact(): boolean {
    return this.parts.length === 1 && this.parts[0].basis.turningPoints !== undefined;
  }

  at(u: number): number {
    let total = 0;
    for (const { basis, rows } of this.parts) {
      basis.at(u, this.value);
      for (const row of rows) total += dot(row, this.value) ** 2;
    }
    return total;
  }

  /** The local maxima, highest first. A search goes over `grid`, and more closely about `support`. */
  maxima(grid: Vector, support: Vector): Maximum[] {
    const [{ basis, rows }] = this.parts;
    const samples = this.isExact
      ? basis.turningPoints!(rows).map((point) => ({ point, value: this.at(point) }))
      : this.search(grid, support);
    // A value that could not be computed must never pass for a low one.
    if (samples.some(({ value }) => Number.isNaN(value))) return [{ point: grid[0], value: Infinity }];
    return samples
      .filter(({ value }, i) => !(samples[i - 1]?.value >= value) && !(samples[i + 1]?.value > value))
      .sort((a, b) => b.value - a.value);
  }

  private search(grid: Vector, support: Vector): Maximum[] {
    const settings = [...grid, ...support].sort((a, b) => a - b).filter((u, i, all) => u !== all[i - 1]);
    const probes: Probe[] = [];
    settings.forEach((u, i) => {
      const [before, after] = [settings[i - 1], settings[i + 1]];
      const beside = support.includes(u) ? BESIDE : [];
      if (i > 0) for (const share of [...beside].reverse()) probes.push(this.probe(u - share * (u - before)));
      probes.push(this.probe(u));
      if (i + 1 < settings.length)
        for (const share of beside) probes.push(this.probe(u + share * (after - u)));
    });
    const worthClimbing = 0.5 * probes.reduce((highest, { value }) => Math.max(highest, value), 0);
    const rungs = probes[0].value > worthClimbing ? this.ladder(probes) : [];
    if (rungs.length > 0) {
      probes.push(...rungs);
      probes.sort((a, b) => a.point - b.point);
    }
    const samples: Maximum[] = [probes[0]];
    for (let i = 1; i < probes.length; i++) {
      const [left, right] = [probes[i - 1], probes[i]];
      if (Math.max(left.value, right.value) > worthClimbing && holdsMaximum(left, right)) {
        samples.push(this.climb(left, right));
      }
      samples.push(right);
    }
    return samples;
  }

  /**
   * Where the lower limit is a singularity, as of xʰ·ln x at 0, the function can turn in every decade on the way
   * there, by amounts too small for the grid to notice. These probes step down to it until nothing changes.
   */
  private ladder(probes: readonly Probe[]): Probe[] {
    const [limit] = probes;
    if (limit.slope !== 0 && Number.isFinite(limit.slope)) return [];
    const differs = ({ value }: Probe, share: number): boolean =>
      Math.abs(value - limit.value) > share * limit.value;
    const rungs: Probe[] = [];
    let rung = probes.find((probe) => differs(probe, 0.05)) ?? probes[probes.length - 1];
    while (rungs.length < MOST_RUNGS && (rungs.length < 3 || differs(rung, 1e-13))) {
      rungs.push((rung = this.probe(limit.point + (rung.point - limit.point) / 3)));
    }
    return rungs;
  }

  private probe(point: number): Probe {
    let [value, slope] = [0, 0];
    for (const { basis, rows } of this.parts) {
      basis.at(point, this.value, this.slope);
      for (const row of rows) {
        const product = dot(row, this.value);
        value += product * product;
        slope += 2 * product * dot(row, this.slope);
      }
    }
    return { point, value, slope };
  }

  /** Closes in on a maximum by the secant of the slope, halving the bracket on every third step. */
  private climb(left: Probe, right: Probe): Probe {
    let best = left.value > right.value ? left : right;
    for (let step = 1; step < 150; step++) {
      const width = right.point - left.point;
      const secant = left.slope / (left.slope - right.slope);
      const smooth = left.slope > 0 && right.slope < 0 && secant > 0 && secant < 1;
      // With a slope that falls evenly, this is twice what is left to gain. A corner has more, but never evens out.
      if (smooth && Math.min(left.slope * secant, -right.slope * (1 - secant)) * width < 1e-15 * best.value)
        break;
      if ((Math.abs(left.slope) + Math.abs(right.slope)) * width < 1e-15 * best.value) break;
      const point = left.point + width * (smooth && step % 3 !== 0 ? secant : 0.5);
      if (!(point > left.point && point < right.point)) break;
      const middle = this.probe(point);
      if (middle.value > best.value) best = middle;
      if (holdsMaximum(left, middle)) right = middle;
      else if (holdsMaximum(middle, right)) left = middle;
      else break;
    }
    return best;
  }
}

/**
 * Whether the function may peak strictly between two probes. A slope that is undefined might be anything, and
 * from a level start, as of x² at 0, it might go either way.
 */
function holdsMaximum(left: Probe, right: Probe): boolean {
  const [rises, falls] = [!(left.slope < 0), !(right.slope > 0)];
  const margin = 1e-13 * left.value;
  return (
    (rises && falls) ||
    (rises && right.value < left.value - margin) ||
    (falls && left.value < right.value - margin)
  );
}
