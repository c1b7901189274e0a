import type { Basis } from "../design/basis";
import type { Witness } from "../design/certificate";
import type { Goal } from "../design/goal";
import { informationFactor, vectorsAt } from "../design/loss";
import type { Expansion } from "../design/measure";
import { DETERMINANT } from "../design/measures/determinant";
import { groupsOf, withExisting, type Group, type Objective } from "../design/objective";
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
  /** For a branch of a rival: the goal that stands for it here. */
  readonly linearised?: Goal;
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
  /** The least softness of ties. */
  readonly sharpestTie?: number;
  readonly effort?: Effort;
}

/** Ties are in log losses, which change some thirty times as much as the information does near a singular design. */
const [TIE_PER_SOFTNESS, SOFTEST_TIE, SHARPEST_TIE] = [30, 0.3, 1e-5];
/** The ridge's offset must stay below this share of the covariance, which would otherwise turn negative. */
const LARGEST_OFFSET = 0.1;

/**
 * A smooth stand-in for an objective, which has corners of three kinds: singular information, tied eigenvalues
 * and tied worst cases. Each is a maximum over dual variables, and charging those for their distance from a centre
 * rounds it off. Moving the centre to the latest answer, again and again, leads to the optimum of the objective
 * itself and to its witness, while the softness stays well above rounding: the method of multipliers.
 */
export class Relaxation {
  readonly effort: Effort;
  private readonly existing: readonly Rows[];
  /** Those of more than one goal. */
  readonly ties: readonly Group[];
  private centres: readonly Centre[];
  private shares: Vector;
  private cornerSoftness = 0;

  constructor(
    readonly objective: Objective,
    private readonly options: Options = {},
  ) {
    this.effort = options.effort ?? new Effort(objective.goals.length);
    this.existing = objective.existing
      ? objective.goals.map(({ basis }) => existingFactor(objective, basis))
      : [];
    this.centres = objective.goals.map(({ vectors }) => ({ ridge: 0, vectors }));
    const isPlain = objective.kind === "mean" && !objective.groups;
    this.ties = isPlain ? [] : groupsOf(objective).filter(({ members }) => members.length > 1);
    const shares = objective.kind === "mean" ? [...objective.shares] : [1];
    for (const { members } of this.ties) for (const g of members) shares[g] = 0;
    this.shares = shares;
  }

  /** Softens the objective about the first of two designs that it can assess, and gives that assessment. */
  open(softness: number, first?: Design, second?: () => Design): Assessment | undefined {
    let assessment = first && this.assess(first);
    if (!assessment) {
      const design = second?.() ?? first!;
      assessment = this.assess(design);
      // A short list, or a design that has lost a point, may be singular and still serve.
      if (!assessment)
        this.centres = this.objective.goals.map((goal) => ({
          ridge: needsRidge(goal) ? softness : 0,
          vectors: goal.vectors,
        }));
      assessment ??= this.assess(design);
    }
    if (assessment) this.recentre(assessment, softness, false);
    return assessment;
  }

  /** The rows of a factor of the existing runs' information, for a goal as it was assessed. */
  existingRows(g: number, { linearised }: Part): Rows | undefined {
    return this.existing[g] && linearised
      ? existingFactor(this.objective, linearised.basis)
      : this.existing[g];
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
    if (objective.kind === "worst") addScaled(losses, -1, objective.least);
    if (this.ties.length === 0)
      return { design, value: dot(this.shares, losses), parts, shares: this.shares, stiffness: 0 };
    const stiffness = 1 / (this.cornerSoftness || 1);
    const shares = [...this.shares];
    let charge = 0;
    for (const { members, share } of this.ties) {
      const within = projectToSimplex(members.map((g) => shares[g] / share + stiffness * losses[g]));
      members.forEach((g, n) => {
        charge += (share * within[n] - shares[g]) ** 2 / (2 * stiffness * share);
        shares[g] = share * within[n];
      });
    }
    return { design, value: dot(shares, losses) - charge, parts, shares, stiffness };
  }

  /** Centres the softening on an assessment. Without `follow` the centre for singular information goes to 0. */
  recentre({ parts, shares }: Assessment, softness: number, follow = true): void {
    this.shares = shares;
    this.cornerSoftness = Math.min(
      Math.max(TIE_PER_SOFTNESS * softness, this.options.sharpestTie ?? SHARPEST_TIE),
      SOFTEST_TIE,
    );
    this.centres = this.objective.goals.map((goal, g) => {
      const { factor, whitened, expansion } = parts[g];
      if (!needsRidge(goal)) return { ridge: 0, vectors: goal.vectors };
      if (!follow) return { ridge: softness, vectors: goal.vectors, expansion };
      const duals = whitened.map((row) => solveUpper(factor, row));
      const size = witnessRows(parts[g]).reduce((total, row) => total + dot(row, row), 0);
      const ridge = Math.min(softness, LARGEST_OFFSET / size);
      const vectors = goal.vectors.map((vector, j) => combine([1, ridge], [vector, duals[j]]));
      return {
        ridge,
        vectors,
        offset: crossProducts(duals, duals).map((row) => scaled(row, ridge)),
        expansion,
      };
    });
  }

  private assessGoal(g: number, design: Design): Part | undefined {
    if (this.objective.goals[g].follow) return assessBranch(this.objective, g, design);
    const { points, weights } = design;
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

function existingFactor({ existing }: Objective, basis: Basis): Rows {
  return informationFactor(basis.size, vectorsAt(basis, existing!.points), existing!.weights);
}

/** A determinant of every parameter keeps its distance from singular designs without help, and so does a rival. */
function needsRidge({ measure, span, follow }: Goal): boolean {
  return !follow && (measure !== DETERMINANT || span !== undefined);
}

function assessBranch({ goals, existing }: Objective, g: number, design: Design): Part | undefined {
  const grown = existing && { ...existing, weights: scaled(existing.weights, sum(design.weights)) };
  const found = goals[g].follow!(withExisting({ existing: grown }, design));
  if (!found || !Number.isFinite(found.logLoss)) return undefined;
  const [factor, { vectors, measure }] = [found.factor(), found.goal];
  const whitened = vectors.map((vector) => solveTransposed(factor, vector));
  const expansion = measure.expand(crossProducts(whitened, whitened), 0);
  return expansion && { factor, whitened, expansion, linearised: found.goal };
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

export function witnessOf({ goals }: Objective, { parts, shares }: Assessment): Witness {
  const rows = parts.map((part, g) => (shares[g] > 0 ? witnessRows(part) : []));
  if (!parts.some(({ linearised }) => linearised)) return { shares, rows };
  return { shares, rows, goals: parts.map(({ linearised }, g) => linearised ?? goals[g]) };
}
