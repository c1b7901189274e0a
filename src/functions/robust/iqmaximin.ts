import { maximin } from "../../core/robust/maximin";
import type { Cells } from "../cells/cell";
import { designTable } from "../cells/design";
import type { RestArguments } from "../cells/problem";
import { readBoxProblem } from "../cells/uncertain";
import { worksheetFunction } from "../define";
import { DEER_BOX, DESIGN_RESULT, HIGH, LOW, REST } from "../parameters";

export const IQMAXIMIN = worksheetFunction(
  {
    name: "IQMAXIMIN",
    description: "Finds the design that holds up best wherever the parameters lie between low and high.",
    returns: DESIGN_RESULT,
    example: `=IQMAXIMIN(${DEER_BOX},1,14,"D")`,
    parameters: [LOW, HIGH, ...REST],
    slow: true,
  },
  function (low: Cells, high: Cells, ...rest: RestArguments): number[][] {
    const { problem, box } = readBoxProblem(low, high, rest);
    const { points, weights } = maximin(problem, box, this.progress);
    return designTable(points, weights);
  },
);
