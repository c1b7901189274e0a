import { sum } from "../../../core/numeric/linear";

/** What a column's values may say of it. */

export type Values = readonly (number | undefined)[];

export const present = (values: Values): number[] => values.filter((value) => value !== undefined);

/** The positions at which `test` holds. */
export function positionsWhere<T>(items: readonly T[], test: (item: T) => boolean): number[] {
  const positions: number[] = [];
  for (let i = 0; i < items.length; i++) if (test(items[i])) positions.push(i);
  return positions;
}

export const distinct = (values: readonly unknown[]): number => new Set(values).size;

export const recurs = (values: readonly unknown[]): boolean => distinct(values) < values.length;

export const least = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);

export const most = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);

export const ascends = (values: readonly number[]): boolean =>
  values.every((value, i) => i === 0 || value > values[i - 1]);

export const isSorted = (values: readonly number[]): boolean =>
  values.every((value, i) => i === 0 || value >= values[i - 1]) ||
  values.every((value, i) => i === 0 || value <= values[i - 1]);

export const areCounts = (values: readonly number[]): boolean =>
  values.every((value) => Number.isInteger(value) && value >= 0);

/** True for at least `fewest` whole numbers that go up in ones. */
export const areConsecutive = (values: readonly number[], fewest: number): boolean =>
  values.length >= fewest && areCounts(values) && values.every((value, i) => value === values[0] + i);

/** True for 1 to n in any order, as the runs of a sorted run sheet are. */
export const areSerial = (values: readonly number[]): boolean =>
  areCounts(values) &&
  least(values) === 1 &&
  most(values) === values.length &&
  distinct(values) === values.length;

/** True where rows share their values so often that it is by design, as replicated settings do. */
export const hasRepeats = (values: readonly unknown[]): boolean =>
  values.length > 2 && 3 * distinct(values) <= 2 * values.length;

/** A little over half a unit in the last decimal place that any of these values shows. */
export function rounding(values: readonly number[]): number {
  const hasPlaces = (places: number): boolean =>
    values.every((value) => Number(value.toFixed(places)) === value);
  return 0.51 * 10 ** -([0, 1, 2, 3, 4, 5, 6].find(hasPlaces) ?? 7);
}

/** However coarsely shares are rounded, they miss their total by less than this much of it. */
const ROUNDED_SHARES = 0.05;

/** True for fractions that add up to 1, or percentages to 100, but for their rounding. */
export function areShares(values: readonly number[]): boolean {
  const miss = (full: number): number => Math.abs(sum(values) - full);
  const full = [1, 100].find((total) => miss(total) <= ROUNDED_SHARES * total);
  return (
    full !== undefined &&
    least(values) >= 0 &&
    miss(full) <= (areCounts(values) ? 1 : values.length * rounding(values))
  );
}

/** More runs than this at one setting are unusual. */
export const LIKELY_REPEATS = 24;

export const areLikelyAmounts = (values: readonly number[]): boolean =>
  areCounts(values) ? least(values) > 0 && most(values) <= LIKELY_REPEATS : areShares(values);

export function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** True where each setting's rows are numbered from 1, and some setting has several. */
export function numbersReplicates(values: Values, settings: readonly Values[]): boolean {
  const seen = new Map<string, number[]>();
  values.forEach((value, i) => {
    if (value === undefined) return;
    const key = settings.map((setting) => setting[i]).join();
    if (!seen.has(key)) seen.set(key, []);
    seen.get(key)!.push(value);
  });
  const groups = [...seen.values()];
  return groups.some((group) => group.length > 1) && groups.every(areSerial);
}
