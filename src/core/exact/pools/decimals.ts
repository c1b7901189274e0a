/** More digits than this change no design, and the positions below would no longer be exact whole numbers. */
const MOST_DIGITS = 12;

export const withDigits = (u: number, digits: number): number => Number(u.toPrecision(Math.min(digits, 17)));

/** Dust from a sheet's arithmetic, as in 0.1 + 0.2, is no digit. */
export const hasDigits = (u: number, digits: number): boolean =>
  digits >= 14 || withDigits(u, digits) === withDigits(u, 14);

/** The power of ten of a number's first digit. */
export const decadeOf = (u: number): number => Number(u.toExponential().split("e")[1]);

/**
 * The numbers between two limits that have at most so many significant digits, each at a whole position. They would
 * crowd without end towards 0, so apart from 0 itself none is smaller than 10^`firstDecade`.
 */
export class Decimals {
  /** The positions of the lowest and the highest. With none between the limits, `last` is below `first`. */
  readonly first: number;
  readonly last: number;
  private readonly digits: number;
  /** The least whole number of that many digits. */
  private readonly unit: number;

  constructor(
    digits: number,
    private readonly firstDecade: number,
    lower: number,
    upper: number,
  ) {
    this.digits = Math.min(digits, MOST_DIGITS);
    this.unit = 10 ** (this.digits - 1);
    const [low, high] = [this.positionNear(lower), this.positionNear(upper)];
    this.first = this.at(low) < lower ? low + 1 : low;
    this.last = this.at(high) > upper ? high - 1 : high;
  }

  get count(): number {
    return this.last - this.first + 1;
  }

  at(position: number): number {
    if (position <= 0) return position === 0 ? 0 : -this.at(-position);
    const [decades, rest] = [Math.floor((position - 1) / (9 * this.unit)), (position - 1) % (9 * this.unit)];
    return Number(`${this.unit + rest}e${this.firstDecade + decades - this.digits + 1}`);
  }

  /** The numbers at these distances, in positions, from the one nearest to u. Those past a limit stop at it. */
  near(u: number, steps: readonly number[]): number[] {
    const within = (position: number): number => Math.min(Math.max(position, this.first), this.last);
    const centre = within(this.positionNear(u));
    return [...new Set(steps.map((step) => within(centre + step)))].map((position) => this.at(position));
  }

  all(): number[] {
    return Array.from({ length: this.count }, (_, n) => this.at(this.first + n));
  }

  private positionNear(u: number): number {
    if (u <= 0) return u === 0 ? 0 : -this.positionNear(-u);
    const [mantissa, decade] = u
      .toExponential(this.digits - 1)
      .split("e")
      .map(Number);
    if (decade < this.firstDecade) return Math.round(u / this.at(1));
    return 1 + (decade - this.firstDecade) * 9 * this.unit + Math.round(mantissa * this.unit) - this.unit;
  }
}
