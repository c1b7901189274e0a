import { dot, type Vector } from "../numeric/linear";
import type { Design, Point } from "../types";
import type { Goal } from "./goal";
import { commonGrid } from "./grid";
import { logLoss } from "./loss";
import { Region } from "./region";

export interface Constraints {
  /** The only points at which new runs may be placed: distinct and ascending. */
  readonly allowed?: readonly Point[];
  /** Runs that count in the information and cannot be changed. Each weight is a count over the number of new runs. */
  readonly existing?: Design;
}

/**
 * What a design is to make small: a weighted mean of the goals' log losses, or the worst of their shortfalls.
 * A local design has one goal, a compound design one for each aim, and a robust one for each scenario.
 */
export type Objective = {
  readonly goals: readonly Goal[];
  readonly region: Region;
  readonly existing?: Design;
  /** In a mean, the lengths of runs of goals that have one share between them, and count by their worst. */
  readonly groups?: readonly number[];
} & (
  | { readonly kind: "mean"; /** Positive, and summing to 1. */ readonly shares: Vector }
  | { readonly kind: "worst"; /** The least log loss of each goal alone. */ readonly least: Vector }
);

function regionFor(goals: readonly Goal[], { allowed }: Constraints): Region {
  const { grids } = goals[0].basis;
  if (goals.length === 1 || allowed) return new Region(grids, allowed);
  const bases = [...new Set(goals.map(({ basis }) => basis))];
  return new Region(grids.map((_, axis) => commonGrid(bases.map((basis) => basis.grids[axis]))));
}

const existingIn = ({ existing }: Constraints): Design | undefined =>
  existing?.points.length ? existing : undefined;

export function meanOf(
  goals: readonly Goal[],
  shares: Vector = [1],
  constraints: Constraints = {},
): Objective {
  return {
    kind: "mean",
    goals,
    shares,
    region: regionFor(goals, constraints),
    existing: existingIn(constraints),
  };
}

export function worstOf(goals: readonly Goal[], least: Vector, constraints: Constraints = {}): Objective {
  return {
    kind: "worst",
    goals,
    least,
    region: regionFor(goals, constraints),
    existing: existingIn(constraints),
  };
}

/** The new runs and the existing ones, in no order. The weights sum to more than 1. */
export function withExisting({ existing }: Pick<Objective, "existing">, design: Design): Design {
  if (!existing) return design;
  return {
    points: [...design.points, ...existing.points],
    weights: [...design.weights, ...existing.weights],
  };
}

/** The value of a design for the new runs. */
export function valueOf(objective: Objective, design: Design): number {
  const all = withExisting(objective, design);
  const losses = objective.goals.map((goal) => logLoss(goal, all));
  if (objective.kind === "mean" && !objective.groups) return dot(objective.shares, losses);
  let value = 0;
  for (const { members, share } of groupsOf(objective)) {
    value +=
      share * members.reduce((worst, g) => Math.max(worst, losses[g] - leastOf(objective, g)), -Infinity);
  }
  return value;
}

/** Goals of which only the worst counts. Every objective is a weighted sum of such groups. */
export interface Group {
  readonly members: readonly number[];
  readonly share: number;
}

export function groupsOf(objective: Objective): Group[] {
  const { goals, groups = goals.map(() => 1) } = objective;
  if (objective.kind === "worst") return [{ members: goals.map((_, g) => g), share: 1 }];
  let next = 0;
  return groups.map((length) => ({
    share: objective.shares[next],
    members: Array.from({ length }, () => next++),
  }));
}

/** What is taken from a goal's log loss. In a mean it would only add a constant. */
export function leastOf(objective: Objective, g: number): number {
  return objective.kind === "worst" ? objective.least[g] : 0;
}

/** The objective with each rival replaced by the c-problem that agrees with it at a design. */
export function refitted(objective: Objective, design: Design): Objective {
  if (!objective.goals.some((goal) => goal.refit)) return objective;
  const all = withExisting(objective, design);
  return { ...objective, goals: objective.goals.map((goal) => goal.refit?.(all) ?? goal) };
}
