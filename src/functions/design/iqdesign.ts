import { solveLocal } from "../../core/solve";
import type { Cells } from "../cells/cell";
import { designTable } from "../cells/design";
import { readGoal } from "../cells/goal";
import type { RestArguments } from "../cells/problem";
import { worksheetFunction } from "../define";
import { DEER, DESIGN_RESULT, PROBLEM } from "../parameters";

export const IQDESIGN = worksheetFunction(
  {
    name: "IQDESIGN",
    description: "Tells you where to measure, and what share of your runs to put at each setting.",
    returns: DESIGN_RESULT,
    example: `=IQDESIGN(${DEER},1,14,"D")`,
    parameters: PROBLEM,
  },
  (theta: Cells, ...rest: RestArguments): number[][] => {
    const { points, weights } = solveLocal(readGoal(theta, rest)).design;
    return designTable(points, weights);
  },
);
