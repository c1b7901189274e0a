import { solveLocal } from "../../core/solve";
import { efficiencyOf } from "../../core/solve/judge";
import { goalsAt } from "../../core/study/study";
import type { Design } from "../../core/types";
import type { Cells, Table } from "../cells/cell";
import { isOmitted } from "../cells/number";
import { problemArguments, readCriteria, type RestArguments } from "../cells/problem";
import { worksheetFunction } from "../define";
import { DEER, DEER_STUDY, DESIGN, restOfProblem, THETA } from "../parameters";
import { readDesignFor, readProblem } from "../study/problem";

export const IQCOMPARE = worksheetFunction(
  {
    name: "IQCOMPARE",
    description: "Sets your design beside the best design for each aim, and judges them all by every aim.",
    returns:
      "A labelled table of efficiencies: a row for your design and for each aim's optimum, and a column for each aim.",
    example: `=IQCOMPARE(${DEER_STUDY},${DEER},1,14,{"D","E","D1","CE"},21)`,
    parameters: [
      DESIGN,
      THETA,
      ...restOfProblem("The aims to compare. Default D, E and D1, with CE if there is a target."),
    ],
  },
  (design: Cells, theta: Cells, ...rest: RestArguments): Table => {
    const problem = problemArguments(rest);
    const listed = [...new Set(readCriteria(problem.criterion))];
    const criteria =
      listed.length > 0 ? listed : readCriteria(isOmitted(problem.target) ? "D,E,D1" : "D,E,D1,CE");
    const goals = goalsAt(readProblem(theta, problem, criteria));
    const given = readDesignFor(design, goals);
    const optima = goals.map((goal) => solveLocal(goal));
    const judged = (one: Design): number[] => goals.map((goal, g) => efficiencyOf(goal, one, optima[g]));
    return [
      ["Design", ...criteria.map(({ name }) => name)],
      ["Your design", ...judged(given)],
      ...criteria.map(({ name }, g) => [`${name}-optimal`, ...judged(optima[g].design)]),
    ];
  },
);
