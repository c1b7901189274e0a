import type { Case, Draw } from "./cases";

const [SAMPLES, CLIMBS, TRIALS] = [12_000, 8, 600];

/**
 * The highest value that random samples find, and random steps from the best of them. It shares nothing with the
 * product's search, and is told where the narrow features are.
 */
export function denseMaximum(f: (point: number[]) => number, { limits, near }: Case, draw: Draw) {
  const { between, decades, chance } = draw;
  const clamped = (point: number[]) => point.map((u, k) => Math.min(Math.max(u, limits[k][0]), limits[k][1]));
  const anywhere = () =>
    limits.map(
      ([lower, upper]) => lower + (upper - lower) * (chance(0.2) ? decades(-6, 0) : between(-0.1, 1.1)),
    );
  const samples = Array.from({ length: SAMPLES }, (_, i) => {
    const point = clamped(near && i % 2 ? near() : anywhere());
    return { point, value: f(point) };
  }).sort((a, b) => b.value - a.value);

  // Samples at a limit repeat, and would take all the starts.
  const starts = samples.filter(({ value }, i) => value !== samples[i - 1]?.value);
  let best = starts[0];
  for (let n = 0; n < CLIMBS; n++) {
    let top = starts[Math.min(n ** 3, starts.length - 1)];
    for (let trial = 0; trial < TRIALS; trial++) {
      const reach = decades(-8, -1);
      const step = limits.map(([lower, upper]) =>
        chance(0.3) ? 0 : reach * (upper - lower) * between(-1, 1),
      );
      const point = clamped(top.point.map((u, k) => u + step[k]));
      const value = f(point);
      if (value > top.value) top = { point, value };
    }
    if (top.value > best.value) best = top;
  }
  return best;
}
