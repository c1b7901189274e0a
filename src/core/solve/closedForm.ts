import type { Basis } from "../design/basis";
import type { Goal } from "../design/goal";
import { DETERMINANT } from "../design/measures/determinant";
import { LARGEST_EIGENVALUE } from "../design/measures/largestEigenvalue";
import { vectorsAt } from "../design/loss";
import { combine, dot, scaled, solveLinear, sum, transposed, zeros, type Rows } from "../numeric/linear";
import { intervalOf } from "../points";
import type { Design } from "../types";

/** A design that theory says is optimal, and the rows that would prove it. Only the certificate decides. */
export interface Candidate {
  readonly design: Design;
  readonly rows: Rows;
}

/** The peak m and the shape γ of an inverse quadratic curve with constant noise. */
interface Shape {
  readonly peak: number;
  readonly gamma: number;
}

const SECANT_STEPS = 12;
/** The secant method is superlinear, so after a step this small, for the room about it, the root has all its digits. */
const LAST_SECANT_STEP = 1e-11;
/** A smaller weight means that the optimum has lost that point, which is the general solver's job. */
const LEAST_WEIGHT = 1e-9;

/** The designs of Dette and Kiss, and the one for the peak's position, where their points are known. */
export function closedForm(goal: Goal): Candidate | undefined {
  const shape = shapeOf(goal.basis);
  if (goal.measure === DETERMINANT) {
    const points = goal.span ? undefined : shape ? forDeterminant(goal.basis, shape) : forEmax(goal.basis);
    return points && evenlyOn(goal.basis, points);
  }
  if (!shape) return undefined;
  if (goal.vectors.length > 1 && goal.measure !== LARGEST_EIGENVALUE) return undefined;
  return onChebyshevPoints(goal, shape) ?? forPeak(goal, shape);
}

function shapeOf({ experiment: { curve, noise }, size }: Basis): Shape | undefined {
  const form = curve.polynomialForm;
  if (size !== 3 || noise.power !== 0 || form?.gradientPowers.ofSetting !== 1) return undefined;
  const [constant, linear, quadratic] = form.polynomial;
  const peak = Math.sqrt(constant / quadratic);
  return peak > 0 && peak < Infinity ? { peak, gamma: linear / (quadratic * peak) } : undefined;
}

/** m/ρ, m and mρ, if the interval holds them. */
function geometric({ experiment }: Basis, peak: number, rho: number): number[] | undefined {
  const interval = intervalOf(experiment.domain);
  return peak / rho >= interval.lower && peak * rho <= interval.upper
    ? [peak / rho, peak, peak * rho]
    : undefined;
}

/** The same, or both limits and a point between them if the interval holds neither m/ρ nor mρ. */
function threePoints(basis: Basis, peak: number, rho: number, atLimits: number): number[] | undefined {
  const { lower, upper } = intervalOf(basis.experiment.domain);
  return peak / rho < lower && peak * rho > upper
    ? acrossLimits(basis, atLimits)
    : geometric(basis, peak, rho);
}

/**
 * The limits, and the point at which a combination of the gradient that is `atLimits` at both has its lowest value,
 * −1. Write it H + t·N, with N zero at the limits: eliminating t from value and slope leaves H′N = (1 + H)N′.
 */
function acrossLimits(basis: Basis, atLimits: number): number[] | undefined {
  const { lower, upper } = intervalOf(basis.experiment.domain);
  let u = Math.sqrt(lower) * Math.sqrt(upper);
  const gradients = vectorsAt(basis, [lower, u, upper]);
  const [h, n] = [solveLinear(gradients, [atLimits, 0, atLimits]), solveLinear(gradients, [0, 1, 0])];
  const [value, slope] = [zeros(3), zeros(3)];
  function miss(at: number): number {
    basis.at(at, value, slope);
    return dot(h, slope) * dot(n, value) - (1 + dot(h, value)) * dot(n, slope);
  }
  let step = 0.01 * (u - lower);
  let before = miss(u - step);
  for (let i = 0; i < SECANT_STEPS && u > lower && u < upper; i++) {
    const now = miss(u);
    step *= now / (before - now);
    u += step;
    before = now;
    if (Math.abs(step) < LAST_SECANT_STEP * Math.min(u - lower, upper - u)) return [lower, u, upper];
  }
  return undefined;
}

/** The ρ above 1 for which ρ + 1/ρ is `total`. */
const fromTotal = (total: number): number => (total + Math.sqrt((total - 2) * (total + 2))) / 2;

function forDeterminant(basis: Basis, { peak, gamma }: Shape): number[] | undefined {
  const rho = fromTotal((gamma + 1 + Math.sqrt(gamma ** 2 + 6 * gamma + 33)) / 2);
  return threePoints(basis, peak, rho, 0);
}

/** The Emax gradient spans the quadratics in 1/(ED50 + u), so its points are the limits and the middle on that scale. */
function forEmax({ experiment: { curve, domain, noise }, size }: Basis): number[] | undefined {
  const form = curve.polynomialForm;
  const { lower, upper } = intervalOf(domain);
  if (size !== 3 || noise.power !== 0 || form?.baseline === undefined || upper === Infinity) return undefined;
  const [near, far] = [lower + form.polynomial[0], upper + form.polynomial[0]];
  return [lower, lower + (upper - lower) * (near / (near + far)), upper];
}

/** Equal weights on as many points as there are parameters. */
function evenlyOn(basis: Basis, points: readonly number[]): Candidate {
  const vectors = vectorsAt(basis, points);
  const rows = points.map((_, i) =>
    solveLinear(
      vectors,
      points.map((_, k) => (k === i ? 1 : 0)),
    ),
  );
  return { design: { points, weights: [1 / 3, 1 / 3, 1 / 3] }, rows };
}

function onChebyshevPoints({ basis, vectors }: Goal, { peak, gamma }: Shape): Candidate | undefined {
  const root = Math.sqrt(2 * (1 + Math.SQRT2) + (2 + Math.SQRT2) * gamma + gamma ** 2 / 2);
  const points = threePoints(basis, peak, 1 + (2 + gamma) / Math.SQRT2 + root, 1);
  return points && alternating(vectors, points, vectorsAt(basis, points));
}

/**
 * Elfving's design on points where one combination of the gradient, `chebyshev`, swings between 1 and −1. The
 * weights are the sizes of the coefficients that write c in the points' gradients, if their signs alternate too.
 * For one vector c is that vector, and for E it holds the Chebyshev polynomial's coefficients.
 */
function alternating(vectors: Rows, points: readonly number[], gradients: Rows): Candidate | undefined {
  const signs = points.map((_, i) => (i % 2 === 0 ? 1 : -1));
  const chebyshev = solveLinear(gradients, signs);
  const combination = combine(
    vectors.map((vector) => dot(vector, chebyshev)),
    vectors,
  );
  const sizes = solveLinear(transposed(gradients), combination).map((size, i) => size * signs[i]);
  const weights = scaled(sizes, 1 / sum(sizes));
  return weights.every((weight) => weight > LEAST_WEIGHT)
    ? { design: { points, weights }, rows: [chebyshev] }
    : undefined;
}

function forPeak({ basis, vectors }: Goal, { peak, gamma }: Shape): Candidate | undefined {
  const three = geometric(basis, peak, fromTotal((gamma + Math.sqrt(gamma ** 2 + 32)) / 2));
  if (!three || vectors.length > 1) return undefined;
  const points = [three[0], three[2]];
  const slope = zeros(3);
  basis.at(points[0], zeros(3), slope);
  const row = solveLinear([...vectorsAt(basis, points), scaled(slope, points[0])], [1, -1, 0]);
  return { design: { points, weights: [0.5, 0.5] }, rows: [row] };
}
