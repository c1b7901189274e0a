import type { Curve } from "../../core/models/model";
import type { Interval } from "../../core/types";
import { spaced } from "./spacing";

/** The stretch of settings that a plot shows. */
export interface View {
  readonly from: number;
  readonly to: number;
  readonly log: boolean;
}

/** A curve that makes half of its change within this share of the plot is unreadable on a linear axis. */
const CRAMPED = 1 / 30;
/** A log axis has no true place for a setting of 0, so there it is more of a last resort. */
const CRAMPED_FROM_ZERO = 1 / 150;

/** The interval, widened to hold `settings`; with no upper limit, as far as there is something to see. */
export function viewOf(
  { curve, interval }: { curve: Curve; interval: Interval },
  settings: readonly number[] = [],
): View {
  const from = settings.reduce((a, b) => Math.min(a, b), interval.lower);
  const last = settings.reduce((a, b) => Math.max(a, b), from);
  const to = interval.upper === Infinity ? openEnd(curve, from, last) : Math.max(interval.upper, last);
  if (from < 0) return { from, to, log: false };
  const half = halfway(curve, spaced(Math.max(from, to * 1e-9), to, 200, true));
  if (half >= (from > 0 ? CRAMPED : CRAMPED_FROM_ZERO) * to) return { from, to, log: false };
  const first = settings.reduce((least, u) => (u > 0 ? Math.min(least, u) : least), half / 20);
  return { from: from > 0 ? from : first, to, log: true };
}

function openEnd(curve: Curve, from: number, last: number): number {
  const peak = curve.peak({ lower: from, upper: Infinity })?.position ?? from;
  if (peak > from || last > from) return from + Math.max(5 * (peak - from), 1.1 * (last - from));
  const offsets = spaced(1e-9, 1e9, 400, true);
  return (
    from +
    10 *
      (halfway(
        curve,
        offsets.map((offset) => from + offset),
      ) - from || 1)
  );
}

/** The first setting by which the curve has moved half as far from its start as it ever does. */
function halfway(curve: Curve, settings: readonly number[]): number {
  const start = curve.mean(settings[0]);
  const moves = settings.map((u) => Math.abs(curve.mean(u) - start));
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
