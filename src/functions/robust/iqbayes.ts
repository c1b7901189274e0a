import { planShares } from "../../core/study/plan";
import type { Cells } from "../cells/cell";
import { designTable } from "../cells/design";
import { problemArguments, type RestArguments } from "../cells/problem";
import { worksheetFunction } from "../define";
import { DEER_BOX, DESIGN_RESULT, REST } from "../parameters";
import { readScenarios } from "./arguments";

export const IQBAYES = worksheetFunction(
  {
    name: "IQBAYES",
    description: "Finds the design that is best on average over several guesses at the parameters.",
    returns: DESIGN_RESULT,
    example: `=IQBAYES(IQSCENARIOS(${DEER_BOX}),1,14,"D")`,
    parameters: [
      {
        name: "scenarios",
        description:
          "One row of parameters for each guess, and a last column of weights, which only IP and POLY need.",
        range: true,
        blanksMatter: true,
      },
      ...REST,
    ],
  },
  function (scenarios: Cells, ...rest: RestArguments): number[][] {
    const { points, weights } = planShares(readScenarios(scenarios, problemArguments(rest)), this.progress);
    return designTable(points, weights);
  },
);
