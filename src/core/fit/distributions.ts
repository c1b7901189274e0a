import betainc from "@stdlib/math-base-special-betainc";
import gammaln from "@stdlib/math-base-special-gammaln";

/** The chance that χ²(1 + 2·extra) over χ²(freedom)/freedom exceeds f. */
function tail(f: number, freedom: number, extra: number): number {
  const [a, b] = [0.5 + extra, freedom / 2];
  // Whichever of x and 1 − x is the smaller is formed directly, so that it keeps its digits.
  return f < freedom
    ? betainc(f / (f + freedom), a, b, true, true)
    : betainc(freedom / (f + freedom), b, a, true, false);
}

/** The p-value of F on 1 and `freedom` degrees of freedom. */
export function fTail(f: number, freedom: number): number {
  return tail(f, freedom, 0);
}

/** The F on 1 and `freedom` degrees of freedom that has the p-value `alpha`. */
export function fCritical(alpha: number, freedom: number): number {
  let [low, high] = [-700, 700];
  while (high - low > 1e-14 * Math.max(1, Math.abs(low))) {
    const middle = (low + high) / 2;
    if (fTail(Math.exp(middle), freedom) > alpha) low = middle;
    else high = middle;
  }
  return Math.exp((low + high) / 2);
}

/** The multiple of a standard error that is half of a 95% interval. */
export function t95(freedom: number): number {
  return Math.sqrt(fCritical(0.05, freedom));
}

/**
 * The chance that a noncentral F on 1 and `freedom` degrees of freedom exceeds f: a Poisson mixture of central
 * tails. Where the mixture is wide its terms vary smoothly, and four for each standard deviation give its sum.
 */
export function noncentralFTail(f: number, freedom: number, noncentrality: number): number {
  const mean = noncentrality / 2;
  if (mean === 0) return fTail(f, freedom);
  if (mean > 1e10) return tail(f, freedom, Math.min(mean, 1e300));
  const spread = Math.sqrt(mean);
  const stride = Math.max(1, Math.floor(spread / 4));
  let [total, mass] = [0, 0];
  for (let j = Math.max(0, Math.floor(mean - 9 * spread)); j <= mean + 9 * spread + 20; j += stride) {
    const weight = Math.exp(j * Math.log(mean) - mean - gammaln(j + 1));
    total += weight * tail(f, freedom, j);
    mass += weight;
  }
  return total / mass;
}
