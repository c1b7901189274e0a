import { checkpoint } from "../context";
import type { Goal } from "../design/goal";
import { logLoss } from "../design/loss";
import { LARGEST_EIGENVALUE } from "../design/measures/largestEigenvalue";
import type { Vector } from "../numeric/linear";
import { seededRandom } from "../plan/random";
import { pointOf } from "../points";
import { CERTAIN, keeping, type Prior } from "../robust/prior";
import { ParameterSpace } from "../robust/space";
import type { Design } from "../types";
import { inShares, pooled } from "./designs";
import { unlessRefused } from "./refusals";
import { basisAt, goalsAt, type Study } from "./study";

/** A relative efficiency that moves by less than this across a range is not moved by it: this is rounding. */
const UNMOVED = 1e-8;
const [PROBES, PROBE_POINTS, BASES] = [3, 30, 2];

/**
 * A study's prior without the parameters that change no efficiency, such as a scale or a baseline. Each is tried
 * at both ends of its range, with the others at random values, on random designs that cover the whole region.
 */
export function effectivePrior(study: Study): Prior {
  const { prior = CERTAIN } = study;
  if (prior.ranges.length === 0) return prior;
  const random = seededRandom(1);
  const probes = unlessRefused(() => probesFor(study, random));
  // Under E only the largest eigenvalue shows in such designs, though at the optimum another may tie with it.
  const hidesOthers = (goal: Goal): boolean => goal.measure === LARGEST_EIGENVALUE;
  if (!probes || unlessRefused(() => goalsAt(study).some(hidesOthers))) return prior;
  const contrasts = (theta: Vector): Vector | undefined => {
    checkpoint();
    return unlessRefused(() =>
      goalsAt(study, theta).flatMap((goal) => {
        const [first, ...others] = probes.map((probe) => logLoss(goal, probe));
        return others.map((loss) => loss - first);
      }),
    );
  };
  const space = new ParameterSpace(study.guess, prior, "worst");
  const bases = Array.from({ length: BASES }, () =>
    space.thetaAt(space.centre.map(() => 1.6 * random() - 0.8)),
  );
  const references = bases.map(contrasts);
  const matters = prior.ranges.map(({ position, low, high }) =>
    bases.some((base, b) =>
      [low, high].some((end) => {
        const moved = contrasts(base.map((value, j) => (j === position ? end : value)));
        return !references[b]?.every((value, i) => moved && Math.abs(moved[i] - value) < UNMOVED);
      }),
    ),
  );
  return keeping(prior, matters);
}

function probesFor(study: Study, random: () => number): Design[] {
  const { grids, nodes } = basisAt(study);
  return Array.from({ length: PROBES }, () => {
    const scattered = Array.from({ length: PROBE_POINTS }, () =>
      pointOf(grids.map((grid) => grid[Math.floor(random() * grid.length)])),
    );
    const points = [...nodes, ...scattered];
    return inShares(pooled({ points, counts: points.map(() => 0.1 + random()) }));
  });
}
