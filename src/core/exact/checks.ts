import type { Basis } from "../design/basis";
import { InputError, say } from "../errors";
import type { Curve } from "../models/model";
import { coordinate, coordinatesOf, intervalsOf } from "../points";
import type { Interval, Point } from "../types";
import { hasDigits, withDigits } from "./pools/decimals";
import { combinations, distinct, runsAt } from "./pools/pool";

/** About how many candidates are spread over the region, and the steps in which a curve's length is measured. */
const SPREAD = 400;
/** Candidates also crowd towards the lower limit, down to this share of the width, since many curves bend there. */
const NEAREST = 1e-6;

/**
 * Extra settings for a test of lack of fit, in ascending order: a greedy maximin-distance design, in which each is
 * the candidate furthest from all those taken so far. Distance is measured on the curve as it would be drawn in a
 * square, so a steep stretch counts for more than its width.
 */
export function checkSettings(
  { experiment: { curve, domain } }: Pick<Basis, "experiment">,
  planned: readonly Point[],
  count: number,
  { allowed, digits }: { readonly allowed?: readonly Point[]; readonly digits?: number } = {},
): Point[] {
  const taken = distinct(planned);
  const limits = intervalsOf(domain).map((interval) =>
    closed(curve, interval, [...taken, ...(allowed ?? [])]),
  );
  const used = { points: taken, counts: taken.map(() => 1) };
  const offered = allowed
    ? allowed.filter((point) => !digits || coordinatesOf(point).every((u) => hasDigits(u, digits)))
    : combinations(limits.map((interval) => valuesIn(interval, limits.length, count, digits)));
  const candidates = offered.filter((point) => runsAt(used, point) === 0);
  if (candidates.length < count) {
    throw new InputError(
      "checks",
      say`{checks} asks for ${count} more setting${count === 1 ? "" : "s"}, but the design leaves only ${candidates.length} free.`,
      allowed ? "Ask for fewer, or allow more settings." : "Ask for fewer, or allow more digits.",
    );
  }
  // With one setting the limits count as taken: a run beside one says little about the shape.
  const ends = limits.length === 1 ? [limits[0].lower, limits[0].upper] : [];
  const all = [...candidates, ...taken, ...ends];
  const places =
    limits.length === 1 ? alongCurve(curve, all as number[], limits[0]) : onSurface(curve, all, limits);
  const gaps = candidates.map(() => Infinity);
  const take = (place: readonly number[]): void =>
    gaps.forEach((gap, i) => (gaps[i] = Math.min(gap, Math.hypot(...place.map((x, k) => x - places[i][k])))));
  places.slice(candidates.length).forEach(take);
  const chosen: Point[] = [];
  while (chosen.length < count) {
    const furthest = gaps.reduce((best, gap, i) => (gap > gaps[best] ? i : best), 0);
    chosen.push(candidates[furthest]);
    take(places[furthest]);
    gaps[furthest] = -1;
  }
  return distinct(chosen);
}

/** With no upper limit, as far as there is something to see: well past the peak, and a little past the last run. */
function closed(curve: Curve, interval: Interval, settings: readonly Point[]): Interval {
  const { lower, upper } = interval;
  if (upper < Infinity) return interval;
  const last = settings.reduce<number>((most, u) => Math.max(most, coordinate(u, 0)), lower);
  const peak = curve.peak(interval)?.position ?? lower;
  return { lower, upper: lower + (Math.max(5 * (peak - lower), 1.1 * (last - lower)) || 1) };
}

/** Round numbers inside the limits. Two digits are enough to fill a gap, unless the interval is narrow. */
function valuesIn({ lower, upper }: Interval, settings: number, count: number, most = Infinity): number[] {
  const width = upper - lower;
  const levels = Math.ceil(Math.max(SPREAD, 4 * count) ** (1 / settings));
  const shares = Array.from({ length: levels }, (_, n) => (n + 1) / (levels + 1));
  if (settings === 1) shares.push(...shares.map((share) => NEAREST ** share));
  const narrowness = Math.max(-lower, upper) / width;
  const digits = Math.min(
    2 + Math.max(Math.floor(Math.log10(narrowness * Math.max(count / 10, 1))), 0),
    most,
  );
  const values = shares.map((share) => lower + share * width);
  const rounded = values.map((u) => (Math.abs(u) < NEAREST * width && lower < 0 ? 0 : withDigits(u, digits)));
  return distinct(rounded.filter((u) => u > lower && u < upper)) as number[];
}

/** The responses as shares of their range. Where there is none, as at an earlier run beyond a pole, it is 0. */
function heightsOf(curve: Curve, points: readonly Point[]): number[] {
  const means = points.map((point) => curve.mean(point));
  const finite = means.filter(Number.isFinite);
  const [low, high] = [finite.reduce((a, b) => Math.min(a, b)), finite.reduce((a, b) => Math.max(a, b))];
  return means.map((mean) => (Number.isFinite(mean) ? (mean - low) / (high - low || 1) : 0));
}

/** The length of the curve up to each setting. Those outside the limits count as at them. */
function alongCurve(curve: Curve, settings: readonly number[], { lower, upper }: Interval): number[][] {
  const inside = settings.map((u) => Math.min(Math.max(u, lower), upper));
  const even = Array.from({ length: SPREAD }, (_, n) => lower + ((upper - lower) * n) / SPREAD);
  const path = distinct([...inside, ...even]) as number[];
  const heights = heightsOf(curve, path);
  const lengths = new Map([[path[0], 0]]);
  for (let i = 1, length = 0; i < path.length; i++) {
    length += Math.hypot((path[i] - path[i - 1]) / (upper - lower), heights[i] - heights[i - 1]);
    lengths.set(path[i], length);
  }
  return inside.map((u) => [lengths.get(u)!]);
}

function onSurface(curve: Curve, points: readonly Point[], limits: readonly Interval[]): number[][] {
  return heightsOf(curve, points).map((height, i) => [
    height,
    ...limits.map(({ lower, upper }, axis) => (coordinate(points[i], axis) - lower) / (upper - lower)),
  ]);
}
