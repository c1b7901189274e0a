import type { PolynomialForm, Powers } from "../../models/model";
import { degree, recentre, rootBound } from "../../numeric/polynomial";
import { LAST_PLACES } from "../../numeric/rounding";
import type { Interval } from "../../types";
import { outOfRange } from "../experiment";
import { growthOf } from "./factor";

const MOST_SETTINGS = 20_000;

/**
 * Steps through the interval by a share of the distance to the factor's nearest singularity, real or complex,
 * and more finely towards the limits, where polynomials turn fastest. That suits any scale and any sharp peak.
 */
export function polynomialGrid(form: PolynomialForm, powers: Powers, { lower, upper }: Interval): number[] {
  const { shift, numerators } = form;
  const share = 0.7 / Math.max(numerators.length, 3);
  const polynomial = powers.ofPolynomial === 0 ? [1] : form.polynomial.slice(0, degree(form.polynomial) + 1);
  const singularAtZero = powers.ofSetting !== 0 && powers.ofSetting !== 1;
  const scale =
    upper < Infinity ? upper - lower : Math.max(rootBound(polynomial), Math.abs(lower + shift)) || 1;
  const tail = lower + 4 * numerators.length * scale;
  const end = upper < Infinity ? upper : lower + scale * reachFor(growthOf(form, powers));

  const grid: number[] = [];
  for (let u = lower; u < end;) {
    if (grid.push(u) > MOST_SETTINGS) throw outOfRange();
    let room = Math.min(distanceToRoot(polynomial, u + shift), upper < Infinity ? scale : scale + u - lower);
    if (singularAtZero) room = Math.min(room, Math.abs(u + shift) + (powers.ofSetting > 0 ? room / 100 : 0));
    const toLimit = Math.min(u - lower, upper - u);
    const step =
      u > tail ? u - lower : share * Math.min(room, Math.sqrt(toLimit) * Math.sqrt(room) + share * room);
    if (!(step > 0)) throw outOfRange();
    u += Math.max(step, LAST_PLACES * Math.abs(u));
    if (end - u < step / 3) break;
  }
  grid.push(end);
  if (!Number.isFinite(end)) throw outOfRange();
  return grid;
}

/** How many times the curve's own scale stands for infinity: where the gradient has faded, or else settled. */
function reachFor(growth: number): number {
  return Math.min(1e4 / Math.min(Math.abs(growth), 1), 1e13);
}

/** An estimate from the Taylor coefficients at v, good to a factor of the degree. */
function distanceToRoot(polynomial: readonly number[], v: number): number {
  const taylor = recentre(polynomial, v, 1);
  let nearness = 0;
  for (let k = 1; k < taylor.length; k++) {
    const ratio = Math.abs(taylor[k] / taylor[0]);
    nearness = Math.max(nearness, k === 1 ? ratio : k === 2 ? Math.sqrt(ratio) : ratio ** (1 / k));
  }
  // A polynomial mean may be 0 at a limit.
  return taylor[0] === 0 ? Infinity : Math.sqrt(taylor.length) / nearness;
}
