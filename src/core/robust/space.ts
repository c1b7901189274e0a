import { cholesky, combine, norm, type Rows, type Vector } from "../numeric/linear";
import { isNormal, keepsSign, Z95, type Prior, type Range } from "./prior";

/** A value of the doubtful parameters, on axes that are independent, and run from −1 at low to 1 at high. */
export type Location = Vector;

/** Stands for the span of a range that holds 0, which has no logarithm: about a factor of 7. */
const SPAN_ACROSS_ZERO = 2;

/** Axes for a prior. Efficiency follows the ratios of most parameters, so an axis is logarithmic where it can be. */
export class ParameterSpace {
  readonly ranges: readonly Range[];
  /** How much may change along each axis: the logarithm of high over low. */
  readonly spans: Vector;
  readonly centre: Location;
  private readonly isCorrelated: readonly boolean[];
  private readonly isLogarithmic: readonly boolean[];
  private readonly factor?: Rows;

  /** A space for the `worst` case has only limits, so the shape of a range on its own does not matter. */
  constructor(
    private readonly guess: Vector,
    { ranges, correlation }: Prior,
    private readonly use: "worst" | "average",
  ) {
    this.ranges = ranges;
    this.centre = ranges.map(() => 0);
    this.spans = ranges.map((range) =>
      keepsSign(range) ? Math.abs(Math.log(range.high / range.low)) : SPAN_ACROSS_ZERO,
    );
    this.isCorrelated = ranges.map((_, n) => correlation?.[n].some((r, k) => k !== n && r !== 0) ?? false);
    this.isLogarithmic = ranges.map(
      (range, n) =>
        keepsSign(range) && (range.shape !== "normal" || (use === "worst" && !this.isCorrelated[n])),
    );
    this.factor = this.isCorrelated.includes(true) ? cholesky(correlation!) : undefined;
  }

  thetaAt(location: Location): number[] {
    const theta = [...this.guess];
    const mixed = this.factor
      ? combine(this.use === "worst" ? this.inBall(location) : location, this.factor)
      : location;
    this.ranges.forEach(({ position, low, high }, n) => {
      const share = (1 + mixed[n]) / 2;
      if (share === 1) theta[position] = high;
      else theta[position] = this.isLogarithmic[n] ? low * (high / low) ** share : low + share * (high - low);
    });
    return theta;
  }

  /** The location of parameters that lie these shares of the way from low to high, if none is correlated. */
  evenlyAt(shares: Vector): Location {
    return this.ranges.map(({ low, high }, n) => {
      const share = this.isLogarithmic[n]
        ? Math.log1p(shares[n] * (high / low - 1)) / Math.log(high / low)
        : shares[n];
      return 2 * share - 1;
    });
  }

  /** The prior's density along an axis, up to a constant factor. */
  density(axis: number, z: number): number {
    const range = this.ranges[axis];
    if (isNormal(range)) return Math.exp(-((Z95 * z) ** 2) / 2);
    return range.shape === "uniform" && this.isLogarithmic[axis] ? (range.high / range.low) ** (z / 2) : 1;
  }

  /** Whether a location is past the stated limits, where only a normal prior reaches. */
  isInTail(location: Location): boolean {
    return location.some((z) => Math.abs(z) > 1) || this.radius(location) > 1;
  }

  private radius(location: Location): number {
    return norm(location.filter((_, n) => this.isCorrelated[n]));
  }

  /** Correlated parameters range over the ellipsoid that their limits bound, so their cube is drawn in to a ball. */
  private inBall(location: Location): Location {
    const furthest = Math.max(...location.map((z, n) => (this.isCorrelated[n] ? Math.abs(z) : 0)));
    const shrink = furthest === 0 ? 1 : furthest / this.radius(location);
    return location.map((z, n) => (this.isCorrelated[n] ? z * shrink : z));
  }
}
