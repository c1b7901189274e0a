import type { PolynomialForm, Powers } from "../../models/model";
import { addScaled, zeros, type Rows, type Vector } from "../../numeric/linear";
import { degree, derivative, multiply, recentre, signChanges } from "../../numeric/polynomial";
import { intervalOf } from "../../points";
import type { Experiment } from "../experiment";

/** A gradient that is a factor times polynomials, in Newton's form on some nodes. */
interface NewtonForm {
  readonly experiment: Experiment;
  readonly form: PolynomialForm;
  readonly powers: Powers;
  readonly size: number;
  readonly grid: Vector;
  readonly nodes: Vector;
  readonly gains: Vector;
}

/**
 * The limits, and every setting between them at which Σ (row·f)² turns. That sum is v²ᵃ·P²ᵇ·Q for a polynomial
 * Q, so its slope vanishes with 2(a·P + b·v·P′)·Q + v·P·Q′, whose roots can all be found. One expansion in
 * powers would blur roots that crowd together, so each setting is served by the expansion about its nearest node.
 */
export function turningPoints(basis: NewtonForm, rows: Rows): number[] {
  const { lower, upper } = intervalOf(basis.experiment.domain);
  const centres = basis.nodes.slice().sort((a, b) => a - b);
  if (centres[0] > lower) centres.unshift(lower);
  const found = [lower];
  for (let i = 0, from = lower; i < centres.length; i++) {
    const centre = centres[i];
    const to = i + 1 < centres.length ? (centre + centres[i + 1]) / 2 : upper;
    const unit = centre - from || (to < Infinity ? to : basis.grid[1]) - centre;
    const slope = slopePolynomial(basis, rows, centre, unit);
    for (const z of signChanges(slope, (from - centre) / unit, (to - centre) / unit)) {
      const u = centre + unit * z;
      if (u > from && u < to) found.push(u);
    }
    // A root on the border might be rounded out of both pieces.
    found.push(
      to < Infinity ? to : 2 * Math.max(Math.abs(found[found.length - 1]), basis.grid[basis.grid.length - 1]),
    );
    from = to;
  }
  return found;
}

/** In z, where u = centre + unit·z. */
function slopePolynomial(basis: NewtonForm, rows: Rows, centre: number, unit: number): number[] {
  const { form, powers, size } = basis;
  const squares = zeros(2 * size - 1);
  for (const row of rows) {
    const expanded = expand(basis, row, centre, unit);
    for (let j = 0; j < size; j++) for (let k = 0; k < size; k++) squares[j + k] += expanded[j] * expanded[k];
  }
  const v = centre + form.shift;
  const setting = normalised(powers.ofSetting === 0 ? [1, 0] : [v, unit]);
  const polynomial =
    powers.ofPolynomial === 0
      ? [1]
      : normalised(recentre(form.polynomial.slice(0, degree(form.polynomial) + 1), v, unit));
  const logSlope = zeros(polynomial.length);
  for (let k = 0; k < polynomial.length; k++) {
    const next = k + 1 < polynomial.length ? (k + 1) * setting[0] * polynomial[k + 1] : 0;
    logSlope[k] =
      (powers.ofSetting + powers.ofPolynomial * k) * setting[1] * polynomial[k] + powers.ofPolynomial * next;
  }
  normalised(squares);
  const slope = multiply(multiply(setting, polynomial), derivative(squares));
  addScaled(slope, 2, multiply(logSlope, squares));
  return slope;
}

/** The polynomial part of row·f, by Horner's rule on the nodes. */
function expand(
  { nodes, gains, size }: NewtonForm,
  row: readonly number[],
  centre: number,
  unit: number,
): number[] {
  const result = zeros(size);
  result[0] = row[size - 1];
  for (let j = size - 1; j > 0; j--) {
    const [constant, linear] = [gains[j] * (centre - nodes[j - 1]), gains[j] * unit];
    for (let k = size - j; k > 0; k--) result[k] = constant * result[k] + linear * result[k - 1];
    result[0] = constant * result[0] + row[j - 1];
  }
  return result;
}

/** Divides by the largest coefficient, in place. */
function normalised(polynomial: number[]): number[] {
  let largest = 0;
  for (const coefficient of polynomial) largest = Math.max(largest, Math.abs(coefficient));
  if (largest > 0) for (let k = 0; k < polynomial.length; k++) polynomial[k] /= largest;
  return polynomial;
}
