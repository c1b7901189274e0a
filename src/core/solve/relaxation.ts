import type { Witness } from "../design/certificate";
import { informationFactor, vectorsAt } from "../design/loss";
import type { Expansion } from "../design/measure";
import { DETERMINANT } from "../design/measures/determinant";
import type { Objective } from "../design/objective";
import {
  addRow,
  addScaled,
  combine,
  crossProducts,
  dot,
  scaled,
  solveTransposed,
  solveUpper,
  sum,
  zeros,
  type Rows,
  type Vector,
} from "../numeric/linear";
import { projectToSimplex } from "../numeric/simplex";
import type { Design } from "../types";
import { Effort } from "./effort";

/** One goal at one design. */
export interface Part {
  /** R, with R′R the softened information. */
  readonly factor: Rows;
  /** R′⁻¹K, a row for each of the goal's vectors. */
  readonly whitened: Rows;
  readonly expansion: Expansion;
}

/** The softened objective at a design whose weights need not sum to 1, and may be 0. */
export interface Assessment {
  readonly design: Design;
  readonly value: number;
  readonly parts: readonly Part[];
  /** The derivative of the value in each goal's log loss. */
  readonly shares: Vector;
  /** How sharply the shares of a worst case respond to the losses; 0 for a mean. */
  readonly stiffness: number;
}

/** Where a goal's softening is centred. */
interface Centre {
  readonly ridge: number;
  /** K + ridge·H, and ridge·H′H. */
  readonly vectors: Rows;
  readonly offset?: Rows;
  readonly expansion?: Expansion;
}

interface Options {
  /** The least softness of ties. Sharper ones settle in fewer rounds, but rounding then hides a tiny share. */
  readonly sharpestTie?: number;
  readonly effort?: Effort;
}

/**
 * A smooth stand-in for an objective, which has corners of three kinds: singular information, tied eigenvalues
 * and tied worst cases. Each is a maximum over dual variables, and charging those for their distance from a centre
 * rounds it off. Moving the centre to the latest answer, again and again, leads to the optimum of the objective
 * itself and to its witness, while the softness stays well above rounding: the method of multipliers.
 */
export class Relaxation {
  readonly effort: Effort;
  /** For each goal, the rows of a factor of the existing runs' information; empty where there are none. */
  readonly existing: readonly Rows[];
  private centres: readonly Centre[];
  private shares: Vector;
  private cornerSoftness = 0;

  constructor(
    readonly objective: Objective,
    private readonly options: Options = {},
  ) {
    this.effort = options.effort ?? new Effort(objective.goals.length);
    const { goals, existing } = objective;
    this.existing = existing
      ? goals.map(({ basis }) =>
          informationFactor(basis.size, vectorsAt(basis, existing.points), existing.weights),
        )
      : [];
    this.centres = objective.goals.map(({ vectors }) => ({ ridge: 0, vectors }));
    this.shares = objective.kind === "mean" ? objective.shares : zeros(objective.goals.length);
  }

  /** Undefined where a loss is infinite. */
  assess(design: Design): Assessment | undefined {
    const { objective } = this;
    this.effort.spend(design.points.length);
    const parts: Part[] = [];
    const losses = zeros(objective.goals.length);
    for (let g = 0; g < losses.length; g++) {
      const part = this.assessGoal(g, design);
      if (!part) return undefined;
      parts.push(part);
      losses[g] = part.expansion.value;
    }
    if (objective.kind === "mean") {
      return { design, value: dot(this.shares, losses), parts, shares: this.shares, stiffness: 0 };
    }
    addScaled(losses, -1, objective.least);
    const stiffness = 1 / (this.cornerSoftness || 1);
    const shares = projectToSimplex(this.shares.map((share, g) => share + stiffness * losses[g]));
    const moved = shares.map((share, g) => share - this.shares[g]);
    return {
      design,
      value: dot(shares, losses) - dot(moved, moved) / (2 * stiffness),
      parts,
      shares,
      stiffness,
    };
  }

  /** Centres the softening on an assessment. Without `follow` the centre for singular information goes to 0. */
  recentre({ parts, shares }: Assessment, softness: number, follow = true): void {
    this.shares = shares;
    this.cornerSoftness = Math.min(Math.max(30 * softness, this.options.sharpestTie ?? 1e-5), 0.3);
    this.centres = this.objective.goals.map((goal, g) => {
      const { factor, whitened, expansion } = parts[g];
      // A determinant of every parameter keeps its distance from singular designs without help.
      if (goal.measure === DETERMINANT && !goal.span) return { ridge: 0, vectors: goal.vectors };
      if (!follow) return { ridge: softness, vectors: goal.vectors, expansion };
      const duals = whitened.map((row) => solveUpper(factor, row));
      const size = witnessRows(parts[g]).reduce((total, row) => total + dot(row, row), 0);
      // The offset must stay small beside the covariance, which would otherwise turn negative.
      const ridge = Math.min(softness, 0.1 / size);
      const vectors = goal.vectors.map((vector, j) => combine([1, ridge], [vector, duals[j]]));
      return {
        ridge,
        vectors,
        offset: crossProducts(duals, duals).map((row) => scaled(row, ridge)),
        expansion,
      };
    });
  }

  private assessGoal(g: number, { points, weights }: Design): Part | undefined {
    const [{ basis, measure }, centre] = [this.objective.goals[g], this.centres[g]];
    const factor = informationFactor(basis.size, vectorsAt(basis, points), weights, centre.ridge);
    // Existing runs grow with the total weight, so that a loss still falls in proportion to it.
    for (const row of this.existing[g] ?? []) addRow(factor, row, Math.sqrt(sum(weights)));
    const whitened: number[][] = [];
    for (const vector of centre.vectors) whitened.push(solveTransposed(factor, vector));
    const covariance = crossProducts(whitened, whitened);
    centre.offset?.forEach((row, j) => addScaled(covariance[j], -1, row));
    const expansion = measure.expand(covariance, this.cornerSoftness, centre.expansion);
    return expansion && Number.isFinite(expansion.value) ? { factor, whitened, expansion } : undefined;
  }
}

/** The whitened vectors along the measure's axes. */
export function alongAxes({ whitened, expansion: { axes } }: Part): Rows {
  return axes ? axes.map((axis) => combine(axis, whitened)) : whitened;
}

/** Rows h for which Σ (h·f)² is the goal's sensitivity. */
export function witnessRows(part: Part, along: Rows = alongAxes(part)): number[][] {
  const { roots } = part.expansion;
  const rows: number[][] = [];
  for (let j = 0; j < roots.length; j++) {
    if (roots[j] > 0) rows.push(solveUpper(part.factor, scaled(along[j], roots[j])));
  }
  return rows;
}

export function witnessOf({ parts, shares }: Assessment): Witness {
  return { shares, rows: parts.map((part, g) => (shares[g] > 0 ? witnessRows(part) : [])) };
}
