import type { ExactDesign, Point } from "../types";
import { seededRandom } from "./random";

/**
 * The point of each run, shuffled by Fisher and Yates's method. People work from these sheets over weeks,
 * so the order for a given design and seed must never change.
 */
export function runOrder<P extends Point>({ points, counts }: ExactDesign<P>, seed: number): P[] {
  const settings = points.flatMap((point, i) => new Array<P>(counts[i]).fill(point));
  const random = seededRandom(seed);
  for (let i = settings.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [settings[i], settings[j]] = [settings[j], settings[i]];
  }
  return settings;
}
