import { axisOf } from "../models/search/axis";
import { coordinate } from "../points";
import { descendFrom, negligible, type Descent } from "./descend";
import { strongestCycles } from "./periodogram";
import { best, isLower, race, ranked } from "./ranking";
import type { Iterate, Surface } from "./surface";
import { picked } from "./thin";
import { Wave } from "./wave";

/** The most entries and cycles in a periodogram, and the most entries on which its peaks are tried. */
const [SCANNED, MOST_CYCLES, TRIED] = [3000, 5000, 300];
/** The peaks of a periodogram that are tried, the phases for each, and the fresh starts for the other values. */
const [PEAKS, PHASES, FRESH] = [4, 8, 8];
/** So few cycles that a wave stands only for a trend. */
const SILENT = 0.05;
/** A wave faster than the settings can follow is believed only if noise would fit as well this rarely. */
const FALSE_ALARM = 1e-3;

/**
 * The sum of squares has a valley for each cycle that a wave could add over the range, far too many for starts
 * to find. So each wave in turn is tuned to the peaks in the periodogram of what the rest of the curve leaves.
 * Ends that are aliases of a slower wave, or that use a fast one to follow noise, are dropped.
 */
export function withWaves(surface: Surface, ends: readonly Descent[], starts: readonly Iterate[]): Descent[] {
  const waves = starts.length > 0 ? Wave.of(surface, starts[0].values) : [];
  if (waves.length === 0 || ends.length === 0) return [...ends];
  const freedom = Math.max(surface.sample.settings.length - surface.size, 1);
  function handicap({ values }: Iterate): number {
    const fast = waves.filter((wave) => wave.cycles(values) > wave.resolved);
    return fast.reduce((product, wave) => product * (wave.cycles(values) / FALSE_ALARM) ** (2 / freedom), 1);
  }
  const score = (point: Iterate): number => (point.misfit + 1e4 * negligible(point.misfit)) * handicap(point);

  const found = [...ends];
  let leader = found.reduce((a, b) => (score(b) < score(a) ? b : a));
  for (let idle = 0, k = 0; idle < waves.length && k < 4 * waves.length; k++) {
    idle++;
    for (const end of retuned(surface, waves, waves[k % waves.length], leader, starts)) {
      if (isLower(score(end), score(leader))) [leader, idle] = [end, 0];
      if (end === leader || isLower(leader.misfit, end.misfit)) found.push(end);
    }
  }
  return found.filter((end) => handicap(end) === 1 || !isLower(score(leader), score(end)));
}

function retuned(
  surface: Surface,
  waves: readonly Wave[],
  wave: Wave,
  from: Iterate,
  starts: readonly Iterate[],
): Descent[] {
  const [scanned, tried] = [SCANNED, TRIED].map((count) => surface.on(picked(surface.sample, count)));
  const { settings, responses, weights } = scanned.sample;
  const { lower, upper } = axisOf(surface.sample, wave.axis);
  const places = settings.map((u) => (coordinate(u, wave.axis) - lower) / (upper - lower));
  let silent = scanned.at(wave.tuned(from.values, SILENT, 1)[0]);
  // Two waves may have shared one frequency, each with a phase that is wrong by itself.
  for (const other of waves) {
    if (other === wave || !silent) continue;
    const phased = other.tuned(silent.values, other.cycles(silent.values), PHASES);
    [silent] = ranked([silent, ...phased.flatMap((values) => scanned.at(values) ?? [])]);
  }
  const mean = responses.reduce((total, y) => total + y / responses.length, 0);
  const fitted = silent ? scanned.fitted(silent) : responses.map(() => mean);
  const residuals = responses.map((y, i) => y - fitted[i]);
  const limits = [wave.resolved, Math.min(wave.fastest, 4 * wave.resolved)];
  const peaks = [...new Set(limits)].flatMap((most, k) =>
    strongestCycles(places, residuals, weights, Math.min(most, MOST_CYCLES), PEAKS >> k),
  );
  const bases = [silent ?? from, ...starts.slice(0, FRESH)];
  const local = [...new Set([...peaks, 0.5])].flatMap((cycles) => {
    const points = bases
      .flatMap(({ values }) => wave.tuned(values, cycles, PHASES))
      .flatMap((at) => tried.at(at) ?? []);
    return race(tried, best(tried, points, 3), 1);
  });
  if (tried === surface) return local;
  const followed = best(tried, local, 3).flatMap(({ values }) => descendFrom(scanned, values) ?? []);
  return best(scanned, followed, scanned === surface ? 3 : 1).flatMap(
    ({ values }) => descendFrom(surface, values) ?? [],
  );
}
