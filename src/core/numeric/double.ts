/** A number held as the sum of two, which gives about 32 digits (Dekker's double-length arithmetic). */
export interface Double {
  readonly high: number;
  readonly low: number;
}

export const double = (value: number): Double => ({ high: value, low: 0 });

const ONE = double(1);
const LN2: Double = { high: Math.LN2, low: 2.3190468138462996e-17 };
const TWO_PI: Double = { high: 2 * Math.PI, low: 2.4492935982947064e-16 };
const SPLITTER = 2 ** 27 + 1;

function joined(large: number, small: number): Double {
  const high = large + small;
  return { high, low: small - (high - large) };
}

export function plus(a: Double, b: Double): Double {
  const sum = a.high + b.high;
  const part = sum - a.high;
  return joined(sum, a.high - (sum - part) + (b.high - part) + a.low + b.low);
}

export const negated = ({ high, low }: Double): Double => ({ high: -high, low: -low });
export const minus = (a: Double, b: Double): Double => plus(a, negated(b));

/** The leading 26 bits, so that a product of two such halves is exact. */
function upperHalf(x: number): number {
  const spread = SPLITTER * x;
  return spread - (spread - x);
}

export function times(a: Double, b: Double): Double {
  const product = a.high * b.high;
  const a1 = upperHalf(a.high);
  const b1 = upperHalf(b.high);
  const a2 = a.high - a1;
  const b2 = b.high - b1;
  return joined(product, a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2 + (a.high * b.low + a.low * b.high));
}

export function over(a: Double, b: Double): Double {
  const quotient = a.high / b.high;
  return joined(quotient, minus(a, times(b, double(quotient))).high / b.high);
}

export function squareRoot(a: Double): Double {
  const root = double(Math.sqrt(a.high));
  return a.high === 0 ? root : joined(root.high, minus(a, times(root, root)).high / (2 * root.high));
}

const INVERSE_FACTORIALS: Double[] = [ONE];
for (let k = 1; k < 48; k++) INVERSE_FACTORIALS.push(over(INVERSE_FACTORIALS[k - 1], double(k)));

/** Σ xⁱ/(first + i·stride)! up to the factorial of `last`. */
function series(x: Double, first: number, stride: number, last: number): Double {
  let total = INVERSE_FACTORIALS[last];
  for (let k = last - stride; k >= first; k -= stride) total = plus(times(total, x), INVERSE_FACTORIALS[k]);
  return total;
}

export function exponential(a: Double): Double {
  if (!(Math.abs(a.high) < 700)) return double(Math.exp(a.high));
  const twos = Math.round(a.high / Math.LN2);
  const { high, low } = series(minus(a, times(LN2, double(twos))), 0, 1, 23);
  const scale = 2 ** twos;
  return { high: high * scale, low: low * scale };
}

/** One step of Newton's method doubles the digits of the ordinary logarithm. */
export function logarithm(a: Double): Double {
  const guess = double(Math.log(a.high));
  const error = minus(times(a, exponential(negated(guess))), ONE);
  return plus(guess, minus(error, double(error.high ** 2 / 2)));
}

const withinTurn = (a: Double): Double => minus(a, times(TWO_PI, double(Math.round(a.high / TWO_PI.high))));

export function sine(a: Double): Double {
  const x = withinTurn(a);
  return times(x, series(negated(times(x, x)), 1, 2, 47));
}

export function cosine(a: Double): Double {
  const x = withinTurn(a);
  return series(negated(times(x, x)), 0, 2, 46);
}

/** The angle of the point (x, y). */
export function angle(y: Double, x: Double): Double {
  const guess = double(Math.atan2(y.high, x.high));
  const error = minus(times(y, cosine(guess)), times(x, sine(guess)));
  return plus(guess, double(error.high / Math.hypot(x.high, y.high)));
}
