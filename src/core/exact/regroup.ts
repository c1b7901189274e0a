import { spacingAt } from "../design/grid";
import type { Objective } from "../design/objective";
import { sum } from "../numeric/linear";
import { coordinate, withCoordinate } from "../points";
import type { ExactDesign } from "../types";
import { Candidates, LEAST_GAIN } from "./candidates";
import { joined, scored, type Scored } from "./designs";
import { Tangent } from "./tangent";

/** Designs with the runs grouped otherwise, which neither an exchange nor a polish would reach. */

/** Transfers are polished until their number times that of the goals reaches this. */
const TRANSFER_GOALS = 100;
/** The two halves of a split are tried this share of a grid cell apart: near enough to feel only the curvature. */
const SPLIT = 0.05;

/** The best designs with one run moved to another point: a loss as they stand, but perhaps a gain once polished. */
export function transfers(
  objective: Objective,
  { design, isSmooth }: Scored,
  fixed: ExactDesign,
): ExactDesign[] {
  const { goals } = objective;
  const { points, counts } = design;
  const own = new Candidates(objective, points, [], fixed);
  // By the envelope theorem these are the slopes of the polished loss too, which is convex where the points move little.
  const worth = isSmooth ? Tangent.atCounts(own, counts).sensitivities() : undefined;
  const needsEveryPoint = goals.some(
    ({ basis, span }) => !span && points.length + fixed.points.length <= basis.size,
  );
  const moves: { move: number[]; to: number }[] = [];
  for (let from = 0; from < points.length; from++) {
    const isLast = counts[from] === 1;
    for (let to = 0; to < points.length; to++) {
      if (to === from || (isLast ? needsEveryPoint : worth && worth[to] < worth[from])) continue;
      moves.push({ move: counts.map((count, i) => count + Number(i === to) - Number(i === from)), to });
    }
  }
  const most = Math.min(Math.max(Math.floor(TRANSFER_GOALS / goals.length), 2), 2 * points.length + 10);
  return moves
    .map(({ move, to }) => ({
      move,
      to,
      loss: moves.length > most ? own.lossOf(move, undefined, 1 / sum(counts)) : 0,
    }))
    .sort((a, b) => a.loss - b.loss)
    .slice(0, most)
    .map(({ move, to }) => {
      // A lone run and the one that joins it start apart, so that the polish can part them further.
      const moved = own.designOf(move);
      const [apart] = move[to] === 2 ? parted(objective, moved, moved.points.indexOf(points[to])) : [];
      return apart ?? moved;
    });
}

/** The designs that gain by parting a point's repeats about their centre, where Newton's method sees only a saddle. */
export function splits(objective: Objective, { design, loss }: Scored, fixed: ExactDesign): ExactDesign[] {
  return design.points
    .flatMap((_, i) => parted(objective, design, i))
    .filter((split) => scored(objective, split, fixed).loss < loss - LEAST_GAIN);
}

/** The design with the runs of point i in two halves, for each setting in which there is room to part them. */
function parted({ region }: Objective, design: ExactDesign, i: number): ExactDesign[] {
  const [point, count] = [design.points[i], design.counts[i]];
  return region.grids.flatMap((grid, axis) => {
    const [u, half] = [coordinate(point, axis), count >> 1];
    const step = (SPLIT * spacingAt(grid, u)) / count;
    const [low, high] = [u - (count - half) * step, u + half * step];
    if (half === 0 || low < grid[0] || high > grid[grid.length - 1]) return [];
    const points = [point, withCoordinate(point, axis, low), withCoordinate(point, axis, high)];
    return [joined(design, { points, counts: [-count, half, count - half] })];
  });
}

/**
 * Where eigenvalues tie, no single move gains and the slopes say little. So for one such goal, in one setting, a run
 * from each point is tried halfway to either neighbour.
 */
export function insertions({ goals, region }: Objective, { design, isSmooth }: Scored): ExactDesign[] {
  if (isSmooth || goals.length > 1 || goals[0].span || region.grids.length > 1) return [];
  const points = design.points as readonly number[];
  return points
    .slice(1)
    .flatMap((above, i) =>
      [points[i], above].map((giver) =>
        joined(design, { points: [giver, (points[i] + above) / 2], counts: [-1, 1] }),
      ),
    );
}
