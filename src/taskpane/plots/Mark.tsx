import type { ReactElement } from "react";
import type { Series } from "./series";

/** Each draws a mark about the pen's place. Series differ in them as well as in colour, which is never the only clue. */
const circle = (r: number): string => `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
const SHAPES = { ring: circle(6), dot: circle(2), diamond: "m0-3l3 3-3 3-3-3z", cross: "m-4-4l8 8m0-8l-8 8" };
const DASHES = { solid: undefined, dashed: "6 4", dotted: "2 3" };

interface Props {
  readonly mark: Series["mark"];
  readonly color: string;
  /** In pixels. */
  readonly places: readonly (readonly [x: number, y: number])[];
  readonly thin?: boolean;
}

export function isLine(mark: Series["mark"]): mark is keyof typeof DASHES {
  return mark in DASHES;
}

/** A line through the places, or a mark at each. */
export function Mark({ mark, color, places, thin }: Props): ReactElement {
  const moves = places.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`);
  const pen = {
    stroke: color,
    strokeWidth: thin ? 1 : 2,
    fill: mark === "dot" || mark === "diamond" ? color : "none",
  };
  if (isLine(mark)) return <polyline {...pen} points={moves.join(" ")} strokeDasharray={DASHES[mark]} />;
  return <path {...pen} d={moves.map((move) => `M${move}${SHAPES[mark]}`).join("")} />;
}
