import { dot, type Vector } from "../numeric/linear";
import type { Design } from "../types";
import type { Goal } from "./goal";
import { commonGrid } from "./grid";
import { logLoss } from "./loss";

/**
 * What a design is to make small: a weighted mean of the goals' log losses, or the worst of their shortfalls.
 * A local design has one goal, a compound design one for each criterion, and a robust one for each scenario.
 */
export type Objective = {
  readonly goals: readonly Goal[];
  /** Resolves every goal's gradient. */
  readonly grid: Vector;
} & (
  | { readonly kind: "mean"; /** Positive, and summing to 1. */ readonly shares: Vector }
  | { readonly kind: "worst"; /** The least log loss of each goal alone. */ readonly least: Vector }
);

const gridFor = (goals: readonly Goal[]): Vector => commonGrid(goals.map(({ basis }) => basis.grid));

export function meanOf(goals: readonly Goal[], shares: Vector = [1]): Objective {
  return { kind: "mean", goals, shares, grid: gridFor(goals) };
}

export function worstOf(goals: readonly Goal[], least: Vector): Objective {
  return { kind: "worst", goals, least, grid: gridFor(goals) };
}

export function valueOf(objective: Objective, design: Design): number {
  const losses = objective.goals.map((goal) => logLoss(goal, design));
  if (objective.kind === "mean") return dot(objective.shares, losses);
  return losses.reduce((worst, loss, g) => Math.max(worst, loss - objective.least[g]), -Infinity);
}
