import type { Vector } from "../../numeric/linear";
import { LAST_PLACES } from "../../numeric/rounding";
import { isSeam } from "../seams";
import type { Maximum, Probe, Sensitivity } from "../sensitivity";

/** Two sensitivities this near, in proportion, may differ only by the rounding of their sums. */
const SAME_VALUE = 1e-13;

/** Beside a support point, where a pair of close maxima would hide, probes go at these shares of the cell. */
const BESIDE = [0.02, 0.3];
const MOST_RUNGS = 100;

/** The local maxima, highest first. A search goes over `grid`, and more closely about `support`. */
export function intervalMaxima(sensitivity: Sensitivity, grid: Vector, support: Vector): Maximum<number>[] {
  const [{ basis, rows }] = sensitivity.parts;
  const samples = sensitivity.isExact
    ? basis.turningPoints!(rows).map((point) => ({ point, value: sensitivity.at(point) }))
    : search(sensitivity, grid, support);
  // A value that could not be computed must never pass for a low one.
  if (samples.some(({ value }) => Number.isNaN(value))) return [{ point: grid[0], value: Infinity }];
  return samples
    .filter(({ value }, i) => !(samples[i - 1]?.value >= value) && !(samples[i + 1]?.value > value))
    .sort((a, b) => b.value - a.value);
}

function search(sensitivity: Sensitivity, grid: Vector, support: Vector): Maximum<number>[] {
  const settings = [...grid, ...support].sort((a, b) => a - b).filter((u, i, all) => u !== all[i - 1]);
  const probes: Probe<number>[] = [];
  settings.forEach((u, i) => {
    const [before, after] = [settings[i - 1], settings[i + 1]];
    const beside = support.includes(u) ? BESIDE : [];
    if (i > 0)
      for (const share of [...beside].reverse()) probes.push(sensitivity.probe(u - share * (u - before)));
    probes.push(sensitivity.probe(u));
    if (i + 1 < settings.length)
      for (const share of beside) probes.push(sensitivity.probe(u + share * (after - u)));
  });
  const worthClimbing = 0.5 * probes.reduce((highest, { value }) => Math.max(highest, value), 0);
  const rungs = probes[0].value > worthClimbing ? ladder(sensitivity, probes) : [];
  if (rungs.length > 0) {
    probes.push(...rungs);
    probes.sort((a, b) => a.point - b.point);
  }
  const samples: Maximum<number>[] = [probes[0]];
  for (let i = 1; i < probes.length; i++) {
    const [left, right] = [probes[i - 1], probes[i]];
    if (
      Math.max(left.value, right.value) > worthClimbing &&
      holdsMaximum(left, right) &&
      !isSeam(left.point, right.point)
    ) {
      samples.push(climb(sensitivity, left, right));
    }
    samples.push(right);
  }
  return samples;
}

/**
 * Where the lower limit is a singularity, as of xʰ·ln x at 0, the function can turn in every decade on the way
 * there, by amounts too small for the grid to notice. These probes step down to it until nothing changes.
 */
function ladder(sensitivity: Sensitivity, probes: readonly Probe<number>[]): Probe<number>[] {
  const [limit] = probes;
  if (limit.slope !== 0 && Number.isFinite(limit.slope)) return [];
  const differs = ({ value }: Probe<number>, share: number): boolean =>
    Math.abs(value - limit.value) > share * limit.value;
  const rungs: Probe<number>[] = [];
  let rung = probes.find((probe) => differs(probe, 0.05)) ?? probes[probes.length - 1];
  while (rungs.length < MOST_RUNGS && (rungs.length < 3 || differs(rung, SAME_VALUE))) {
    rungs.push((rung = sensitivity.probe(limit.point + (rung.point - limit.point) / 3)));
  }
  return rungs;
}

/** Closes in on a maximum by the secant of the slope, halving the bracket on every third step. */
function climb(sensitivity: Sensitivity, left: Probe<number>, right: Probe<number>): Probe<number> {
  let best = left.value > right.value ? left : right;
  for (let step = 1; step < 150; step++) {
    const width = right.point - left.point;
    const secant = left.slope / (left.slope - right.slope);
    const smooth = left.slope > 0 && right.slope < 0 && secant > 0 && secant < 1;
    // With a slope that falls evenly, this is twice what is left to gain. A corner has more, but never evens out.
    if (
      smooth &&
      Math.min(left.slope * secant, -right.slope * (1 - secant)) * width < LAST_PLACES * best.value
    )
      break;
    if ((Math.abs(left.slope) + Math.abs(right.slope)) * width < LAST_PLACES * best.value) break;
    const point = left.point + width * (smooth && step % 3 !== 0 ? secant : 0.5);
    if (!(point > left.point && point < right.point)) break;
    const middle = sensitivity.probe(point);
    if (middle.value > best.value) best = middle;
    if (holdsMaximum(left, middle)) right = middle;
    else if (holdsMaximum(middle, right)) left = middle;
    else break;
  }
  return best;
}

/**
 * Whether the function may peak strictly between two probes. A slope that is undefined might be anything, and
 * from a level start, as of x² at 0, it might go either way.
 */
function holdsMaximum(left: Probe<number>, right: Probe<number>): boolean {
  const [rises, falls] = [!(left.slope < 0), !(right.slope > 0)];
  const margin = SAME_VALUE * left.value;
  return (
    (rises && falls) ||
    (rises && right.value < left.value - margin) ||
    (falls && left.value < right.value - margin)
  );
}
