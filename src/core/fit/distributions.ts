import { betaLogitDensity, incompleteBeta, logGamma } from "../numeric/special";

/** Throughout, F has `numerator` and `freedom` degrees of freedom. Where σ is known, `freedom` is Infinity. */

/** Degrees of freedom at which F is χ² to eight digits or more. */
const ENDLESS = 1e15;

/** The chance that χ²(2·shape) over χ²(freedom)/freedom exceeds x. */
function tail(x: number, shape: number, freedom: number): number {
  if (!(x > 0) || x === Infinity) return Number(x !== Infinity);
  if (freedom === Infinity) return tail(x, shape, ENDLESS);
  return incompleteBeta(freedom / (x + freedom), x / (x + freedom), freedom / 2, shape);
}

/** The density of the same ratio's logarithm. */
function logScaleDensity(x: number, shape: number, freedom: number): number {
  if (freedom === Infinity) return Math.exp(shape * Math.log(x / 2) - x / 2 - logGamma(shape));
  return betaLogitDensity(freedom / (x + freedom), x / (x + freedom), freedom / 2, shape);
}

/** The p-value of F. */
export function fTail(f: number, freedom: number, numerator = 1): number {
  return tail(f * numerator, numerator / 2, freedom);
}

/** The logarithms of the smallest and largest numbers that a quantile may be. */
const WIDEST = 700;
/** Newton's method squares its error, so the step after one this short would be rounding. */
const LAST_STEP = 1e-9;

/**
 * The F that has the p-value `alpha`. The tail's logarithm is concave in ln F, so Newton's method on those scales
 * converges from anywhere, in about six steps. The bracket serves only where the tail underflows.
 */
export function fCritical(alpha: number, freedom: number, numerator = 1): number {
  let [low, high, place] = [-WIDEST, WIDEST, Math.log(numerator)];
  while (high - low > LAST_STEP ** 1.5 * Math.max(1, Math.abs(place))) {
    const x = Math.exp(place);
    const p = tail(x, numerator / 2, freedom);
    const step = (Math.log(p / alpha) * p) / logScaleDensity(x, numerator / 2, freedom);
    if (Math.abs(step) < LAST_STEP) return Math.exp(place + step) / numerator;
    if (p > alpha) low = place;
    else high = place;
    place = place + step > low && place + step < high ? place + step : (low + high) / 2;
  }
  return Math.exp(place) / numerator;
}

/** The multiple of a standard error that is half of a 95% interval. */
export function t95(freedom: number): number {
  return Math.sqrt(fCritical(0.05, freedom));
}

/**
 * The chance that a noncentral F exceeds f: a Poisson mixture of central tails. Where the mixture is wide its
 * terms vary smoothly, and four for each standard deviation give its sum.
 */
export function noncentralFTail(f: number, freedom: number, noncentrality: number, numerator = 1): number {
  const mean = noncentrality / 2;
  const term = (j: number): number => tail(f * numerator, numerator / 2 + j, freedom);
  if (mean === 0 || mean > 1e10) return term(Math.min(mean, 1e300));
  const spread = Math.sqrt(mean);
  const stride = Math.max(1, Math.floor(spread / 4));
  let [total, mass] = [0, 0];
  for (let j = Math.max(0, Math.floor(mean - 9 * spread)); j <= mean + 9 * spread + 20; j += stride) {
    const weight = Math.exp(j * Math.log(mean) - mean - logGamma(j + 1));
    total += weight * term(j);
    mass += weight;
  }
  return total / mass;
}

/** The chance that χ² on `freedom` degrees of freedom exceeds x. */
export function chiSquaredTail(x: number, freedom: number, noncentrality = 0): number {
  return noncentralFTail(x / freedom, Infinity, noncentrality, freedom);
}
