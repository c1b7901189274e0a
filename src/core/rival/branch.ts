import type { Basis } from "../design/basis";
import { basisOf } from "../design/bases";
import type { Goal, Linearisation } from "../design/goal";
import { commonGrid } from "../design/grid";
import { vectorsAt } from "../design/loss";
import { TRACE } from "../design/measures/trace";
import { within } from "../context";
import { Refusal } from "../errors";
import type { ClosestFit } from "../fit/closest";
import type { Search } from "../models/search/search";
import { CONSTANT } from "../noise";
import { addScaled, cholesky, pivotRows, zeroMatrix, zeros, type Rows } from "../numeric/linear";
import type { Design, Point } from "../types";
import type { Contest } from "./contest";
import { residualAt, ResidualBasis, type Frame } from "./residual";

/** The change in the curve, beside its residual, over which the rival's curvature is taken. It only sets the pace. */
const NUDGE = 1e-5;
/** Added to a Hessian of size 1, so that a value which the design leaves open does not make it singular. */
const RIDGE = 1e-13;

/** The goal of one local minimum of the rival's distance, which it follows from `anchor` as the design changes. */
export function branchOf(contest: Contest, model: Basis, spread: Design, anchor: ClosestFit): Goal {
  const frame = frameOf(contest, withRivalGrids(contest, model, anchor), spread.points, anchor);
  const search = contest.family.model.search(contest.sampleAt(spread), contest.family.size);
  // The solver asks about one design several times running.
  let last: { design: Design; found?: Linearisation } | undefined;
  function follow(design: Design): Linearisation | undefined {
    if (last?.design === design) return last.found;
    const fit = contest.closestFrom(design, anchor);
    const found = fit && {
      logLoss: -Math.log(contest.meritOf(fit, design)),
      goal: linearised(frame, fit),
      factor: () => curvatureFactor(frame, search, fit, design),
    };
    last = { design, found };
    return found;
  }
  return { ...linearised(frame, anchor), follow };
}

/** Near a fit, the least distance is the reciprocal of the variance of the residual's own coefficient. */
export function linearised(frame: Frame, fit: ClosestFit): Goal {
  const basis = new ResidualBasis(frame, fit);
  const last = frame.scales.map((_, j) => Number(j === basis.size - 1));
  return { basis, measure: TRACE, vectors: [basis.express(last)], span: [last] };
}

type Layout = Pick<Basis, "grids" | "nodes">;

export function frameOf(
  { experiment, family }: Contest,
  { grids, nodes }: Layout,
  points: readonly Point[],
  fit: ClosestFit,
): Frame {
  const raw = { experiment, grids, nodes, scales: zeros(family.size + 1).fill(1) };
  const vectors = vectorsAt(new ResidualBasis(raw, { ...fit, held: [] }), points);
  const scales = raw.scales.map((_, j) => {
    const sizes = vectors.map((vector) => Math.abs(vector[j])).sort((a, b) => b - a);
    // The largest tenth may be where the rival is ruled out.
    return 1 / (sizes[Math.floor(sizes.length / 10)] || sizes[0] || 1);
  });
  const { picked } = pivotRows(
    vectors.map((vector) => vector.map((entry, j) => entry * scales[j])),
    0,
  );
  return { ...raw, scales, nodes: [...new Set([...picked.map((i) => points[i]), ...nodes])] };
}

/** Grids that resolve the rival's curve as well as the model's, where the rival has parameters that give one. */
function withRivalGrids({ experiment, family }: Contest, model: Basis, { theta }: ClosestFit): Layout {
  try {
    if (!theta.every(Number.isFinite)) return model;
    const rival = within({ caution: undefined }, () =>
      basisOf({ ...experiment, curve: family.model.curve(theta), noise: CONSTANT }),
    );
    return {
      grids: model.grids.map((grid, axis) => commonGrid([grid, rival.grids[axis]])),
      nodes: [...model.nodes, ...rival.nodes],
    };
  } catch (error) {
    if (error instanceof Refusal) return model;
    throw error;
  }
}

/**
 * At a minimum the residual is orthogonal to its derivatives, so the factor has two blocks: one of half the distance's
 * Hessian in the values, and the root of the distance. Gauss–Newton's part serves where the whole is not positive.
 */
function curvatureFactor(
  frame: Frame,
  search: Search,
  fit: ClosestFit,
  { points, weights }: Design,
): number[][] {
  const { scales, experiment } = frame;
  const size = fit.values.length;
  const vectors = vectorsAt(new ResidualBasis(frame, fit), points);
  const [plain, whole] = [zeroMatrix(size, size), zeroMatrix(size, size)];
  const gradient = zeros(size);
  for (let j = 0; j < size; j++) {
    if (fit.held[j]) continue;
    const step = (NUDGE * scales[j]) / scales[size];
    const nudged = search.trial(fit.values.map((value, k) => (k === j ? value + step : value)));
    vectors.forEach((vector, i) => {
      addScaled(plain[j], weights[i] * vector[j], vector);
      residualAt(experiment, nudged, points[i], gradient);
      for (let k = 0; k < size; k++) {
        if (!fit.held[k])
          whole[j][k] += (weights[i] * vector[size] * (scales[k] * gradient[k] - vector[k])) / NUDGE;
      }
    });
    addScaled(whole[j], 1, plain[j]);
  }
  const block: Rows = cholesky(whole, RIDGE) ?? cholesky(plain, RIDGE) ?? cholesky(plain, 1)!;
  return [...block.map((row) => [...row, 0]), [...zeros(size), scales[size] * Math.sqrt(fit.distance)]];
}
