import { InputError, quote, say, show } from "./errors";
import { buildTerm } from "./models/formula/build";
import { differentiate } from "./models/formula/derivative";
import { Evaluator } from "./models/formula/evaluator";
import { Graph } from "./models/formula/graph";
import { joinTermsOf } from "./models/formula/joins";
import { parseSyntax } from "./models/formula/syntax";
import { Tape } from "./models/formula/tape";
import { integrationNodes } from "./numeric/quadrature";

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
  deviance(y: number, mean: number, complement?: number): number;
  /** For a formula with MIN, MAX, IF or ABS: functions of the mean that change sign where its pieces meet. */
  readonly switches?: readonly ((mean: number) => number)[];
}

/** Within this share of the mean, the closed form of a deviance cancels, and so many terms of its series serve. */
const [NEAR, SERIES_TERMS] = [0.02, 14];

/** The deviance for a variance of mean^power, with the `difference` y − mean given to full accuracy. */
function powerDeviance(power: number, y: number, mean: number, difference: number): number {
  if (difference === 0) return 0;
  const ratio = difference / mean;
  if (Math.abs(ratio) < NEAR) {
    let total = 0;
    for (let n = 0, term = ratio * ratio; n < SERIES_TERMS; term *= (-(power + n) * ratio) / ++n) {
      total += term / ((n + 1) * (n + 2));
    }
    return 2 * mean ** (2 - power) * total;
  }
  const integral = (k: number): number => (k === 0 ? Math.log(y / mean) : (y ** k - mean ** k) / k);
  return 2 * ((y === 0 ? 0 : y * integral(1 - power)) - integral(2 - power));
}

export function powerNoise(power: number): Noise {
  return {
    name: show(power),
    power,
    sigmaIsKnown: false,
    variance: (mean) => (power === 0 ? 1 : mean > 0 ? mean ** power : 0),
    slope: (mean) => (power === 0 ? 0 : power * mean ** (power - 1)),
    deviance: (y, mean) => (power === 0 ? (y - mean) ** 2 : powerDeviance(power, y, mean, y - mean)),
  };
}

export const CONSTANT: Noise = powerNoise(0);

/** The response is a proportion, and a run is one trial. */
export const BINOMIAL: Noise = {
  name: '"binomial"',
  sigmaIsKnown: true,
  variance: (mean, complement = 1 - mean) => mean * complement,
  slope: (mean) => 1 - 2 * mean,
  // The successes and the failures, each taken as a Poisson count.
  deviance(y, mean, complement = 1 - mean) {
    const difference = mean < 0.5 ? y - mean : complement - (1 - y);
    return powerDeviance(1, y, mean, difference) + powerDeviance(1, 1 - y, complement, -difference);
  },
};

/** Var(y) = σ² × a formula in `mean`, such as "1+(0.1*mean)^2". Throws an InputError for any other text. */
export function formulaNoise(text: string): Noise {
  const name = quote(text);
  const source = { argument: "variance", text };
  const graph = new Graph();
  const formula = buildTerm(graph, parseSyntax(source), source, {
    variable(variable) {
      if (variable.toLowerCase() === "mean") return graph.setting;
      throw new InputError(
        "variance",
        say`{variance} ${name} has the unknown name ${quote(variable)}.`,
        'Use only numbers and mean, as in "1+(0.1*mean)^2".',
      );
    },
  });
  const [variances, slopes] = [[formula], differentiate(graph, [formula], graph.setting)].map(
    (terms) => new Evaluator(new Tape(terms), []),
  );
  const switches = joinTermsOf(graph, formula, ["select", "abs"]).map(({ value }) => {
    const test = new Evaluator(value, []);
    return (mean: number): number => test.value(mean);
  });
  function variance(mean: number): number {
    const value = variances.value(mean);
    return Number.isNaN(value) ? -1 : value;
  }
  function deviance(y: number, mean: number): number {
    const nodes = integrationNodes(
      [0, 1],
      (t) => (1 - t) / Math.max(variance(mean + t * (y - mean)), 0),
      Math.abs,
    );
    return y === mean
      ? 0
      : 2 * (y - mean) ** 2 * nodes.reduce((sum, { value, weight }) => sum + weight * value, 0);
  }
  return { name, sigmaIsKnown: false, variance, slope: (mean) => slopes.value(mean), deviance, switches };
}
