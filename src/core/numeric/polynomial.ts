import { zeros } from "./linear";

/** Newton's method squares its error, so the step after one this short would be rounding. */
const LAST_STEP = 1e-9;

/** Polynomials are arrays of coefficients in ascending powers. */
export type Polynomial = readonly number[];

export function evaluate(polynomial: Polynomial, x: number): number {
  let value = 0;
  for (let k = polynomial.length - 1; k >= 0; k--) value = value * x + polynomial[k];
  return value;
}

/** The value of the derivative at x. */
export function evaluateSlope(polynomial: Polynomial, x: number): number {
  let value = 0;
  for (let k = polynomial.length - 1; k >= 1; k--) value = value * x + k * polynomial[k];
  return value;
}

export function derivative(polynomial: Polynomial): number[] {
  const result: number[] = [];
  for (let k = 1; k < polynomial.length; k++) result.push(k * polynomial[k]);
  return result;
}

export function multiply(a: Polynomial, b: Polynomial): number[] {
  const result = zeros(a.length + b.length - 1);
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) result[i + j] += a[i] * b[j];
  return result;
}

/** The highest power with a coefficient other than 0; 0 for a constant. */
export function degree(polynomial: Polynomial): number {
  let n = polynomial.length - 1;
  while (n > 0 && polynomial[n] === 0) n--;
  return Math.max(n, 0);
}

/** The coefficients of P(centre + scale·z) in z. */
export function recentre(polynomial: Polynomial, centre: number, scale: number): number[] {
  const result = polynomial.slice();
  const n = result.length - 1;
  for (let i = 0; i < n; i++) for (let k = n - 1; k >= i; k--) result[k] += centre * result[k + 1];
  for (let k = 1, power = scale; k <= n; k++, power *= scale) result[k] *= power;
  return result;
}

/** No root, real or complex, is further than this from 0 (Fujiwara's bound). */
export function rootBound(polynomial: Polynomial): number {
  const n = degree(polynomial);
  let bound = 0;
  for (let k = 0; k < n; k++)
    bound = Math.max(bound, Math.abs(polynomial[k] / polynomial[n]) ** (1 / (n - k)));
  return 2 * bound;
}

/**
 * Every x in [low, high] where the polynomial changes sign, ascending. Either limit may be infinite.
 * A polynomial is monotone between the roots of its derivative, so none can be missed.
 */
export function signChanges(polynomial: Polynomial, low: number, high: number): number[] {
  const n = degree(polynomial);
  if (n === 0) return [];
  if (n === 1) {
    const root = -polynomial[0] / polynomial[1];
    return root >= low && root <= high ? [root] : [];
  }
  if (high === Infinity) high = Math.max(low, 2 * rootBound(polynomial));
  if (low === -Infinity) low = Math.min(high, -2 * rootBound(polynomial));
  const ends = signChanges(derivative(polynomial), low, high);
  ends.push(high);
  const roots: number[] = [];
  let left = low;
  let atLeft = evaluate(polynomial, left);
  for (const right of ends) {
    const atRight = evaluate(polynomial, right);
    if (atLeft < 0 !== atRight < 0) roots.push(rootBetween(polynomial, left, right, atLeft < 0));
    left = right;
    atLeft = atRight;
  }
  return roots;
}

/** Newton's method, kept inside a bracket by bisection. */
function rootBetween(polynomial: Polynomial, low: number, high: number, rising: boolean): number {
  let x = (low + high) / 2;
  let lastStep = high - low;
  // Bisection alone crosses the whole range of doubles in about 2,100 steps.
  for (let i = 0; i < 2200; i++) {
    let value = 0;
    let slope = 0;
    for (let k = polynomial.length - 1; k >= 0; k--) {
      slope = slope * x + value;
      value = value * x + polynomial[k];
    }
    if (value === 0) return x;
    if (value < 0 === rising) low = x;
    else high = x;
    let next = x - value / slope;
    const step = Math.abs(next - x);
    if (step <= LAST_STEP * Math.abs(x) && next >= low && next <= high) return next;
    if (!(next > low && next < high && step < lastStep / 2)) next = (low + high) / 2;
    if (next === low || next === high) return next;
    lastStep = Math.abs(next - x);
    x = next;
  }
  return x;
}
