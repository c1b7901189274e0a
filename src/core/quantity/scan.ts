import { landmarksOf } from "../models/features/landmarks";
import type { Curve } from "../models/model";
import type { Interval } from "../types";
import { plateauOf } from "./plateau";

const EVEN_STEPS = 48;

/** Distances in units of the interval's width: close together near 1, and ever sparser to the ends of arithmetic. */
const OFFSETS = [1e-200, 1e-100, 1e-50, 1e-25, ...powers(-48, -16, 4), ...powers(-14, 6, 1)].concat(
  powers(8, 48, 4),
  [1e25, 1e50, 1e100],
);
/** With no upper limit nothing gives the scale, so every one is covered alike. */
const UNSCALED_OFFSETS = [1e-200, 1e-100, 1e-50, ...powers(-84, 84, 1), 1e50, 1e100];

function powers(from: number, to: number, step: number): number[] {
  return Array.from({ length: (to - from) / step + 1 }, (_, i) => 2 ** (from + i * step));
}

/** The length that counts as 1 along the setting. */
export function widthOf({ lower, upper }: Interval): number {
  return upper > lower && upper < Infinity ? upper - lower : Math.abs(lower) || 1;
}

/** Quantities are asked for many times over on one interval. */
let last: (Interval & { readonly settings: readonly number[] }) | undefined;

function settingsAround(interval: Interval): readonly number[] {
  const { lower, upper } = interval;
  if (last?.lower === lower && last.upper === upper) return last.settings;
  const width = widthOf(interval);
  const settings = [0];
  for (let i = 0; i <= EVEN_STEPS; i++) settings.push(lower + (width * i) / EVEN_STEPS);
  for (const offset of upper < Infinity ? OFFSETS : UNSCALED_OFFSETS) {
    settings.push(width * offset, -width * offset, lower + width * offset, lower - width * offset);
  }
  last = { lower, upper, settings: [...new Set(Float64Array.from(settings).sort())] };
  return last.settings;
}

/** Where a narrow feature may be: at the curve's landmarks in the interval, and beyond it at a parameter's value. */
export function marksOf(curve: Curve, interval: Interval): number[] {
  return [...curve.theta, ...landmarksOf(curve, interval)];
}

/** The settings from `from` to `to`, with the marks among them. */
function between(settings: readonly number[], marks: readonly number[], from: number, to: number): number[] {
  const places = marks.filter((value) => value > from).sort((a, b) => b - a);
  const result: number[] = [];
  for (const u of settings) {
    if (u < from || u > to) continue;
    while (places.length > 0 && places[places.length - 1] <= u) {
      const place = places.pop()!;
      if (place < u && place !== result[result.length - 1]) result.push(place);
    }
    result.push(u);
  }
  return result;
}

/**
 * Runs of ascending settings in which to look for "the lowest setting at which…", in order of preference.
 *
 * Settings that are never negative are searched from 0 up. Below 0 they are followed only on a curve that levels
 * off there, as a logistic in log dose does: elsewhere that would be a negative dose or time. Settings that can
 * be negative are searched from where the curve last turns below the lower limit.
 */
export function* stretchesOf(curve: Curve, interval: Interval): Generator<readonly number[]> {
  const settings = settingsAround(interval);
  const origin = interval.lower < 0 ? lastTurn(curve, settings, interval.lower) : 0;
  const marks = marksOf(curve, interval);
  yield between(settings, marks, origin, Infinity);
  if (interval.lower < 0 || plateauOf(curve, -widthOf(interval), "beyond"))
    yield between(settings, marks, -Infinity, origin);
}

function lastTurn(curve: Curve, settings: readonly number[], lower: number): number {
  const sign = Math.sign(curve.slope(lower));
  let i = settings.indexOf(lower);
  while (i > 0 && sign * curve.slope(settings[i - 1]) > 0) i--;
  return settings[Math.max(i - 1, 0)];
}

/** Whether the curve runs from the interval to u with no pole or gap on the way. */
export function reaches(curve: Curve, { lower, upper }: Interval, u: number): boolean {
  if (u >= lower && u <= upper) return true;
  return curve.isDefined({ lower: Math.min(u, upper), upper: Math.max(u, lower) });
}
