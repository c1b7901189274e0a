import { show } from "../../core/errors";
import { blame, goalAt } from "../../core/robust/uncertain";
import { bestOnAverage } from "../../core/robust/weighted";
import type { Cells } from "../cells/cell";
import { designTable } from "../cells/design";
import type { RestArguments } from "../cells/problem";
import { readScenarios } from "../cells/uncertain";
import { worksheetFunction } from "../define";
import { DEER_BOX, DESIGN_RESULT, REST } from "../parameters";

/** The share of the progress that preparing the scenarios stands for. */
const PREPARING = 0.3;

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
    slow: true,
  },
  function (scenarios: Cells, ...rest: RestArguments): number[][] {
    const { problem, scenarios: rows } = readScenarios(scenarios, rest);
    const goals = rows.map(({ theta, row }, i) => {
      this.progress((PREPARING * i) / rows.length);
      try {
        return goalAt(problem, theta);
      } catch (error) {
        throw blame(error, "scenarios", `row ${row} of scenarios (${theta.map(show).join(", ")})`);
      }
    });
    const weights = rows.map(({ weight }) => weight);
    const { design } = bestOnAverage(goals, weights, (done) =>
      this.progress(PREPARING + (1 - PREPARING) * done),
    );
    return designTable(design.points, design.weights);
  },
);
