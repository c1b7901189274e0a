import { robustnessOf } from "../../core/study/robustness";
import type { Cells, Table } from "../cells/cell";
import { readDesign } from "../cells/design";
import { problemArguments, type RestArguments } from "../cells/problem";
import { withCautions, worksheetFunction } from "../define";
import { DEER_BOX, DEER_STUDY, DESIGN, HIGH, LOW, REST } from "../parameters";
import { readBoxProblem } from "./arguments";

export const IQROBUSTNESS = worksheetFunction(
  {
    name: "IQROBUSTNESS",
    description: "Shows how your design fares if the parameters lie anywhere between low and high.",
    returns:
      "Labelled rows: the lowest efficiency, the mean efficiency, then each parameter's value where it is lowest.",
    example: `=IQROBUSTNESS(${DEER_STUDY},${DEER_BOX},1,14,"D")`,
    parameters: [DESIGN, LOW, HIGH, ...REST],
  },
  function (design: Cells, low: Cells, high: Cells, ...rest: RestArguments): Table {
    const { study, order } = readBoxProblem(low, high, problemArguments(rest));
    const given = readDesign(design, { domain: study.domain });
    const { lowest, theta, mean } = robustnessOf(study, given, this.progress);
    const names = study.model.parameterNames(theta.length);
    const table = [
      ["Lowest efficiency", lowest],
      ["Mean efficiency", mean],
      ...order.map((j) => [`Worst case: ${names[j]}`, theta[j]]),
    ];
    return withCautions(table, this.cautions());
  },
);
