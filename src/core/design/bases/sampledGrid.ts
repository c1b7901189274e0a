import { FAR, splitPoint } from "../../models/formula/hazards";
import { zeros, type Vector } from "../../numeric/linear";
import { intervalOf } from "../../points";
import { needsUpperLimit, type Experiment } from "../experiment";
import { Elimination } from "./elimination";

export type Sampler = (u: number) => number[];

/** Ascending settings, each with its vector. */
export type Samples = readonly { readonly u: number; readonly vector: Vector }[];

const EVEN_STEPS = 16;
const RUNG = 4;
const MOST_SAMPLES = 4000;
/** Between neighbours, the largest change in an entry of size 1, and its largest departure from a line. */
const [LONGEST_STEP, SHARPEST_BEND] = [0.25, 0.02];

/**
 * Settings from which refinement will find every feature: a spread over the interval, the parameters' own
 * values (which place narrow peaks), and ladders towards each limit and 0, since features may be of any scale.
 */
export function seedSamples({ curve, domain }: Experiment, sample: Sampler): Samples {
  const { lower, upper } = intervalOf(domain);
  const found = new Map<number, Vector>();
  const sizes = zeros(curve.theta.length);
  const end = upper < Infinity ? upper : Math.max(FAR, 1e13 * Math.abs(lower));
  function visit(u: number): Vector {
    const vector = found.get(u) ?? sample(u);
    found.set(u, vector);
    for (let j = 0; j < sizes.length; j++) sizes[j] = Math.max(sizes[j], Math.abs(vector[j]));
    return vector;
  }
  function descend(towards: number, offset: number): void {
    const limit = visit(towards);
    const hasArrived = (entry: number, j: number): boolean => Math.abs(entry - limit[j]) < 0.05 * sizes[j];
    for (; Math.abs(offset) > Math.max(1e-14 * Math.abs(towards), 1e-60); offset /= RUNG) {
      if (visit(towards + offset).every(hasArrived)) return;
    }
  }

  const width = upper < Infinity ? upper - lower : Math.abs(lower) || 1;
  for (let i = 1; i < EVEN_STEPS; i++) {
    // Uneven on purpose, so that no periodic curve is sampled always in the same phase.
    visit(lower + width * Math.sin((Math.PI * (i + 0.1)) / (2 * EVEN_STEPS)) ** 2);
  }
  for (const value of curve.theta) if (value > lower && value < end) visit(value);
  if (upper < Infinity) descend(upper, -width / 256);
  else {
    for (let offset = width; offset < end / RUNG; offset *= RUNG) visit(lower + offset);
    const before = visit(end / 1000);
    const grows = (entry: number, j: number): boolean =>
      !(Math.abs(entry) <= Math.max(1.01 * Math.abs(before[j]), 0.5 * sizes[j]));
    if (visit(end).some(grows)) throw needsUpperLimit("the higher the setting, the more a run tells");
  }
  descend(lower, width / 256);
  if (lower < 0 && upper > 0) for (const side of [lower, Math.min(upper, width)]) descend(0, side / RUNG);
  const samples = [...found].map(([u, vector]) => ({ u, vector })).sort((a, b) => a.u - b.u);
  // Settings that differ only by rounding would make a cell too narrow to step in.
  return samples.filter(({ u }, i) => {
    const [before, after] = [samples[i - 1]?.u, samples[i + 1]?.u];
    return u === lower || u === end || u - before > 1e-3 * (after - u) || before === lower;
  });
}

/** Adds samples until the mapped vectors change little between neighbours. Undefined if they never settle. */
export function refine(
  seeds: Samples,
  sample: Sampler,
  floor: number,
  rescale: boolean,
): { samples: Samples; elimination: Elimination } | undefined {
  for (let samples = seeds; samples.length <= MOST_SAMPLES;) {
    const elimination = new Elimination(
      samples.map(({ vector }) => vector),
      floor,
      rescale,
    );
    const coarse = coarseCells(samples, elimination.table);
    const next = [samples[0]];
    for (let i = 1; i < samples.length; i++) {
      const [from, to] = [samples[i - 1].u, samples[i].u];
      const u = from === 0 || to === 0 ? (from + to) / RUNG : splitPoint(from, to);
      if (coarse[i] && Math.min(u - from, to - u) > 1e-15 * Math.abs(u) + 1e-200)
        next.push({ u, vector: sample(u) });
      next.push(samples[i]);
    }
    if (next.length === samples.length) return { samples, elimination };
    samples = next;
  }
  return undefined;
}

/** For each sample, whether the cell before it needs splitting. */
function coarseCells(samples: Samples, table: readonly Vector[]): boolean[] {
  const coarse = samples.map(() => false);
  for (let i = 1; i < samples.length; i++) {
    const [before, here, after] = [table[i - 1], table[i], table[i + 1]];
    const share = after ? (samples[i].u - samples[i - 1].u) / (samples[i + 1].u - samples[i - 1].u) : 0;
    for (let j = 0; j < here.length; j++) {
      if (Math.abs(here[j] - before[j]) > LONGEST_STEP) coarse[i] = true;
      if (after && Math.abs(before[j] + share * (after[j] - before[j]) - here[j]) > SHARPEST_BEND) {
        coarse[i] ||= share > 0.25;
        coarse[i + 1] ||= share < 0.75;
      }
    }
  }
  return coarse;
}
