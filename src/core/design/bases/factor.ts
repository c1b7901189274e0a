import { show } from "../../errors";
import type { PolynomialForm, Powers } from "../../models/model";
import { degree, derivative, evaluate, signChanges } from "../../numeric/polynomial";
import { intervalOf } from "../../points";
import { meanNotAllowed, needsUpperLimit, type Experiment } from "../experiment";

/** Fractional powers that cancel leave this much by rounding. */
const NO_GROWTH = 1e-12;

/** The powers of the factor common to the whole gradient, once it is divided by the noise. */
export function noisePowers({ gradientPowers, meanPowers }: PolynomialForm, variance: number): Powers {
  if (variance === 0) return gradientPowers;
  return {
    ofSetting: gradientPowers.ofSetting - (variance / 2) * meanPowers.ofSetting,
    ofPolynomial: gradientPowers.ofPolynomial - (variance / 2) * meanPowers.ofPolynomial,
  };
}

/** The power of u by which the gradient over the noise grows, far out. */
export function growthOf({ polynomial, numerators }: PolynomialForm, powers: Powers): number {
  const growth = powers.ofSetting + powers.ofPolynomial * degree(polynomial) + numerators.length - 1;
  return Math.abs(growth) < NO_GROWTH ? 0 : growth;
}

/** Refuses an experiment in which one run could give unlimited information, or has no defined noise. */
export function requireFiniteInformation(experiment: Experiment, form: PolynomialForm, powers: Powers): void {
  if (experiment.noise.power !== 0) requirePositiveMean(experiment, form, powers);
  if (intervalOf(experiment.domain).upper === Infinity && growthOf(form, powers) > 0) {
    throw needsUpperLimit("the higher the setting, the more a run tells");
  }
}

function requirePositiveMean(experiment: Experiment, form: PolynomialForm, powers: Powers): void {
  const { curve, domain, noise } = experiment;
  const { lower, upper } = intervalOf(domain);
  const variance = noise.power!;
  const { shift, polynomial, meanPowers } = form;
  const lowest = meanPowers.ofSetting ? [-shift] : signChanges(derivative(polynomial), lower, upper);
  const harmless = meanPowers.ofSetting ? powers.ofSetting > 0 : powers.ofPolynomial > 0;
  const far = upper < Infinity ? upper : 2 * Math.abs(lower) + Math.abs(shift) + 1;
  for (const u of [lower, far, ...lowest.filter((u) => u > lower && u < upper)]) {
    const mean = curve.mean(u);
    const atEnd = u === lower || u === upper;
    if (!(mean > 0 || (mean === 0 && atEnd && harmless))) throw meanNotAllowed(noise, u, mean);
  }
  if (upper === Infinity && !meanPowers.ofSetting && polynomial[degree(polynomial)] < 0) {
    throw needsUpperLimit(`the response falls below 0, which variance ${show(variance)} does not allow`);
  }
}

/** The factor v^a·P(v)^b of a polynomial form, scaled to 1 at a reference setting so that it cannot overflow. */
export class Factor {
  /** At the setting last given to `at`. */
  slope = 0;
  private readonly perSetting: number;
  private readonly perPolynomial: number;

  constructor(
    private readonly form: PolynomialForm,
    private readonly powers: Powers,
    reference: number,
  ) {
    this.perSetting = 1 / (Math.abs(reference + form.shift) || 1);
    this.perPolynomial = 1 / (Math.abs(evaluate(form.polynomial, reference + form.shift)) || 1);
  }

  at(u: number): number {
    const { polynomial, shift } = this.form;
    const { ofSetting, ofPolynomial } = this.powers;
    const v = u + shift;
    let value = 0;
    let slope = 0;
    for (let k = polynomial.length - 1; k >= 0; k--) {
      slope = slope * v + value;
      value = value * v + polynomial[k];
    }
    const first = raise(v * this.perSetting, ofSetting);
    const second = raise(value * this.perPolynomial, ofPolynomial);
    const firstSlope = ofSetting === 0 ? 0 : ofSetting === 1 ? this.perSetting : (ofSetting * first) / v;
    const secondSlope = ofPolynomial === 0 ? 0 : (ofPolynomial * second * slope) / value;
    this.slope = firstSlope * second + first * secondSlope;
    return first * second;
  }
}

/** Other powers arise only with a variance power, where the base keeps one sign. */
function raise(base: number, power: number): number {
  return power === 1 ? base : power === -2 ? 1 / (base * base) : power === 0 ? 1 : Math.abs(base) ** power;
}
