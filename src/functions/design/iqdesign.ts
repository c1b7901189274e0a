import { planShares } from "../../core/study/plan";
import type { Cells } from "../cells/cell";
import { designTable } from "../cells/design";
import { problemArguments, type RestArguments } from "../cells/problem";
import { worksheetFunction } from "../define";
import { DEER, DESIGN_RESULT, PROBLEM } from "../parameters";
import { readProblem } from "../study/problem";

export const IQDESIGN = worksheetFunction(
  {
    name: "IQDESIGN",
    description: "Tells you where to measure, and what share of your runs to put at each setting.",
    returns: DESIGN_RESULT,
    example: `=IQDESIGN(${DEER},1,14,"D")`,
    parameters: PROBLEM,
  },
  (theta: Cells, ...rest: RestArguments): number[][] => {
    const { points, weights } = planShares(readProblem(theta, problemArguments(rest)));
    return designTable(points, weights);
  },
);
