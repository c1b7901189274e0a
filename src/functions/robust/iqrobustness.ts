import { robustnessOf } from "../../core/robust/robustness";
import type { Cells, Table } from "../cells/cell";
import { readDesign } from "../cells/design";
import type { RestArguments } from "../cells/problem";
import { readBoxProblem } from "../cells/uncertain";
import { worksheetFunction } from "../define";
import { DEER_BOX, DEER_STUDY, DESIGN, HIGH, LOW, REST } from "../parameters";

export const IQROBUSTNESS = worksheetFunction(
  {
    name: "IQROBUSTNESS",
    description: "Shows how your design fares if the parameters lie anywhere between low and high.",
    returns:
      "Labelled rows: the lowest efficiency, the mean efficiency, then each parameter's value where it is lowest.",
    example: `=IQROBUSTNESS(${DEER_STUDY},${DEER_BOX},1,14,"D")`,
    parameters: [DESIGN, LOW, HIGH, ...REST],
    slow: true,
  },
  function (design: Cells, low: Cells, high: Cells, ...rest: RestArguments): Table {
    const { problem, box, order } = readBoxProblem(low, high, rest);
    const given = readDesign(design, { interval: problem.interval });
    const { lowest, theta, mean } = robustnessOf(given, problem, box, this.progress);
    const names = problem.model.parameterNames(theta.length);
    return [
      ["Lowest efficiency", lowest],
      ["Mean efficiency", mean],
      ...order.map((j) => [`Worst case: ${names[j]}`, theta[j]]),
    ];
  },
);
