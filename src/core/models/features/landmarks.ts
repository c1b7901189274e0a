import type { Interval } from "../../types";
import { FAR } from "../formula/hazards";
import type { Curve } from "../model";
import { cutsFor } from "./cuts";
import { extentOf } from "./extent";
import { Line } from "./line";

/**
 * For one setting: ascending places in an interval, among them some on both flanks of every peak, cliff and wave of a
 * formula, however narrow. A scan that adds them to its own steps passes over none.
 */
export function landmarksOf(curve: Curve, { lower, upper }: Interval): number[] {
  const end = upper < Infinity ? upper : Math.max(FAR, 2 * lower);
  const line = new Line([[lower, end]], 0);
  const cuts = (curve.parts?.() ?? []).flatMap((part) => {
    // A wave that runs on without limit has no list of crests.
    if (part.kind === "switch" || (part.kind === "wave" && upper === Infinity)) return [];
    const extent = extentOf(part, [{ lower, upper: end }]);
    return (extent && cutsFor(part, extent.tolerance, line, curve)) ?? [];
  });
  return [...new Set(cuts)].sort((a, b) => a - b);
}
