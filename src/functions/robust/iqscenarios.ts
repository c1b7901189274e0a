import { LIMITS } from "../../core/limits";
import { uniformScenarios } from "../../core/robust/scenarios";
import type { Cells } from "../cells/cell";
import { isOmitted, readCount } from "../cells/number";
import { worksheetFunction } from "../define";
import { DEER_BOX, HIGH, LOW } from "../parameters";
import { readPlainBox } from "./arguments";

const USUAL_LEVELS = 5;

export const IQSCENARIOS = worksheetFunction(
  {
    name: "IQSCENARIOS",
    description: "Lists weighted guesses for IQBAYES that stand for every value between low and high.",
    returns:
      "One row for each scenario, with no header: the parameters in the order of low's cells, which should be " +
      "the model's order, then a weight. The weights sum to 1.",
    example: `=IQSCENARIOS(${DEER_BOX},2)`,
    parameters: [
      LOW,
      HIGH,
      { name: "levels", description: "How many values of each parameter to use. Default 5.", optional: true },
    ],
  },
  (low: Cells, high: Cells, levels?: Cells): number[][] => {
    const count = isOmitted(levels) ? USUAL_LEVELS : readCount("levels", levels, LIMITS.scenarios);
    const box = readPlainBox(low, high);
    return uniformScenarios(box.low, box.high, count).map(({ theta, weight }) => [...theta, weight]);
  },
);
