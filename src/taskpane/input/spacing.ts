import { tidied } from "../format";

/** Digits enough for a setting in a series. */
const DIGITS = 6;

/** `count` settings from `from` to `to`, a constant step apart or, with `log`, a constant ratio. */
export function spaced(from: number, to: number, count: number, log = false): number[] {
  return Array.from({ length: count }, (_, i) => {
    if (i === count - 1) return to;
    return log ? from * (to / from) ** (i / (count - 1)) : from + ((to - from) * i) / (count - 1);
  });
}

export function evenlySpaced(from: number, to: number, count: number): number[] {
  const step = (to - from) / (count - 1);
  return spaced(from, to, count).map((value, i) => {
    if (i === 0 || i === count - 1) return value;
    if (Math.abs(value) < 1e-9 * step) return 0;
    return Math.abs(tidied(value, DIGITS) - value) < 1e-3 * step ? tidied(value, DIGITS) : value;
  });
}

/** `top`, and each dilution of it by `factor`, in ascending order. */
export function serialDilution(top: number, factor: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) =>
    i === 0 ? top : tidied(top / factor ** i, DIGITS),
  ).reverse();
}
