import { spacingAt } from "../../design/grid";
import type { Objective } from "../../design/objective";
import { coordinate, withCoordinate } from "../../points";
import type { Point } from "../../types";
import { combinations, distinct, thinned, type Pool } from "./pool";

/** About how many points are spread over the region: they only have to find each hill, which polishing then climbs. */
const SPREAD = { oneGoal: 300, manyGoals: 64 };
/** With several settings, the values tried for each with the others held, as in coordinate exchange. */
const LINE = 12;
/** A repeat may do well to leave its fellows. It is offered a place this share of a grid cell away. */
const BESIDE = 0.2;

/** Any setting within the limits. */
export function continuum({ goals, region: { grids } }: Objective): Pool {
  const count = goals.length === 1 ? SPREAD.oneGoal : SPREAD.manyGoals;
  const levels = Math.max(Math.floor(count ** (1 / grids.length)), 3);
  const spread = combinations(grids.map((grid) => thinned(grid, levels)));
  const anchors = thinned(
    goals.flatMap(({ anchor }): Point[] => (anchor === undefined ? [] : [anchor])),
    LINE,
  );
  const neighboursOf = (point: Point): Point[] =>
    grids.flatMap((grid, axis) => {
      const u = coordinate(point, axis);
      const step = BESIDE * spacingAt(grid, u);
      const beside = [u - step, u + step].filter((v) => v > grid[0] && v < grid[grid.length - 1]);
      return [...beside, ...(grids.length > 1 ? thinned(grid, LINE) : [])].map((v) =>
        withCoordinate(point, axis, v),
      );
    });
  return {
    isContinuous: true,
    around: ({ points }) => distinct([...spread, ...anchors, ...points, ...points.flatMap(neighboursOf)]),
  };
}
