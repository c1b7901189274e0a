import { short, tidied } from "../format";
import type { Axis } from "./series";

/** An axis laid along some pixels. */
export interface Scale {
  readonly ticks: readonly { readonly at: number; readonly text: string }[];
  pixelOf(value: number): number;
}

/** The step of 1, 2 or 5 times a power of ten that cuts a range into at most so many parts. */
export function roundStep(range: number, parts: number): number {
  const power = 10 ** Math.floor(Math.log10(range / parts));
  return power * ([1, 2, 5].find((digit) => range / (digit * power) <= parts) ?? 10);
}

/** The multiples of `step` from `low` to `high`. */
export function multiples(step: number, low: number, high: number): number[] {
  const [first, last] = [Math.ceil(tidied(low / step, 15)), Math.floor(tidied(high / step, 15))];
  return Array.from({ length: last - first + 1 }, (_, n) => tidied((first + n) * step, 14) + 0);
}

/** Powers of ten, with 2 and 5 between them where there is room, and only some of them where there is not. */
function logTicks(min: number, max: number, parts: number): number[] {
  const decades = Math.log10(max / min);
  const powers = multiples(Math.ceil(decades / parts), Math.floor(Math.log10(min)), Math.log10(max));
  const ticks = powers.flatMap((power) =>
    (decades < 2 ? [1, 2, 5] : [1]).map((digit) => Number(`${digit}e${power}`)),
  );
  return ticks.filter((tick) => tick >= min && tick <= max);
}

/** An end that the axis leaves open is the next round number beyond the values. */
export function scaleOf(
  axis: Axis,
  values: readonly number[],
  [start, end]: readonly number[],
  parts: number,
): Scale {
  const { log, trueFrom } = axis;
  let min = axis.min ?? values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  let max = axis.max ?? values.reduce((a, b) => Math.max(a, b), min);
  // A flat line, or one that differs only by rounding, is drawn across the middle.
  if (tidied(max) <= tidied(min))
    [min, max] = [min - (Math.abs(min) / 2 || 1), min + (Math.abs(min) / 2 || 1)];
  const step = roundStep(max - min, parts);
  if (!log)
    [min, max] = [axis.min ?? step * Math.floor(min / step), axis.max ?? step * Math.ceil(max / step)];

  const along = (value: number): number => (log ? Math.log(Math.max(value, min)) : value);
  const pixelOf = (value: number): number =>
    start + ((end - start) * (along(value) - along(min))) / (along(max) - along(min));
  const ticks = log
    ? [...(trueFrom ? [0] : []), ...logTicks(trueFrom ?? min, max, parts)]
    : multiples(step, min, max);
  return { pixelOf, ticks: ticks.map((value) => ({ at: pixelOf(value), text: short(value, 7) })) };
}
