import { NoAnswerError, say } from "../errors";
import { isInterval } from "../points";
import { gradientFactor, hasFullRank, withoutColumns } from "./factor";
import { nameOf, type Family } from "./family";
import { distinctSettings, type Groups } from "./groups";
import type { Minimum } from "./minimum";
import { LEAST_VARIANCE } from "./weights";

/** A fitted proportion this near to an observed 0 or 1 no longer says anything about the curve. */
const CERTAIN = 1e3 * LEAST_VARIANCE;

/** Refuses proportions that a steeper step would always fit better. `minimum` is where the search ended, if it did. */
export function requireOverlap(family: Family, groups: Groups, minimum: Minimum | undefined): void {
  if (!isSeparated(family, groups, minimum)) return;
  throw new NoAnswerError(
    say`{y} shows complete separation: too few proportions lie between 0 and 1, so ever steeper curves of ${nameOf(family)} fit them ever better.`,
    "Add settings between those with none and those with all, or fix the slope.",
  );
}

function isSeparated(
  { size }: Family,
  { settings, responses, range }: Groups,
  minimum: Minimum | undefined,
): boolean {
  const isMixed = (y: number): boolean => y > 0 && y < 1;
  if (distinctSettings(settings.filter((_, i) => isMixed(responses[i]))) >= size) return false;
  if (!minimum?.sound && isInterval(range)) return isStep(responses) || isStep(responses.map((y) => 1 - y));
  if (!minimum) return false;
  const { surface, point } = minimum;
  const open = settings.map((u, i) =>
    Number(isMixed(responses[i]) || Math.abs(point.curve.mean(u) - responses[i]) > CERTAIN),
  );
  const factor = gradientFactor(point.curve, size, settings, open);
  return open.includes(0) && !hasFullRank(withoutColumns(factor, surface.held(point)));
}

/** Whether ascending settings give 0s, then at most one proportion between, then 1s. */
function isStep(responses: readonly number[]): boolean {
  const first = responses.findIndex((y) => y > 0);
  return first < 0 || responses.slice(first + 1).every((y) => y === 1);
}
