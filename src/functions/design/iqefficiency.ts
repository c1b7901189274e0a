import { solveLocal } from "../../core/solve";
import { efficiencyOf } from "../../core/solve/judge";
import { goalsAt } from "../../core/study/study";
import type { Cells } from "../cells/cell";
import { rowsOf } from "../cells/number";
import {
  criterionIn,
  problemArguments,
  readCriteria,
  readCriterion,
  type RestArguments,
} from "../cells/problem";
import { worksheetFunction, type Result } from "../define";
import { DEER, DEER_STUDY, DESIGN, restOfProblem, THETA } from "../parameters";
import { readDesignFor, readProblem } from "../study/problem";

export const IQEFFICIENCY = worksheetFunction(
  {
    name: "IQEFFICIENCY",
    description:
      "Judges your design: the share of its runs that the best design would need to be as precise.",
    returns:
      "A fraction from 0 to 1, which is 0 if the design cannot estimate what the aim asks for. " +
      "A range of criteria gives a range of the same shape.",
    example: `=IQEFFICIENCY(${DEER_STUDY},${DEER},1,14,"D")`,
    parameters: [
      DESIGN,
      THETA,
      ...restOfProblem("Your aim, or a range of aims: D (default), D1, PEAK, CE, E, A, I, C or DS."),
    ],
  },
  (design: Cells, theta: Cells, ...rest: RestArguments): Result => {
    const problem = problemArguments(rest);
    const listed = readCriteria(problem.criterion);
    const criteria = listed.length > 0 ? [...new Set(listed)] : [readCriterion(null)];
    const goals = goalsAt(readProblem(theta, problem, criteria));
    const given = readDesignFor(design, goals);
    const efficiencies = goals.map((goal) => efficiencyOf(goal, given, solveLocal(goal)));
    const rows = rowsOf(problem.criterion);
    const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    const layout =
      rows.length * width === 1
        ? [listed]
        : rows.map((row) => Array.from({ length: width }, (_, j) => criterionIn(row[j])));
    if (listed.length === 0 || layout.length * layout[0].length === 1) return efficiencies[0];
    return layout.map((row) =>
      row.map((criterion) => (criterion ? efficiencies[criteria.indexOf(criterion)] : "")),
    );
  },
);
