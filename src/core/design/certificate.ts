import { crossProducts, dot, scaled, type Rows, type Vector } from "../numeric/linear";
import type { Design, Point } from "../types";
import type { Basis } from "./basis";
import type { Goal } from "./goal";
import { leastOf, valueOf, type Objective } from "./objective";
import { Sensitivity, type Maximum } from "./sensitivity";

/**
 * The dual side of the equivalence theorem: rows for each goal, which take the place of M⁻K, and the goals'
 * shares. Any witness at all gives a true bound, so nothing rests on how it was found.
 */
export interface Witness {
  /** Any that sum, within each group of goals, to the group's share. */
  readonly shares: Vector;
  readonly rows: readonly Rows[];
  /** Where the objective has rivals: the goals that the rows belong to. */
  readonly goals?: readonly Goal[];
}

/** What a witness proves: no design has a value below `floor`. */
export interface Proof {
  readonly witness: Witness;
  readonly floor: number;
  readonly sensitivity: Sensitivity;
  /** Highest first. Each value includes what the existing runs contribute. */
  readonly maxima: readonly Maximum[];
}

export interface Certificate extends Proof {
  /** The design's own value. */
  readonly value: number;
  /** The design's efficiency is at least this. */
  readonly bound: number;
}

/**
 * Each goal's loss is at least its floor over the design's mean sensitivity. By Jensen's inequality the mean of
 * their logarithms is then bounded through the summed sensitivity, whose mean is at most its maximum.
 */
export function prove(objective: Objective, witness: Witness, support: readonly Point[]): Proof {
  const parts: { basis: Basis; rows: Vector[] }[] = [];
  let floor = 0;
  (witness.goals ?? objective.goals).forEach(({ basis, measure, vectors }, g) => {
    const share = objective.kind === "mean" && !objective.groups ? objective.shares[g] : witness.shares[g];
    if (share === 0) return;
    floor += share * (measure.logFloor(crossProducts(witness.rows[g], vectors)) - leastOf(objective, g));
    if (parts[parts.length - 1]?.basis !== basis) parts.push({ basis, rows: [] });
    for (const row of witness.rows[g]) parts[parts.length - 1].rows.push(scaled(row, Math.sqrt(share)));
  });
  const sensitivity = new Sensitivity(parts);
  const { region, existing } = objective;
  let maxima = region.maxima(sensitivity, support);
  if (existing) {
    const done = dot(
      existing.weights,
      existing.points.map((point) => sensitivity.at(point)),
    );
    maxima = maxima.map(({ point, value }) => ({ point, value: value + done }));
  }
  floor -= Math.log(maxima[0].value);
  return { witness, floor: floor < Infinity ? floor : -Infinity, sensitivity, maxima };
}

/** Bounds the efficiency of any design. */
export function certify(objective: Objective, design: Design, proof: Proof): Certificate {
  const { witness, floor, sensitivity, maxima } = proof;
  const value = valueOf(objective, design);
  return { witness, floor, sensitivity, maxima, value, bound: Math.exp(floor - value) };
}
