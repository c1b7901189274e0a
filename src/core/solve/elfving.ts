import type { Goal } from "../design/goal";
import { reachFrom } from "../design/grid";
import { vectorsAt } from "../design/loss";
import { addScaled, combine, dot, norm, scaled, solveLinear, transposed, zeros } from "../numeric/linear";
import type { Design } from "../types";
import type { Candidate } from "./closedForm";
import { normalised } from "./support";

/** From a neighbouring problem's optimum, four or five steps are usual. */
const MOST_STEPS = 12;
/** Newton's method squares its error, so what is left after a step this short is rounding. */
const LAST_STEP = 1e-7;
/** The difference that gives a curvature, and the longest step. */
const [NUDGE, STRIDE] = [1e-6, 1];

/**
 * The optimum for one combination c that lies near `start`, by Newton's method on Elfving's conditions: c = Σ aᵢf(uᵢ),
 * and some h·f is ±1 at each point, as aᵢ's sign is, and level at each inner one. The weights are then |aᵢ|. These
 * equations are regular even where the information is singular, and the general solver has to soften it.
 */
export function followElfving({ basis, vectors }: Goal, start: Design): Candidate | undefined {
  if (vectors.length > 1 || basis.grids.length > 1) return undefined;
  const [[c], [grid], { size }] = [vectors, basis.grids, basis];
  const points = [...start.points] as number[];
  const inner = points.flatMap((u, i) => (Object.values(reachFrom(grid, u, 1)).includes(u) ? [] : i));
  // A point moves in the logarithm of its distance from the lower limit, since xʰ·ln x has no other scale.
  const moved = (u: number, by: number): number => grid[0] + (u - grid[0]) * Math.exp(by);
  const slopesAt = (nudge: number): number[][] =>
    inner.map((i) => {
      const [u, slope] = [moved(points[i], nudge), zeros(size)];
      basis.at(u, zeros(size), slope);
      return scaled(slope, u - grid[0]);
    });
  const a = solveLinear(transposed(vectorsAt(basis, points)), c);
  const targets = [...a.map(Math.sign), ...zeros(inner.length)];
  let h: number[] | undefined;
  for (let step = 0; step < MOST_STEPS; step++) {
    const [values, slopes, beside] = [vectorsAt(basis, points), slopesAt(0), slopesAt(NUDGE)];
    const conditions = [...values, ...slopes];
    const witness = (h ??= solveLinear(conditions, targets));
    // The unknowns are h, then a, then each inner point's move.
    const columns = transposed([...values, ...slopes.map((slope, n) => scaled(slope, a[inner[n]]))]);
    const rows = [
      ...columns.map((row) => [...zeros(size), ...row]),
      ...conditions.map((row) => [...row, ...zeros(conditions.length)]),
    ];
    const first = size + points.length;
    inner.forEach((i, n) => {
      rows[size + i][first + n] = dot(witness, slopes[n]);
      rows[first + n][first + n] = (dot(witness, beside[n]) - dot(witness, slopes[n])) / NUDGE;
    });
    const move = solveLinear(rows, [
      ...combine([1, -1], [c, combine(a, values)]),
      ...conditions.map((row, n) => targets[n] - dot(witness, row)),
    ]);
    const length = norm(move.slice(first));
    const share = Math.min(STRIDE / length, 1);
    addScaled(witness, share, move);
    addScaled(a, share, move.slice(size));
    inner.forEach((i, n) => (points[i] = moved(points[i], share * move[first + n])));
    const isOrderly = points.every((u, i) => (i === 0 || u > points[i - 1]) && u <= grid.at(-1)!);
    if (!isOrderly || Number.isNaN(share)) return undefined;
    if (length < LAST_STEP)
      return { design: normalised({ points, weights: a.map(Math.abs) }), rows: [witness] };
  }
  return undefined;
}
