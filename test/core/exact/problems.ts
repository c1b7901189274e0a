import { basisOf } from "../../../src/core/design/bases";
import type { Goal } from "../../../src/core/design/goal";
import { logLoss, spanOf } from "../../../src/core/design/loss";
import { DETERMINANT } from "../../../src/core/design/measures/determinant";
import { LARGEST_EIGENVALUE } from "../../../src/core/design/measures/largestEigenvalue";
import { TRACE } from "../../../src/core/design/measures/trace";
import { meanOf, valueOf, worstOf, type Objective } from "../../../src/core/design/objective";
import type { ExactRequest } from "../../../src/core/exact";
import { findModel } from "../../../src/core/models";
import { CONSTANT } from "../../../src/core/noise";
import { comparePoints, domainOf } from "../../../src/core/points";
import { evenOn } from "../../../src/core/solve/support";
import type { ExactDesign, Point } from "../../../src/core/types";
import type { draws } from "../../support/problems";

type Draw = ReturnType<typeof draws>;

/** A model, a guess, and the upper limit of each setting. The lower limits are 0. */
export const CURVES: [string, number[], number[]][] = [
  ["MM", [60, 3], [20]],
  ["HALDANE", [100, 0.8, 12], [50]],
  ["EMAX", [1, 6, 25], [150]],
  ["ONECOMP", [21.8, 0.06, 2], [24]],
  ["4PL", [5, 100, 100, 1], [10000]],
  ["COMPETITIVE", [7.3, 4.4, 2.6], [30, 60]],
  ["y(x1,x2,x3)=a+b*x1+c*x2+d*x3*x1/(1+x2)", [1, 2, 3, 4], [1, 2, 3]],
];

export function basisFor([model, guess, uppers]: (typeof CURVES)[number], theta = guess) {
  const domain = domainOf(uppers.map((upper) => ({ lower: 0, upper })));
  return basisOf({ curve: findModel(model).curve(theta), domain, noise: CONSTANT });
}

/** A goal in the relative errors of some parameters: all of them, the last two, or one. */
export function goalFor(basis: Goal["basis"], kind: string): Goal {
  const { theta } = basis.experiment.curve;
  const all = theta.map((value, j) => basis.express(theta.map((_, k) => Number(j === k) / value)));
  if (kind === "D") return { basis, measure: DETERMINANT, vectors: all };
  if (kind === "A" || kind === "E")
    return { basis, measure: kind === "A" ? TRACE : LARGEST_EIGENVALUE, vectors: all };
  const vectors = kind === "DS" ? all.slice(-2) : [all[Number(kind) % all.length]];
  return { basis, measure: kind === "DS" ? DETERMINANT : TRACE, vectors, span: spanOf(vectors) };
}

/** A mean or a worst case, over one to three aims at each of `scenarios` values of the parameters. */
export function randomObjective(draw: Draw, curve: (typeof CURVES)[number], scenarios: number): Objective {
  const kinds = Array.from({ length: draw.pick([1, 1, 2, 3]) }, () =>
    draw.pick(["D", "D", "A", "E", "DS", "0", "1", "2"]),
  );
  const goals = Array.from({ length: scenarios }, () =>
    basisFor(
      curve,
      curve[1].map((value) => value * draw.decades(-0.5, 0.5)),
    ),
  ).flatMap((basis) => kinds.map((kind) => goalFor(basis, kind)));
  // Any offsets make a worst case. These are cheap, and leave the goals as evenly matched as their optima would.
  if (draw.chance(0.5))
    return worstOf(
      goals,
      goals.map((goal) => logLoss(goal, evenOn(goal.basis.nodes))),
    );
  const weights = goals.map(() => draw.decades(-2, 0));
  const total = weights.reduce((a, b) => a + b);
  return meanOf(
    goals,
    weights.map((weight) => weight / total),
  );
}

export function randomPoints(draw: Draw, uppers: number[], count: number): Point[] {
  const value = (upper: number) =>
    draw.chance(0.15) ? draw.pick([0, upper]) : Number((upper * draw.decades(-2.5, 0)).toPrecision(3));
  const points = Array.from({ length: count }, () =>
    uppers.length > 1 ? uppers.map(value) : value(uppers[0]),
  );
  return points
    .sort(comparePoints)
    .filter((point, i) => i === 0 || comparePoints(points[i - 1], point) !== 0);
}

export function runsOn({ points, counts }: ExactDesign, point: Point): number {
  return counts.reduce((total, count, i) => total + (comparePoints(points[i], point) === 0 ? count : 0), 0);
}

export const NONE: ExactDesign = { points: [], counts: [] };

export function lossOf(objective: Objective, ...designs: ExactDesign[]): number {
  return valueOf(objective, {
    points: designs.flatMap(({ points }) => points),
    weights: designs.flatMap(({ counts }) => counts),
  });
}

/** The least loss of every design that the request allows on these settings, with no bounds and no updates. */
export function bruteForce(objective: Objective, settings: readonly Point[], request: ExactRequest): number {
  const { runs, existing = NONE, required = NONE, maxRepeats = Infinity } = request;
  function least(first: number, left: number, { points, counts }: ExactDesign): number {
    if (left === 0) return lossOf(objective, { points, counts }, existing, required);
    let best = Infinity;
    for (let i = first; i < settings.length; i++) {
      const room = maxRepeats - runsOn(existing, settings[i]) - runsOn(required, settings[i]);
      for (let count = 1; count <= Math.min(left, room); count++) {
        const more = { points: [...points, settings[i]], counts: [...counts, count] };
        best = Math.min(best, least(i + 1, left - count, more));
      }
    }
    return best;
  }
  return least(0, runs - required.counts.reduce((a, b) => a + b, 0), NONE);
}
