import { addRow, dot, zeroMatrix, type Rows, type Vector } from "../numeric/linear";
import type { Interval } from "../types";
import { columnLength, solveFactor } from "./factor";

export const clamp = (value: number, { lower, upper }: Interval): number =>
  Math.min(Math.max(value, lower), upper);

/** As solveFactor, with each coefficient within its limits: Stark and Parker's bounded-variable least squares. */
export function solveWithin(factor: Rows, limits?: readonly Interval[]): number[] {
  const unbounded = solveFactor(factor);
  if (!limits) return unbounded;
  let x = unbounded.map((value, j) => clamp(value, limits[j]));
  const held = x.map((value, j) => value !== unbounded[j]);
  if (!held.includes(true)) return x;

  // Each turn lowers the sum of squares or holds one more value, so only rounding could use them all.
  for (let turn = 0; turn < 5 * x.length; turn++) {
    const aim = solveHolding(factor, x, held);
    const shares = aim.map((to, j) => (to === x[j] ? 1 : (clamp(to, limits[j]) - x[j]) / (to - x[j])));
    const share = Math.min(...shares);
    x = aim.map((to, j) => clamp(shares[j] === share ? to : x[j] + share * (to - x[j]), limits[j]));
    if (share < 1) held[shares.indexOf(share)] = true;
    else {
      const pulls = inwardPulls(factor, x, limits).map((pull, j) => (held[j] ? pull : 0));
      const strongest = Math.max(...pulls);
      if (!(strongest > 0)) break;
      held[pulls.indexOf(strongest)] = false;
    }
  }
  return x;
}

function solveHolding(factor: Rows, x: Vector, held: readonly boolean[]): number[] {
  const free = x.map((_, j) => j).filter((j) => !held[j]);
  const known = x.map((value, j) => (held[j] ? value : 0));
  const smaller = zeroMatrix(free.length + 1, free.length + 1);
  for (const line of factor)
    addRow(smaller, [...free.map((j) => line[j]), line[x.length] - dot(known, line)]);
  const solved = solveFactor(smaller);
  return x.map((value, j) => (held[j] ? value : solved[free.indexOf(j)]));
}

/** How strongly the residual draws each coefficient that is on a limit away from it. */
function inwardPulls(factor: Rows, x: Vector, limits: readonly Interval[]): number[] {
  const residual = factor.map((line) => line[x.length] - dot(x, line));
  return x.map((value, j) => {
    const column = factor.map((line) => line[j]);
    const inward = Number(value === limits[j].lower) - Number(value === limits[j].upper);
    return (inward * dot(residual, column)) / columnLength(factor, j);
  });
}
