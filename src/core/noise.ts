import { show } from "./errors";

/** How the scatter of one run follows the response: Var(y) = σ² × variance(mean). */
export interface Noise {
  /** As a message shows it. */
  readonly name: string;
  /** Present where the variance is mean^power, which has closed forms. 0 is constant noise. */
  readonly power?: number;
  /** True where σ is 1 by nature, and is not estimated. */
  readonly sigmaIsKnown: boolean;
  /** Not above 0 where the mean is one that this noise does not allow. `complement` is 1 − mean, to full accuracy. */
  variance(mean: number, complement?: number): number;
  /** The derivative of the variance in the mean. */
  slope(mean: number): number;
  /** 2∫ (y − t)/variance(t) dt from `mean` to y: the squared difference, for constant noise. */
  deviance(y: number, mean: number): number;
}

/** y·ln(y/mean), which is 0 at y = 0. */
const entropy = (y: number, mean: number): number => (y === 0 ? 0 : y * Math.log(y / mean));

export function powerNoise(power: number): Noise {
  return {
    name: show(power),
    power,
    sigmaIsKnown: false,
    variance: (mean) => (power === 0 ? 1 : mean > 0 ? mean ** power : 0),
    slope: (mean) => (power === 0 ? 0 : power * mean ** (power - 1)),
    deviance(y, mean) {
      if (power === 0) return (y - mean) ** 2;
      const integral = (k: number): number => (k === 0 ? Math.log(y / mean) : (y ** k - mean ** k) / k);
      return 2 * ((y === 0 ? 0 : y * integral(1 - power)) - integral(2 - power));
    },
  };
}

export const CONSTANT: Noise = powerNoise(0);

/** The response is a proportion, and a run is one trial. */
export const BINOMIAL: Noise = {
  name: '"binomial"',
  sigmaIsKnown: true,
  variance: (mean, complement = 1 - mean) => mean * complement,
  slope: (mean) => 1 - 2 * mean,
  deviance: (y, mean) => 2 * (entropy(y, mean) + entropy(1 - y, 1 - mean)),
};
