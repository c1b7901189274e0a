import { zeros, type Vector } from "./linear";

/** The nearest vector whose entries are 0 or more and sum to 1. */
export function projectToSimplex(vector: Vector): number[] {
  const sorted = vector.slice().sort((a, b) => b - a);
  // Entries are taken from the largest, so that a huge common part does not round their differences away.
  const top = sorted[0];
  let level = -1;
  for (let i = 1, total = 0; i < sorted.length && sorted[i] - top > level; i++) {
    total += sorted[i] - top;
    level = (total - 1) / (i + 1);
  }
  const result = zeros(vector.length);
  for (let i = 0; i < vector.length; i++) result[i] = Math.max(vector[i] - top - level, 0);
  return result;
}
