import { axisOf } from "../models/search/axis";
import { dot, type Vector } from "../numeric/linear";
import { coordinate, isInterval } from "../points";
import type { Descent } from "./descend";
import { best, isLower, race, ranked } from "./ranking";
import { isSound } from "./soundness";
import type { Iterate, Surface } from "./surface";

/** With fewer settings, no peak is so narrow that the ordinary starts miss it. */
const FEWEST = 16;
/** The widths that are tried, in settings. */
const WIDTHS = [2, 6, 18];
/** The trials that go a few steps downhill, those that go all the way, and the most peaks that are placed. */
const [LEADERS, FINALISTS, ROUNDS] = [8, 2, 3];
/** The starts that lend their other values. */
const BASES = 2;

/**
 * A narrow peak has no pull on a fit that has put it elsewhere. So while the residuals run in streaks, each pair
 * of values is tried as the centre and the width of the largest bump that is left.
 */
export function withPeaks(surface: Surface, ends: readonly Descent[], starts: readonly Iterate[]): Descent[] {
  const { sample, free, search } = surface;
  const found = ranked(ends);
  if (
    search.reparameterised ||
    free.length < 2 ||
    !isInterval(sample.range) ||
    sample.settings.length < FEWEST
  )
    return found;
  const { gaps } = axisOf(sample, 0);
  const order = sample.settings
    .map((_, i) => i)
    .sort((a, b) => coordinate(sample.settings[a], 0) - coordinate(sample.settings[b], 0));
  for (let round = 0; round < ROUNDS && found.length > 0; round++) {
    const [leader] = found;
    const fitted = surface.fitted(leader);
    const residuals = order.map((i) => surface.roots[i] * (sample.responses[i] - fitted[i]));
    if (!runsInStreaks(residuals) && isSound(surface, leader)) break;
    // The other values come from the best fit so far or, in case the peak's absence has spoilt them, from a start.
    const bases = [leader, ...best(surface, starts, BASES)];
    const trials = WIDTHS.flatMap((width) => {
      const centre = coordinate(sample.settings[order[largestBump(residuals, width)]], 0);
      const placed = (values: Vector, j: number, k: number): number[] =>
        values.map((value, i) => (i === j ? centre : i === k ? width * gaps[gaps.length >> 1] : value));
      return bases.flatMap(({ values }) =>
        free.flatMap((j) => free.flatMap((k) => surface.at(placed(values, j, k)) ?? [])),
      );
    });
    const [end] = ranked(race(surface, best(surface, trials, LEADERS), FINALISTS));
    if (!end || !isLower(end.misfit, leader.misfit) || !isSound(surface, end)) break;
    found.unshift(end);
  }
  return found;
}

/** Whether neighbours are correlated by more than two standard errors. */
function runsInStreaks(residuals: Vector): boolean {
  return dot(residuals.slice(1), residuals) * Math.sqrt(residuals.length) > 2 * dot(residuals, residuals);
}

/** Where the residuals stand out most from their surroundings, on the scale of `width` entries. */
function largestBump(residuals: Vector, width: number): number {
  const totals = [0];
  for (const residual of residuals) totals.push(totals[totals.length - 1] + residual);
  function mean(i: number, reach: number): number {
    const [from, to] = [Math.max(i - reach, 0), Math.min(i + reach + 1, residuals.length)];
    return (totals[to] - totals[from]) / (to - from);
  }
  const heights = residuals.map((_, i) => Math.abs(mean(i, width / 2) - mean(i, 2 * width)));
  return heights.indexOf(Math.max(...heights));
}
