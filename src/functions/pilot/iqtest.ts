import { testLastTerm } from "../../core/fit/lastTerm";
import type { Cells, Table } from "../cells/cell";
import { withCautions, worksheetFunction } from "../define";
import { MODEL, VARIANCE } from "../parameters";
import { readFitProblem } from "./fitting";
import { DATA, PILOT, TRIALS_AND_BLOCKS } from "./parameters";

export const IQTEST = worksheetFunction(
  {
    name: "IQTEST",
    description:
      "Tests whether the model's last term is needed: for IQ1, inverse linear or inverse quadratic?",
    returns:
      "Two columns, label and value: the verdict at the 5% level, the p-value, F and its degrees of freedom, " +
      "both models with their residual sums of squares, and the rows used and skipped.",
    example: `=IQTEST(${PILOT})`,
    parameters: [...DATA, MODEL, VARIANCE, ...TRIALS_AND_BLOCKS],
  },
  function (u: Cells, y: Cells, model?: Cells, variance?: Cells, trials?: Cells, blocks?: Cells): Table {
    const problem = readFitProblem([u, y, model, variance, null, trials, blocks]);
    const test = testLastTerm(problem);
    const known = problem.noise.sigmaIsKnown;
    const table = [
      [
        "Verdict",
        test.pValue < 0.05
          ? "The last term is needed (p < 0.05)"
          : "The data do not show that the last term is needed (p ≥ 0.05)",
      ],
      ["p-value", test.pValue],
      ["F", test.f],
      ["Numerator degrees of freedom", 1],
      ["Denominator degrees of freedom", known ? "Infinite: σ is known" : test.degreesOfFreedom],
      ["Full model", problem.family.model.name],
      ["Smaller model", test.smaller.model.name],
      [`Full model ${known ? "deviance" : "RSS"}`, test.squares.full],
      [`Smaller model ${known ? "deviance" : "RSS"}`, test.squares.smaller],
      ["Rows used", test.used],
      ["Rows skipped", problem.rows - test.used],
    ];
    return withCautions(table, this.cautions());
  },
);
