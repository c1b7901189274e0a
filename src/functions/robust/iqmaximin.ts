import { planShares } from "../../core/study/plan";
import type { Cells } from "../cells/cell";
import { designTable } from "../cells/design";
import { problemArguments, type RestArguments } from "../cells/problem";
import { worksheetFunction } from "../define";
import { DEER_BOX, DESIGN_RESULT, HIGH, LOW, REST } from "../parameters";
import { readBoxProblem } from "./arguments";

export const IQMAXIMIN = worksheetFunction(
  {
    name: "IQMAXIMIN",
    description: "Finds the design that holds up best wherever the parameters lie between low and high.",
    returns: DESIGN_RESULT,
    example: `=IQMAXIMIN(${DEER_BOX},1,14,"D")`,
    parameters: [LOW, HIGH, ...REST],
  },
  function (low: Cells, high: Cells, ...rest: RestArguments): number[][] {
    const { study } = readBoxProblem(low, high, problemArguments(rest));
    const { points, weights } = planShares(study, this.progress);
    return designTable(points, weights);
  },
);
