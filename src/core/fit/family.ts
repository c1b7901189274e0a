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
  const search = { ...model.search(rough, size), unambiguous: !model.matchesLabels };
  return new Surface(model.bounds ? bounded(family, search, rough, model.bounds) : search, sample, size);
}

/** Bounds are on theta in its usual form, so the model's own search lends only its curves and its starts. */
function bounded(
  { model, size }: Family,
  search: Search,
  sample: Sample,
  bounds: readonly Interval[],
): Search {
  function starts(): number[][] {
    const surface = new Surface(search, sample, size);
    const solved = search.starts().flatMap((start) => surface.at(start) ?? []);
    return [...(search.reparameterised ? explore(surface) : []), ...solved].map(({ values }) =>
      search.toTheta(values),
    );
  }
  function trial(theta: readonly number[]): TrialCurve {
    const own = search.trial(search.fromTheta(theta));
    let curve: Pick<TrialCurve, "gradient"> | undefined = search.reparameterised ? undefined : own;
    return {
      mean: (u) => own.mean(u),
      gradient: (u, out) => (curve ??= curveOf(model, theta) ?? NO_CURVE).gradient(u, out),
      linearGradient: (u, out) => own.linearGradient(u, out),
      joins: (interval, axis) => own.joins?.(interval, axis) ?? [],
      // A curve written with its plateaus swapped would slip past a bound on the lower one.
      isDefined: (domain) => (search.reparameterised || isUsual(theta)) && own.isDefined(domain),
    };
  }
  const isUsual = (theta: readonly number[]): boolean =>
    search.toTheta(theta).every((value, j) => value === theta[j]);
  const same = (theta: readonly number[]): number[] => [...theta];
  const linear = search.reparameterised ? [] : search.linear;
  return {
    linear,
    bounds,
    starts,
    trial,
    toTheta: same,
    fromTheta: search.reparameterised ? same : search.toTheta,
    phases: search.phases,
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
