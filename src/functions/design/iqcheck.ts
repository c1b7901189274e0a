import type { Goal } from "../../core/design/goal";
import { spanOf, vectorsAt } from "../../core/design/loss";
import { solveLocal } from "../../core/solve";
import { efficiencyOf, examine } from "../../core/solve/judge";
import { goalsAt } from "../../core/study/study";
import type { Design } from "../../core/types";
import { intervalOf } from "../../core/points";
import type { Cells, Table } from "../cells/cell";
import { problemArguments, type RestArguments } from "../cells/problem";
import { withCautions, worksheetFunction } from "../define";
import { DEER, DEER_STUDY, DESIGN, PROBLEM } from "../parameters";
import { readDesignFor, readProblem } from "../study/problem";

/** The least efficiency for each verdict. An optimum typed to four digits is still called optimal. */
const VERDICTS = [
  [1 - 1e-6, "Optimal"],
  [0.99, "Nearly optimal"],
  [Number.MIN_VALUE, "Not optimal"],
  [0, "Cannot estimate"],
] as const;

export const IQCHECK = worksheetFunction(
  {
    name: "IQCHECK",
    description: "Checks whether your design is the best possible, and names the setting most worth adding.",
    returns:
      "Six labelled rows: the verdict, the efficiency, the equivalence theorem's lower bound on it, the setting " +
      "most worth adding, how the bound was found, and why if the efficiency is 0.",
    example: `=IQCHECK(${DEER_STUDY},${DEER},1,14,"D")`,
    parameters: [DESIGN, ...PROBLEM],
  },
  function (design: Cells, theta: Cells, ...rest: RestArguments): Table {
    const [goal] = goalsAt(readProblem(theta, problemArguments(rest)));
    const given = readDesignFor(design, [goal]);
    const optimum = solveLocal(goal);
    const efficiency = efficiencyOf(goal, given, optimum);
    const { bound, maxima, sensitivity } = examine(goal, given, optimum);
    const [, verdict] = VERDICTS.find(([least]) => efficiency >= least)!;
    const best = maxima[0].point as number;
    const atInfinity =
      intervalOf(goal.basis.experiment.domain).upper === Infinity && best >= goal.basis.grids[0].at(-1)!;
    const table = [
      ["Verdict", verdict],
      ["Efficiency", efficiency],
      ["Lower bound", Math.min(bound, efficiency)],
      [
        "Setting most worth adding",
        verdict === "Optimal" ? "None" : atInfinity ? "As high as possible" : best,
      ],
      [
        "Bound found by",
        sensitivity.isExact ? "Exact maximum of the sensitivity" : "Search for the sensitivity's maximum",
      ],
      ["Why", efficiency === 0 ? whyUseless(goal, given) : ""],
    ];
    return withCautions(table, this.cautions());
  },
);

function whyUseless({ basis, span }: Goal, { points }: Design): string {
  const rank = spanOf(vectorsAt(basis, points)).length;
  if (rank === basis.size)
    return "The settings lie where the response tells next to nothing about the parameters.";
  const counted = `The design has ${rank} informative setting${rank === 1 ? "" : "s"} for ${basis.size} parameters`;
  return span
    ? `${counted}. So few serve this aim only at exactly the right places, to ten digits. Add a setting.`
    : `${counted}. Add ${basis.size - rank} more.`;
}
