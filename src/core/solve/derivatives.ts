import type { Basis } from "../design/basis";
import { reachFrom } from "../design/grid";
import type { Region } from "../design/region";
import { symmetricEigen } from "../numeric/eigen";
import {
  addScaled,
  combine,
  dot,
  solveTransposed,
  zeroMatrix,
  zeros,
  type Rows,
  type Vector,
} from "../numeric/linear";
import { LAST_PLACES } from "../numeric/rounding";
import { coordinate, withCoordinate } from "../points";
import type { Design, Point } from "../types";
import { alongAxes, witnessRows, type Assessment, type Part, type Relaxation } from "./relaxation";

/** In the weights, and then in each point's coordinates in turn, each measured in its own spacing. */
export interface Derivatives {
  readonly gradient: number[];
  /** Only the upper triangle is filled. */
  readonly hessian: number[][];
  /** The sensitivity's slope in each coordinate. Unlike the gradient, it does not fade with the point's weight. */
  readonly slopes: number[];
}

/** The sensitivity's curvature comes from a difference over this share of the spacing. It only sets the pace. */
const NUDGE = 1e-6;

/**
 * The gradient, and a Hessian that is exact at an optimum and never negative elsewhere: it leaves out terms in
 * the sensitivity's slope, and takes the sensitivity to curve downwards. With no `spacings`, points are held still.
 */
export function differentiate(relaxation: Relaxation, assessment: Assessment, spacings: Vector): Derivatives {
  const { goals, region } = relaxation.objective;
  const { design, parts, shares, stiffness } = assessment;
  const count = design.points.length;
  const [size, axes] = [count + spacings.length, spacings.length / count];
  const total = { gradient: zeros(size), hessian: zeroMatrix(size, size), slopes: zeros(spacings.length) };
  const curvatures = zeros(spacings.length * axes);
  const gradients: Vector[] = [];
  for (let g = 0; g < parts.length; g++) {
    if (shares[g] === 0) continue;
    const goal = new GoalDerivatives(
      (parts[g].linearised ?? goals[g]).basis,
      parts[g],
      design,
      spacings,
      region,
    );
    goal.addExisting(relaxation.existingRows(g, parts[g]));
    const { outer, bendSign } = parts[g].expansion;
    addScaled(total.gradient, shares[g], goal.gradient);
    addScaled(total.slopes, shares[g], goal.slopes);
    addScaled(curvatures, shares[g], goal.curvatures);
    addProducts(total.hessian, 2 * shares[g], goal.changes);
    if (bendSign !== 0) addProducts(total.hessian, bendSign * shares[g], goal.bends);
    if (outer !== 0) addOuter(total.hessian, -outer * shares[g], goal.gradient);
    if (stiffness > 0) gradients[g] = goal.gradient;
  }
  for (const { members, share } of relaxation.ties) {
    const active = members.filter((g) => shares[g] > 0).map((g) => gradients[g]);
    const mean = combine(
      active.map(() => 1 / active.length),
      active,
    );
    for (const gradient of active)
      addOuter(total.hessian, share * stiffness, combine([1, -1], [gradient, mean]));
  }
  for (let i = 0; i < count; i++) {
    addCurvature(total.hessian, count + i * axes, design.weights[i], curvatures, i * axes * axes, axes);
  }
  return total;
}

/** Adds one point's square of second derivatives, found at `from`, with each eigenvalue made positive. */
function addCurvature(
  hessian: number[][],
  corner: number,
  weight: number,
  all: Vector,
  from: number,
  axes: number,
): void {
  if (axes === 1) hessian[corner][corner] += weight * (Math.abs(all[from]) || 0);
  if (axes <= 1) return;
  const square = zeroMatrix(axes, axes);
  for (let a = 0; a < axes; a++) {
    for (let b = 0; b < axes; b++)
      square[a][b] = (all[from + a * axes + b] + all[from + b * axes + a]) / 2 || 0;
  }
  const { values, vectors } = symmetricEigen(square);
  vectors.forEach((vector, n) => addOuter(hessian, weight * Math.abs(values[n]), vector, corner));
}

/** A weight changes the information by ff′, and a coordinate by w·(ḟf′ + fḟ′): both are of the form ab′ + ba′. */
class GoalDerivatives {
  readonly gradient: number[];
  readonly slopes: number[];
  /** A square of the sensitivity's second derivatives for each point. */
  readonly curvatures: number[];
  /** For each variable, its change to the whitened information, times the whitened witness. */
  readonly changes: number[][];
  readonly bends: number[][];
  private readonly along: Rows;
  private readonly witness: Rows;
  private readonly count: number;

  constructor(
    private readonly basis: Basis,
    private readonly part: Part,
    { points, weights }: Design,
    spacings: Vector,
    region: Region,
  ) {
    const count = (this.count = points.length);
    const axes = spacings.length / count;
    this.along = alongAxes(part);
    this.witness = witnessRows(part, this.along);
    this.gradient = zeros(count + spacings.length);
    this.slopes = zeros(spacings.length);
    this.curvatures = zeros(spacings.length * axes);
    this.changes = new Array<number[]>(count + spacings.length);
    this.bends = new Array<number[]>(count + spacings.length);
    const [value, slope] = [zeros(basis.size), zeros(basis.size)];
    const units = zeros(axes);
    for (let i = 0; i < count; i++) {
      if (axes === 0) basis.at(points[i], value);
      for (let axis = 0, n = i * axes; axis < axes; axis++, n++) {
        basis.at(points[i], value, slope, axis);
        // An infinite slope, as of a root at 0, holds its point in place.
        const unit = (units[axis] = Number.isFinite(dot(slope, slope)) ? spacings[n] : 0);
        for (let k = 0; k < slope.length; k++) slope[k] = unit && unit * slope[k];
        this.slopes[n] = 2 * this.product(value, slope);
        this.setVariable(count + n, value, slope, weights[i], this.slopes[n]);
      }
      this.setVariable(i, value, value, 1 / 2, 2 * this.product(value, value));
      this.setCurvatures(i, points[i], units, region, value, slope);
    }
  }

  /** Existing runs grow with the total weight, so every weight brings their information too: Σ row·row′. */
  addExisting(rows: Rows | undefined): void {
    const spare = this.gradient.length;
    for (const row of rows ?? []) {
      this.setVariable(spare, row, row, 1 / 2, 2 * this.product(row, row));
      const [gradient, change, bend] = [this.gradient.pop()!, this.changes.pop()!, this.bends.pop()!];
      for (let i = 0; i < this.count; i++) {
        this.gradient[i] += gradient;
        addScaled(this.changes[i], 1, change);
        addScaled(this.bends[i], 1, bend);
      }
    }
  }

  /** Σ (h·a)(h·b) over the witness's rows h. */
  private product(a: Vector, b: Vector): number {
    let total = 0;
    for (const row of this.witness) total += dot(row, a) * dot(row, b);
    return total;
  }

  /** For a variable that changes the information by scale·(ab′ + ba′), which raises the sensitivity by scale·`rise`. */
  private setVariable(variable: number, first: Vector, second: Vector, scale: number, rise: number): void {
    const { along, part } = this;
    const { roots } = part.expansion;
    const a = solveTransposed(part.factor, first);
    const b = second === first ? a : solveTransposed(part.factor, second);
    const [onA, onB] = [zeros(roots.length), zeros(roots.length)];
    const change = zeros(this.witness.length * a.length);
    for (let j = 0, n = 0; j < roots.length; j++) {
      onA[j] = dot(along[j], a);
      onB[j] = scale * (b === a ? onA[j] : dot(along[j], b));
      for (let k = 0; roots[j] > 0 && k < a.length; k++)
        change[n++] = roots[j] * (a[k] * onB[j] + scale * b[k] * onA[j]);
    }
    this.gradient[variable] = -scale * rise;
    this.changes[variable] = change;
    this.bends[variable] = part.expansion.bends(onA, onB);
  }

  /** A coordinate on a limit mostly stays there, and its cross terms would distort the others' once signs are dropped. */
  private setCurvatures(
    i: number,
    point: Point,
    units: Vector,
    region: Region,
    value: number[],
    slope: number[],
  ): void {
    const axes = units.length;
    for (let a = 0; a < axes; a++) {
      const u = coordinate(point, a);
      const nudge = Math.max(NUDGE * units[a], LAST_PLACES * Math.abs(u));
      const grid = region.grids[a];
      const beside = u + (u + nudge < reachFrom(grid, u, 1).upper || u - nudge < grid[0] ? nudge : -nudge);
      for (let b = 0; b < axes; b++) {
        if (b !== a && (region.isAtLimit(point, a) || region.isAtLimit(point, b))) continue;
        this.basis.at(withCoordinate(point, a, beside), value, slope, b);
        const change = 2 * this.product(value, slope) * units[b] - this.slopes[i * axes + b];
        this.curvatures[(i * axes + a) * axes + b] = (change * units[a]) / (beside - u);
      }
    }
  }
}

function addProducts(matrix: number[][], factor: number, rows: Rows): void {
  for (let a = 0; a < rows.length; a++) {
    const line = matrix[a];
    for (let b = a; b < rows.length; b++) line[b] += factor * dot(rows[a], rows[b]);
  }
}

/** Adds factor·vector·vector′ to the square that starts at `corner`. */
function addOuter(matrix: number[][], factor: number, vector: Vector, corner = 0): void {
  for (let a = 0; a < vector.length; a++) {
    const line = matrix[corner + a];
    for (let b = a; b < vector.length; b++) line[corner + b] += factor * vector[a] * vector[b];
  }
}
