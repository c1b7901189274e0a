import { BINOMIAL } from "../../noise";
import { zeros } from "../../numeric/linear";
import { coordinate, intervalsOf } from "../../points";
import type { Point } from "../../types";
import { meanNotAllowed, needsUpperLimit, type Experiment } from "../experiment";

/** A mean at which a variance formula shows its leading power, and its square does not yet underflow. */
const NEAR_ZERO = 1e-100;

/** A mean or a variance below this has all but underflowed, and a gradient below the second has faded with it. */
const [TINY, FADED] = [1e-290, 1e-140];
/** A proportion may pass 0 or 1 by this much through rounding, and then has a gradient below the second. */
const [ROUNDING, FADED_PROPORTION] = [1e-14, 1e-9];

/** One over the noise's standard deviation, as a function of the settings. */
export class Weight {
  /** At the point last given to `at`: the derivative of the weight's logarithm in the mean. */
  fading = 0;

  constructor(private readonly experiment: Experiment) {}

  at(u: Point): number {
    const { curve, noise } = this.experiment;
    const mean = curve.mean(u);
    if (noise.power !== undefined) {
      this.fading = -noise.power / (2 * mean);
      return mean > TINY ? mean ** (-noise.power / 2) : this.withoutNoise(u, mean);
    }
    const variance = noise.variance(mean, noise === BINOMIAL ? curve.complement?.(u) : undefined);
    this.fading = -noise.slope(mean) / (2 * variance);
    if (variance > TINY) return 1 / Math.sqrt(variance);
    if (variance >= (noise === BINOMIAL ? -ROUNDING : 0)) return this.withoutNoise(u, mean);
    throw meanNotAllowed(noise, u, mean);
  }

  /**
   * A run with no noise would tell infinitely much, if the parameters could move its mean. Where the gradient fades
   * with the mean, and the noise's standard deviation more slowly, it tells nothing.
   */
  private withoutNoise(u: Point, mean: number): number {
    const { curve, noise, domain } = this.experiment;
    const limits = intervalsOf(domain);
    const isCorner = limits.every(({ lower, upper }, k) => [lower, upper].includes(coordinate(u, k)));
    this.fading = 0;
    const fadesSlowly =
      noise.power === undefined ? noise.variance(NEAR_ZERO) > NEAR_ZERO ** 1.9 : noise.power < 2;
    if (fadesSlowly && (mean >= 0 || noise.power === undefined)) {
      // Just inside a limit, a mean such as 1 − exp(−kx) is 0 through rounding alone.
      if (!isCorner) return 0;
      const gradient = zeros(curve.theta.length);
      curve.gradient(u, gradient);
      const moves = (entry: number, j: number): boolean =>
        noise === BINOMIAL
          ? Math.abs(entry * (curve.theta[j] || 1)) > FADED_PROPORTION
          : Math.abs(entry) > FADED;
      if (!gradient.some(moves)) return 0;
    }
    if (mean >= 0 && mean <= TINY && limits[0].upper === Infinity && !isCorner) {
      throw needsUpperLimit("the noise fades as fast as the response");
    }
    throw meanNotAllowed(noise, u, mean);
  }
}
