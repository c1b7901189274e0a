import { solveLocal } from "../../core/solve";
import { efficiencyOf } from "../../core/solve/judge";
import type { Design } from "../../core/types";
import type { Cells, Table } from "../cells/cell";
import { readDesignFor, readGoals } from "../cells/goal";
import { isOmitted } from "../cells/number";
import { readCriteria, type RestArguments } from "../cells/problem";
import { worksheetFunction } from "../define";
import { DEER, DEER_STUDY, DESIGN, restOfProblem, THETA } from "../parameters";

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
    const listed = [...new Set(readCriteria(rest[2]))];
    const criteria = listed.length > 0 ? listed : readCriteria(isOmitted(rest[3]) ? "D,E,D1" : "D,E,D1,CE");
    const goals = readGoals(theta, rest, criteria);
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
