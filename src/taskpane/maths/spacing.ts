import type { Curve } from "../../core/models/model";

/** Removes the dust that arithmetic leaves, so that 0.1 + 0.2 is listed as 0.3. */
function tidied(value: number): number {
  return Number(value.toPrecision(6));
}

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
    return Math.abs(tidied(value) - value) < 1e-3 * step ? tidied(value) : value;
  });
}

/** `top`, and each dilution of it by `factor`, in ascending order. */
export function serialDilution(top: number, factor: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => (i === 0 ? top : tidied(top / factor ** i))).reverse();
}

/** The one of `choices` nearest to `value`. */
export function nearest(choices: readonly number[], value: number): number {
  return choices.reduce((best, choice) =>
    Math.abs(choice - value) < Math.abs(best - value) ? choice : best,
  );
}

/**
 * Settings for checking the model: each in turn is the candidate furthest from every setting taken so far.
 * Distance is measured along the curve as it is drawn, so a steep stretch counts for more than its width.
 * `ends` count as taken, since nothing is learnt about the shape from a run beside them.
 */
export function checkingSettings(
  curve: Curve,
  taken: readonly number[],
  candidates: readonly number[],
  ends: readonly [number, number],
  count: number,
): number[] {
  const settings = [...new Set([...spaced(ends[0], ends[1], 200), ...taken, ...candidates])].sort(
    (a, b) => a - b,
  );
  const distance = distanceAlong(curve, settings);
  const gapTo = (u: number, v: number): number => Math.abs((distance.get(u) ?? 0) - (distance.get(v) ?? 0));
  const anchors = [...taken, ...ends];
  const used = new Set(taken);
  let open = candidates.filter((u) => !used.has(u)).map((u) => ({ u, gap: gapTo(u, nearestAlong(u)) }));
  function nearestAlong(u: number): number {
    return anchors.reduce((best, anchor) => (gapTo(u, anchor) < gapTo(u, best) ? anchor : best));
  }

  const chosen: number[] = [];
  while (chosen.length < count && open.length > 0) {
    const pick = open.reduce((widest, one) => (one.gap > widest.gap ? one : widest)).u;
    chosen.push(pick);
    open = open
      .filter(({ u }) => u !== pick)
      .map(({ u, gap }) => ({ u, gap: Math.min(gap, gapTo(u, pick)) }));
  }
  return chosen.sort((a, b) => a - b);
}

/** The length of the curve up to each of the ascending settings, in a plot one unit wide and high. */
function distanceAlong(curve: Curve, settings: readonly number[]): Map<number, number> {
  const means = settings.map((u) => curve.mean(u));
  const width = settings[settings.length - 1] - settings[0];
  const height = means.reduce((a, b) => Math.max(a, b)) - means.reduce((a, b) => Math.min(a, b)) || 1;
  let length = 0;
  return new Map(
    settings.map((u, i) => {
      if (i > 0) length += Math.hypot((u - settings[i - 1]) / width, (means[i] - means[i - 1]) / height);
      return [u, length];
    }),
  );
}
