import { reachFrom, spacingAt } from "../design/grid";
import { dot, type Vector } from "../numeric/linear";
import { coordinatesOf, pointOf } from "../points";
import { boxStep } from "../solve/boxStep";
import { differentiate } from "../solve/derivatives";
import type { Assessment, Relaxation } from "../solve/relaxation";

/** A superlinear method needs a few steps for each coordinate. Only a corner takes more. */
const MOST_STEPS = 60;
/** How many cells of the grid a point may cross in one step. */
const STRIDE = 3;
/** A step that promises less than this is lost in the rounding of a log loss. */
const NO_GAIN = 1e-14;
/** A step must gain this share of what its slope promises (Armijo's rule), and is cut by 4 at most so many times. */
const [SUFFICIENT, MOST_CUTS] = [1e-4, 8];

/**
 * The BFGS method on a design's points, with the weights held. The solver's Hessian is exact only at an optimum in
 * shares. Far from one, as with very few runs, its steps are much too short, so here it is only the first estimate.
 */
export function quasiNewton(
  relaxation: Relaxation,
  start: Assessment,
): { assessment: Assessment; converged: boolean } {
  const { grids } = relaxation.objective.region;
  const { weights } = start.design;
  const [count, axes] = [weights.length, grids.length];
  let places = start.design.points.flatMap(coordinatesOf);
  const spacings = places.map((u, n) => spacingAt(grids[n % axes], u));
  const first = differentiate(relaxation, start, spacings);
  const hessian = spacings.map((_, a) =>
    spacings.map(
      (_, b) => first.hessian[count + Math.min(a, b)][count + Math.max(a, b)] + (a === b ? NO_GAIN : 0),
    ),
  );
  let [assessment, gradient] = [start, first.gradient.slice(count)];
  for (let step = 0; step < MOST_STEPS; step++) {
    const reach = places.map((u, n) => reachFrom(grids[n % axes], u, STRIDE));
    const low = reach.map(({ lower }, n) => (lower - places[n]) / spacings[n]);
    const high = reach.map(({ upper }, n) => (upper - places[n]) / spacings[n]);
    let move = boxStep(gradient, hessian, low, high);
    if (!(-dot(gradient, move) > NO_GAIN)) return { assessment, converged: true };
    let next: Assessment | undefined;
    for (let cuts = 0; !next; cuts++) {
      if (cuts > MOST_CUTS) return { assessment, converged: false };
      if (cuts > 0) move = move.map((share) => share / 4);
      // A step that was cut at a limit must land on it exactly.
      const moved = move.map((share, n) =>
        share === low[n]
          ? reach[n].lower
          : share === high[n]
            ? reach[n].upper
            : Math.min(Math.max(places[n] + share * spacings[n], reach[n].lower), reach[n].upper),
      );
      const points = weights.map((_, i) => pointOf(moved.slice(i * axes, (i + 1) * axes)));
      const trial = relaxation.assess({ points, weights });
      if (trial && trial.value <= assessment.value + SUFFICIENT * dot(gradient, move))
        [next, places] = [trial, moved];
    }
    const before = gradient;
    [assessment, gradient] = [next, differentiate(relaxation, next, spacings).gradient.slice(count)];
    update(
      hessian,
      move,
      gradient.map((slope, n) => (move[n] === 0 ? 0 : slope - before[n])),
    );
  }
  return { assessment, converged: false };
}

/** Powell's damping keeps the estimate positive where the loss bends the wrong way. */
function update(hessian: number[][], move: Vector, change: Vector): void {
  const expected = hessian.map((row) => dot(row, move));
  const [bend, seen] = [dot(move, expected), dot(move, change)];
  const trust = seen >= 0.2 * bend ? 1 : (0.8 * bend) / (bend - seen);
  const damped = change.map((entry, n) => trust * entry + (1 - trust) * expected[n]);
  const scale = dot(move, damped);
  if (!(bend > 0 && scale > 0)) return;
  hessian.forEach((row, a) =>
    row.forEach((_, b) => (row[b] += (damped[a] * damped[b]) / scale - (expected[a] * expected[b]) / bend)),
  );
}
