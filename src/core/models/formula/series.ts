/**
 * Sums of real powers of a step t that falls to 0, from which limits are read. A logarithm is slower than any
 * power, so −ln t is held as t to a minute negative power.
 */
export interface Series {
  /** In ascending powers, so that the first is the largest. */
  readonly parts: readonly Part[];
  /** What is left out is of this power or higher. */
  readonly order: number;
}

interface Part {
  readonly coefficient: number;
  readonly power: number;
}

export const LOGARITHMIC = -(2 ** -24);
/** Nothing is known. */
export const UNKNOWN: Series = { parts: [], order: -Infinity };

/** Enough parts for two rounds of cancellation: one in the formula, and one in its slope. */
export const PARTS = 4;
const SAME_POWER = 1e-12;
/** A sum this small beside its terms is 0 to within their rounding. */
const CANCELLED = 1e-12;

export function single(coefficient: number, power = 0): Series {
  if (!Number.isFinite(coefficient)) return UNKNOWN;
  return { parts: coefficient === 0 ? [] : [{ coefficient, power }], order: Infinity };
}

export const leadingPower = ({ parts, order }: Series): number => (parts.length > 0 ? parts[0].power : order);
export const isSamePower = (a: number, b: number): boolean => Math.abs(a - b) <= SAME_POWER;

/** The parts of positive power, which vanish with t. */
export function vanishingPart({ parts, order }: Series): Series {
  return { parts: parts.filter(({ power }) => power > SAME_POWER), order };
}

export function coefficientOf({ parts }: Series, power: number): number {
  return parts.find((part) => isSamePower(part.power, power))?.coefficient ?? 0;
}

/** The value as t falls to 0: a number, ±Infinity, or NaN where it is not known. */
export function limitOf(series: Series): number {
  const power = leadingPower(series);
  if (power > SAME_POWER) return 0;
  const coefficient = series.parts[0]?.coefficient ?? NaN;
  return power < -SAME_POWER ? coefficient * Infinity : coefficient;
}

export function sum(a: Series, b: Series): Series {
  const parts: Part[] = [];
  let order = Math.min(a.order, b.order);
  for (let i = 0, j = 0; i < a.parts.length || j < b.parts.length;) {
    const power = Math.min(a.parts[i]?.power ?? Infinity, b.parts[j]?.power ?? Infinity);
    if (parts.length === PARTS) order = Math.min(order, power);
    if (!(power < order - SAME_POWER)) break;
    const x = i < a.parts.length && isSamePower(a.parts[i].power, power) ? a.parts[i++].coefficient : 0;
    const y = j < b.parts.length && isSamePower(b.parts[j].power, power) ? b.parts[j++].coefficient : 0;
    if (!Number.isFinite(x + y)) return UNKNOWN;
    if (Math.abs(x + y) > CANCELLED * Math.abs(x)) parts.push({ coefficient: x + y, power });
  }
  return { parts, order };
}

/** The series times coefficient·t^power. */
export function scaled({ parts, order }: Series, coefficient: number, power = 0): Series {
  if (!Number.isFinite(coefficient + power)) return UNKNOWN;
  return {
    parts: parts.map((part) => ({ coefficient: part.coefficient * coefficient, power: part.power + power })),
    order: order + power,
  };
}

export function product(a: Series, b: Series): Series {
  if (a.order === -Infinity || b.order === -Infinity) return UNKNOWN;
  let result: Series = { parts: [], order: a.order + leadingPower(b) };
  for (const { coefficient, power } of a.parts) result = sum(result, scaled(b, coefficient, power));
  return result;
}

/** A function of `small`, which vanishes with t, from the function's Taylor coefficients. */
export function compose(coefficients: readonly number[], small: Series): Series {
  let result: Series = { parts: [], order: leadingPower(small) === Infinity ? Infinity : 0 };
  for (let k = coefficients.length - 1; k >= 0; k--)
    result = sum(product(result, small), single(coefficients[k]));
  return result;
}
