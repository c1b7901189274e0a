/** Within this many standard deviations the series is used. Its subtraction from 1/2 costs under two digits there. */
const SERIES_REACH = 2;

/**
 * The standard normal distribution function, with the lower tail's digits kept however small it is. stdlib's erfc
 * would add 10 KB to functions.js, gzipped.
 */
export function normalDistribution(z: number): number {
  const density = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  const size = Math.abs(z);
  if (size < SERIES_REACH) {
    let total = 0;
    for (let k = 3, term = z; total + term !== total; k += 2) {
      total += term;
      term *= (z * z) / k;
    }
    return 0.5 + density * total;
  }
  // Laplace's continued fraction for Mills' ratio. After n terms its error is near EXP(−2·size·√n).
  let fraction = size;
  for (let k = Math.ceil((20 / size) ** 2) + 12; k > 0; k--) fraction = size + k / fraction;
  return z < 0 ? density / fraction : 1 - density / fraction;
}
