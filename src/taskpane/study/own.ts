import { LIMITS } from "../../core/limits";
import { coordinate } from "../../core/points";
import type { Interval } from "../../core/types";
import { readDesign } from "../../functions/cells/design";
import { isBlank } from "../../functions/cells/number";
import type { PaneState } from "../state/state";
import { pastedDesign } from "./pasted";
import type { Allocation } from "./question";
import { wholeNumber } from "./typed";

export interface OwnDesign {
  readonly allocation: Allocation;
  /** Undefined where the design is given in weights. */
  readonly runs?: number;
}

/** Undefined while the user has given no design. */
export function readOwn({ design, repeats }: PaneState["own"], interval: Interval): OwnDesign | undefined {
  if (isBlank(design)) return undefined;
  const { points, weights, counts, runs } = readDesign(pastedDesign("design", design), {
    domain: interval,
    onePointServes: () => false,
  });
  if (!counts || !runs) return { allocation: points.map((point, i) => [coordinate(point, 0), weights[i]]) };
  const times = isBlank(repeats)
    ? 1
    : wholeNumber("repeats", repeats, 1, Math.max(1, Math.floor(LIMITS.runs / runs)));
  return {
    allocation: points.map((point, i) => [coordinate(point, 0), counts[i] * times]),
    runs: runs * times,
  };
}

/** The runs that the optimal design needs for the precision of `runs` at this efficiency. */
export function matchingRuns(runs: number, efficiency: number): number {
  // An optimal design's efficiency can be a rounding error above a whole share.
  return Math.ceil(runs * efficiency - 1e-6);
}
