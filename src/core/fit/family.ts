import { quote, Refusal, show } from "../errors";
import type { Model } from "../models/model";
import type { Sample, Search, TrialCurve } from "../models/search/search";
import { zeros } from "../numeric/linear";
import { intervalsOf, pointOf, showPoint, isInterval } from "../points";
import type { Domain, Interval, Point } from "../types";
import { explore } from "./explore";
import { Surface } from "./surface";
import { thinned } from "./thin";

/** A model with its number of parameters settled. */
export interface Family {
  readonly model: Model;
  readonly size: number;
}

export function surfaceOf(family: Family, sample: Sample): Surface {
  const { model, size } = family;
  const rough = thinned(sample);
  const search = model.search(rough, size);
  return new Surface(model.bounds ? bounded(family, search, rough, model.bounds) : search, sample, size);
}

/** Bounds are on theta, so a search in other values lends only its curves and its starts. */
function bounded(
  { model, size }: Family,
  search: Search,
  sample: Sample,
  bounds: readonly Interval[],
): Search {
  function toTheta(values: readonly number[]): number[] {
    const usual = search.toTheta(values);
    // A form that swaps parameters would leave a bound on the wrong one.
    const isFree = ({ lower, upper }: Interval): boolean => lower === -Infinity && upper === Infinity;
    const kept = bounds.every((limits, j) => isFree(limits) || usual[j] === values[j]);
    return kept ? usual : [...values];
  }
  if (!search.reparameterised) return { ...search, bounds, toTheta };
  return {
    linear: [],
    bounds,
    starts() {
      const surface = new Surface(search, sample, size);
      const points = [...explore(surface), ...search.starts().flatMap((start) => surface.at(start) ?? [])];
      return points.map(({ values }) => search.toTheta(values));
    },
    trial(theta) {
      const trial = search.trial(search.fromTheta(theta));
      let curve: Pick<TrialCurve, "gradient"> | undefined;
      return {
        ...trial,
        gradient: (u, out) => (curve ??= curveOf(model, theta) ?? NO_CURVE).gradient(u, out),
      };
    },
    toTheta: (theta) => [...theta],
    fromTheta: (theta) => [...theta],
  };
}

const NO_CURVE = { gradient: (_: Point, out: number[]): void => void out.fill(NaN) };

/** Undefined where the model refuses theta. */
export function curveOf(model: Model, theta: readonly number[]): ReturnType<Model["curve"]> | undefined {
  try {
    return theta.every(Number.isFinite) ? model.curve(theta) : undefined;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** A model's name as a message shows it. */
export function nameOf({ model }: Family): string {
  return /^\w+$|^"/.test(model.name) ? model.name : quote(model.name);
}

/** The data's range as a message shows it. */
export function between(range: Domain): string {
  if (isInterval(range)) return `between ${show(range.lower)} and ${show(range.upper)}`;
  const corner = (end: keyof Interval): string =>
    showPoint(pointOf(intervalsOf(range).map((limits) => limits[end])));
  return `between ${corner("lower")} and ${corner("upper")}`;
}

/**
 * True where the model holds the response at 0 whatever theta is, as most do at a dose of 0. A run there says
 * nothing about theta and, where the noise follows the response, nothing about the noise either.
 */
export function isHeldAtZero(curve: Pick<TrialCurve, "mean" | "gradient">, size: number, u: Point): boolean {
  return curve.mean(u) === 0 && isHeld(curve, size, u);
}

/** True where no parameter moves the response. */
export function isHeld(curve: Pick<TrialCurve, "gradient">, size: number, u: Point): boolean {
  const gradient = zeros(size);
  curve.gradient(u, gradient);
  return gradient.every((entry) => entry === 0);
}
