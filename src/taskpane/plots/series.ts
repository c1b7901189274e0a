import type { Palette } from "../palette";
import { zeroAt, type View } from "./view";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Series {
  readonly name: string;
  readonly points: readonly Point[];
  readonly color: keyof Palette;
  readonly mark: "solid" | "dashed" | "dotted" | "ring" | "dot" | "diamond" | "cross";
  /** For a contour line: its height, which is written on it. */
  readonly level?: number;
}

export interface Axis {
  readonly title: string;
  readonly min?: number;
  readonly max?: number;
  readonly log?: boolean;
  /** On a log axis: `min` stands for 0, and the true scale begins here. */
  readonly trueFrom?: number;
}

export function axisOf(title: string, view: View): Axis {
  const { from, to, log, zero } = view;
  return { title, max: to, log, ...(zero ? { min: zeroAt(view), trueFrom: from } : { min: from }) };
}
