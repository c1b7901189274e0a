import type { Vector } from "../../numeric/linear";
import type { Point } from "../../types";
import type { Maximum, Sensitivity } from "../sensitivity";
import { intervalMaxima } from "./interval";

/** The local maxima between the ends of `grids`, highest first. A search looks more closely about `support`. */
export function maximaOf(
  sensitivity: Sensitivity,
  grids: readonly Vector[],
  support: readonly Point[],
): Maximum[] {
  return intervalMaxima(sensitivity, grids[0], support as Vector);
}
