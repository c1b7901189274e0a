import type { Sample } from "../models/search/search";
import type { Noise } from "../noise";
import { sum } from "../numeric/linear";
import type { Settled } from "./settle";

/**
 * Minus twice the quasi-likelihood, as a function of the fitted means: the deviance, where that is finite. It is
 * linear in each response, apart from a constant, which extends it to those that have no deviance, such as 0 with a CV.
 */
export function quasiDeviance({ responses, weights }: Sample, noise: Noise): (fit: Settled) => number {
  const allowed = responses.filter((y) => noise.variance(y) > 0);
  const low = allowed.reduce((a, b) => Math.min(a, b), allowed[0] ?? 0.5);
  const high = allowed.reduce((a, b) => Math.max(a, b), low);
  const other = high > low ? high : low / 2;
  const direct = responses.map((y) => noise.variance(y) > 0 || Number.isFinite(noise.deviance(y, low)));
  function term(i: number, mean: number): number {
    if (direct[i]) return noise.deviance(responses[i], mean);
    const near = noise.deviance(low, mean);
    return near + ((responses[i] - low) / (other - low)) * (noise.deviance(other, mean) - near);
  }
  return (fit) =>
    fit.surface
      .fitted(fit.point)
      .reduce((total, mean, i) => total + (fit.weights[i] > 0 ? weights[i] * term(i, mean) : 0), 0);
}

/**
 * The same, apart from a constant and a factor, in closed form where the variance is a power of the mean. Its last
 * digit chooses between a formula's equivalent solutions, and saved workbooks rely on that choice.
 */
export function quasiLoss(sample: Sample, noise: Noise): (fit: Settled) => number {
  const { power } = noise;
  if (power === undefined) return quasiDeviance(sample, noise);
  function term(mean: number, i: number, k: number): number {
    const integral = (degree: number): number => (degree === 0 ? Math.log(mean) : mean ** degree / degree);
    return sample.weights[i] * (integral(2 - k) - sample.responses[i] * integral(1 - k));
  }
  return ({ surface, point, weights }) =>
    sum(surface.fitted(point).map((mean, i) => (weights[i] === 0 ? 0 : term(mean, i, power))));
}
