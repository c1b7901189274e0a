import { Candidates } from "./candidates";
import type { Scored } from "./designs";
import { roomAt, type Problem } from "./problem";

/**
 * Gathers runs that the search has split between neighbouring settings, such as 0.52 and 0.53, since each setting is
 * one more to prepare. Each merger may cost `price`, but none may take the loss past `ceiling`.
 */
export function consolidated(problem: Problem, start: Scored, price: number, ceiling = Infinity): Scored {
  const { objective, fixed } = problem;
  const { points } = start.design;
  if (start.loss === Infinity) return start;
  const candidates = new Candidates(objective, points, roomAt(points, problem), fixed);
  let { counts } = start.design;
  let { loss } = start;
  for (let j = 1; j < points.length; j++) {
    const i = objective.region.nearestBefore(points, j);
    const total = counts[i] + counts[j];
    if (counts[i] === 0) continue;
    const [merged] = [i, j]
      .filter((kept) => total <= candidates.room[kept])
      .map((kept) => counts.map((count, n) => (n === kept ? total : n === i || n === j ? 0 : count)))
      .map((trial) => ({ counts: trial, loss: candidates.lossOf(trial) }))
      .sort((a, b) => a.loss - b.loss);
    if (merged && merged.loss <= Math.min(loss + price, ceiling)) ({ counts, loss } = merged);
  }
  return { design: candidates.designOf(counts), loss };
}
