import { informationFactor, vectorsAt } from "../design/loss";
import type { Objective } from "../design/objective";
import type { Design } from "../types";
import { evenOn } from "./support";

/** A start is good enough for a goal if no pivot of its information factor is smaller than this. */
const WEAKEST_PIVOT = 1e-3;

/** Equal weights on the nodes of a middle goal, and on those of any goal that they leave nearly singular. */
export function startFor({ goals, region }: Objective): Design {
  let design = evenOn(region.nodesFor(goals[goals.length >> 1].basis));
  if (goals.every(({ basis }) => basis === goals[0].basis)) return design;
  for (const { basis } of goals) {
    const { points } = design;
    const factor = informationFactor(
      basis.size,
      vectorsAt(basis, points),
      points.map(() => 1),
    );
    if (factor.some((row, j) => !(row[j] > WEAKEST_PIVOT)))
      design = evenOn([...points, ...region.nodesFor(basis)]);
  }
  return design;
}
