import type { Curve } from "../models/model";
import { dot, scaled, type Vector } from "../numeric/linear";
import { quasiDeviance } from "./deviance";
import { t95 } from "./distributions";
import { curveOf } from "./family";
import type { Fit } from "./fit";
import { followProfile, type Limit, type ProfilePoint } from "./profileLimit";
import { refit, type Settled } from "./settle";
import { Surface, type Penalty } from "./surface";
import { deltaMethod } from "./uncertainty";

/** A number that depends on the curve, with its gradient in theta. Undefined where it does not exist. */
export type Measured = (curve: Curve) => { readonly value: number; readonly gradient: Vector } | undefined;

/** How much more steeply the penalty rises than the likelihood does on the way to a limit. */
const STIFFNESS = 5;
/** The accuracy of the profile's weights, and of its height as a share of σ². */
const [TOLERANCE, HEIGHT] = [1e-4, 1e-7];
/** A descent that runs off has done its work when one more gains less than this share of σ². */
const SPENT = 1e-4;
/** With σ² below this share of the responses' squares, a profile would be lost in rounding, and is a parabola anyway. */
const NOISELESS = 1e-19;
/** The relative step by which theta is differentiated in the searched values: the cube root of the rounding. */
const DIFFERENCE = Math.cbrt(Number.EPSILON);

/**
 * The 95% profile-likelihood limits of a quantity: how far it can move, with every parameter refitted, before the
 * deviance rises by σ² times the critical F. A quadratic penalty draws it towards a target, and wherever that
 * leaves the fit is a point of the profile. So bounds, joins, blocks and noise need no treatment of their own.
 */
export function profileLimits(fit: Fit, sigma: number, quantity: Measured): Limit[] {
  const limits = [-1, 1].map((side) => limitOf(fit, sigma, quantity, side));
  const sign = Math.sign(quantity(fit.curve)?.value ?? 0);
  const [inner, outer] = sign > 0 ? [0, 1] : [1, 0];
  const [near, far] = [limits[inner], limits[outer]];
  if ("value" in far || ("value" in near ? near.value : near.reaches) * sign >= 0) return limits;
  // A constant that may be infinite, such as a Ki with no effect, can reach the other sign that way and not through 0.
  // Its reciprocal then has a limit on the way to 0.
  const beyond = limitOf(fit, sigma, reciprocal(quantity), sign);
  if ("value" in beyond && beyond.value * sign > 0) limits[inner] = { value: 1 / beyond.value };
  return limits;
}

function reciprocal(quantity: Measured): Measured {
  return (curve) => {
    const found = quantity(curve);
    return found && { value: 1 / found.value, gradient: scaled(found.gradient, -1 / found.value ** 2) };
  };
}

function limitOf(fit: Fit, sigma: number, quantity: Measured, side: number): Limit {
  const { minimum, noise, groups, curve } = fit;
  const { value: estimate, gradient } = quantity(curve) ?? { value: NaN, gradient: [] };
  const critical = t95(fit.sigmaFreedom);
  const error = sigma * (deltaMethod(fit.factor, fit.held)(gradient) || deltaMethod(fit.factor)(gradient));
  if (error === 0 || sigma ** 2 < NOISELESS * minimum.surface.unit)
    return { value: estimate + side * critical * error };
  const search = { ...minimum.surface.search, linear: [] };
  const inValues = remembering(quantityInValues(fit, quantity));
  const deviance = quasiDeviance(groups, noise);
  const lowest = deviance(minimum);
  const weight = STIFFNESS * critical * sigma;
  const precision = { tolerance: TOLERANCE, enough: HEIGHT * sigma ** 2 };
  const values = search.reparameterised ? minimum.point.values : curve.theta;
  const origin = { ...minimum, point: { ...minimum.point, values } };

  // Standard errors near the estimate, and a logarithm far from it, so that infinity is a few steps away.
  const valueAt = (place: number): number => estimate + side * error * Math.sinh(place);
  function solve(target: number, from: Settled): ProfilePoint<Settled> | undefined {
    function penaltyAt(at: Vector): Penalty | undefined {
      const found = inValues(at);
      if (!found) return undefined;
      const distance = (side * (found.value - estimate)) / error;
      const slope = (weight * side) / error / Math.hypot(1, distance);
      return {
        residual: weight * (Math.asinh(distance) - target),
        gradient: scaled(found.gradient, slope),
      };
    }
    const plain = new Surface(search, groups, fit.family.size, penaltyAt);
    const again = (last: Settled): Settled | undefined =>
      refit(plain, noise, last.point.values, last.weights, precision);
    const total = (at: Settled): number => deviance(at) + (at.point.penalty?.residual ?? 0) ** 2;
    const height = (at: Settled): number => Math.sqrt(Math.max(deviance(at) - lowest, 0)) / sigma;
    let state = again(from);
    if (!state) return undefined;
    // A point below the critical height is within the limits however it was reached. One above must be the lowest.
    for (let more = 0; state.point.end !== "level" && height(state) > critical; more++) {
      const next: Settled | undefined = more < 3 ? again(state) : undefined;
      if (!next) return undefined;
      const gain = total(state) - total(next);
      state = next;
      if (gain < SPENT * sigma ** 2) break;
    }
    const place = target + (state.point.penalty?.residual ?? 0) / weight;
    const bounded = state.point.end === "level" && state.surface.held(state.point).includes(true);
    const reached = height(state);
    const slope = ((weight / sigma) ** 2 * (target - place)) / reached;
    return Number.isNaN(reached) ? undefined : { target, place, height: reached, slope, bounded, state };
  }
  const { place, end, state } = followProfile(origin, critical, solve);
  const value = end === "height" ? valueAt(place) : (inValues(state.point.values)?.value ?? estimate);
  if (end === "height" || end === "bound") return { value };
  return { reaches: end === "infinity" ? side * Infinity : value };
}

/** The quantity as a function of the values that the model searches, in which infinite parameters may be ordinary. */
function quantityInValues(
  { family, minimum }: Fit,
  quantity: Measured,
): (values: Vector) => ReturnType<Measured> {
  const { search } = minimum.surface;
  return (values) => {
    const curve = curveOf(family.model, search.reparameterised ? search.toTheta(values) : values);
    const found = curve && quantity(curve);
    if (!found || !Number.isFinite(found.value + dot(found.gradient, found.gradient))) return undefined;
    if (!search.reparameterised) return found;
    const gradient = values.map((value, j) => {
      const step = DIFFERENCE * (Math.abs(value) || DIFFERENCE);
      const [ahead, behind] = [step, -step].map((change) =>
        search.toTheta(values.map((old, k) => (k === j ? old + change : old))),
      );
      return (
        dot(
          found.gradient,
          ahead.map((entry, k) => entry - behind[k]),
        ) /
        (2 * step)
      );
    });
    return { value: found.value, gradient };
  };
}

/** Each refit begins where the last one ended, and a quantity may take a search of its own. */
function remembering<T>(compute: (values: Vector) => T): (values: Vector) => T {
  let last: { readonly values: Vector; readonly result: T } | undefined;
  return (values) => {
    if (!last?.values.every((value, j) => value === values[j])) last = { values, result: compute(values) };
    return last.result;
  };
}
