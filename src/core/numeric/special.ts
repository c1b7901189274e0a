// The gamma and incomplete beta functions. stdlib's made up an eighth of functions.js; the tests hold these against them.

/** From here on, six terms of Stirling's series are exact to rounding. */
const STIRLING_FROM = 15;
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360];

/** What Stirling's formula leaves out of ln Γ(z), for z above 0. */
function stirlingError(z: number): number {
  let sum = 0;
  for (; z < STIRLING_FROM; z++) sum += (z + 0.5) * Math.log1p(1 / z) - 1;
  return sum + STIRLING.reduceRight((inner, coefficient) => coefficient + inner / (z * z)) / z;
}

/** ln Γ(z), for z above 0. */
export function logGamma(z: number): number {
  return (z - 0.5) * Math.log(z) - z + Math.log(2 * Math.PI) / 2 + stirlingError(z);
}

/** a·ln(a/m) + m − a, where m = a − gap. Near a = m it is summed as a series, since those terms cancel. */
function divergence(a: number, m: number, gap: number): number {
  const v = gap / (a + m);
  if (!(Math.abs(v) < 0.25)) return a * Math.log(a / m) - gap;
  let sum = gap * v;
  for (let [k, power, before] = [3, 2 * a * v, NaN]; sum !== before; k += 2) {
    before = sum;
    sum += (power *= v * v) / k;
  }
  return sum;
}

/** xᵃ·yᵇ/B(a, b), where y = 1 − x: the density of a beta variable's logit. It keeps its digits for any a and b. */
export function betaLogitDensity(x: number, y: number, a: number, b: number): number {
  const [n, gap] = [a + b, a * y - b * x];
  const stirling = stirlingError(n) - stirlingError(a) - stirlingError(b);
  const exponent = stirling - divergence(a, n * x, gap) - divergence(b, n * y, -gap);
  return Math.sqrt(((a / n) * b) / (2 * Math.PI)) * Math.exp(exponent);
}

/**
 * The regularised incomplete beta function Iₓ(a, b), by its continued fraction and Lentz's method. It takes
 * y = 1 − x too, so that neither has to be formed from the other.
 */
export function incompleteBeta(x: number, y: number, a: number, b: number): number {
  if (x === 0 || y === 0) return Number(y === 0);
  const gap = a * y - b * x;
  // The fraction converges quickly below the mean, where the result is also the smaller tail.
  if (gap < 0) return 1 - incompleteBeta(y, x, b, a);
  const density = betaLogitDensity(x, y, a, b);
  if (density === 0) return 0;
  let fraction = (a * (gap + 1)) / (a + 1);
  for (let [m, c, d, change] = [1, fraction, 0, 0]; Math.abs(change - 1) > 4 * Number.EPSILON; m++) {
    const middle = (m * (b - m) * x) / (a + 2 * m - 1);
    const numerator = (middle * (a + m - 1) * (a + b + m - 1) * x) / (a + 2 * m - 1);
    const denominator = m + middle + ((a + m) * (gap + 1 + m * (1 + y))) / (a + 2 * m + 1);
    d = 1 / (denominator + numerator * d);
    c = denominator + numerator / c;
    change = c * d;
    fraction *= change;
  }
  return density / fraction;
}
