import { pointOf } from "../../core/points";
import type { Interval } from "../../core/types";
import type { Guess } from "../curves/guess";
import { spaced } from "../input/spacing";

/** The stretch of one setting that a plot shows. */
export interface View {
  readonly from: number;
  readonly to: number;
  readonly log: boolean;
  /** On a log axis: 0 is a setting too, and has a place of its own to the left of `from`. */
  readonly zero?: boolean;
}

type Response = (u: number) => number;

/** A curve that makes half of its change within this share of the plot is unreadable on a linear axis. */
const CRAMPED = 1 / 30;

/** The limits, widened to hold `points`; with no upper limit, as far as there is something to see. */
export function viewOf(
  guess: Guess,
  points: readonly (readonly number[])[] = [],
  axis = 0,
  prefersLog = false,
): View {
  const { lower, upper } = guess.limits[axis];
  const settings = points.map((point) => point[axis]);
  const from = settings.reduce((a, b) => Math.min(a, b), lower);
  const last = settings.reduce((a, b) => Math.max(a, b), from);
  const response = along(guess, axis);
  const to = upper === Infinity ? openEnd(guess, response, from, last) : Math.max(upper, last);
  if (from < 0) return { from, to, log: false };
  const half = halfway(response, spaced(Math.max(from, to * 1e-9), to, 200, true));
  if (half >= CRAMPED * to && !prefersLog) return { from, to, log: false };
  if (from > 0) return { from, to, log: true };
  const first = settings.reduce((least, u) => (u > 0 ? Math.min(least, u) : least), half / 50);
  return { from: first, to, log: true, zero: true };
}

/** The response along one setting, with the others a little way in from their lower limits, where it may be 0. */
function along({ curve, limits }: Guess, axis: number): Response {
  const inside = ({ lower, upper }: Interval): number => lower + CRAMPED * (upper - lower);
  return (u) => curve.mean(pointOf(limits.map((interval, k) => (k === axis ? u : inside(interval)))));
}

function openEnd({ curve }: Guess, response: Response, from: number, last: number): number {
  const peak = curve.peak({ lower: from, upper: Infinity })?.position ?? from;
  if (peak > from || last > from) return from + Math.max(5 * (peak - from), 1.1 * (last - from));
  const settings = spaced(1e-9, 1e9, 400, true).map((offset) => from + offset);
  return from + 10 * (halfway(response, settings) - from || 1);
}

/** The first setting by which the curve has moved half as far from its start as it ever does. */
function halfway(response: Response, settings: readonly number[]): number {
  const start = response(settings[0]);
  const moves = settings.map((u) => Math.abs(response(u) - start));
  const furthest = Math.max(...moves.filter(Number.isFinite));
  return furthest > 0
    ? settings[moves.findIndex((move) => move >= furthest / 2)]
    : settings[settings.length - 1];
}

/** Enough settings to draw a smooth line. On a linear axis they crowd to the left, where curves bend most. */
export function gridOf({ from, to, log }: View, count = 160): number[] {
  if (log) return spaced(from, to, count, true);
  return spaced(0, 1, count).map((share) => (share === 1 ? to : from + (to - from) * share ** 1.5));
}

/** The share of a log axis that lies between its 0 and its first true value. */
const ZERO_GAP = 0.12;

/** Where a log axis draws its 0. */
export function zeroAt({ from, to }: View): number {
  return from * (from / to) ** ZERO_GAP;
}
