import { within } from "../context";
import { basisOf } from "../design/bases";
import type { Basis } from "../design/basis";
import { commonGrid } from "../design/grid";
import { vectorsAt } from "../design/loss";
import { Refusal } from "../errors";
import type { ClosestFit } from "../fit/closest";
import { CONSTANT } from "../noise";
import { pivotRows, zeros } from "../numeric/linear";
import type { Point } from "../types";
import type { Contest, Fit } from "./contest";
import { ResidualBasis, type Frame } from "./residual";

type Layout = Pick<Basis, "grids" | "nodes">;

/** Sizes are taken from below this share of the points, at which the rival may be ruled out. */
const OUTLYING = 0.1;

/** Scales a fit's residual and its derivatives over `points`, and adds to the nodes those that tell them apart. */
export function frameOf(
  { experiment, family }: Contest,
  { grids, nodes }: Layout,
  points: readonly Point[],
  fit: Fit,
): Frame {
  const raw = { experiment, grids, nodes, scales: zeros(family.size + 1).fill(1) };
  const vectors = vectorsAt(
    new ResidualBasis(
      raw,
      fit.curve,
      fit.values.map((_, j) => j),
    ),
    points,
  );
  const scales = raw.scales.map((_, j) => {
    const sizes = vectors.map((vector) => Math.abs(vector[j])).sort((a, b) => b - a);
    return 1 / (sizes[Math.floor(OUTLYING * sizes.length)] || sizes[0] || 1);
  });
  const { picked } = pivotRows(
    vectors.map((vector) => vector.map((entry, j) => entry * scales[j])),
    0,
  );
  return { ...raw, scales, nodes: [...new Set([...picked.map((i) => points[i]), ...nodes])] };
}

/** Grids that resolve the rival's curve as well as the model's, where the rival has parameters that give one. */
export function layoutFor({ experiment, family }: Contest, model: Basis, { theta }: ClosestFit): Layout {
  if (!theta.every(Number.isFinite)) return model;
  try {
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
