import { checkpoint } from "../context";
import type { Basis } from "../design/basis";
import type { Goal } from "../design/goal";
import { informationFactor, logLossFrom, vectorsAt } from "../design/loss";
import type { Objective } from "../design/objective";
import {
  addRow,
  identity,
  solveTransposed,
  sumOfSquares,
  zeros,
  type Rows,
  type Vector,
} from "../numeric/linear";
import type { ExactDesign, Point } from "../types";

/** The new runs at each candidate. */
export type Counts = readonly number[];

/** Counts, and their loss. */
export interface Allocation {
  readonly counts: Counts;
  readonly loss: number;
}

/** A smaller gain in a log loss may be rounding, and is not worth a move. Ties therefore stay as they are. */
export const LEAST_GAIN = 1e-11;

/**
 * Added to the information's diagonal, so that a singular design has a finite loss, which falls as it gains rank.
 * A basis's entries are of size 1, so this is far above their squared rounding and far below any real information.
 */
const RIDGE = 1e-22;
/** With no pivot smaller than this, the ridge changes a loss by less than a millionth. */
const CLEAR_OF_RIDGE = 1e-8;
/**
 * Charged on the logarithm of 1 + the number of directions that are needed and not estimated. A criterion may weigh
 * such a direction so lightly that the ridge alone would let it go; one of them costs more than any real loss.
 */
const MISSING_RANK_PENALTY = 100;

/** The goals that share a basis, as the aims at one value of the parameters do, and so share their information. */
export interface Scenario {
  readonly basis: Basis;
  /** Positions among the objective's goals. */
  readonly goals: readonly number[];
  /** One for each candidate. */
  readonly vectors: Rows;
  /** The information factor of the fixed runs, with the ridge. */
  readonly base: Rows;
}

/** The settings at which new runs may be placed, and the objective's value for any counts at them. */
export class Candidates {
  readonly scenarios: readonly Scenario[];
  /** The work done so far, in uses of one setting for one goal. It is counted and not timed, so results never vary. */
  work = 0;
  /** The scenario that last showed a design to be too poor, which is the likeliest to show it of the next. */
  private severest = 0;
  private readonly typical = new Map<Scenario, Rows>();

  constructor(
    readonly objective: Objective,
    /** Distinct and ascending. */
    readonly points: readonly Point[],
    /** How many new runs each can take. */
    readonly room: Counts,
    /** Existing and required runs. */
    readonly fixed: ExactDesign,
  ) {
    const sharing = new Map<Basis, number[]>();
    objective.goals.forEach(({ basis }, g) => sharing.get(basis)?.push(g) ?? sharing.set(basis, [g]));
    this.scenarios = [...sharing].map(([basis, goals]) => {
      this.spend(points.length);
      const base = informationFactor(basis.size, vectorsAt(basis, fixed.points), fixed.counts, RIDGE);
      return { basis, goals, vectors: vectorsAt(basis, points), base };
    });
  }

  spend(work: number): void {
    this.work += work;
    checkpoint();
  }

  /** The information factor of one run that is shared equally among the candidates. */
  typicalFactor(scenario: Scenario): Rows {
    const { basis, vectors } = scenario;
    if (!this.typical.has(scenario))
      this.typical.set(
        scenario,
        informationFactor(basis.size, vectors, zeros(vectors.length).fill(1 / vectors.length)),
      );
    return this.typical.get(scenario)!;
  }

  factorOf({ base, vectors }: Scenario, counts: Vector, support: readonly number[]): number[][] {
    const factor = base.map((row) => row.slice());
    for (const i of support) if (counts[i] > 0) addRow(factor, vectors[i], Math.sqrt(counts[i]));
    return factor;
  }

  /**
   * The objective's value, with a worst case rounded off by `softness`. `support` holds every candidate that has
   * runs. Work may stop as soon as the value is known to be above `ceiling`.
   */
  lossOf(counts: Counts, support = supportOf(counts), softness = 0, ceiling = Infinity): number {
    const { objective, scenarios } = this;
    const losses = zeros(objective.goals.length);
    let penalty = 0;
    for (let n = 0; n < scenarios.length; n++) {
      const s = (n + this.severest) % scenarios.length;
      const factor = this.factorOf(scenarios[s], counts, support);
      const isRegular = hasPivotsAbove(factor, CLEAR_OF_RIDGE);
      this.spend(4 * (support.length + factor.length * scenarios[s].goals.length));
      for (const g of scenarios[s].goals) {
        const goal = objective.goals[g];
        losses[g] = logLossFrom(goal, goal.vectors, factor);
        if (!isRegular) penalty = Math.max(penalty, penaltyFor(goal, factor));
        if (objective.kind === "mean" || losses[g] - objective.least[g] + penalty <= ceiling) continue;
        this.severest = s;
        return Infinity;
      }
    }
    return combined(objective, losses, softness) + penalty;
  }

  designOf(counts: Counts): ExactDesign {
    const support = supportOf(counts);
    return { points: support.map((i) => this.points[i]), counts: support.map((i) => counts[i]) };
  }
}

export function supportOf(counts: Counts): number[] {
  const support: number[] = [];
  for (let i = 0; i < counts.length; i++) if (counts[i] > 0) support.push(i);
  return support;
}

export function hasPivotsAbove(factor: Rows, least: number): boolean {
  for (let j = 0; j < factor.length; j++) if (!(factor[j][j] > least)) return false;
  return true;
}

function penaltyFor({ span }: Goal, factor: Rows): number {
  const variance = sumOfSquares(
    (span ?? identity(factor.length)).map((axis) => solveTransposed(factor, axis)),
  );
  return MISSING_RANK_PENALTY * Math.log1p(RIDGE * variance);
}

/** The goals' log losses as one. With `softness`, the worst case gives way to their log-sum-exp. */
export function combined(objective: Objective, losses: Vector, softness: number): number {
  let total = 0;
  if (objective.kind === "mean") {
    for (let g = 0; g < losses.length; g++) total += objective.shares[g] * losses[g];
    return total;
  }
  let worst = -Infinity;
  for (let g = 0; g < losses.length; g++) worst = Math.max(worst, losses[g] - objective.least[g]);
  if (softness === 0 || worst === Infinity) return worst;
  for (let g = 0; g < losses.length; g++)
    total += Math.exp((losses[g] - objective.least[g] - worst) / softness);
  return worst + softness * Math.log(total);
}
