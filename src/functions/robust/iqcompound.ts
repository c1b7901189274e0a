import { InputError, say, show } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import { planShares } from "../../core/study/plan";
import { readNumbers } from "../cells/block";
import type { Cells } from "../cells/cell";
import { designTable } from "../cells/design";
import { isOmitted } from "../cells/number";
import { problemArguments, readCriteria, readCriterion, type RestArguments } from "../cells/problem";
import { worksheetFunction } from "../define";
import { DEER, DESIGN_RESULT, restOfProblem, THETA } from "../parameters";
import { readProblem } from "../study/problem";

export const IQCOMPOUND = worksheetFunction(
  {
    name: "IQCOMPOUND",
    description: "Finds one design that serves several aims at once.",
    returns: DESIGN_RESULT,
    example: `=IQCOMPOUND(${DEER},1,14,{"D","E","D1","CE"},21)`,
    parameters: [
      THETA,
      ...restOfProblem('Your aims: a range of criteria, or text such as "D, PEAK".'),
      {
        name: "weights",
        description:
          "How much each aim matters. Leave it out to make the lowest efficiency as high as possible.",
        optional: true,
        range: true,
        blanksMatter: true,
      },
    ],
  },
  function (
    theta: Cells,
    ...[lower, upper, criterion, target, model, variance, weights]: [...RestArguments, weights?: Cells]
  ): number[][] {
    const listed = readCriteria(criterion);
    if (listed.length === 0) listed.push(readCriterion(null));
    const given = isOmitted(weights) ? undefined : readWeights(weights, listed.length);
    const criteria = [...new Set(listed.filter((_, i) => !given || given[i] > 0))];
    const study = readProblem(
      theta,
      problemArguments([lower, upper, criterion, target, model, variance]),
      criteria,
    );
    const aims = study.aims.map((aim, a) => ({
      ...aim,
      weight: given?.reduce((total, weight, i) => total + (listed[i] === criteria[a] ? weight : 0), 0) ?? 1,
    }));
    const design = planShares({ ...study, aims, judge: given ? "average" : "worst" }, this.progress);
    return designTable(design.points, design.weights);
  },
);

function readWeights(cells: Cells, count: number): number[] {
  const weights = readNumbers("weights", cells, LIMITS.rows, "numbers");
  // Blank cells after the list may arrive as 0.
  while (weights.length > count && weights.at(-1) === 0) weights.pop();
  if (weights.length !== count) {
    throw new InputError(
      "weights",
      say`{weights} has ${weights.length} numbers, but {criterion} lists ${count}.`,
      "Give one for each aim.",
    );
  }
  const negative = weights.find((weight) => weight < 0);
  if (negative !== undefined)
    throw new InputError("weights", say`{weights} holds ${show(negative)}.`, "Use 0 or more.");
  if (weights.some((weight) => weight > 0)) return weights;
  throw new InputError(
    "weights",
    say`{weights} are all 0.`,
    "Give an aim a weight above 0, or leave weights out.",
  );
}
