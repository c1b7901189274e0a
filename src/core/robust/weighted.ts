import type { Goal } from "../design/goal";
import { meanOf, worstOf } from "../design/objective";
import { scaled, sum, type Vector } from "../numeric/linear";
import { solve, solveLocal, TOLERANCE, type Solution } from "../solve";
import type { Progress } from "../types";

/** The best weighted mean log efficiency. The goals' own optima only add a constant, so none is needed. */
export function bestOnAverage(goals: readonly Goal[], weights: Vector, progress?: Progress): Solution {
  if (goals.length === 1) return solveLocal(goals[0]);
  return solve(meanOf(goals, scaled(weights, 1 / sum(weights))), { tolerance: TOLERANCE.weighted, progress });
}

/** The best lowest efficiency over a few goals. */
export function bestAtWorst(goals: readonly Goal[], progress?: Progress): Solution {
  const optima = goals.map((goal) => solveLocal(goal));
  if (goals.length === 1) return optima[0];
  const least = optima.map(({ certificate }) => certificate.value);
  return solve(worstOf(goals, least), { tolerance: TOLERANCE.weighted, progress });
}
