import type { Goal, Linearisation } from "../design/goal";
import { vectorsAt } from "../design/loss";
import { TRACE } from "../design/measures/trace";
import { addScaled, cholesky, zeroMatrix, zeros } from "../numeric/linear";
import type { Design } from "../types";
import type { Contest, Fit } from "./contest";
import { ResidualBasis, type Frame } from "./residual";

/** The change in the curve, beside its residual, over which the rival's curvature is taken. It only sets the pace. */
const NUDGE = 1e-5;
/** Added to a Hessian of size 1, so that a value which the design leaves open does not make it singular. */
const RIDGE = 1e-13;

const movable = ({ held }: Fit): number[] => held.flatMap((isHeld, j) => (isHeld ? [] : [j]));

/** With the `free` values linearised, the least distance is one over the variance of the residual's own coefficient. */
export function linearised(frame: Frame, fit: Fit, free: readonly number[] = movable(fit)): Goal {
  const basis = new ResidualBasis(frame, fit.curve, free);
  const last = [...zeros(free.length), 1];
  return { basis, measure: TRACE, vectors: [basis.express(last)], span: [last] };
}

/** The goal of one local minimum of the rival's distance, which it follows from `anchor` as the design changes. */
export function followingBranch(contest: Contest, frame: Frame, anchor: Fit): Goal {
  function follow(design: Design): Linearisation | undefined {
    const fit = contest.follow(design, anchor);
    return (
      fit && {
        logLoss: -Math.log(contest.meritOf(fit, design)),
        goal: linearised(frame, fit),
        factor: () => curvatureFactor(contest, frame, fit, design),
      }
    );
  }
  return { ...linearised(frame, anchor), follow };
}

/**
 * At a minimum the residual is orthogonal to its derivatives, so the factor has two blocks: one of half the distance's
 * Hessian in the values, and the root of the distance. Gauss–Newton's part serves where the whole is not positive.
 */
function curvatureFactor(contest: Contest, frame: Frame, fit: Fit, design: Design): number[][] {
  const { points, weights } = design;
  const { plain: search } = contest.searchesFor(design);
  const free = movable(fit);
  const [size, residualScale] = [free.length, frame.scales.at(-1)!];
  const vectors = vectorsAt(new ResidualBasis(frame, fit.curve, free), points);
  const [plain, whole] = [zeroMatrix(size, size), zeroMatrix(size, size)];
  free.forEach((j, n) => {
    const step = (NUDGE * frame.scales[j]) / residualScale;
    const nudged = search.trial(fit.values.map((value, k) => (k === j ? value + step : value)));
    vectorsAt(new ResidualBasis(frame, nudged, free), points).forEach((moved, i) => {
      const vector = vectors[i];
      addScaled(plain[n], weights[i] * vector[n], vector);
      for (let k = 0; k < size; k++)
        whole[n][k] += (weights[i] * vector[size] * (moved[k] - vector[k])) / NUDGE;
    });
    addScaled(whole[n], 1, plain[n]);
  });
  const block = cholesky(whole, RIDGE) ?? cholesky(plain, RIDGE) ?? cholesky(plain, 1)!;
  return [...block.map((row) => [...row, 0]), [...zeros(size), residualScale * Math.sqrt(fit.distance)]];
}
