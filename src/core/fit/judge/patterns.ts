import type { Sample } from "../../models/search/search";
import { crossProducts, dot, sum, sumOfSquares, transposed, zeros, type Vector } from "../../numeric/linear";
import { comparePoints, coordinate, intervalsOf, withCoordinate } from "../../points";
import type { Interval } from "../../types";
import { fTail } from "../distributions";
import type { Residuals } from "./residuals";

/** A symmetric matrix A: its product with a vector, the traces of A and A², and limits on its eigenvalues. */
interface Form extends Interval {
  times(vector: Vector): number[];
  readonly trace: number;
  readonly traceOfSquare: number;
}

/** With fewer degrees of freedom, residuals show the model and not the data. */
const FEWEST = 3;

/**
 * The chance that normal noise gives residuals r with a smaller r′Ar/r′r. As Durbin and Watson did, this takes
 * the beta distribution that has the ratio's exact mean and variance, given what the fit has absorbed.
 */
function chanceBelow(form: Form, { residuals, axes }: Residuals, freedom: number): number | undefined {
  if (freedom < FEWEST) return undefined;
  const columns = transposed(axes);
  const images = columns.map((column) => form.times(column));
  const inner = crossProducts(columns, images);
  const trace = form.trace - sum(inner.map((line, j) => line[j]));
  const traceOfSquare = form.traceOfSquare - 2 * sumOfSquares(images) + sumOfSquares(inner);
  const width = form.upper - form.lower;
  const mean = (trace / freedom - form.lower) / width;
  const variance = (2 * (traceOfSquare - trace ** 2 / freedom)) / (freedom * (freedom + 2) * width ** 2);
  const ratio = (dot(residuals, form.times(residuals)) / dot(residuals, residuals) - form.lower) / width;
  const mass = (mean * (1 - mean)) / variance - 1;
  const [a, b] = [mean * mass, (1 - mean) * mass];
  if (!(a > 0 && b > 0 && mass < 1 / Number.EPSILON && ratio >= 0)) return undefined;
  return fTail(((1 - ratio) * a) / (ratio * b), 2 * a, 2 * b);
}

/** The Durbin–Watson test of whether neighbours in a block miss the curve together, along any of the settings. */
export function patternPValue(
  { settings, weights, blocks, range }: Sample,
  fit: Residuals,
  freedom: number,
): number | undefined {
  const counted = settings.map((_, i) => i).filter((i) => weights[i] > 0);
  const chances = intervalsOf(range).flatMap((_, axis) => {
    const others = settings.map((u) => withCoordinate(u, axis, 0));
    const apart = (a: number, b: number): number =>
      (blocks ? blocks[a] - blocks[b] : 0) || comparePoints(others[a], others[b]);
    const along = (a: number, b: number): number =>
      coordinate(settings[a], axis) - coordinate(settings[b], axis);
    const linksOf = (split: typeof apart): number[][] =>
      counted
        .slice()
        .sort((a, b) => split(a, b) || along(a, b))
        .map((i, rank, order) => [order[rank - 1], i])
        .filter(([a, b], rank) => rank > 0 && split(a, b) === 0);
    // Settings off any grid have no neighbours that differ in one alone.
    const onGrid = linksOf(apart);
    const links =
      onGrid.length >= counted.length / 2 ? onGrid : linksOf((a, b) => (blocks ? blocks[a] - blocks[b] : 0));
    return chanceBelow(differences(links, settings.length), fit, freedom) ?? [];
  });
  return chances.length > 0 ? Math.min(chances.length * Math.min(...chances), 1) : undefined;
}

/** The sum of squared differences between linked entries, which form chains. */
function differences(links: readonly Vector[], count: number): Form {
  const degrees = zeros(count);
  for (const link of links) for (const end of link) degrees[end]++;
  function times(vector: Vector): number[] {
    const image = zeros(count);
    for (const [a, b] of links) {
      image[a] += vector[a] - vector[b];
      image[b] += vector[b] - vector[a];
    }
    return image;
  }
  return {
    times,
    trace: sum(degrees),
    traceOfSquare: dot(degrees, degrees) + sum(degrees),
    lower: 0,
    upper: 4,
  };
}

/** The score test of Breusch and Pagan, two-sided, of whether the scatter follows the rank of the curve's height. */
export function scatterTest(
  heights: Vector,
  counted: readonly boolean[],
  fit: Residuals,
  freedom: number,
): { pValue: number; grows: boolean } | undefined {
  const order = heights
    .map((_, i) => i)
    .filter((i) => counted[i])
    .sort((a, b) => heights[a] - heights[b]);
  const ranks = zeros(heights.length);
  for (let first = 0, last = 0; first < order.length; first = last) {
    while (last < order.length && heights[order[last]] === heights[order[first]]) last++;
    for (let rank = first; rank < last; rank++) ranks[order[rank]] = (first + last) / order.length - 1;
  }
  const times = (vector: Vector): number[] => vector.map((value, i) => value * ranks[i]);
  const below = chanceBelow(
    { times, trace: 0, traceOfSquare: dot(ranks, ranks), lower: -1, upper: 1 },
    fit,
    freedom,
  );
  return below === undefined ? undefined : { pValue: 2 * Math.min(below, 1 - below), grows: below > 0.5 };
}
