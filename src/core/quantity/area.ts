import { show } from "../errors";
import type { Curve } from "../models/model";
import { addScaled, scaled, zeros } from "../numeric/linear";
import { gaussLegendre, type Rule } from "../numeric/quadrature";
import type { Interval } from "../types";
import type { Absence, Feature } from "./feature";
import { marksOf, widthOf } from "./scan";

const [COARSE, FINE] = [gaussLegendre(7), gaussLegendre(12)];
/** How far the two rules may differ, as a share of the whole. The finer one is then right to rounding, or nearly. */
const AGREEMENT = 1e-10;
/** A root singularity at an end takes about 40 splits, and each wave of an oscillating curve about two. */
const MOST_SPLITS = 4000;
/** Panels shrink by this ratio towards a place where the curve changes quickly. */
const GRADING = 8;
/** They stop where the curve follows its tangent or, as a root never does, at this share of their length. */
const FINEST = 1e-7;

/** The integrals of the gradient's entries and, last, of the mean; and the same of their absolute values. */
interface Panel {
  readonly from: number;
  readonly to: number;
  readonly sums: number[];
  readonly sizes: number[];
}

/** The area under the curve, by adaptive Gauss–Legendre quadrature of the mean and its gradient together. */
export function areaUnder(curve: Curve, interval: Interval, from: number, to: number): Feature | Absence {
  const span = { lower: Math.min(from, to), upper: Math.max(from, to) };
  const where = (): string => `between ${show(span.lower)} and ${show(span.upper)}`;
  if (!curve.isDefined(span)) return `the curve has a pole or is undefined ${where()}`;
  const size = curve.theta.length;
  const cuts = cutsOf(curve, span, interval);
  const panels = cuts.slice(1).map((end, i) => panelOf(curve, FINE, cuts[i], end));
  const [total, allowance] = [zeros(size + 1), zeros(size + 1)];
  for (const { sizes } of panels) addScaled(allowance, AGREEMENT, sizes);
  for (let splits = 0, panel = panels.pop(); panel; panel = panels.pop()) {
    const { sums, sizes } = panel;
    const rough = panelOf(curve, COARSE, panel.from, panel.to).sums;
    for (let j = 0; j <= size; j++) allowance[j] = Math.max(allowance[j], AGREEMENT * sizes[j]);
    if (sums.some((sum, j) => Math.abs(sum - rough[j]) > allowance[j])) {
      if (++splits > MOST_SPLITS) return `the curve varies too quickly ${where()} for its area to be found`;
      const middle = (panel.from + panel.to) / 2;
      panels.push(panelOf(curve, FINE, panel.from, middle), panelOf(curve, FINE, middle, panel.to));
    } else addScaled(total, 1, sums);
  }
  const gradient = scaled(total, Math.sign(to - from));
  return { value: gradient.pop()!, gradient, slopes: [-curve.mean(from), curve.mean(to)] };
}

function panelOf(curve: Curve, { nodes, weights }: Rule, from: number, to: number): Panel {
  const size = curve.theta.length;
  const [sums, sizes, values] = [zeros(size + 1), zeros(size + 1), zeros(size + 1)];
  for (let i = 0; i < nodes.length; i++) {
    const u = from + nodes[i] * (to - from);
    curve.gradient(u, values);
    values[size] = curve.mean(u);
    for (let j = 0; j <= size; j++) {
      const part = weights[i] * (to - from) * values[j];
      sums[j] += part;
      sizes[j] += Math.abs(part);
    }
  }
  return { from, to, sums, sizes };
}

/**
 * A rule cannot refine what it does not see, such as an early peak in AREA(0, 1E6). So the first panels end at
 * 0, the joins and the marks of narrow features, and shrink towards each of these for as long as the curve changes there.
 */
function cutsOf(curve: Curve, span: Interval, interval: Interval): number[] {
  const inside = [0, ...marksOf(curve, span), ...(curve.joins?.(span) ?? [])].filter(
    (u) => u > span.lower && u < span.upper,
  );
  const marks = [...new Set([span.lower, span.upper, ...inside])].sort((a, b) => a - b);
  const cuts = [...marks];
  const width = widthOf(interval);
  function gradeTowards(end: number, length: number): void {
    const [mean, slope] = [curve.mean(end), curve.slope(end)];
    const scale = Math.abs(end) + width;
    const finest = FINEST * Math.min(Math.abs(length), scale);
    for (let step = length / GRADING; Math.abs(step) > finest; step /= GRADING) {
      const change = curve.mean(end + step) - mean;
      if (Math.abs(step) <= scale && Math.abs(change - slope * step) <= Math.abs(change) / 2) return;
      cuts.push(end + step);
    }
  }
  for (let i = 1; i < marks.length; i++) {
    gradeTowards(marks[i - 1], marks[i] - marks[i - 1]);
    gradeTowards(marks[i], marks[i - 1] - marks[i]);
  }
  return cuts.sort((a, b) => a - b);
}
