import { informationFactor, vectorsAt } from "../design/loss";
import { DETERMINANT } from "../design/measures/determinant";
import {
  addRow,
  combine,
  crossProducts,
  dot,
  orthonormalise,
  scaled,
  solveTransposed,
  solveUpper,
  zeros,
  type Rows,
  type Vector,
} from "../numeric/linear";
import type { Design, Point } from "../types";
import {
  combined,
  hasPivotsAbove,
  supportOf,
  type Candidates,
  type Counts,
  type Scenario,
} from "./candidates";

/**
 * Updating an inverse loses as many digits as the design has less information, in some direction, than the candidates
 * do. So where a pivot is below this share of theirs, that share of their factor is added. More information never
 * raises a loss, so what follows from it is a lower bound.
 */
const FIRM_PIVOT = 3e-5;

/** One goal at the design. */
export interface Part {
  readonly loss: number;
  /** Rows a, for which the sensitivity is Σ (a·z)² with z = R′⁻¹f. */
  readonly rows: Rows;
}

/** An objective to first order at one design: what a run is worth anywhere, and the bound that follows. */
export class Tangent {
  readonly factors: readonly Rows[];
  /** For each goal. */
  readonly parts: Part[] = [];
  readonly loss: number;
  /** The derivative of the loss in each goal's. */
  readonly shares: Vector;

  static atCounts(candidates: Candidates, counts: Counts, softness = 0): Tangent {
    const support = supportOf(counts);
    candidates.spend(4 * support.length * candidates.scenarios.length);
    return new Tangent(candidates, (scenario) => candidates.factorOf(scenario, counts, support), softness);
  }

  /** At new runs that need be neither whole nor at the candidates. */
  static atDesign(candidates: Candidates, { points, weights }: Design, softness = 0): Tangent {
    const factorOf = ({ basis, base }: Scenario): number[][] => {
      const factor = informationFactor(basis.size, vectorsAt(basis, points), weights);
      for (const row of base) addRow(factor, row);
      return factor;
    };
    return new Tangent(candidates, factorOf, softness);
  }

  private constructor(
    readonly candidates: Candidates,
    factorOf: (scenario: Scenario) => number[][],
    readonly softness: number,
  ) {
    const { objective, scenarios } = candidates;
    this.factors = scenarios.map((scenario) => {
      const factor = factorOf(scenario);
      const typical = hasPivotsAbove(factor, FIRM_PIVOT) ? [] : candidates.typicalFactor(scenario);
      if (typical.some((row, j) => factor[j][j] < FIRM_PIVOT * row[j]))
        for (const row of typical) addRow(factor, row, FIRM_PIVOT);
      for (const g of scenario.goals) this.parts[g] = this.partOf(g, factor);
      return factor;
    });
    const losses = this.parts.map(({ loss }) => loss);
    const loss = (this.loss = combined(objective, losses, softness));
    if (objective.kind === "mean") this.shares = objective.shares;
    else {
      const gaps = losses.map((own, g) => own - objective.least[g] - loss);
      const worst = gaps.indexOf(0);
      this.shares = gaps.map((gap, g) => (softness > 0 ? Math.exp(gap / softness) : Number(g === worst)));
    }
  }

  private partOf(g: number, factor: Rows): Part {
    const { measure, vectors } = this.candidates.objective.goals[g];
    this.candidates.spend(16 * factor.length);
    const whitened = vectors.map((vector) => solveTransposed(factor, vector));
    if (measure === DETERMINANT) {
      // Any orthonormal axes serve, and these need no product of the rows, which would square their condition.
      const rows = orthonormalise(whitened).map((axis) => scaled(axis, 1 / Math.sqrt(vectors.length)));
      return { loss: measure.logSize(whitened), rows };
    }
    const expansion = measure.expand(crossProducts(whitened, whitened), 0);
    if (!expansion) return { loss: measure.logSize(whitened), rows: [] };
    const { axes, roots, value } = expansion;
    const rows: number[][] = [];
    for (let j = 0; j < roots.length; j++)
      if (roots[j] > 0) rows.push(scaled(axes ? combine(axes[j], whitened) : whitened[j], roots[j]));
    return { loss: value, rows };
  }

  /** How fast the loss falls with the runs at each candidate, or at each of these points. */
  sensitivities(points?: readonly Point[]): number[] {
    const values = zeros((points ?? this.candidates.points).length);
    this.candidates.scenarios.forEach((scenario, s) => {
      const goals = scenario.goals.filter((g) => this.shares[g] > 0);
      if (goals.length === 0) return;
      const vectors = points ? vectorsAt(scenario.basis, points) : scenario.vectors;
      this.candidates.spend(vectors.length * goals.length);
      for (const g of goals) {
        for (const row of this.witnessOf(g, s)) {
          for (let i = 0; i < vectors.length; i++) values[i] += this.shares[g] * dot(row, vectors[i]) ** 2;
        }
      }
    });
    return values;
  }

  /** As in a certificate, no design's loss is below this less the logarithm of its runs' total sensitivity. */
  floor(): number {
    const { objective, scenarios } = this.candidates;
    let floor = 0;
    scenarios.forEach(({ goals }, s) => {
      for (const g of goals) {
        if (!(this.shares[g] > 0)) continue;
        const { measure, vectors } = objective.goals[g];
        const least = objective.kind === "worst" ? objective.least[g] : 0;
        floor += this.shares[g] * (measure.logFloor(crossProducts(this.witnessOf(g, s), vectors)) - least);
      }
    });
    return floor;
  }

  private witnessOf(g: number, s: number): Rows {
    return this.parts[g].rows.map((row) => solveUpper(this.factors[s], row));
  }
}
